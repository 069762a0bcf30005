// The messages between a page and the backend. Both hosts carry them as JSON text.
// Results and events are compacted (see compact.ts).
import type { Events } from "./index.ts";

export interface CallMessage {
  /** Tells the page's running calls apart. */
  id: number;
  name: string;
  input?: unknown;
  /** For an edit, the file of the project it was made to. It is refused if another has been opened since. */
  madeTo?: string;
}

export type Answer = { result?: unknown } | { faults: readonly string[] } | { crash: string };
export type Reply = { progress: unknown } | Answer;
export type EventMessage = { [Name in keyof Events]: { event: Name; value: Events[Name] } }[keyof Events];

/** One page's line to the backend. Electron's preload script provides it as `window.horarium`. */
export interface Bridge {
  /** Sends a `CallMessage`, and is done once the last `Reply` is in. */
  call(message: string, onReply: (reply: string) => void): Promise<void>;
  stop(id: number): void;
  listen(onEvent: (message: string) => void): void;
  /** Where a dropped file lies on disk, or nothing if that cannot be known. */
  pathOf(file: unknown): string;
}
