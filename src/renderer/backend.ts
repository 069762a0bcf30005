// The page's only way to the backend, the same in Electron and in a browser.
import { expand } from "../core/api/compact.ts";
import type { FileSource } from "../core/api/files.ts";
import type { PrintRequest } from "../core/api/host.ts";
import type { Api, CallName, Events, InputOf, OutputOf, ProgressOf } from "../core/api/index.ts";
import type { OpenProject } from "../core/api/project.ts";
import type { Answer, Bridge, CallMessage, EventMessage, Reply } from "../core/api/wire.ts";
import { t } from "../core/i18n/index.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/model/limits.ts";
import { httpBridge } from "./http-bridge.ts";

const preloaded = (globalThis as { horarium?: Bridge }).horarium;
const bridge = preloaded ?? httpBridge(new URL(".", location.href).href);

export const isDesktop = preloaded !== undefined;

export interface CallOptions<Progress> {
  /** Aborting asks a long call to stop. It still answers, with what it has by then. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

type CallArguments<Call> =
  undefined extends InputOf<Call> ? [] : [input: InputOf<Call>, options?: CallOptions<ProgressOf<Call>>];

let lastId = 0;

async function send(message: Omit<CallMessage, "id">, { signal, onProgress }: CallOptions<never>): Promise<unknown> {
  const id = ++lastId;
  const stop = () => bridge.stop(id);
  const answers: Answer[] = [];
  const done = bridge.call(JSON.stringify({ id, ...message }), (text) => {
    const reply: Reply = JSON.parse(text);
    if (!("progress" in reply)) return void answers.push(reply);
    // Over HTTP a stop can overtake its own call, and so be lost.
    if (signal?.aborted) stop();
    onProgress?.(reply.progress as never);
  });
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  await done.finally(() => signal?.removeEventListener("abort", stop));
  const [answer] = answers;
  if (!answer) throw new InputError(t("app.backendGone"));
  if ("faults" in answer) throw new InputError(answer.faults);
  if ("crash" in answer) throw new Error(answer.crash);
  return expand(answer.result);
}

const EDITS: readonly CallName[] = ["project.commit", "project.undo", "project.redo"];
const OPENINGS: readonly CallName[] = ["project.current", "project.create", "project.open", "project.restore"];
let shownPath: string | undefined;
let edits: Promise<unknown> = Promise.resolve();
let unsaved = 0;

/** Calls wait for the edits made before them, so they see what the page sees. The user's faults throw `InputError`. */
export function call<Name extends CallName>(
  name: Name,
  ...[input, options]: CallArguments<Api[Name]>
): Promise<OutputOf<Api[Name]>> {
  const isEdit = EDITS.includes(name);
  const madeTo = isEdit ? shownPath : undefined;
  const answer = edits.then(async () => {
    const result = await send({ name, input, madeTo }, options ?? {});
    if (OPENINGS.includes(name)) shownPath = (result as OpenProject | null)?.path;
    return result;
  });
  if (isEdit) {
    unsaved++;
    const settled = () => unsaved--;
    edits = answer.then(settled, settled);
  }
  return answer as Promise<OutputOf<Api[Name]>>;
}

addEventListener("beforeunload", (event) => {
  if (unsaved > 0) event.preventDefault();
});

const listeners = new Set<(message: EventMessage) => void>();
bridge.listen((text) => {
  const message: EventMessage = JSON.parse(text);
  if (message.event === "opened") shownPath = message.value?.path;
  for (const listener of listeners) listener(message);
});

/** Returns the function that stops listening. */
export function onEvent<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): () => void {
  const filtered = ({ event, value }: EventMessage) => event === name && listener(expand(value) as Events[Name]);
  listeners.add(filtered);
  return () => void listeners.delete(filtered);
}

/** A dropped file, as the backend takes it. */
export async function sourceOf(file: File): Promise<FileSource> {
  const path = bridge.pathOf(file);
  if (path) return { path };
  if (file.size > LIMITS.fileBytes) {
    throw new InputError(t("app.fileTooLarge", { path: file.name, limit: LIMITS.fileBytes / 2 ** 20 }));
  }
  const url = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(new InputError(t("app.dropUnreadable", { path: file.name })));
    reader.readAsDataURL(file);
  });
  return { name: file.name, base64: url.split(";base64,")[1] ?? "" };
}

/** Prints the page as its print styles lay it out. A browser takes the paper from the page's `@page` rule. */
export const printPage = async (paper: PrintRequest): Promise<void> =>
  isDesktop ? call("host.print", paper) : window.print();
