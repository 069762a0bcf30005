// From a plan that will not fill up to a few blocks, and the few things asked of them, that still fail.
import { rowOf } from "../../model/lookup.ts";
import type { Id, Project } from "../../model/project.ts";
import { roomsNeeded } from "../../rules/block-rooms.ts";
import type { ResourceRef } from "../../rules/kind.ts";
import type { Board } from "../../solver/board/board.ts";
import { isLocked } from "../../solver/locks.ts";
import type { Bundle } from "../../solver/search/bundles.ts";
import { roomRulesOf, roomsFor } from "../counting/domains.ts";
import { closuresOf, type Item, itemsOfSource, keyOf, reservationsOf, tidy, without } from "../items.ts";
import { minimal } from "./minimal.ts";
import { blocksIn, coreFits, type GoOn, type Trial } from "./trial.ts";

const PEOPLE_NAMED = 3;
const HARDEST_LOOKED_AT = 6;
/** A set that has failed a quick try gets this many times as long before it is believed. */
const SECOND_TRY = 8;

/** The hardest few, then the people of each of those, then ever more of the hardest. */
function* suspects(trial: Trial, ranked: Bundle[]): Generator<Bundle[]> {
  for (const count of [1, 4, 12]) yield ranked.slice(0, count);
  const tracks = ranked.slice(0, HARDEST_LOOKED_AT).flatMap(({ members }) => members.flatMap(({ probes }) => probes));
  for (const { pieces } of new Set(tracks)) {
    const theirs = new Set(trial.bundlesOf(pieces.map(({ block }) => block.id)));
    yield ranked.filter((bundle) => theirs.has(bundle));
  }
  for (let count = 24; count < ranked.length / 2; count *= 2) yield ranked.slice(0, count);
}

/** The trial must just have failed to place `wanted`. Null if no small part of them fails by itself. */
export function failingBlocks(trial: Trial, wanted: readonly Bundle[], goOn: GoOn): Id[] | null {
  const { weights } = trial;
  const hardness = (bundle: Bundle) => (bundle.positions === 0 ? Number.MAX_VALUE : weights[bundle.index]);
  const ranked = wanted.toSorted((a, b) => hardness(b) - hardness(a));
  const fails = (patience: number) => (some: Bundle[]) => goOn() && !trial.fitsSoon(some, goOn, patience) && goOn();
  for (const suspect of suspects(trial, ranked)) {
    if (!fails(1)(suspect) || !fails(SECOND_TRY)(suspect)) continue;
    for (const patience of [1, SECOND_TRY]) {
      const core = minimal(suspect, fails(patience));
      if (fails(2 * SECOND_TRY)(core)) return blocksIn(core);
    }
    if (!goOn()) return blocksIn(suspect);
  }
  return null;
}

/** Everything that may bear on where these blocks go, and each lock by itself. */
export function itemsAround(board: Board, blocks: readonly Id[]): Item[] {
  const { project } = board;
  const core = blocks.flatMap((id) => board.pieceOf(id) ?? []);
  const always = () => true;
  const items = core.flatMap((piece) => {
    const { block, tracks, startRules, terms } = piece;
    const task = rowOf(project.tasks, block.task);
    const links = piece.links.filter(({ other }) => isLocked(other) || core.includes(other));
    const musts = [...links, ...terms, ...tracks.flatMap((track) => track.dayTerms), ...startRules];
    const limits = {
      earliestStart: (task.earliestStart ?? 1) > 1,
      breakAfter: piece.hold > piece.duration,
      rooms: roomsNeeded(task) > 0,
    };
    const rooms = roomsFor(piece).flatMap((index) => [index, ...board.rooms[index].sets.flat()]);
    return [
      ...[...musts, ...tracks].flatMap(({ source }) => itemsOfSource(source, block)),
      ...reservationsOf(project, block, always),
      ...closuresOf(
        project,
        rooms.map((index) => board.rooms[index].id),
        always,
      ),
      ...(["earliestStart", "breakAfter", "rooms"] as const)
        .filter((limit) => limits[limit])
        .map((limit): Item => ({ type: "task", id: task.id, limit })),
    ];
  });
  const asking = roomRulesOf(
    project,
    core.map(({ block }) => block),
  );
  const locks = board.pieces.filter(isLocked).map(({ block }): Item => ({ type: "locks", blocks: [block.id] }));
  return [...tidy([...items, ...asking]), ...locks];
}

/** The fewest of the items under which the blocks still fail. */
export function failingItems(project: Project, blocks: readonly Id[], items: readonly Item[], goOn: GoOn): Item[] {
  const named = new Set(items.map(keyOf));
  const near = { ...project, rules: project.rules.filter(({ id }) => named.has(keyOf({ type: "rule", id }))) };
  const fails = (kept: Item[]) => {
    const dropped = items.filter((item) => !kept.includes(item));
    return goOn() && !coreFits(without(near, dropped), blocks, goOn) && goOn();
  };
  return tidy(minimal(items, fails));
}

/** Those who attend several of the blocks, the busiest first. None if the blocks fail even with nobody attending. */
export function sharedPeople(board: Board, near: Project, blocks: readonly Id[], goOn: GoOn): ResourceRef[] {
  const core = new Set(blocks);
  const unattended = near.blocks.map((block) => (core.has(block.id) ? { ...block, groups: [], teachers: [] } : block));
  if (!coreFits({ ...near, blocks: unattended }, blocks, goOn)) return [];
  const shares = board.tracks
    .map(({ resources, pieces }) => ({ resources, theirs: pieces.filter(({ block }) => core.has(block.id)) }))
    .filter(({ resources, theirs }) => resources.length > 0 && theirs.length > 1)
    .sort((a, b) => b.theirs.length - a.theirs.length);
  const isNews = ({ theirs }: (typeof shares)[number], at: number) =>
    !shares.slice(0, at).some((earlier) => theirs.every((piece) => earlier.theirs.includes(piece)));
  return shares
    .filter(isNews)
    .slice(0, PEOPLE_NAMED)
    .map(({ resources }) => resources[0]);
}
