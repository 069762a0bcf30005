// The system's own dialogs, menus and printing.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type BrowserWindow, dialog, Menu, type MenuItemConstructorOptions } from "electron";
import type { ChooseRequest, MenuItem, PrintRequest } from "../../../core/api/host.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Desktop } from "../../api/handler.ts";
import { extensionOf } from "../../files/read-source.ts";

async function choose(window: BrowserWindow, request: ChooseRequest): Promise<string | null> {
  const { mode, ...options } = request;
  if (mode !== "save") {
    const properties = mode === "open" ? (["openFile"] as const) : (["openDirectory", "createDirectory"] as const);
    const { canceled, filePaths } = await dialog.showOpenDialog(window, { ...options, properties: [...properties] });
    return canceled ? null : filePaths[0];
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ["createDirectory", "showOverwriteConfirmation"],
  });
  if (canceled) return null;
  const extensions = request.filters?.flatMap((filter) => filter.extensions) ?? [];
  if (extensions.length === 0 || extensions.includes(extensionOf(filePath))) return filePath;
  // Linux adds no extension, so it has not asked about the file that would really be replaced.
  const completed = `${filePath}.${extensions[0]}`;
  return existsSync(completed) ? choose(window, { ...request, defaultPath: completed }) : completed;
}

/** A single ampersand would mark the next letter as the item's key. */
const plain = (label: string): string => label.replaceAll("&", "&&");

function menuItem(item: MenuItem, onAction: (action: string) => void): MenuItemConstructorOptions {
  if (item === "separator") return { type: "separator" };
  if ("role" in item) return { role: item.role, label: plain(item.label) };
  return {
    label: plain(item.label),
    type: item.checked === undefined ? "normal" : "checkbox",
    checked: item.checked ?? false,
    enabled: item.enabled ?? true,
    ...(item.shortcut && { accelerator: item.shortcut, registerAccelerator: false }),
    click: () => onAction(item.action),
  };
}

const MICRONS_PER_MM = 1000;

function print(window: BrowserWindow, { width, height, landscape }: PrintRequest): Promise<void> {
  const pageSize = { width: Math.round(width * MICRONS_PER_MM), height: Math.round(height * MICRONS_PER_MM) };
  return new Promise((done, fail) =>
    window.webContents.print({ pageSize, landscape, printBackground: true }, (printed, reason) =>
      printed || /cancel/i.test(reason) ? done() : fail(new InputError(t("app.printFailed", { reason }))),
    ),
  );
}

export function nativeDesktop(window: BrowserWindow, documents: string, onAction: (action: string) => void): Desktop {
  // Only the first dialog is sent to the documents folder. After that, the last choice says where the user works.
  let folder = documents;
  return {
    async choose(request) {
      const path = await choose(window, { ...request, defaultPath: resolve(folder, request.defaultPath ?? "") });
      if (path) folder = resolve(path, request.mode === "folder" ? "." : "..");
      return path;
    },
    setMenus(menus) {
      const own = menus.map(({ label, items }) => ({
        label: plain(label),
        submenu: items.map((item) => menuItem(item, onAction)),
      }));
      const first: MenuItemConstructorOptions[] = process.platform === "darwin" ? [{ role: "appMenu" }] : [];
      Menu.setApplicationMenu(Menu.buildFromTemplate([...first, ...own]));
    },
    print: (request) => print(window, request),
  };
}
