import { create } from "zustand";
import type { Preferences } from "../../core/api/app.ts";

const TOKENS = [
  "bg",
  "surface",
  "surfaceRaised",
  "surfaceSunken",
  "hover",
  "pressed",
  "border",
  "borderStrong",
  "text",
  "textMuted",
  "accent",
  "accentSoft",
  "accentText",
  "onAccent",
  "danger",
  "dangerSoft",
  "warning",
  "warningSoft",
  "success",
  "successSoft",
  "font",
] as const;

export type ThemeColours = Record<(typeof TOKENS)[number], string> & { dark: boolean };

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function switchTo(theme: Preferences["theme"]): ThemeColours {
  const dark = theme === "system" ? systemIsDark.matches : theme === "dark";
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, and scenes work with six digits.
  const read = (token: string) =>
    style
      .getPropertyValue(`--${token.replace(/[A-Z]/g, "-$&").toLowerCase()}`)
      .replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  return { ...Object.fromEntries(TOKENS.map((token) => [token, read(token)])), dark } as ThemeColours;
}

/** The tokens of styles/tokens.css as values, for canvases. A new object whenever the theme changes. */
export const useThemeColours = create<ThemeColours>(() => switchTo("system"));

export function applyTheme(theme: Preferences["theme"]): void {
  const apply = () => useThemeColours.setState(switchTo(theme));
  systemIsDark.onchange = apply;
  apply();
}
