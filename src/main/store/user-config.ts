// The user's preferences and recent projects. They are read afresh each time, since several processes may share them.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { type Preferences, type RecentProject, THEMES } from "../../core/api/app.ts";
import { LANGUAGES, type Language } from "../../core/i18n/index.ts";
import { stemOf } from "../files/read-source.ts";
import { makeFolder, writeWhole } from "../files/write-whole.ts";

const RECENT_PROJECTS = 12;

export const preferencesSchema = z
  .object({
    language: z.enum(LANGUAGES),
    theme: z.enum(THEMES),
    backupMinutes: z.number().min(0).max(10_080),
    remembered: z.record(z.string(), z.string()),
  })
  .partial();

const recentSchema = z.array(z.object({ path: z.string(), openedAt: z.string() }));

export class UserConfig {
  readonly #folder: string;
  readonly #systemLanguage: Language;

  constructor(folder: string, systemLanguage: Language) {
    this.#folder = folder;
    this.#systemLanguage = systemLanguage;
  }

  /** A missing or spoilt file must not keep the app from starting. */
  #read<Value>(name: string, schema: z.ZodType<Value>, fallback: Value): Value {
    try {
      return schema.parse(JSON.parse(readFileSync(join(this.#folder, name), "utf8")));
    } catch {
      return fallback;
    }
  }

  async #write(name: string, value: unknown): Promise<void> {
    makeFolder(this.#folder);
    await writeWhole(join(this.#folder, name), `${JSON.stringify(value, null, 2)}\n`);
  }

  #chosen = () => this.#read("preferences.json", preferencesSchema, {});
  #recent = () => this.#read("recent.json", recentSchema, []);

  preferences(): Preferences {
    return { language: this.#systemLanguage, theme: "system", backupMinutes: 10, remembered: {}, ...this.#chosen() };
  }

  setPreferences(change: Partial<Preferences>): Promise<void> {
    const old = this.#chosen();
    const remembered = { ...old.remembered, ...change.remembered };
    return this.#write("preferences.json", { ...old, ...change, remembered });
  }

  recent(): RecentProject[] {
    return this.#recent().map((entry) => ({ ...entry, name: stemOf(entry.path), missing: !existsSync(entry.path) }));
  }

  #without = (path: string) => this.#recent().filter((entry) => entry.path !== path);

  addRecent(path: string): Promise<void> {
    const entries = [{ path, openedAt: new Date().toISOString() }, ...this.#without(path)];
    return this.#write("recent.json", entries.slice(0, RECENT_PROJECTS));
  }

  forgetRecent(path: string): Promise<void> {
    return this.#write("recent.json", this.#without(path));
  }
}
