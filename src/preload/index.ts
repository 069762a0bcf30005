// Gives the page its bridge, and nothing else of Electron. It runs sandboxed, so it is built as one CommonJS file.
import { contextBridge, ipcRenderer, webUtils } from "electron";
import type { Bridge } from "../core/api/wire.ts";

/** Each takes a reply, or null once there are no more. */
const waiting = new Map<number, (reply: string | null) => void>();
let lastTicket = 0;

ipcRenderer.on("reply", (_, ticket: number, reply: string | null) => waiting.get(ticket)?.(reply));

const bridge: Bridge = {
  call: (message, onReply) =>
    new Promise((resolve) => {
      const ticket = ++lastTicket;
      waiting.set(ticket, (reply) => {
        if (reply !== null) return onReply(reply);
        waiting.delete(ticket);
        resolve();
      });
      ipcRenderer.send("call", ticket, message);
    }),
  stop: (id) => ipcRenderer.send("stop", id),
  listen(onEvent) {
    ipcRenderer.on("event", (_, message: string) => onEvent(message));
    ipcRenderer.send("listen");
  },
  pathOf: (file) => webUtils.getPathForFile(file as File),
};

contextBridge.exposeInMainWorld("horarium", bridge);
