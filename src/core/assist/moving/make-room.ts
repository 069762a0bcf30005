// Make room: the best chains of a few moves that bring a block to a wanted place.
import { applyPatch } from "../../edits/patch.ts";
import { placeBlocks, samePlace } from "../../edits/place-blocks.ts";
import { findBlock } from "../../model/lookup.ts";
import { type Id, isPlaced, type Placement, type Project } from "../../model/project.ts";
import { checkPlan } from "../../rules/check.ts";
import { compile } from "../../solver/board/compile.ts";
import { COST_SCALE } from "../../solver/board/piece.ts";
import { isLocked } from "../../solver/locks.ts";
import { Random } from "../../solver/random.ts";
import { Layout } from "../../solver/search/layout.ts";
import { Chains, keepRooms, movesOf } from "./chains.ts";

export interface RoomWanted {
  block: Id;
  /** Null asks for any place at all, other than the one it has. */
  start: number | null;
}

export interface Chain {
  /** The wanted block first. */
  placements: Placement[];
  /** How many other blocks move. */
  moves: number;
  /** Negative if the wishes are met better. */
  wishChange: number;
}

export const MOST_MOVES = 4;
const MOST_CHAINS = 5;
const TRIES_PER_LENGTH = 12_000;
const ENOUGH_PER_LENGTH = 200;

/** The plan on a layout. Blocks that are in conflict cannot be followed there, so they are held as if locked. */
function layoutOf(project: Project, { block, start }: RoomWanted): Layout {
  const { cycles, growCycles, unitsPerCycle } = project.settings;
  const reach = growCycles ? Math.max(cycles + 1, Math.floor((start ?? 0) / unitsPerCycle) + 1) : cycles;
  const layout = new Layout(compile(project, { cycles: reach }));
  const { pieces } = layout.board;
  layout.load(pieces.map((piece) => piece.block));
  const strays = new Set(
    pieces
      .filter((piece) => piece.block.id !== block && isPlaced(piece.block) && !isLocked(piece))
      .filter((piece) => !samePlace(layout.board.placementOf(piece), piece.block))
      .map((piece) => piece.block),
  );
  if (strays.size === 0) return layout;
  const blocks = project.blocks.map((each) => (strays.has(each) ? { ...each, locked: true } : each));
  return layoutOf({ ...project, blocks }, { block, start });
}

const after = (project: Project, chain: Chain) =>
  checkPlan(applyPatch(project, placeBlocks(project, chain.placements)));

/** Where the plan has conflicts, the board may not see them all, and the plain check has the last word. */
function addsNoConflict(project: Project, chain: Chain): boolean {
  const moved = new Set(chain.placements.map(({ id }) => id));
  const { hard, violations } = after(project, chain);
  return (
    hard <= checkPlan(project).hard &&
    !violations.some(({ must, blocks }) => must && blocks.some((id) => moved.has(id)))
  );
}

/** The fewest moves first, and among equals the best for the wishes. Empty if there is no chain. */
export function makeRoom(project: Project, wanted: RoomWanted, shouldStop = () => false): Chain[] {
  const block = findBlock(project, wanted.block);
  if (!block?.enabled || (block.locked && isPlaced(block))) return [];
  const layout = layoutOf(project, wanted);
  const { board } = layout;
  const index = layout.bundleOfOwner[(board.pieceOf(block.id)?.index ?? -2) + 2];
  const bundle = layout.bundles[index];
  const nth = bundle.members.findIndex(({ piece }) => piece.block.id === block.id);
  const troubled = board.hard > 0 || board.pieces.some((piece) => isPlaced(piece.block) && piece.start < 0);
  const positions = Array.from({ length: bundle.positions }, (_, position) => position).filter((position) => {
    const start = bundle.starts[position * bundle.size + nth];
    return wanted.start === null ? start !== block.start : start === wanted.start;
  });
  const { soft } = board;
  if (bundle.position >= 0) layout.lift(bundle);

  const chains = new Chains(layout, new Random(1));
  for (const each of layout.bundles) if (each.pinned) chains.costs[each.index] = Infinity;
  const found = new Map<string, Chain & { others: string }>();
  let enough = 0;
  const note = () => {
    const bundles = chains.links.map((link) => link.bundle);
    const key = chains.links
      .map((link) => `${link.bundle.index}@${link.position}`)
      .sort()
      .join();
    if (found.has(key)) return false;
    keepRooms(layout, bundles);
    const placements = movesOf(layout, bundles).sort((a, b) => Number(b.id === block.id) - Number(a.id === block.id));
    const others = movesOf(layout, bundles.slice(1)).map(({ id }) => id);
    const wishChange = (board.soft - soft) / COST_SCALE;
    found.set(key, { placements, moves: others.length, wishChange, others: others.sort().join() });
    if (found.size >= enough) chains.triesLeft = 0;
    return false;
  };
  const distinct = () => new Set([...found.values()].map((chain) => chain.others));
  for (let moves = 0; moves <= MOST_MOVES && !shouldStop(); moves++) {
    chains.triesLeft = TRIES_PER_LENGTH;
    enough = found.size + ENOUGH_PER_LENGTH;
    chains.search([bundle], moves, note, positions);
    if (distinct().has("") || distinct().size >= MOST_CHAINS) break;
  }

  const offered: Chain[] = [];
  const told = new Set<string>();
  for (const { others, ...chain } of [...found.values()].sort(
    (a, b) => a.moves - b.moves || a.wishChange - b.wishChange,
  )) {
    // Chains that move the same blocks are much the same advice.
    if (offered.length === MOST_CHAINS || (others && told.has(others)) || chain.placements.length === 0) continue;
    told.add(others);
    if (!troubled) offered.push(chain);
    else if (addsNoConflict(project, chain)) {
      offered.push({
        ...chain,
        wishChange: Math.round((after(project, chain).soft - checkPlan(project).soft) * COST_SCALE) / COST_SCALE,
      });
    }
  }
  return offered;
}
