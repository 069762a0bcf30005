import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { newBlock, newGroup, newProject, newTask, newTeacher } from "../../src/core/model/create.ts";
import { type App, launchApp } from "../support/app.ts";
import { examplePath } from "../support/cli.ts";

let app: App;
beforeAll(async () => {
  app = await launchApp();
});
afterEach(() => app.checkErrors());
afterAll(() => app.close());

const button = (name) => app.page.getByRole("button", { name, exact: typeof name === "string" });
const dialog = (name) => app.page.getByRole("dialog", { name });
const inWorkspace = (name) => app.page.getByRole("main", { name }).waitFor();
const standing = (text) => app.page.getByRole("contentinfo").getByText(text).waitFor();
const WAIT = { timeout: 20_000 };

async function fromMenu(name) {
  await button(/^Project menu/).click();
  await app.page.getByRole("menuitem", { name }).click();
}

async function typeFileName(name) {
  await app.page.getByLabel("File name").fill(name);
  await app.page.keyboard.press("Enter");
}

async function drop(name, bytes) {
  const dataTransfer = await app.page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(bytes).toString("base64")],
  );
  await app.page.dispatchEvent("body", "drop", { dataTransfer });
}

const school = (title, starts, content = {}) =>
  newProject(
    { title, growCycles: false },
    {
      tasks: [newTask(1, "Maths"), newTask(2, "Art")],
      groups: [newGroup(1, "7A")],
      teachers: [newTeacher(1, "Ms Vidal")],
      blocks: starts.map((start, index) => newBlock(index + 1, index + 1, { groups: [1], start })),
      ...content,
    },
  );

test("New asks for the numbers, refuses a bad one in place, and the project is then among the recent ones", async () => {
  await button(/New project/).click();
  const form = dialog("New project");
  await form.getByLabel("Name").fill("Clinic");
  await form.getByLabel("Words to use").selectOption("workplace");
  await form.getByLabel("Positions").fill("2");
  await form.getByLabel("Units per day").fill("97");
  await button("Create").click();
  await form.getByText("Enter 96 or less.").waitFor();
  await form.getByLabel("Units per day").fill("6");
  await app.page.keyboard.press("Enter");
  await inWorkspace("Data");
  const { settings, rooms } = await app.project();
  expect(settings).toMatchObject({ title: "Clinic", vocabulary: "workplace", unitsPerCycle: 6, growCycles: false });
  expect(settings.cycleNames[0]).toBe("Monday");
  expect(rooms.map(({ name }) => name)).toEqual(["Position 1", "Position 2"]);

  await fromMenu("Close project");
  await button(/^Clinic/).click();
  await inWorkspace("Data");
  await fromMenu("Close project");
});

test("an example opens in one click, and a dropped file opens or says why not", async () => {
  await button(/A secondary school/).click();
  await standing(/^0 of \d+ placed/);
  await drop("broken.fet", "not a timetable");
  await dialog("The project could not be opened").getByText("broken.fet").waitFor();
  await button("Close").click();
  await drop("staff.xlsx", readFileSync(examplePath("meetings-school.xlsx")));
  await button("Meetings").and(app.page.locator("[aria-current]")).waitFor();
  await expect.poll(async () => (await app.project()).meetings, WAIT).not.toBeNull();
});

test("a placed project opens in Plan, and the report follows edits, undo and redo", async () => {
  await app.open(school("Clash", [0, 0]));
  await inWorkspace("Plan");
  await standing("2 of 2 placed · 1 conflict · 0 wishes unmet");
  await button(/2 of 2 placed/).click();
  await button(/7A is booked twice/).waitFor();
  const [, art] = (await app.project()).blocks;
  await app.call("project.commit", { label: "Move Art", patch: { blocks: { put: [{ ...art, start: 1 }] } } });
  await app.page.getByText("Nothing to mend").waitFor();
  await button("Undo: Move Art").click();
  await standing("1 conflict");
  await app.page.keyboard.press("Control+y");
  await standing("0 conflicts");
  await app.page.keyboard.press("Control+z");
  await button(/7A is booked twice/).click();
  await inWorkspace("Plan");
});

test("the palette saves the report, and the picker asks before it overwrites", async () => {
  const path = join(app.folder, "report.html");
  writeFileSync(path, "last year's");
  await app.page.keyboard.press("Control+3");
  await button("Save report…").waitFor();
  await app.page.keyboard.press("Control+k");
  await app.page.keyboard.type("report save");
  await app.page.keyboard.press("Enter");
  await typeFileName(join(app.folder, "report"));
  await dialog("Replace “report.html”?").getByRole("button", { name: "Cancel" }).click();
  expect(readFileSync(path, "utf8")).toBe("last year's");
  await button("Save").click();
  await button("Replace").click();
  await expect.poll(() => readFileSync(path, "utf8"), WAIT).toContain("7A is booked twice");
});

test("an edit that cannot be saved is taken back and said so", async () => {
  await app.open(school("Answer", [0, 1]));
  const answer = join(app.folder, "answer.xlsx");
  await fromMenu("Export as a workbook…");
  await typeFileName(answer);
  await expect.poll(() => existsSync(answer), WAIT).toBe(true);
  await app.open(school("Full disk", [null, null]));

  const { promise: diskIsFull, resolve: fillDisk } = Promise.withResolvers();
  await app.page.route("**/api/call*", async (route) => {
    if (route.request().postDataJSON().name !== "project.commit") return route.continue();
    await diskIsFull;
    await route.fulfill({ body: `${JSON.stringify({ faults: ["The disk is full."] })}\n` });
  });
  await fromMenu("Load placements from a file…");
  await typeFileName(answer);
  await standing("2 of 2 placed");
  await standing("Saving…");
  fillDisk(null);
  await app.page.getByText(/“Load placements” could not be saved.*The disk is full/s).waitFor();
  await standing("0 of 2 placed");
  expect(await button("Undo").isDisabled()).toBe(true);

  await app.page.unrouteAll();
  await fromMenu("Load placements from a file…");
  await typeFileName(answer);
  await expect.poll(async () => (await app.project()).blocks.map(({ start }) => start), WAIT).toEqual([0, 1]);
});

test("musts that cannot be honoured are counted and listed", async () => {
  const foreign = {
    kind: "foreign",
    enabled: true,
    must: true,
    weight: 1,
    note: "",
    params: { name: "Terms", xml: "" },
  };
  await app.open(school("Foreign", [0, 1], { rules: [1, 2].map((id) => ({ id, ...foreign })) }));
  await button("2 rules cannot be honoured").click();
  await dialog("What Horarium cannot honour")
    .getByText(/“Terms”.*× 2/)
    .waitFor();
  await app.page.keyboard.press("Escape");
});

test("preferences outlast a restart", async () => {
  await button("Preferences").click();
  await app.page.getByRole("radio", { name: "Dark" }).click();
  await app.page.getByLabel("Back up the open project").selectOption("30");
  await expect.poll(() => app.call("preferences.get"), WAIT).toMatchObject({ theme: "dark", backupMinutes: 30 });
  await app.restart();
  await app.page.locator("html[data-theme=dark]").waitFor();
});

test("on the desktop, the native menus offer the same actions and run them", async () => {
  await app.page.addInitScript(() => {
    window.horarium = {
      async call(message, onReply) {
        const { name, input } = JSON.parse(message);
        if (name !== "host.setMenus") {
          const response = await fetch("api/call?client=desktop", { method: "POST", body: message });
          return onReply((await response.text()).trim());
        }
        window.menus = input.menus;
        onReply("{}");
      },
      listen: (tell) => Object.assign(window, { tell }),
    };
  });
  await app.page.reload();
  const items = () => app.page.evaluate(() => window.menus?.flatMap((menu) => menu.items));
  await expect
    .poll(items, WAIT)
    .toContainEqual({ action: "view.report", label: "Go to Report", shortcut: "CmdOrCtrl+3" });
  expect(await items()).toContainEqual({ role: "paste", label: "Paste" });
  await app.page.evaluate(() => window.tell(JSON.stringify({ event: "menu", value: { action: "view.report" } })));
  await inWorkspace("Report");
});
