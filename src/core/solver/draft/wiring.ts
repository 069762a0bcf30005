// Which faults each piece of a draft can cause, laid out in flat arrays because the search reads them millions of times.
import { entry } from "../../model/lookup.ts";
import type { Board } from "../board/board.ts";
import type { DayTerm } from "../board/day-term.ts";
import type { PairLink, Piece } from "../board/piece.ts";
import type { Term } from "../board/term.ts";
import type { Stake } from "./faults.ts";
import { LabelledDays } from "./labelled-days.ts";

/** The kinds of line, as bits. A line is a track or a room: something that holds one piece at a time. */
export const GROUP_LINE = 1;
export const OTHER_LINE = 2;

/** Row `i` of a ragged table runs from `offsets[i]` up to `offsets[i + 1]` of its flat form. */
function offsetsOf(rows: readonly (readonly unknown[])[]): Int32Array {
  const offsets = new Int32Array(rows.length + 1);
  for (const [index, row] of rows.entries()) offsets[index + 1] = offsets[index] + row.length;
  return offsets;
}

/** The rooms among which a piece that takes one room may choose. Empty if it keeps what it has. */
function roomChoices({ need, rooms, roomCount }: Piece): number[] {
  if (need?.most !== 1 || roomCount > 1) return [];
  const choices = need.fixed.concat(need.pool);
  const hasChoice = choices.length > 1 || need.optional;
  return hasChoice && (roomCount === 0 || choices.includes(rooms[0])) ? choices : [];
}

export class Wiring {
  /** Each track is a line, then each room. A track that stays taken through breaks has a second line, for its clashes. */
  readonly lineCount: number;
  readonly firstRoomLine: number;
  readonly lineKinds: Uint8Array;
  /** By piece: the lines that it takes wherever it is, and for how many units. */
  readonly linesFrom: Int32Array;
  readonly lines: Int32Array;
  readonly lengths: Int32Array;
  readonly roomChoices: number[][];
  readonly startCosts: (Float64Array | null)[];
  /** By piece: its pair rules, each with the other piece, the fault, and where its table begins in `pairAmounts`. */
  readonly linksFrom: Int32Array;
  readonly linkTables: Int32Array;
  readonly pairAmounts: Uint8Array;
  readonly linkOthers: Int32Array;
  readonly linkFaults: Int32Array;
  /** By line: the day terms that masks can judge. */
  readonly dayTermsFrom: Int32Array;
  readonly dayTerms: DayTerm[];
  /** All other rules, and by piece the indexes of those that it is in. */
  readonly terms: Term[];
  readonly termsOf: number[][];
  /** Faults are numbered: a clash for each line and slot, then pairs, day terms, other terms, and each piece's own cost. */
  readonly firstPairFault: number;
  readonly firstDayFault: number;
  readonly firstTermFault: number;
  readonly firstOwnFault: number;
  readonly stakes: Stake[] = [];
  /** The two pieces of each pair fault. */
  readonly pairs: number[] = [];

  /** `loose` are the pieces that the draft moves. They are off the board, and name the rooms that they had. */
  constructor(board: Board, loose: readonly Piece[]) {
    const { pieces, tracks, rooms } = board;
    const isLoose = new Set(loose);
    const byPiece = <Item>(list: (piece: Piece) => Item[]) =>
      pieces.map((piece) => (isLoose.has(piece) ? list(piece) : []));
    const withBreaks = tracks.filter(
      ({ held, pieces }) => held && pieces.some(({ hold, duration }) => hold > duration),
    );
    this.firstRoomLine = tracks.length;
    const breakLines = new Map(withBreaks.map((track, index) => [track, tracks.length + rooms.length + index]));
    this.lineCount = tracks.length + rooms.length + breakLines.size;
    this.lineKinds = new Uint8Array(this.lineCount).fill(OTHER_LINE);
    for (const track of tracks) if (track.held) this.lineKinds[breakLines.get(track) ?? track.index] = GROUP_LINE;

    this.startCosts = pieces.map(({ starts }) => starts.cost);
    this.roomChoices = byPiece(roomChoices);
    const taken = byPiece((piece) => {
      const kept = this.roomChoices[piece.index].length > 0 ? [] : piece.rooms.slice(0, piece.roomCount);
      return [
        ...piece.tracks.map((track) => [track.index, piece.duration]),
        ...piece.tracks.flatMap((track) => breakLines.get(track) ?? []).map((line) => [line, piece.hold]),
        ...kept.filter((room) => rooms[room].sets.length === 0).map((room) => [tracks.length + room, piece.roomHold]),
      ];
    });
    this.linesFrom = offsetsOf(taken);
    this.lines = Int32Array.from(taken.flat(), ([line]) => line);
    this.lengths = Int32Array.from(taken.flat(), ([, length]) => Math.min(length, board.units));

    this.firstPairFault = this.lineCount * board.slots;
    const links = byPiece((piece) => piece.links.filter((link) => link.other !== piece));
    this.linksFrom = offsetsOf(links);
    this.linkOthers = Int32Array.from(links.flat(), (link) => link.other.index);
    const tables = new Map<Uint8Array | null, number>();
    const tableSize = board.slots ** 2;
    this.linkTables = Int32Array.from(links.flat(), ({ table }) => entry(tables, table, () => tables.size * tableSize));
    this.pairAmounts = new Uint8Array(tables.size * tableSize);
    for (const [table, from] of tables) this.pairAmounts.set(table ?? [], from);
    this.linkFaults = this.numberPairs(links);

    const dayTerms = Array.from({ length: this.lineCount }, (_, line) =>
      (tracks[line]?.dayTerms ?? []).filter((term) => term.byMask),
    );
    this.dayTermsFrom = offsetsOf(dayTerms);
    this.dayTerms = dayTerms.flat();
    this.firstDayFault = this.enrol(this.dayTerms);

    const labelled = tracks.flatMap((track) => track.dayTerms.filter((term) => !term.byMask));
    this.terms = [...board.terms, ...labelled.map((term) => new LabelledDays(term, board))];
    this.termsOf = pieces.map(() => []);
    for (const [index, term] of this.terms.entries())
      for (const piece of term.pieces) this.termsOf[piece.index].push(index);
    this.firstTermFault = this.enrol(this.terms);
    this.firstOwnFault = this.enrol(pieces.map(() => ({ hard: 0, soft: 1 })));
  }

  /** Returns the number of the first of these faults. */
  private enrol(stakes: readonly Stake[]): number {
    const first = this.firstPairFault + this.stakes.length;
    for (const stake of stakes) this.stakes.push(stake);
    return first;
  }

  /** Two pieces list the rules that they share in the same order, which is how both ends of a link find one number. */
  private numberPairs(linksByPiece: readonly PairLink[][]): Int32Array {
    const shared = new Map<number, number[]>();
    const faults = linksByPiece.flatMap((links, own) => {
      const met = new Map<number, number>();
      return links.map((link) => {
        const other = link.other.index;
        const numbers = entry(shared, Math.min(own, other) * linksByPiece.length + Math.max(own, other), () => []);
        const nth = met.get(other) ?? 0;
        met.set(other, nth + 1);
        if (nth === numbers.length) {
          numbers.push(this.enrol([link]));
          this.pairs.push(own, other);
        }
        return numbers[nth];
      });
    });
    return Int32Array.from(faults);
  }
}
