import { z } from "zod";
import type { ChooseRequest, Menu, PrintRequest } from "../../core/api/host.ts";
import type { Events, InputOf, OutputOf, ProgressOf } from "../../core/api/index.ts";
import type { Folders } from "../paths.ts";
import type { UserConfig } from "../store/user-config.ts";
import type { Session } from "./session.ts";

/** All that differs between the hosts. The browser host has none of it, and its page makes do. */
export interface Desktop {
  choose(request: ChooseRequest): Promise<string | null>;
  setMenus(menus: Menu[]): void;
  print(request: PrintRequest): Promise<void>;
}

export interface Context<Progress = never> {
  /** `session.project` is the open project. */
  session: Session;
  config: UserConfig;
  folders: Folders;
  desktop?: Desktop;
  /** Aborted when the page stops the call or goes away. */
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
  /** Tells every page but the one that called. */
  tellOthers: <Name extends keyof Events>(event: Name, value: Events[Name]) => void;
}

export interface Handler<Call> {
  input: z.ZodType<InputOf<Call>>;
  run(input: InputOf<Call>, context: Context<ProgressOf<Call>>): OutputOf<Call> | Promise<OutputOf<Call>>;
}

/** The answers to one area of the contract. */
export type Handlers<Area> = { [Name in keyof Area]: Handler<Area[Name]> };

export const noInput = z.undefined();
export const pathSchema = z.string().min(1);
export const sourceSchema = z.union([
  z.object({ path: pathSchema }),
  z.object({ name: z.string(), base64: z.string() }),
  z.object({ example: z.string() }),
]);
