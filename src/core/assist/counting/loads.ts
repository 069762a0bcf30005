// More units to place than there are units to place them in.
import { entry, rowOf } from "../../model/lookup.ts";
import type { Rule } from "../../model/project.ts";
import { groupBy } from "../../rules/plan-view.ts";
import type { Piece, RoomNeed, Track } from "../../solver/board/piece.ts";
import { AtOnceTerm } from "../../solver/board/sharing-terms.ts";
import { isLocked } from "../../solver/locks.ts";
import { closuresOf, type Item, itemsOfSource, tidy } from "../items.ts";
import { type Domains, holds, roomRulesOf, type Slots, sizeOf, spanOf } from "./domains.ts";
import { idsOf, type Proof, unitsOf } from "./proof.ts";

/** More rules about rooms than this only repeat what the sentence says. */
const ROOM_RULES_NAMED = 3;

/** Looks for slots that the pieces kept within them overfill: all their slots together, or those of any one piece. */
function overfilled(
  domains: Domains,
  pieces: readonly Piece[],
  supply: (slots: Slots) => number,
  demand: (pieces: readonly Piece[]) => number = unitsOf,
) {
  const counted = domains.counted(pieces);
  const total = demand(counted);
  const classes = [...groupBy(counted, (piece) => domains.coverOf(piece))];
  for (const slots of new Set([domains.unionOf(counted), ...classes.map(([cover]) => cover)])) {
    const have = supply(slots);
    if (have >= total) continue;
    const inside = classes.flatMap(([cover, alike]) => ((cover & ~slots) === 0n ? alike : []));
    const need = demand(inside);
    // Locked blocks that clash among themselves have a proof of their own.
    if (need > have && !inside.every(isLocked)) return { inside, slots, need, have };
  }
  return null;
}

function trackLoad(domains: Domains, track: Track): Proof | null {
  const [person] = track.resources;
  const found = (person || track.source.type !== "clash") && overfilled(domains, track.pieces, sizeOf);
  if (!found) return null;
  const { inside, slots, need, have } = found;
  const items = tidy([...itemsOfSource(track.source, inside[0].block), ...domains.blame(inside, slots)]);
  const ofAll = person?.table === "teachers" ? "teacherLoad" : "groupLoad";
  const kind = !person ? "apart" : inside.length < track.pieces.length ? "crowded" : ofAll;
  return { kind, blocks: idsOf(inside), items, subjects: track.resources.slice(0, 1), need, have };
}

/** The strictest must of this kind on the track's days. */
export function dayLimit(domains: Domains, track: Track, kind: string, strictness: (params: Rule["params"]) => number) {
  const limits = track.dayTerms.flatMap(({ hard, source }) => {
    const rule = hard > 0 && source.type === "rule" ? rowOf(domains.board.project.rules, source.id) : null;
    return rule?.kind === kind ? [{ item: { type: "rule", id: rule.id } as Item, value: strictness(rule.params) }] : [];
  });
  return limits.sort((a, b) => a.value - b.value).at(0);
}

function dayLoad(domains: Domains, track: Track): Proof | null {
  if (track.dayTerms.length === 0) return null;
  const { cycles, units } = domains.board;
  const pieces = domains.counted(track.pieces);
  const need = unitsOf(pieces);
  const daily = [
    dayLimit(domains, track, "maxUnitsDaily", (params) => Number(params.units)),
    dayLimit(domains, track, "maxSpan", (params) => Number(params.units) + Number(params.oneLongerDay)),
  ].reduce((a, b) => (a && (!b || a.value <= b.value) ? a : b));
  const days = dayLimit(domains, track, "maxDays", (params) => Number(params.days));
  if (need === 0 || !(daily || days)) return null;
  const all = domains.unionOf(pieces);
  const open = Array.from({ length: cycles }, (_, cycle) => sizeOf(all & spanOf(cycle * units, units)));
  open.sort((a, b) => b - a);
  const room = (sizes: number[], perDay = units, count = cycles) =>
    sizes.slice(0, count).reduce((sum, size) => sum + Math.min(size, perDay), 0);
  const have = room(open, daily?.value, days?.value);
  if (have >= need) return null;
  const items = [
    ...(daily && room(open, units, days?.value) > have ? [daily.item] : []),
    ...(days && room(open, daily?.value) > have ? [days.item] : []),
    ...(room(Array(cycles).fill(units), daily?.value, days?.value) > have ? domains.blame(pieces, all) : []),
  ];
  return { kind: "dayLoad", blocks: idsOf(pieces), items, subjects: track.resources.slice(0, 1), need, have };
}

/** Too few units to fill the days that the person has to come in on. */
function tooLittle(domains: Domains, track: Track): Proof | null {
  const days = dayLimit(domains, track, "minDays", (params) => -Number(params.days));
  const daily = days && dayLimit(domains, track, "minUnitsDaily", (params) => -Number(params.units));
  if (!days || !daily) return null;
  const [need, have] = [days.value * daily.value, unitsOf(track.pieces)];
  if (need <= have) return null;
  const items = [days.item, daily.item];
  return { kind: "tooLittle", blocks: idsOf(track.pieces), items, subjects: track.resources.slice(0, 1), need, have };
}

export function* peopleLoads(domains: Domains): Generator<Proof> {
  // The parts of one class mostly share their troubles, and one telling is enough.
  const told = new Set<Piece>();
  for (const track of domains.board.tracks) {
    if (track.held && track.pieces.filter((piece) => told.has(piece)).length > track.pieces.length / 2) continue;
    const proof = trackLoad(domains, track) ?? dayLoad(domains, track) ?? tooLittle(domains, track);
    if (!proof) continue;
    if (track.held) for (const piece of track.pieces) told.add(piece);
    yield proof;
  }
}

export function* taskLoads(domains: Domains): Generator<Proof> {
  for (const term of domains.board.terms) {
    const found = term instanceof AtOnceTerm && overfilled(domains, term.pieces, (slots) => term.most * sizeOf(slots));
    if (!found) continue;
    const { inside, slots, need, have } = found;
    const items = [...itemsOfSource(term.source, inside[0].block), ...domains.blame(inside, slots)];
    yield { kind: "atOnce", blocks: idsOf(inside), items, need, have };
  }
}

/** Each necessary room, and each list of possible ones, against all the blocks that have nowhere else to go. */
export function* roomLoads(domains: Domains): Generator<Proof> {
  const { rooms, pieces, project, slots: slotCount } = domains.board;
  // A lock holds the rooms it has, whatever the block may otherwise take.
  const housed = domains.counted(pieces).filter((piece) => piece.need && !piece.need.optional && piece.roomCount === 0);
  const maskOf = (indexes: readonly number[]) => indexes.reduce((mask, index) => mask | spanOf(index, 1), 0n);
  const isReal = (index: number) => rooms[index].sets.length === 0;
  const needs = [...groupBy(housed, (piece) => piece.need as RoomNeed)].map(([need, alike]) => ({
    need,
    alike,
    pool: maskOf(need.pool),
  }));
  const sets = new Map<bigint, number[]>();
  for (const { need } of needs) {
    for (const set of [...need.fixed.map((index) => [index]), need.pool]) {
      if (set.length > 0 && set.every(isReal)) sets.set(maskOf(set), set);
    }
  }
  const openings = new Map<number, Slots>();
  const openIn = (index: number) =>
    entry(openings, index, () =>
      (rooms[index].closed ?? new Uint8Array(0)).reduce(
        (open, shut, slot) => (shut ? open ^ spanOf(slot, 1) : open),
        spanOf(0, slotCount),
      ),
    );
  let told = 0n;
  for (const [mask, set] of [...sets].sort((a, b) => a[1].length - b[1].length)) {
    if ((mask & told) !== 0n) continue;
    const taken = new Map<Piece, number>();
    for (const { need, alike, pool } of needs) {
      const count = need.fixed.filter((index) => holds(mask, index)).length + ((pool & ~mask) === 0n ? need.take : 0);
      if (count > 0) for (const piece of alike) taken.set(piece, count * piece.duration);
    }
    const supply = (slots: Slots) => set.reduce((sum, index) => sum + sizeOf(slots & openIn(index)), 0);
    const demand = (some: readonly Piece[]) => some.reduce((sum, piece) => sum + (taken.get(piece) ?? 0), 0);
    const found = overfilled(domains, [...taken.keys()], supply, demand);
    if (!found) continue;
    told |= mask;
    const { inside, slots, need, have } = found;
    const ids = set.map((index) => rooms[index].id);
    const asking = roomRulesOf(
      project,
      inside.map(({ block }) => block),
    );
    const items = tidy([
      ...closuresOf(project, ids, (slot) => holds(slots, slot)),
      ...domains.blame(inside, slots),
      ...(asking.length <= ROOM_RULES_NAMED ? asking : []),
    ]);
    const subjects = ids.map((id) => ({ table: "rooms" as const, id }));
    yield { kind: "roomLoad", blocks: idsOf(inside), items, subjects, need, have };
  }
}
