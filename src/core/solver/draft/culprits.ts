import type { Piece } from "../board/piece.ts";
import type { Random } from "../random.ts";
import { type Draft, NO_CHOICE } from "./draft.ts";

/** How many pieces are blamed for a fault that has many, and how many are looked at to find them. */
const BLAMED = 3;
const LOOKS = 12;
/** A piece that seems blameless may still mend a fault, by filling a gap for instance. */
const DOUBT = 0.2;

/** Fills `culprits` with the indexes of a few pieces whose moving might mend the fault. Returns how many. */
export function findCulprits(draft: Draft, fault: number, random: Random, culprits: Int32Array): number {
  const { wiring } = draft;
  if (fault >= wiring.firstOwnFault) {
    culprits[0] = fault - wiring.firstOwnFault;
    return 1;
  }
  if (fault < wiring.firstDayFault) {
    const pair = 2 * (fault - wiring.firstPairFault);
    culprits[0] = pair < 0 ? draft.firsts[fault] : wiring.pairs[pair];
    culprits[1] = pair < 0 ? draft.seconds[fault] : wiring.pairs[pair + 1];
    return 2;
  }
  const dayTerm = fault - wiring.firstDayFault;
  const term = fault < wiring.firstTermFault ? null : wiring.terms[fault - wiring.firstTermFault];
  const { pieces } = term ?? wiring.dayTerms[dayTerm].track;
  let count = 0;
  for (let looks = 0; looks < LOOKS && count < BLAMED; looks++) {
    const piece = pieces[random.below(pieces.length)];
    if (piece.start < 0) continue;
    const eases = term ? term.easedWithout(piece) : easesDay(draft, dayTerm, piece);
    if (eases || random.next() < DOUBT) culprits[count++] = piece.index;
  }
  return count;
}

function easesDay(draft: Draft, term: number, { start, cycle, duration }: Piece): boolean {
  const { cycles } = draft.board;
  const mask = draft.once[draft.wiring.dayTerms[term].track.index * cycles + cycle];
  const at = term * cycles + cycle;
  return draft.scorers[at].of(mask & ~draft.bitsOf(start, duration)) < draft.scores[at];
}

/** The weight of all the faults that the piece is in, which is the most that moving it alone could mend. */
export function blameOf(draft: Draft, { index, start, duration }: Piece): number {
  const { wiring, board } = draft;
  const { weights, amounts } = draft.faults;
  const weightOf = (from: number, to: number) => {
    let weight = 0;
    for (let fault = from; fault < to; fault++) weight += weights[fault] * amounts[fault];
    return weight;
  };
  const clashesOn = (line: number) => weightOf(line * board.slots + start, line * board.slots + start + duration);
  const single = (fault: number) => weightOf(fault, fault + 1);
  let blame = single(wiring.firstOwnFault + index);
  if (draft.rooms[index] !== NO_CHOICE) blame += clashesOn(wiring.firstRoomLine + draft.rooms[index]);
  for (let at = wiring.linesFrom[index]; at < wiring.linesFrom[index + 1]; at++) {
    const line = wiring.lines[at];
    const { firstDayFault, dayTermsFrom } = wiring;
    blame += clashesOn(line) + weightOf(firstDayFault + dayTermsFrom[line], firstDayFault + dayTermsFrom[line + 1]);
  }
  for (let at = wiring.linksFrom[index]; at < wiring.linksFrom[index + 1]; at++) blame += single(wiring.linkFaults[at]);
  for (const term of wiring.termsOf[index]) blame += single(wiring.firstTermFault + term);
  return blame;
}
