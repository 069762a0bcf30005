import { t } from "../../../core/i18n/index.ts";
import type { PlanCheck } from "../../../core/rules/check.ts";

/** Prints how the plan stands, and sets the exit status by it. `more` joins the JSON. */
export function giveVerdict({ blocks, placed, hard, soft, lead }: PlanCheck, json: boolean, more: object): void {
  const standing = { blocks, placed, hard, soft, lead };
  console.log(json ? JSON.stringify({ ...standing, ...more }) : t("cli.standing", standing));
  process.exitCode = placed === blocks && hard === 0 ? 0 : 1;
}
