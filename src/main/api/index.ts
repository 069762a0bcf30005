import type { Api } from "../../core/api/index.ts";
import { appHandlers } from "./app.ts";
import { assistHandlers } from "./assist.ts";
import { filesHandlers } from "./files.ts";
import type { Handlers } from "./handler.ts";
import { hostHandlers } from "./host.ts";
import { importingHandlers } from "./importing.ts";
import { meetingsHandlers } from "./meetings.ts";
import { projectHandlers } from "./project.ts";
import { publishHandlers } from "./publish.ts";
import { solveHandlers } from "./solve.ts";
import { versionsHandlers } from "./versions.ts";

export const HANDLERS: Handlers<Api> = {
  ...appHandlers,
  ...assistHandlers,
  ...filesHandlers,
  ...hostHandlers,
  ...importingHandlers,
  ...meetingsHandlers,
  ...projectHandlers,
  ...publishHandlers,
  ...solveHandlers,
  ...versionsHandlers,
};
