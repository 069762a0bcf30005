// The desktop host, the preload script and the page's `call`, joined by a stand-in for Electron.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test, vi } from "vitest";
import { ensureBuilt } from "../../scripts/build.js";
import { readProjectFile } from "../../src/main/store/database.ts";
import { isolated, tempFolder } from "../support/cli.ts";
import { app, BrowserWindow, contextBridge, dialog, ipcMain, Menu, protocol, session } from "./electron-stand-in.ts";
import { retitled, savedProject } from "./support.ts";

vi.mock("electron", () => import("./electron-stand-in.ts"));

const first = savedProject();
const second = savedProject();
const SOON = { timeout: 20_000 };
let window: BrowserWindow;
let page: typeof import("../../src/renderer/backend.ts");

/** Emits an event, and says whether a listener prevented it. */
function prevented(emitter, name, fields = {}, ...values) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault, ...fields }, ...values);
  return preventDefault.mock.calls.length > 0;
}

beforeAll(async () => {
  await ensureBuilt();
  const { HORARIUM_CONFIG, HORARIUM_DOCUMENTS } = isolated(tempFolder());
  Object.assign(process.env, { HORARIUM_CONFIG, HORARIUM_DOCUMENTS });
  process.argv = ["horarium", "--some-switch", pathToFileURL(first.path).href];
  await import("../../src/main/hosts/desktop/index.ts");
  await vi.waitUntil(() => BrowserWindow.last?.url, SOON);
  window = BrowserWindow.last;
  await import("../../src/preload/index.ts");
  vi.stubGlobal(...contextBridge.exposeInMainWorld.mock.calls[0]);
  vi.stubGlobal("addEventListener", vi.fn());
  page = await import("../../src/renderer/backend.ts");
});

test("the window is sandboxed, shows our own page and can go nowhere else", async () => {
  const { webPreferences, icon } = window.options;
  expect(webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect([webPreferences.preload, icon].map(existsSync)).toEqual([true, true]);

  const [, fetchOwn] = protocol.handle.mock.calls[0];
  const response = await fetchOwn({ url: window.url });
  expect(await response.text()).toContain("<script");
  expect(response.headers.get("content-security-policy")).toContain("default-src 'self'");
  expect((await fetchOwn({ url: `${window.url}..%2f..%2fpackage.json` })).status).toBe(404);

  const { webContents } = window;
  const goes = (url) => !prevented(webContents, "will-navigate", { url });
  expect([window.url, "https://school.invalid/", "file:///plan.html"].map(goes)).toEqual([true, false, false]);
  expect(prevented(webContents, "will-attach-webview")).toBe(true);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: "deny" });
  const [allows] = session.defaultSession.setPermissionCheckHandler.mock.calls[0];
  expect([allows(webContents, "clipboard-read"), allows(webContents, "media")]).toEqual([true, false]);
});

test("the file it was started with is open, and only our own page may call", async () => {
  const close = JSON.stringify({ id: 1, name: "project.close" });
  const frames = [null, { url: "https://school.invalid/", parent: null }, { url: window.url, parent: {} }];
  for (const senderFrame of frames) ipcMain.emit("call", { sender: window.webContents, senderFrame }, 0, close);
  expect(page.isDesktop).toBe(true);
  expect(await page.call("project.current")).toMatchObject({ path: first.path, project: first.project });
  expect(await page.sourceOf({ onDisk: second.path })).toEqual({ path: second.path });
});

test("a file opened from the desktop goes to the one window, and a bad one gets a message", async () => {
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: first.path });
  const opened = new Promise((resolve) => page.onEvent("opened", resolve));
  app.emit("second-instance", {}, [], "/", { file: second.path });
  expect(await opened).toMatchObject({ path: second.path, project: second.project });
  expect(window.focus).toHaveBeenCalled();
  expect(prevented(app, "open-file", {}, "/gone.horarium")).toBe(true);
  await vi.waitFor(
    () => expect(dialog.showErrorBox).toHaveBeenCalledWith("Horarium", expect.stringMatching(/no such file/)),
    SOON,
  );
});

test("a save dialog adds a missing extension, and asks again if that file exists", async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, "taken.xlsx"), "");
  for (const name of ["taken", "free"])
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, name) });
  const filters = [{ name: "Workbook", extensions: ["xlsx"] }];
  expect(await page.call("host.choose", { mode: "save", title: "Export", filters })).toBe(join(folder, "free.xlsx"));
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });
  expect(await page.call("host.choose", { mode: "folder", title: "Where" })).toBeNull();
  expect(dialog.showOpenDialog.mock.calls[0][1]).toMatchObject({
    defaultPath: folder,
    properties: ["openDirectory", "createDirectory"],
  });
});

test("a menu item reaches the page, and printing takes the paper in microns", async () => {
  const items = [{ action: "edit.undo", label: "Undo R&D", shortcut: "CmdOrCtrl+Z" }, "separator"];
  await page.call("host.setMenus", { menus: [{ label: "Edit", items }] });
  const [undo] = Menu.setApplicationMenu.mock.lastCall[0].at(-1).submenu;
  expect(undo).toMatchObject({ label: "Undo R&&D", accelerator: "CmdOrCtrl+Z", registerAccelerator: false });
  const chosen = new Promise((resolve) => page.onEvent("menu", resolve));
  undo.click();
  expect(await chosen).toEqual({ action: "edit.undo" });

  const { print } = window.webContents;
  const a4 = { width: 210, height: 297, landscape: true };
  for (const reason of ["Print job canceled", "Print job failed"])
    print.mockImplementationOnce((_, done) => done(false, reason));
  await page.printPage(a4);
  await expect(page.printPage(a4)).rejects.toThrow(/could not be printed/);
  expect(print.mock.lastCall[0]).toMatchObject({ pageSize: { width: 210_000, height: 297_000 }, landscape: true });
});

test("a crashed page can be reloaded", () => {
  dialog.showMessageBoxSync.mockReturnValueOnce(0);
  window.webContents.emit("render-process-gone", {}, { reason: "oom" });
  expect(window.reload).toHaveBeenCalledOnce();
});

test("quitting during a job asks first, stops the job, and leaves one whole file", async () => {
  await page.call("project.commit", { patch: retitled(second.project, "Last words"), label: "Rename" });
  const solving = page.call("solve.run", { options: { method: "best", seed: 1, deadline: Date.now() + 600_000 } });
  await page.call("app.info");
  dialog.showMessageBoxSync.mockReturnValueOnce(1).mockReturnValueOnce(0);
  expect([prevented(window, "close"), prevented(window, "close")]).toEqual([true, false]);
  app.emit("window-all-closed");
  await solving;
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(0), SOON);
  expect(readdirSync(second.folder)).toEqual(["plan.horarium"]);
  expect(readProjectFile(second).settings.title).toBe("Last words");
});
