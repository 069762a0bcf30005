// The tools beside placement. None of them moves a locked block or breaks a must.
import type { Patch } from "../edits/patch.ts";
import { placeBlocks } from "../edits/place-blocks.ts";
import { findBlock, rowOf } from "../model/lookup.ts";
import { type Block, type Id, isPlaced, type Project } from "../model/project.ts";
import { groupBy } from "../rules/plan-view.ts";
import type { Piece, Track } from "../solver/board/piece.ts";
import { Family } from "./family.ts";
import { type LiveBoard, liveBoardOf } from "./live-board.ts";
import { type put, putMakingRoom } from "./put.ts";

/** Free units between a group's first and last block of a cycle. Reserved units and breaks are no gaps. */
function gapsOf({ board }: LiveBoard, track: Track, cycle: number): number {
  let gaps = 0;
  let run = -1;
  for (let slot = cycle * board.units; slot < (cycle + 1) * board.units; slot++) {
    if (board.owner[track.base + slot] !== 0) {
      gaps += Math.max(0, run);
      run = 0;
    } else if (run >= 0 && !track.closed.has(slot)) run++;
  }
  return gaps;
}

/** Slides a group's day toward its first block (-1) or its last (1). True if all groups together have fewer gaps. */
function slideDay(live: LiveBoard, track: Track, cycle: number, direction: 1 | -1): boolean {
  const { units } = live.board;
  const day = live.holders(track, cycle * units, (cycle + 1) * units).filter((piece) => piece.start >= 0);
  if (direction > 0) day.reverse();
  let change = 0;
  for (const piece of day.slice(1)) {
    const family = new Family(live, [piece]);
    if (family.pieces.some((member) => live.isLocked(member))) continue;
    const groups = [...new Set(family.pieces.flatMap((member) => member.tracks.filter(({ held }) => held)))];
    const gaps = () => groups.reduce((sum, group) => sum + gapsOf(live, group, cycle), 0);
    const before = gaps();
    const from = piece.start;
    live.attempt(() => {
      family.lift();
      for (let start = day[0].start; (start - from) * direction > 0; start -= direction) {
        if (live.attempt(() => family.fit(start) && gaps() <= before)) return true;
      }
      return false;
    });
    change += gaps() - before;
  }
  return change < 0;
}

export function closeGaps(project: Project): Patch {
  const live = liveBoardOf(project);
  return live.trial(() => {
    for (const track of live.board.tracks.filter(({ held, resources }) => held && resources.length > 0)) {
      for (let cycle = 0; cycle < project.settings.cycles; cycle++) {
        for (const direction of [-1, 1] as const) {
          if (gapsOf(live, track, cycle) > 0) live.attempt(() => slideDay(live, track, cycle, direction));
        }
      }
    }
    return placeBlocks(project, live.changes());
  });
}

/** Gives every block the best rooms for its present time. A lock holds the rooms that a block already has. */
export function reassignRooms(project: Project): Patch {
  const live = liveBoardOf(project);
  const { board } = live;
  const startOf = (piece: Piece) => live.blockOf(piece).start as number;
  const open = board.pieces.filter((piece) => {
    const block = live.blockOf(piece);
    return isPlaced(block) && (piece.need?.most ?? 0) > 0 && !(block.locked && block.rooms.length > 0);
  });
  const choices = ({ need }: Piece) =>
    need ? need.pool.length - need.take + (need.optional ? board.rooms.length : 0) : 0;
  open.sort((a, b) => choices(a) - choices(b) || startOf(a) - startOf(b));
  const rehouse = (pieces: readonly Piece[], place: typeof put) =>
    live.attempt(() => {
      const { hard, soft, placed } = board;
      for (const piece of pieces) live.lift(piece);
      if (pieces.some((piece) => place(live, piece, startOf(piece), []))) return false;
      return board.placed > placed || board.hard < hard || board.soft <= soft;
    });
  return live.trial(() => {
    for (const day of groupBy(open, (piece) => Math.floor(startOf(piece) / board.units)).values()) {
      if (!rehouse(day, putMakingRoom)) for (const piece of day) rehouse([piece], putMakingRoom);
    }
    return placeBlocks(project, live.changes());
  });
}

const hasBreak = (project: Project, block: Block) => rowOf(project.tasks, block.task).breakAfter > 0;

export function dropBreaks(project: Project, blocks = project.blocks): Patch {
  const holding = blocks.filter((block) => isPlaced(block) && !block.breakDropped && hasBreak(project, block));
  return { blocks: { put: holding.map((block) => ({ ...block, breakDropped: true })) } };
}

/** Gives blocks their breaks back, but not where another block has since taken the time. */
export function restoreBreaks(project: Project, blocks = project.blocks): Patch {
  const live = liveBoardOf(project);
  const { board } = live;
  const isFree = (block: Block) => {
    if (!isPlaced(block)) return true;
    const piece = board.pieceOf(block.id) as Piece;
    if (piece.start < 0) return !hasBreak(project, block);
    const end = board.holdEnd(block.start, block.duration + rowOf(project.tasks, block.task).breakAfter);
    const rooms = project.settings.breakBlocksRoom ? piece.rooms.slice(0, piece.roomCount) : [];
    return [...piece.tracks.filter(({ held }) => held), ...rooms.map((index) => board.rooms[index])].every(
      (held) => live.holders(held, block.start + block.duration, end).length === 0,
    );
  };
  const restored = blocks.filter((block) => block.breakDropped && isFree(block));
  return { blocks: { put: restored.map((block) => ({ ...block, breakDropped: false })) } };
}

export const blocksWithIds = (project: Project, ids: Iterable<Id>): Block[] =>
  [...ids].flatMap((id) => findBlock(project, id) ?? []);

/** Sends unlocked blocks to the tray. */
export const unplace = (project: Project, ids: Iterable<Id>): Patch =>
  placeBlocks(
    project,
    blocksWithIds(project, ids).flatMap(({ id, locked }) => (locked ? [] : [{ id, start: null, rooms: [] }])),
  );
