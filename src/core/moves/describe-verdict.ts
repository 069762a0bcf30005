import { t } from "../i18n/index.ts";
import type { Project } from "../model/project.ts";
import { slotName } from "../model/timeline.ts";
import { formatCost } from "../report/figures.ts";
import { describeBlocks } from "../rules/describe.ts";
import { groupBy } from "../rules/plan-view.ts";
import type { Verdict } from "./hand.ts";
import { describeRefusal } from "./refusal.ts";

export function describeWishChange(change: number): string {
  const amount = formatCost(Math.abs(change));
  return change === 0 ? "" : t(change < 0 ? "plan.wishesBetter" : "plan.wishesWorse", { amount });
}

/** What a move would do, or why it cannot be made. */
export function describeVerdict(project: Project, verdict: Verdict): string {
  if (!verdict.accepted) return describeRefusal(project, verdict.refusal);
  const time = slotName(project.settings, verdict.landing[0].start ?? 0);
  if (verdict.placements.length === 0) return t("plan.staysAt", { time });
  const others = [...groupBy(verdict.displaced, ({ fate }) => fate)].map(([fate, alike]) => {
    const ids = alike.map(({ id }) => id);
    return t(`plan.fate_${fate}`, { count: ids.length, blocks: describeBlocks(project, ids) });
  });
  const loses = verdict.displaced.some(({ fate }) => fate === "unplaced");
  // Wishes do not count an unplaced block, so losing one would look like a gain.
  const wishes = loses ? "" : describeWishChange(verdict.wishChange);
  return [t("plan.fitsAt", { time }), ...others, wishes].filter(Boolean).join(" ");
}
