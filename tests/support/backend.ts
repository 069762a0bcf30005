// The real backend in its own process, as `horarium serve` runs it.
import { expand } from "../../src/core/api/compact.ts";
import type { Api, CallName, InputOf, OutputOf, ProgressOf } from "../../src/core/api/index.ts";
import { InputError } from "../../src/core/input-error.ts";
import { httpBridge } from "../../src/renderer/http-bridge.ts";
import { type CliOptions, startCli, tempFolder } from "./cli.ts";

export interface BackendOptions extends CliOptions {
  /** Opened at the start. */
  file?: string;
}

/** Calls the backend at an address as a page of its own would, so open pages are told of what it changes. */
export function clientOf(address: string) {
  const bridge = httpBridge(address);
  let lastId = 0;
  return async <Name extends CallName>(
    name: Name,
    input?: InputOf<Api[Name]>,
    onProgress?: (progress: ProgressOf<Api[Name]>, stop: () => void) => void,
  ): Promise<OutputOf<Api[Name]>> => {
    const id = ++lastId;
    let answer: { result?: never; faults?: string[]; crash?: string } = { crash: "The backend did not answer" };
    await bridge.call(JSON.stringify({ id, name, input }), (text) => {
      const reply = JSON.parse(text);
      if ("progress" in reply) onProgress?.(reply.progress, () => bridge.stop(id));
      else answer = reply;
    });
    if (answer.faults) throw new InputError(answer.faults);
    if (answer.crash) throw new Error(answer.crash);
    return expand(answer.result) as never;
  };
}

export async function startBackend({ file, folder = tempFolder(), ...options }: BackendOptions = {}) {
  const { child, output, ended } = await startCli(["serve", ...(file ? [file] : [])], { folder, ...options });
  const address = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => output.stdout.includes("\n") && resolve(output.stdout.split("\n")[0]));
    ended.then(({ stderr }) => reject(new Error(`The backend did not start: ${stderr}`)));
  });
  return {
    address,
    folder,
    output,
    call: clientOf(address),
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

export type TestBackend = Awaited<ReturnType<typeof startBackend>>;
