import type { Command } from "commander";
import { t } from "../../../../core/i18n/index.ts";
import { withUid } from "../../../../core/model/create.ts";
import { isProjectFile } from "../../../files/project-files.ts";
import { checkOutput, loadProject, saveProject } from "../project-io.ts";

async function convertFile(file: string, { output, from }: { output: string; from?: string }): Promise<void> {
  await checkOutput(output);
  const project = await loadProject(file, from);
  await saveProject(isProjectFile(output) ? withUid(project) : project, output, file, t("cli.answerLabel"));
}

export function define(command: Command): void {
  command
    .description(t("cli.convert"))
    .argument("<FILE>", t("cli.file"))
    .requiredOption("-o, --output <OUT>", t("cli.output"))
    .option("--from <ANSWER>", t("cli.from"))
    .action(convertFile);
}
