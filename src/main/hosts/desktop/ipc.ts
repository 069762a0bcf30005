// The main process's end of the preload script's bridge.
import { type IpcMainEvent, ipcMain, type WebContents } from "electron";
import type { Backend } from "../../api/backend.ts";
import { isOwnPage } from "./security.ts";

export function connectPage(contents: WebContents, backend: Backend): void {
  // Each load of the page gets a new name, so that answers to the last load do not reach it.
  let page = "";
  let loads = 0;
  const sender =
    (to: string) =>
    (channel: string, ...values: unknown[]) => {
      if (to === page && !contents.isDestroyed()) contents.send(channel, ...values);
    };
  const on = (channel: string, listener: (...values: unknown[]) => void) =>
    ipcMain.on(channel, (event: IpcMainEvent, ...values: unknown[]) => {
      const frame = event.senderFrame;
      if (event.sender === contents && frame?.parent === null && isOwnPage(frame.url)) listener(...values);
    });

  on("listen", () => {
    backend.leave(page);
    page = `window ${++loads}`;
    const send = sender(page);
    backend.listen(page, (message) => send("event", message));
  });
  on("call", async (ticket, message) => {
    const send = sender(page);
    await backend.call(page, String(message), (reply) => send("reply", ticket, reply));
    send("reply", ticket, null);
  });
  on("stop", (id) => backend.stop(page, Number(id)));
}
