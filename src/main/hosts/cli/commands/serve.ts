import type { Command } from "commander";
import { t } from "../../../../core/i18n/index.ts";
import { wholeNumber } from "../options.ts";

export function define(command: Command): void {
  command
    .description(t("cli.serve"))
    .argument("[FILE]", t("cli.file"))
    .option("--port <N>", t("cli.port"), wholeNumber(0, 65_535))
    .action(async (file: string | undefined, { port = 0 }: { port?: number }) => {
      const { startBrowserHost } = await import("../../browser/host.ts");
      console.log(await startBrowserHost(file, port));
    });
}
