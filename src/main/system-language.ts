import { LANGUAGES, type Language } from "../core/i18n/index.ts";

/** The first of the locales that Horarium speaks, or else English. */
export const languageFor = (locales: readonly string[]): Language =>
  locales.flatMap((locale) => LANGUAGES.filter((language) => language === locale.split(/[-_.]/)[0]))[0] ?? "en";

/** The environment is asked first, because waking Intl costs a command-line run several milliseconds. */
export function systemLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const fromEnvironment = LC_ALL || LC_MESSAGES || LANG || (process.platform === "linux" ? "C" : "");
  return languageFor([fromEnvironment || new Intl.DateTimeFormat().resolvedOptions().locale]);
}
