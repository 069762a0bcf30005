// Trying every way to place a few blocks. Where it simplifies, it errs toward finding a way, so a failure is a proof.
import { lessonKey, rowOf } from "../../model/lookup.ts";
import type { Id, Project } from "../../model/project.ts";
import { groupBy } from "../../rules/plan-view.ts";
import type { Board } from "../../solver/board/board.ts";
import { force, mayStart } from "../../solver/board/fit.ts";
import type { Piece } from "../../solver/board/piece.ts";
import { isLocked } from "../../solver/locks.ts";
import { boardOf, type GoOn } from "./trial.ts";

const ONE_WAY_KINDS = ["ordered", "consecutive", "dayEdge", "tagsNotOverlapping"];

/** Pieces that no must tells apart. They need only be tried in one order. */
function twinsAmong({ project }: Board, pieces: readonly Piece[]): Piece[][] {
  const ids = new Map<object | null, number>();
  const idOf = (thing: object | null) => ids.get(thing) ?? ids.set(thing, ids.size).size - 1;
  const signature = (piece: Piece) => {
    const { block, links } = piece;
    const oneWay = links.some(
      ({ source }) => source.type !== "rule" || ONE_WAY_KINDS.includes(rowOf(project.rules, source.id).kind),
    );
    if (oneWay) return piece.index;
    const partners = [...groupBy(links, (link) => link.source)].map(([source, alike]) => [
      idOf(source),
      [...new Set([piece, ...alike.map(({ other }) => other)])].map(({ index }) => index).sort(),
    ]);
    const shared = [piece.starts, piece.need, ...piece.tracks, ...piece.terms].map(idOf);
    return JSON.stringify([lessonKey(block), block.tags, piece.duration, piece.hold, shared, partners]);
  };
  return [...groupBy(pieces, signature).values()];
}

/** Every choice of rooms, where that is simple. Otherwise the piece goes without, and no rule about rooms touches it. */
function roomChoices({ rooms }: Board, { need }: Piece): number[][] {
  if (need === null || need.optional || need.take > 1) return [[]];
  if ([...need.fixed, ...need.pool].some((index) => rooms[index].sets.length > 0)) return [[]];
  return need.take === 1 ? need.pool.map((index) => [...need.fixed, index]) : [need.fixed];
}

function putIfLegal(board: Board, piece: Piece, start: number, rooms: readonly number[]): boolean {
  piece.roomCount = 0;
  for (const index of rooms) piece.rooms[piece.roomCount++] = index;
  if (!board.hasSpace(piece, start)) return false;
  const allowed = board.hard + (rooms.length === 0 && piece.need?.costOfNone === Infinity ? 1 : 0);
  board.place(piece, start);
  if (board.hard <= allowed) return true;
  board.remove(piece);
  return false;
}

function everyWayFails(project: Project, blocks: readonly Id[], withRooms: boolean, goOn: GoOn): boolean {
  const board = boardOf(project);
  const wanted = blocks.flatMap((id) => board.pieceOf(id) ?? []);
  const open = wanted.filter((piece) => !isLocked(piece) || piece.block.rooms.length === 0);
  for (const piece of board.pieces) if (isLocked(piece) && !open.includes(piece)) force(board, piece, piece.block);
  const everyStart = Array.from({ length: board.slots }, (_, start) => start);
  const classes = [
    ...twinsAmong(
      board,
      open.filter((piece) => !isLocked(piece)),
    ),
    ...open.filter(isLocked).map((piece) => [piece]),
  ].map((pieces) => ({ pieces, placed: 0, failures: 1, rooms: withRooms ? roomChoices(board, pieces[0]) : [[]] }));
  const firstStarts = classes.map(({ pieces: [piece] }) =>
    everyStart.filter((start) => !isLocked(piece) || start === piece.block.start),
  );
  let gaveUp = false;

  // A start that is closed stays closed as more is placed, so each level only sifts what the last one left.
  const finds = (left: number[][]): boolean => {
    gaveUp ||= !goOn();
    if (gaveUp) return true;
    let next = -1;
    const sifted = left.slice();
    for (const [at, each] of classes.entries()) {
      const piece = each.pieces[each.placed];
      if (!piece) continue;
      const from = each.pieces[each.placed - 1]?.start ?? 0;
      sifted[at] = left[at].filter((start) => {
        const fits =
          start >= from &&
          mayStart(board, piece, start) &&
          each.rooms.some((rooms) => putIfLegal(board, piece, start, rooms));
        if (fits) board.remove(piece);
        return fits;
      });
      if (sifted[at].length === 0) {
        each.failures++;
        return false;
      }
      if (next < 0 || sifted[at].length / each.failures < sifted[next].length / classes[next].failures) next = at;
    }
    if (next < 0) return true;
    const chosen = classes[next];
    const piece = chosen.pieces[chosen.placed];
    for (const start of sifted[next]) {
      for (const rooms of chosen.rooms) {
        if (!putIfLegal(board, piece, start, rooms)) continue;
        chosen.placed++;
        if (finds(sifted)) return true;
        chosen.placed--;
        board.remove(piece);
      }
    }
    return false;
  };
  return !finds(firstStarts);
}

/**
 * True only if every way was tried and each breaks a must. A term plan has no end to its ways.
 * Rooms multiply the ways and are seldom to blame, so they are left out at first.
 */
export const provenImpossible = (project: Project, blocks: readonly Id[], goOn: GoOn): boolean =>
  !project.settings.growCycles && [false, true].some((withRooms) => everyWayFails(project, blocks, withRooms, goOn));
