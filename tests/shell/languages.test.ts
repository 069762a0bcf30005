import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, onTestFinished, test } from "vitest";
import { formatDate } from "../../src/core/calendar/days.ts";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { currentLanguage, formatNumber, LANGUAGES, setLanguage, t, withVocabulary } from "../../src/core/i18n/index.ts";
import { readProject, writeProject } from "../../src/main/formats/index.ts";
import { languageFor } from "../../src/main/system-language.ts";
import { launchApp } from "../support/app.ts";
import { examplePath, runCli, tempFolder } from "../support/cli.ts";
import { anyProject } from "../workbook/any-project.ts";
import { byNames } from "../workbook/support.ts";

const SOON = { timeout: 20_000 };

afterEach(() => setLanguage("en"));

test("the first of the system's languages that Horarium speaks is taken", () => {
  const systems = [["pl_PL.UTF-8"], ["eu-ES", "ca-ES-valencia", "es-ES"], ["es-419"], ["de-DE"], ["C"], []];
  expect(systems.map(languageFor)).toEqual(["pl", "ca", "es", "en", "en", "en"]);
});

test("the language asked for last wins over one that is still loading", async () => {
  await Promise.all([setLanguage("es"), setLanguage("en")]);
  expect(currentLanguage()).toBe("en");
});

test("plurals, dates and numbers follow the language", async () => {
  await setLanguage("pl");
  expect([1, 2, 5, 12, 22].map((count) => t("shell.conflicts", { count }))).toEqual([
    "1 konflikt",
    "2 konflikty",
    "5 konfliktów",
    "12 konfliktów",
    "22 konflikty",
  ]);
  expect(formatDate("2027-09-14", { day: "numeric", month: "long" })).toBe("14 września");
  expect(formatNumber(0.5)).toBe("0,5");
  await setLanguage("ca");
  expect(t("shell.conflicts", { count: 1_000_000 })).toBe("1.000.000 conflictes");
});

test.each([
  ["pl", "data.ruleNeeds_rooms", "Wybierz co najmniej jedną salę.", "Wybierz co najmniej jedno stanowisko."],
  ["ca", "plan.reassignRooms", "Reassigna totes les aules", "Reassigna tots els llocs de treball"],
  ["es", "plan.closeGaps", "Cerrar los huecos de los grupos", "Cerrar los huecos de las personas"],
])("a sentence in %s agrees with the vocabulary", async (language, key, ...sentences) => {
  await setLanguage(language);
  expect(["university", "workplace"].map((name) => withVocabulary(name, () => t(key)))).toEqual(sentences);
});

test.each(LANGUAGES)("a workbook written in %s reads back in every language", async (language) => {
  for (const project of [exampleSchool(), ...fc.sample(anyProject, { seed: 1, numRuns: 4 })]) {
    await setLanguage(language);
    const { bytes } = await writeProject(project, "a.xlsx");
    for (const reader of LANGUAGES) {
      await setLanguage(reader);
      const read = await readProject("a.xlsx", bytes);
      expect(read.notes).toEqual([]);
      expect(byNames(read.project)).toEqual(byNames(project));
    }
  }
});

test("the command line speaks the system's language, in help, errors and exports", async () => {
  const folder = tempFolder();
  const run = (...args) => runCli(args, { folder, env: { LC_ALL: "es_ES.UTF-8" } });
  const { stdout: help } = await run("solve", "--help");
  expect(help).toMatch(/^Uso: .*Argumentos:.*Opciones:.*valores:.*por\sdefecto:/s);
  expect(help).not.toMatch(/choices|default|display/);
  expect((await run("check", "a.xlsx", "--jsno")).stderr).toBe(
    "error: opción desconocida «--jsno»\n(¿Querías decir --json?)\n",
  );
  expect((await run("solve", "a.xlsx", "--method", "$&")).stderr).toMatch(
    /^error: «\$&» no es un valor válido .* Los valores admitidos son best, /,
  );
  expect((await run("check", "a.xlsx")).stderr).toBe("a.xlsx: el archivo no existe.\n");

  await run("solve", examplePath("faculty.xlsx"), "--method", "order", "-o", "a.horarium");
  await run("export", "a.horarium", "--format", "html", "-o", "site");
  expect(readFileSync(join(folder, "site/index.html"), "utf8")).toMatch(/<html lang="es".*Grupos/s);
}, 60_000);

test("the app starts in the system's language, and a chosen one reaches the backend and outlasts it", async () => {
  const app = await launchApp({ env: { LC_ALL: "ca_ES.UTF-8" } });
  onTestFinished(() => app.close());
  const { page } = app;
  async function choose(label, language) {
    await page.keyboard.press("Control+,");
    await page.getByRole("dialog").getByLabel(label).selectOption({ label: language });
  }

  await page.getByRole("button", { name: /Projecte nou/ }).waitFor();
  await choose("Llengua", "Español");
  await page.getByRole("dialog", { name: "Opciones" }).getByRole("button", { name: "Cerrar" }).click();
  await page.getByRole("button", { name: /Nuevo proyecto/ }).waitFor();

  await app.open(exampleSchool());
  await page
    .getByRole("contentinfo")
    .getByText(/0 de \d+ colocados/)
    .waitFor();
  await choose("Idioma", "Polski");
  await page.getByRole("dialog", { name: "Preferencje" }).getByRole("button", { name: "Zamknij" }).click();
  await page
    .getByRole("contentinfo")
    .getByText(/W planie 0 z \d+/)
    .waitFor();
  expect(await page.getAttribute("html", "lang")).toBe("pl");
  await page.getByRole("banner").getByRole("button", { name: "Ułóż plan" }).waitFor();

  // The palette lists the actions that the desktop's menus are built from.
  await page.keyboard.press("Control+k");
  await page.getByRole("option", { name: /Zapisz kopię…/ }).waitFor();
  await page.getByRole("option", { name: /Przejdź do Raportu/ }).click();
  await page.getByRole("main", { name: "Raport" }).getByRole("tab", { name: "Klasy" }).waitFor();

  const refusal = (name) => app.call("project.open", { path: join(app.folder, name) }).catch(({ message }) => message);
  await expect.poll(() => refusal("none.horarium"), SOON).toMatch(/nie ma takiego pliku/);
  // This one is worded in a worker thread.
  writeFileSync(join(app.folder, "cut.fet"), "<fet>");
  expect(await refusal("cut.fet")).toMatch(/Plik kończy się za wcześnie/);

  await app.restart();
  await page.getByRole("navigation", { name: "Obszary robocze" }).waitFor();
}, 120_000);
