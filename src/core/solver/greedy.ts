// In order, Random and Sorted: each block in turn takes its earliest legal place.
import { entry, rowOf } from "../model/lookup.ts";
import type { Id, Project } from "../model/project.ts";
import { groupBy } from "../rules/plan-view.ts";
import type { Board } from "./board/board.ts";
import { compile } from "./board/compile.ts";
import { tryPlace } from "./board/fit.ts";
import type { Piece } from "./board/piece.ts";
import { isLocked, placeLocked } from "./locks.ts";
import { Random } from "./random.ts";
import { solutionOf } from "./solution.ts";
import type { Method, Solution } from "./types.ts";

/** Brings forward the blocks of tasks that an "In order" condition puts before a block's own task. */
function earlierTasksFirst(project: Project, pieces: readonly Piece[]): Piece[] {
  const earlier = new Map<Id, Id[]>();
  for (const { kind, tasks } of project.conditions) {
    if (kind !== "inOrder") continue;
    for (const [index, task] of tasks.entries()) entry(earlier, task, () => []).push(...tasks.slice(0, index));
  }
  const byTask = groupBy(pieces, (piece) => piece.block.task);
  const opened = new Set<Id>();
  const order = new Set<Piece>();
  const takeEarlier = (task: Id) => {
    if (opened.has(task)) return;
    opened.add(task);
    for (const other of earlier.get(task) ?? []) {
      takeEarlier(other);
      for (const piece of byTask.get(other) ?? []) order.add(piece);
    }
  };
  for (const piece of pieces) {
    takeEarlier(piece.block.task);
    order.add(piece);
  }
  return [...order];
}

function orderFor(board: Board, method: Exclude<Method, "best">, seed: number): Piece[] {
  const { tasks, settings } = board.project;
  const rank = new Map(tasks.map((task, index) => [task, index]));
  const rankOf = board.pieces.map((piece) => rank.get(rowOf(tasks, piece.block.task)) ?? 0);
  const pieces = board.pieces.filter((piece) => !isLocked(piece)).sort((a, b) => rankOf[a.index] - rankOf[b.index]);
  const size = ({ block }: Piece) =>
    settings.sortWeights.groups * block.groups.length + settings.sortWeights.duration * block.duration;
  if (method === "random") new Random(seed).shuffle(pieces);
  if (method === "sorted") pieces.sort((a, b) => size(b) - size(a));
  return earlierTasksFirst(board.project, pieces);
}

const sameItems = <Item>(a: readonly Item[], b: readonly Item[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Whether every start that was refused to `a` is sure to be refused to `b`, once `a` is placed. */
const areTwins = (a: Piece, b: Piece): boolean =>
  a.starts === b.starts &&
  a.need === b.need &&
  a.hold === b.hold &&
  a.block.task === b.block.task &&
  a.links.length + b.links.length === 0 &&
  sameItems(a.tracks, b.tracks) &&
  sameItems(a.terms, b.terms);

/** Places the pieces in this order, and leaves out those that fit nowhere. */
function placeInOrder(board: Board, order: readonly Piece[], shouldStop: () => boolean): void {
  const { tied, fitTied } = tiedPlacer(board);
  let previous: Piece | null = null;
  for (const [count, piece] of order.entries()) {
    if (count % 256 === 255 && shouldStop()) return;
    if (piece.start >= 0) continue;
    const place = tied(piece) ? fitTied : tryPlace;
    let start = previous && previous.start >= 0 && areTwins(previous, piece) ? previous.start : 0;
    while (start < board.slots && !place(board, piece, start)) start++;
    previous = piece;
  }
}

/** A block that is tied to others only takes a place where they all find theirs, in the same cycle. */
function tiedPlacer(board: Board) {
  const partners = new Map<Piece, Piece[]>();
  for (const piece of board.pieces) {
    for (const link of piece.links) if (link.ties) entry(partners, piece, () => []).push(link.other);
  }
  for (const { pieces } of board.ties) for (const piece of pieces) entry(partners, piece, () => []).push(...pieces);
  let triesLeft = 0;
  const fitAll = (waiting: readonly Piece[], cycle: number): boolean => {
    if (waiting.length === 0) return true;
    const [piece, ...rest] = waiting;
    for (let start = cycle * board.units; start < (cycle + 1) * board.units && triesLeft-- > 0; start++) {
      if (!tryPlace(board, piece, start)) continue;
      if (fitAll(rest, cycle)) return true;
      board.remove(piece);
    }
    return false;
  };
  const fitTied = (_: Board, piece: Piece, start: number): boolean => {
    if (!tryPlace(board, piece, start)) return false;
    const family = new Set([piece]);
    for (const member of family) for (const other of partners.get(member) ?? []) family.add(other);
    triesLeft = 100 * board.units;
    if (
      fitAll(
        [...family].filter((member) => member.start < 0 && !isLocked(member)),
        piece.cycle,
      )
    )
      return true;
    board.remove(piece);
    return false;
  };
  return { tied: (piece: Piece) => partners.has(piece), fitTied };
}

export function placeGreedily(
  project: Project,
  method: Exclude<Method, "best">,
  seed: number,
  shouldStop: () => boolean,
): Solution {
  const board = compile(project);
  placeLocked(board);
  placeInOrder(board, orderFor(board, method, seed), shouldStop);
  return solutionOf(board, true);
}
