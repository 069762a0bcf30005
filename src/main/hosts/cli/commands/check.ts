import type { Command } from "commander";
import { t } from "../../../../core/i18n/index.ts";
import { checkPlan } from "../../../../core/rules/check.ts";
import { describeViolation } from "../../../../core/rules/describe.ts";
import { loadProject, refuseForeignMusts } from "../project-io.ts";
import { giveVerdict } from "../verdict.ts";

const LISTED = 200;

async function checkFile(file: string, { from, json = false }: { from?: string; json?: boolean }): Promise<void> {
  const project = await loadProject(file, from);
  refuseForeignMusts(file, project);
  const check = checkPlan(project);
  const violations = check.violations
    .toSorted((a, b) => Number(b.must) - Number(a.must) || b.cost - a.cost)
    .slice(0, LISTED)
    .map((violation) => ({ text: describeViolation(project, violation), must: violation.must, cost: violation.cost }));
  if (!json) {
    for (const { text, must, cost } of violations) console.log(t(must ? "cli.must" : "cli.wish", { text, cost }));
    if (check.violations.length > LISTED) console.log(t("cli.more", { count: check.violations.length - LISTED }));
  }
  giveVerdict(check, json, { violations });
}

export function define(command: Command): void {
  command
    .description(t("cli.check"))
    .argument("<FILE>", t("cli.file"))
    .option("--from <ANSWER>", t("cli.from"))
    .option("--json", t("cli.json"))
    .action(checkFile);
}
