// What the interface may ask of the backend. Each area declares its calls as `"area.name"(input, progress?): Output`,
// and answers them in src/main/api/<area>.ts. Inputs and outputs are plain JSON.
import type { AppApi } from "./app.ts";
import type { AssistApi } from "./assist.ts";
import type { FilesApi } from "./files.ts";
import type { HostApi } from "./host.ts";
import type { ImportingApi } from "./importing.ts";
import type { MeetingsApi } from "./meetings.ts";
import type { Change, OpenProject, ProjectApi } from "./project.ts";
import type { PublishApi } from "./publish.ts";
import type { SolveApi } from "./solve.ts";
import type { VersionsApi } from "./versions.ts";

export type Api = AppApi &
  AssistApi &
  FilesApi &
  HostApi &
  ImportingApi &
  MeetingsApi &
  ProjectApi &
  PublishApi &
  SolveApi &
  VersionsApi;

export type CallName = keyof Api;
export type InputOf<Call> = Call extends (...args: infer Args) => unknown ? Args[0] : never;
export type OutputOf<Call> = Call extends (...args: never) => infer Output ? Output : never;
export type ProgressOf<Call> = Call extends (input: never, progress: (value: infer Value) => void) => unknown
  ? Value
  : never;

/** What the backend tells a page unasked. A page is not told of what it asked for itself. */
export interface Events {
  /** Another project was opened (by the desktop, or in another tab), or none is open any more. */
  opened: OpenProject | null;
  changed: Change;
  /** An item of the native menu was chosen. */
  menu: { action: string };
  /** Something went wrong in the background, such as a backup. The message is ready to show. */
  warning: { message: string };
}
