import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as english from "../../src/core/i18n/en/index.ts";
import { formatNumber, LANGUAGES, setLanguage, t, withVocabulary } from "../../src/core/i18n/index.ts";

const SOURCE = join(import.meta.dirname, "../../src");
const PLURAL = /_(zero|one|two|few|many|other)$/;

const flatten = (messages) =>
  new Map<string, string>(
    Object.entries(messages).flatMap(([area, texts]) =>
      Object.entries(texts).map(([key, text]) => [`${area}.${key}`, text]),
    ),
  );
const placeholdersIn = (text) => [...text.matchAll(/{{(.*?)}}/g)].map(([, inside]) => inside.trim());
const valuesIn = (text) => [...new Set(placeholdersIn(text).filter((name) => !name.startsWith("w.")))].sort();
const isCount = (name) => /^count\b/.test(name);

const englishTexts = flatten(english.messages);
const plurals = new Set([...englishTexts.keys()].filter((key) => key.endsWith("_one")).map((key) => key.slice(0, -4)));
const stemOf = (key) => (plurals.has(key.replace(PLURAL, "")) ? key.replace(PLURAL, "") : key);
const stems = new Set([...englishTexts.keys()].map(stemOf));

const code = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => readFileSync(join(SOURCE, path), "utf8"))
  .join("\n");

test("every folder of messages is a language on offer", () => {
  const folders = readdirSync(join(SOURCE, "core/i18n"), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  expect(folders.map(({ name }) => name).sort()).toEqual(LANGUAGES.toSorted());
});

test("every key that the code names exists, and is given values if it needs them", () => {
  const calls = [...code.matchAll(/\bt\(\s*"(\w+\.\w+)"\s*(\)?)/g)];
  expect(calls.length).toBeGreaterThan(100);
  expect(calls.map(([, key]) => key).filter((key) => !stems.has(key))).toEqual([]);
  const bare = calls.filter(([, , closed]) => closed).map(([, key]) => key);
  expect(bare.filter((key) => plurals.has(key) || valuesIn(englishTexts.get(key)).length > 0)).toEqual([]);
});

test("every key is used", () => {
  const named = new Set([...code.matchAll(/"(\w+\.\w+)"/g)].map(([, key]) => key));
  const words = new Set(code.match(/\w+/g));
  // A key built from a template counts if each part that fills the template is a word of the code.
  const templates = [...code.matchAll(/`(\w+[._](?:\w|\$\{[^}]*\})*)`/g)].map(
    ([, template]) => new RegExp(`(?:^|\\.)${template.replace(/\$\{[^}]*\}/g, "(\\w+)").replace(".", "\\.")}$`),
  );
  const isBuilt = (key) =>
    templates.some((template) =>
      template
        .exec(key)
        ?.slice(1)
        .every((part) => words.has(part)),
    );
  expect([...stems].filter((key) => !named.has(key) && !isBuilt(key))).toEqual([]);
});

describe.each(LANGUAGES)("%s", async (language) => {
  const { messages, vocabulary } = await import(`../../src/core/i18n/${language}/index.ts`);
  const texts = flatten(messages);

  test("has every message in every plural form, and no other", () => {
    const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
    const wanted = new Set(
      [...stems].flatMap((key) => (plurals.has(key) ? forms.map((form) => `${key}_${form}`) : key)),
    );
    expect([...wanted].filter((key) => !texts.has(key))).toEqual([]);
    expect([...texts.keys()].filter((key) => !wanted.has(key))).toEqual([]);
  });

  test("has the same placeholders as English", () => {
    const mismatched = [...texts].filter(([key, text]) => {
      const stem = stemOf(key);
      // A form for one thing may say so in words.
      const values = (of) => valuesIn(of ?? "").filter((name) => !(key === `${stem}_one` && isCount(name)));
      return String(values(text)) !== String(values(englishTexts.get(key) ?? englishTexts.get(`${stem}_other`)));
    });
    expect(mismatched).toEqual([]);
  });

  test.each(Object.keys(english.vocabulary))(
    "has the words that its messages use, and no other, in the %s vocabulary",
    (name) => {
      const used = new Set([...texts.values()].flatMap(placeholdersIn).filter((word) => word.startsWith("w.")));
      expect([...used].filter((word) => !vocabulary[name][word.slice(2)])).toEqual([]);
      expect(Object.keys(vocabulary[name]).filter((form) => !used.has(`w.${form}`))).toEqual([]);
    },
  );

  test("has no empty message, and no stray brace", () => {
    expect([...texts].filter(([, text]) => !text.trim() || /[{}]/.test(text.replace(/{{[^{}]+}}/g, "")))).toEqual([]);
  });
});

test("a vocabulary changes the words, and a user's text is never read as a placeholder", async () => {
  await setLanguage("en");
  expect(withVocabulary("workplace", () => t("data.view_rooms"))).toBe("Positions");
  expect(t("data.view_rooms")).toBe("Rooms");
  expect(t("report.pageTitle", { name: "{{w.task}} $t(shell.open) $&" })).toBe(
    "Report on {{w.task}} $t(shell.open) $&",
  );
  expect(t("shell.conflicts", { count: 1204 })).toBe(`${formatNumber(1204)} conflicts`);
});
