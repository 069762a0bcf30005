import { t } from "../i18n/index.ts";
import { findBlock, nameOf } from "../model/lookup.ts";
import type { Id, Project } from "../model/project.ts";
import { cycleOf } from "../model/timeline.ts";
import { describeBlocks, describeViolation } from "../rules/describe.ts";
import type { ResourceRef } from "../rules/kind.ts";
import { groupBy } from "../rules/plan-view.ts";
import type { Source, Violation } from "../rules/violation.ts";

export const FINDING_KINDS = ["conflict", "unplaced", "wish"] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface Finding {
  kind: FindingKind;
  blocks: Id[];
  resource?: ResourceRef;
  cycle?: number;
  source?: Source;
  cost: number;
  /** Worded on first use: there may be tens of thousands, of which a dozen are looked at. */
  text: () => string;
}

function worded(word: () => string): () => string {
  let text: string | undefined;
  return () => {
    text ??= word();
    return text;
  };
}

/** Naming the day tells apart two breaches of one rule by one lesson. */
function sharedCycle(project: Project, { blocks }: Violation): number | undefined {
  const starts = blocks.flatMap((id) => findBlock(project, id)?.start ?? []);
  const cycles = new Set(starts.map((start) => cycleOf(project.settings, start)));
  return cycles.size === 1 ? [...cycles][0] : undefined;
}

/** What is wrong with the plan, the worst first: broken musts, each task's unplaced blocks, then wishes by cost. */
export function findingsOf(project: Project, violations: readonly Violation[]): Finding[] {
  const broken = (violation: Violation): Finding => ({
    ...violation,
    kind: violation.must ? "conflict" : "wish",
    text: worded(() =>
      describeViolation(project, { ...violation, cycle: violation.cycle ?? sharedCycle(project, violation) }),
    ),
  });
  const waiting = project.blocks.filter((block) => block.enabled && block.start === null);
  const unplaced = [...groupBy(waiting, (block) => block.task)].map(([task, ofTask]): Finding => {
    const blocks = ofTask.map((block) => block.id);
    const values = () => ({
      count: blocks.length,
      task: nameOf(project, "tasks", task),
      block: describeBlocks(project, blocks.slice(0, 1)),
    });
    const text = () => t(blocks.length === 1 ? "report.blockUnplaced" : "report.blocksUnplaced", values());
    return { kind: "unplaced", blocks, cost: 0, text: worded(text) };
  });
  const wishes = violations.filter((violation) => !violation.must).sort((a, b) => b.cost - a.cost);
  return [...violations.filter((violation) => violation.must).map(broken), ...unplaced, ...wishes.map(broken)];
}
