// Blocks that must be spread over more days than they have.
import type { Rule } from "../../model/project.ts";
import type { Selector } from "../../rules/fields.ts";
import { viewOf } from "../../rules/plan-view.ts";
import type { Piece } from "../../solver/board/piece.ts";
import { isLocked } from "../../solver/locks.ts";
import { type Item, tidy } from "../items.ts";
import { type Domains, spanOf } from "./domains.ts";
import { dayLimit } from "./loads.ts";
import { idsOf, type Proof } from "./proof.ts";

/** How many blocks the rule lets these days hold, when no more than `most` of the days may be used. */
function capacityOf(rule: Rule, days: readonly number[], most: number): number {
  if (rule.kind === "minDaysUsed") return Math.min(days.length, most);
  // Even as a wish, the rule allows only two in a day.
  if (!rule.must) return 2 * Math.min(days.length, most);
  let count = 0;
  let next = 0;
  for (const day of days) {
    if (day < next) continue;
    count++;
    next = day + Number(rule.params.days);
  }
  return Math.min(count, most);
}

function spreadOf(domains: Domains, rule: Rule, pieces: Piece[]): Proof | null {
  const { cycles, units } = domains.board;
  const all = domains.unionOf(pieces);
  const everyDay = Array.from({ length: cycles }, (_, cycle) => cycle);
  const days = everyDay.filter((cycle) => (all & spanOf(cycle * units, units)) !== 0n);
  const shared = pieces[0].tracks.filter((track) => pieces.every((piece) => piece.tracks.includes(track)));
  const limit = shared
    .flatMap((track) => {
      const found = dayLimit(domains, track, "maxDays", (params) => Number(params.days));
      return found ? [{ ...found, track }] : [];
    })
    .sort((a, b) => a.value - b.value)
    .at(0);
  const need = rule.kind === "minDaysUsed" ? Number(rule.params.days) : pieces.length;
  const have = capacityOf(rule, days, limit?.value ?? cycles);
  if (have >= need) return null;

  const limited = limit && capacityOf(rule, days, cycles) > have ? limit : null;
  const wholeDays = days.reduce((slots, cycle) => slots | spanOf(cycle * units, units), 0n);
  const narrowed = capacityOf(rule, everyDay, limited?.value ?? cycles) > have;
  const items: Item[] = [{ type: "rule", id: rule.id }];
  items.push(...(limited ? [limited.item] : []), ...(narrowed ? domains.blame(pieces, wholeDays) : []));
  const isAway = (closed: ReadonlySet<number>, cycle: number) =>
    Array.from({ length: units }, (_, unit) => cycle * units + unit).every((slot) => closed.has(slot));
  const absent = shared.find(({ closed }) => everyDay.every((cycle) => days.includes(cycle) || isAway(closed, cycle)));
  const subjects = (limited?.track ?? (narrowed ? absent : null))?.resources.slice(0, 1) ?? [];
  const kind = rule.kind === "minDaysUsed" ? "fewDays" : subjects.length > 0 ? "spreadFor" : "spread";
  const usable = Math.min(limited?.value ?? cycles, narrowed ? days.length : cycles);
  return { kind, blocks: idsOf(pieces), items: tidy(items), subjects, need, have, days: usable };
}

export function* spreads(domains: Domains): Generator<Proof> {
  const { board } = domains;
  for (const rule of board.project.rules) {
    const spaces = rule.kind === "minDaysBetween" && Number(rule.params.days) > 0;
    if (!rule.enabled || !(spaces || (rule.kind === "minDaysUsed" && rule.must))) continue;
    for (const set of viewOf(board.project).sets(rule.params.blocks as Selector)) {
      const pieces = domains.counted(set.flatMap((block) => board.pieceOf(block.id) ?? []));
      const proof = pieces.length === set.length && !pieces.every(isLocked) && spreadOf(domains, rule, pieces);
      if (proof) yield proof;
    }
  }
}
