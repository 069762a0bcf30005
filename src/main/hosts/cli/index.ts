// The command line's entry. Only the command that was asked for is loaded, so that it starts fast.
import { existsSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { setLanguage, t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { packageVersion } from "../../paths.ts";
import { systemLanguage } from "../../system-language.ts";
import { inOwnWords } from "./own-words.ts";

/** Each file's `define` gives a command its arguments, options and action. The action sets `process.exitCode`. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  open: () => import("./commands/open.ts"),
  serve: () => import("./commands/serve.ts"),
  solve: () => import("./commands/solve.ts"),
  check: () => import("./commands/check.ts"),
  explain: () => import("./commands/explain.ts"),
  convert: () => import("./commands/convert.ts"),
  export: () => import("./commands/export.ts"),
  meetings: () => import("./commands/meetings.ts"),
};

async function run(): Promise<void> {
  await setLanguage(systemLanguage());
  const program = new Command("horarium").description(t("cli.about")).version(packageVersion()).exitOverride();
  inOwnWords(program);
  const [, , asked = ""] = process.argv;
  const known = Object.hasOwn(COMMANDS, asked);
  if (!known && /^(?!help$)[a-z]+$/.test(asked) && !existsSync(asked)) {
    throw new InputError(t("cli.unknownCommand", { name: asked }));
  }
  for (const name of known ? [asked] : Object.keys(COMMANDS)) {
    (await COMMANDS[name]()).define(program.command(name, { isDefault: name === "open" }));
  }
  await program.parseAsync();
}

function statusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof InputError) {
    console.error(error.message);
    return 2;
  }
  console.error(t("cli.unexpected"), error);
  return 3;
}

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

run().catch((error) => {
  const status = statusFor(error);
  // Pipes are not synchronous everywhere, and a server or a worker may still hold the process.
  process.stdout.write("", () => process.stderr.write("", () => process.exit(status)));
});
