import { createInstance } from "i18next";
import { entry } from "../model/lookup.ts";
import type { Settings } from "../model/project.ts";
import * as english from "./en/index.ts";

type Messages = typeof english.messages;
type WithoutPlural<Key> = Key extends `${infer Stem}_${"one" | "other"}` ? Stem : Key;
export type MessageKey = {
  [Area in keyof Messages]: `${Area}.${WithoutPlural<keyof Messages[Area] & string>}`;
}[keyof Messages];
export type MessageValues = Record<string, string | number>;

interface Catalogue {
  messages: Record<string, Record<string, string>>;
  /** The forms of "task", "group" and "room" that the language's messages use, as `{{w.task}}`. */
  vocabulary: Record<Settings["vocabulary"], Record<string, string>>;
}

const CATALOGUES = {
  en: async (): Promise<Catalogue> => english,
  ca: (): Promise<Catalogue> => import("./ca/index.ts"),
  es: (): Promise<Catalogue> => import("./es/index.ts"),
  pl: (): Promise<Catalogue> => import("./pl/index.ts"),
};
export type Language = keyof typeof CATALOGUES;
export const LANGUAGES = Object.keys(CATALOGUES) as Language[];

const translator = createInstance();
translator.init({
  lng: "en",
  fallbackLng: "en",
  initAsync: false,
  nsSeparator: false,
  resources: { en: { translation: english.messages } },
  // Every painter escapes for its own medium.
  interpolation: { escapeValue: false },
});

let catalogue: Catalogue = english;
let vocabulary: Settings["vocabulary"] = "university";

let lastAsked: Language = "en";

export async function setLanguage(language: Language): Promise<void> {
  lastAsked = language;
  if (language === currentLanguage()) return;
  const loaded = await CATALOGUES[language]();
  if (language !== lastAsked) return;
  catalogue = loaded;
  translator.addResourceBundle(language, "translation", catalogue.messages);
  await translator.changeLanguage(language);
}

export const currentLanguage = (): Language => translator.language as Language;

let systemRegion: string | undefined;

/** The language with the computer's region, which decides how dates and numbers look: "en-GB", "es-MX". */
export function currentLocale(): string {
  systemRegion ??= new Intl.Locale(new Intl.NumberFormat().resolvedOptions().locale).region ?? "";
  return systemRegion ? `${currentLanguage()}-${systemRegion}` : currentLanguage();
}

// Making a format costs a hundred times as much as using one.
const numberFormats = new Map<string, Intl.NumberFormat>();
const listFormats = new Map<string, Intl.ListFormat>();

export function formatNumber(value: number, options?: Intl.NumberFormatOptions): string {
  const make = () => new Intl.NumberFormat(currentLocale(), options);
  return entry(numberFormats, currentLanguage() + JSON.stringify(options), make).format(value);
}
translator.services.formatter?.add("number", (value) => formatNumber(value));

/** A moment, such as when a file was saved, in the computer's time zone. */
export const formatMoment = (iso: string): string =>
  new Date(iso).toLocaleString(currentLocale(), { dateStyle: "medium", timeStyle: "short" });

export function setVocabulary(chosen: Settings["vocabulary"]): void {
  vocabulary = chosen;
}

export const currentVocabulary = (): Settings["vocabulary"] => vocabulary;

/** Does the work in another vocabulary than the open project's, such as that of a project being made. */
export function withVocabulary<Result>(chosen: Settings["vocabulary"], work: () => Result): Result {
  const usual = vocabulary;
  vocabulary = chosen;
  try {
    return work();
  } finally {
    vocabulary = usual;
  }
}

/** A `count` value picks the plural form (`key_one`, `key_other`). `{{count, number}}` formats it for the locale. */
export function t(key: MessageKey, values: MessageValues = {}): string {
  const count = typeof values.count === "number" ? values.count : undefined;
  return translator.t(key, { count, replace: { ...values, w: catalogue.vocabulary[vocabulary] } });
}

export const formatList = (items: readonly string[], type: "conjunction" | "disjunction" = "conjunction"): string =>
  entry(listFormats, currentLanguage() + type, () => new Intl.ListFormat(currentLanguage(), { type })).format(items);
