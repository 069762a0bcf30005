import type { Command } from "commander";
import type { Cause } from "../../../../core/assist/describe.ts";
import type { ExplainProgress, Explanation } from "../../../../core/assist/why/explain.ts";
import { t } from "../../../../core/i18n/index.ts";
import { startJob } from "../../../jobs/run-job.ts";
import { interruption } from "../../interrupt.ts";
import { seconds } from "../options.ts";
import { progressLine } from "../progress.ts";
import { loadProject, refuseForeignMusts } from "../project-io.ts";

const FINISHING_MS = 200;

const itemsOf = ({ mentions }: Cause) => mentions.map(({ text }) => text);

const asJson = ({ fits, causes, remedies }: Explanation) => ({
  fits,
  causes: causes.map((cause) => ({
    text: [cause.text, ...itemsOf(cause)].join(" "),
    proven: cause.proven,
    items: itemsOf(cause),
  })),
  remedies: remedies.map(({ text, solves }) => ({ text, solves })),
});

function inLines({ fits, causes, remedies }: Explanation): string[] {
  if (fits) return [t("help.fits")];
  const listed = (text: string) => `  - ${text}`;
  const offers = remedies.map(({ text, solves }) => listed(solves ? t("help.cliSolves", { text }) : text));
  return causes.flatMap((cause, index) => [
    t(cause.proven ? "help.cliProven" : "help.cliLikely", { text: cause.text }),
    ...itemsOf(cause).map(listed),
    ...(index === 0 && offers.length > 0 ? [t("help.remedies", { count: offers.length }), ...offers] : []),
  ]);
}

async function explainFile(file: string, { time, json }: { time: number; json?: boolean }): Promise<void> {
  const job = startJob("explain");
  const project = await loadProject(file);
  refuseForeignMusts(file, project);
  const deadline = performance.timeOrigin + time * 1000 - FINISHING_MS;
  const line = progressLine();
  const onProgress = ({ stage }: ExplainProgress) =>
    line.show(performance.now() / time / 1000, t(`help.stage_${stage}`));
  const control = { signal: interruption(), onProgress };
  const explanation = await job({ project, question: { deadline } }, control).finally(line.clear);
  console.log(json ? JSON.stringify(asJson(explanation)) : inLines(explanation).join("\n"));
  process.exitCode = explanation.fits ? 0 : 1;
}

export function define(command: Command): void {
  command
    .description(t("help.cliExplain"))
    .argument("<FILE>", t("cli.file"))
    .option("--time <SECONDS>", t("cli.time"), seconds, 30)
    .option("--json", t("cli.json"))
    .action(explainFile);
}
