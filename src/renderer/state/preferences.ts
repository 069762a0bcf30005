import { create } from "zustand";
import type { Preferences } from "../../core/api/app.ts";
import { setLanguage } from "../../core/i18n/index.ts";
import { call } from "../backend.ts";
import { showError } from "./messages.ts";
import { applyTheme } from "./theme.ts";

export const usePreferences = create<Preferences>(() => ({
  language: "en",
  theme: "system",
  backupMinutes: 0,
  remembered: {},
}));

export async function showPreferences(preferences: Partial<Preferences>): Promise<void> {
  if (preferences.theme) applyTheme(preferences.theme);
  if (preferences.language) {
    await setLanguage(preferences.language);
    document.documentElement.lang = preferences.language;
  }
  usePreferences.setState((old) => ({
    ...preferences,
    remembered: { ...old.remembered, ...preferences.remembered },
  }));
}

export async function setPreferences(change: Partial<Preferences>): Promise<void> {
  await Promise.all([showPreferences(change), call("preferences.set", change)]).catch(showError);
}

/** Like useState, for a choice of view that should outlast the run. */
export function useRemembered<Value extends string>(key: string, initial: Value): [Value, (value: Value) => void] {
  const value = usePreferences((preferences) => preferences.remembered[key] as Value | undefined);
  return [value ?? initial, (chosen) => void setPreferences({ remembered: { [key]: chosen } })];
}
