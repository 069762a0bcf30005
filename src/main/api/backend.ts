// The backend as a host sees it: pages that send calls and are told of events, all as JSON text.
import { z } from "zod";
import { compact } from "../../core/api/compact.ts";
import type { CallName, Events } from "../../core/api/index.ts";
import type { Answer, CallMessage, Reply } from "../../core/api/wire.ts";
import { type Language, setLanguage, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { Folders } from "../paths.ts";
import { UserConfig } from "../store/user-config.ts";
import type { Context, Desktop } from "./handler.ts";
import { HANDLERS } from "./index.ts";
import { Session } from "./session.ts";

export interface BackendOptions {
  folders: Folders;
  systemLanguage: Language;
  desktop?: Desktop;
}

type Send = (text: string) => void;
type AnyHandler = { input: z.ZodType; run(input: unknown, context: Context<unknown>): unknown };

const messageSchema: z.ZodType<CallMessage> = z.object({
  id: z.int(),
  name: z.string(),
  input: z.unknown().optional(),
  madeTo: z.string().optional(),
});

function admit<Value>(schema: z.ZodType<Value>, value: unknown, name: string): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new InputError(t("app.badRequest", { place: [name, ...parsed.error.issues[0].path].join(" › ") }));
}

function answerFor(error: unknown): Answer {
  if (error instanceof InputError) return { faults: error.faults };
  console.error(error);
  return { crash: String(error) };
}

export class Backend {
  readonly session: Session;
  readonly #shared: Pick<Context, "session" | "config" | "folders" | "desktop">;
  readonly #listeners = new Map<string, Send>();
  readonly #running = new Set<{ page: string; id: number; stop: AbortController; done: Promise<unknown> }>();

  private constructor({ folders, desktop }: BackendOptions, config: UserConfig) {
    this.session = new Session(folders, config, (message) => this.tell("warning", { message }));
    this.#shared = { session: this.session, config, folders, desktop };
  }

  static async start(options: BackendOptions): Promise<Backend> {
    const config = new UserConfig(options.folders.config, options.systemLanguage);
    await setLanguage(config.preferences().language);
    return new Backend(options, config);
  }

  tell<Name extends keyof Events>(event: Name, value: Events[Name], except?: string): void {
    let text: string | undefined;
    for (const [page, send] of this.#listeners) {
      if (page === except) continue;
      text ??= JSON.stringify({ event, value: compact(value) });
      send(text);
    }
  }

  listen(page: string, send: Send): void {
    this.#listeners.set(page, send);
  }

  /** The page has gone, so nobody waits for its calls any more. */
  leave(page: string): void {
    this.#listeners.delete(page);
    for (const call of this.#running) if (call.page === page) call.stop.abort();
  }

  stop(page: string, id: number): void {
    for (const call of this.#running) if (call.page === page && call.id === id) call.stop.abort();
  }

  /** Whether any call is under way. */
  get busy(): boolean {
    return this.#running.size > 0;
  }

  async #run(page: string, text: string, onProgress: (progress: unknown) => void): Promise<unknown> {
    const { id, name, input, madeTo } = admit(messageSchema, JSON.parse(text), "call");
    if (!Object.hasOwn(HANDLERS, name)) throw new InputError(t("app.badRequest", { place: name }));
    if (madeTo !== undefined && madeTo !== this.session.store.path) throw new InputError(t("app.projectSwitched"));
    const handler = HANDLERS[name as CallName] as AnyHandler;
    const stop = new AbortController();
    const result = handler.run(admit(handler.input, input, name), {
      ...this.#shared,
      signal: stop.signal,
      onProgress,
      tellOthers: (event, value) => this.tell(event, value, page),
    });
    const call = { page, id, stop, done: Promise.resolve(result) };
    this.#running.add(call);
    return call.done.finally(() => this.#running.delete(call));
  }

  /** Sends any number of progress replies and then the answer. It never throws. */
  async call(page: string, text: string, send: Send): Promise<void> {
    const reply = (message: Reply) => send(JSON.stringify(message));
    const running = this.#run(page, text, (progress) => reply({ progress }));
    reply(await running.then((result) => ({ result: compact(result) }), answerFor));
  }

  /** Stops the running calls, gives them a moment to tidy up, and lets the project go. */
  async close(): Promise<void> {
    const calls = [...this.#running];
    for (const { stop } of calls) stop.abort();
    const patience = new Promise((resolve) => setTimeout(resolve, 3000).unref());
    await Promise.race([Promise.allSettled(calls.map(({ done }) => done)), patience]);
    await this.session.close();
  }
}
