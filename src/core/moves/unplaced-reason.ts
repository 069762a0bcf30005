import { t } from "../i18n/index.ts";
import { entry, leavesOf, nameOf } from "../model/lookup.ts";
import type { Block, Project } from "../model/project.ts";
import { slotName } from "../model/timeline.ts";
import type { Piece } from "../solver/board/piece.ts";
import { Family } from "./family.ts";
import { liveBoardOf, reachableCycles } from "./live-board.ts";
import { put, startRefusal } from "./put.ts";
import { describeRefusal, type Refusal } from "./refusal.ts";

const CAUSES_TOLD = 2;

/** A clash is found in the smallest part of a group, but the planner knows the block by its own group. */
function forOwnGroup(project: Project, block: Block, refusal: Refusal): Refusal {
  if (!("resource" in refusal) || refusal.resource?.table !== "groups") return refusal;
  const part = refusal.resource.id;
  const id = block.groups.find((group) => leavesOf(project, [group]).includes(part)) ?? part;
  return { ...refusal, resource: { table: "groups", id } };
}

/** Refusals with the same key are one cause. */
function keyOf(refusal: Refusal): string {
  if (refusal.cause === "rule") return JSON.stringify(refusal.source);
  if (refusal.cause === "onBlock" || refusal.cause === "onLocked") return JSON.stringify(refusal.resource ?? "busy");
  return refusal.cause;
}

function describeCause(project: Project, refusal: Refusal, count: number, slots: number): string {
  if ("other" in refusal && refusal.cause !== "rule" && refusal.resource) {
    return t("plan.busyAt", { count, name: nameOf(project, refusal.resource.table, refusal.resource.id) });
  }
  const cause = describeRefusal(project, refusal.cause === "rule" ? { ...refusal, other: undefined } : refusal);
  return count === slots ? cause : t("plan.causeAt", { count, cause });
}

/** Why a block is in the tray: the first free place if it has one, or else what closes most of the places. */
export function unplacedReason(project: Project, block: Block): { fitsAt: number | null; text: string } {
  const live = liveBoardOf(project);
  const family = new Family(live, [live.board.pieceOf(block.id) as Piece]);
  const causes = new Map<string, { refusal: Refusal; count: number; fixed: boolean }>();
  const slots = reachableCycles(project) * live.board.units;
  for (let start = 0; start < slots; start++) {
    const starts = family.startsFrom(start);
    const refusal = live.trial(() =>
      family.pieces.reduce<Refusal | null>((found, piece, at) => found ?? put(live, piece, starts[at], []), null),
    );
    if (!refusal) return { fitsAt: start, text: t("plan.hasFreePlace", { time: slotName(project.settings, start) }) };
    const fixed = family.pieces.some((piece, at) => startRefusal(live, piece, starts[at]));
    const own = forOwnGroup(project, block, refusal);
    entry(causes, keyOf(own), () => ({ refusal: own, count: 0, fixed })).count++;
  }
  // That a block cannot start in a day's last units explains nothing, unless it is all there is to say.
  if (causes.size > 1) causes.delete("crossesCycle");
  // What other blocks cause comes first: that is what the planner can move.
  const told = [...causes.values()]
    .sort((a, b) => Number(a.fixed) - Number(b.fixed) || b.count - a.count)
    .slice(0, CAUSES_TOLD);
  const sentences = told.map(({ refusal, count }) => describeCause(project, refusal, count, slots));
  return { fitsAt: null, text: [t("plan.noFreePlace"), ...sentences].join(" ") };
}
