// As much of Electron as the desktop host and the preload script use, with its rules about order.
import { EventEmitter } from "node:events";
import { vi } from "vitest";

let ready = false;
const only = (when: boolean, work = () => undefined) =>
  vi.fn((...args) => {
    if (ready !== when) throw new Error(`Must be called ${when ? "after" : "before"} the app is ready`);
    return work(...args);
  });

export const app = Object.assign(new EventEmitter(), {
  whenReady: async () => {
    await new Promise(setImmediate);
    ready = true;
  },
  getPath(name) {
    throw new Error(`Failed to get '${name}' path`);
  },
  setPath: only(false),
  getPreferredSystemLanguages: () => ["tlh", "en-GB"],
  requestSingleInstanceLock: vi.fn(() => true),
  quit: vi.fn(() => app.emit("will-quit", { preventDefault: vi.fn() })),
  exit: vi.fn(),
});

export const protocol = { registerSchemesAsPrivileged: only(false), handle: only(true) };
export const session = {
  defaultSession: { setPermissionCheckHandler: only(true), setPermissionRequestHandler: only(true) },
};
export const dialog = {
  showOpenDialog: vi.fn(),
  showSaveDialog: vi.fn(),
  showMessageBoxSync: vi.fn(),
  showErrorBox: vi.fn(),
};
export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() };
export const contextBridge = { exposeInMainWorld: vi.fn() };
export const webUtils = { getPathForFile: (file) => file.onDisk ?? "" };
export const ipcMain = new EventEmitter();

/** Messages are copied, and arrive later. */
const deliver = (to: EventEmitter, channel: string, event: object, values: unknown[]) => {
  const copies = structuredClone(values);
  setImmediate(() => to.emit(channel, event, ...copies));
};

export const ipcRenderer = Object.assign(new EventEmitter(), {
  send(channel, ...values) {
    const { webContents, url } = BrowserWindow.last;
    deliver(ipcMain, channel, { sender: webContents, senderFrame: { url, parent: null } }, values);
  },
});

export class BrowserWindow extends EventEmitter {
  static last: BrowserWindow;
  url = "";
  options;
  webContents = Object.assign(new EventEmitter(), {
    send: (channel, ...values) => deliver(ipcRenderer, channel, {}, values),
    isDestroyed: () => false,
    setWindowOpenHandler: vi.fn(),
    print: vi.fn(),
  });
  focus = vi.fn();
  reload = vi.fn();
  isMinimized = () => false;
  isDestroyed = () => false;

  constructor(options) {
    super();
    only(true)();
    this.options = options;
    BrowserWindow.last = this;
    app.emit("web-contents-created", {}, this.webContents);
  }

  async loadURL(url) {
    this.url = url;
  }
}
