import type { Board } from "./board/board.ts";
import { COST_SCALE } from "./board/piece.ts";
import { isLocked } from "./locks.ts";
import type { Solution } from "./types.ts";

/** The plan as it stands on the board. A locked block that found no space there stays where it was. */
export function solutionOf(board: Board, final = false): Solution {
  let placed = 0;
  let lead = 0;
  const placements = board.pieces.map((piece) => {
    const { id, start, rooms } = piece.start < 0 && isLocked(piece) ? piece.block : board.placementOf(piece);
    if (start !== null) {
      placed++;
      lead = Math.max(lead, start + piece.duration);
    }
    return { id, start, rooms };
  });
  return { blocks: placements.length, placed, soft: board.soft / COST_SCALE, lead, placements, final };
}
