// Chains of moves: a bundle takes a place by force, and those that it lifts do the same, until none waits.
import { samePlace } from "../../edits/place-blocks.ts";
import type { Placement } from "../../model/project.ts";
import type { Board } from "../../solver/board/board.ts";
import { restore } from "../../solver/board/fit.ts";
import type { Piece } from "../../solver/board/piece.ts";
import type { Random } from "../../solver/random.ts";
import type { Bundle } from "../../solver/search/bundles.ts";
import { Evictor } from "../../solver/search/evictor.ts";
import type { Layout } from "../../solver/search/layout.ts";

/** The weight of a bundle that has had its move in this chain. */
const MOVED = 1e9;
const SLACK = 1e-6;

export interface Link {
  bundle: Bundle;
  position: number;
}

export class Chains {
  readonly layout: Layout;
  /** What it costs to move each bundle. */
  readonly costs: Float64Array;
  /** The moves of the chain that is being tried. */
  readonly links: Link[] = [];
  /** The search ends when this many more places have been tried. */
  triesLeft = 0;
  private readonly evictor: Evictor;

  constructor(layout: Layout, random: Random) {
    this.layout = layout;
    this.evictor = new Evictor(layout, random);
    this.costs = this.evictor.weights;
    for (const { index, size } of layout.bundles) this.costs[index] = size;
  }

  /**
   * Shows `found` each way to place the waiting bundles that lifts others for no more than the budget.
   * Once that returns true the layout is left as it is, and otherwise as it was. The last to wait may be held to `only`.
   */
  search(waiting: readonly Bundle[], budget: number, found: () => boolean, only?: readonly number[]): boolean {
    const bundle = waiting.at(-1);
    if (!bundle) return found();
    const { layout, costs } = this;
    const own = costs[bundle.index];
    const { mark } = layout;
    costs[bundle.index] = MOVED;
    let kept = false;
    for (const position of this.candidates(bundle, budget + SLACK, only)) {
      const spared: number[] = [];
      this.links.push({ bundle, position });
      while (!kept && this.triesLeft > 0) {
        const lifted = this.push(bundle, position, budget + SLACK, spared);
        const spent = lifted?.reduce((sum, { index }) => sum + costs[index], 0) ?? 0;
        kept = lifted !== null && this.search([...waiting.slice(0, -1), ...lifted], budget - spent, found);
        if (!kept) layout.undo(mark);
        const last = lifted?.at(-1);
        if (!last) break;
        // A room or a rule about someone's day may as well be satisfied by lifting another.
        spared.push(last.index);
      }
      this.links.pop();
      if (kept) break;
    }
    costs[bundle.index] = own;
    return kept;
  }

  /** Notes the whole chain that is on the board now. The function it returns makes its moves again. */
  record(): () => Bundle[] {
    const { layout } = this;
    const { board } = layout;
    const moves = this.links.map((link) => ({
      ...link,
      places: link.bundle.members.map(({ piece }) => board.placementOf(piece)),
    }));
    return () => {
      for (const { bundle } of moves) if (bundle.position >= 0) layout.lift(bundle);
      for (const { bundle, position, places } of moves) {
        for (const [nth, { piece }] of bundle.members.entries()) {
          board.setRooms(piece, places[nth].rooms);
          board.place(piece, places[nth].start as number);
        }
        layout.landed(bundle, position);
      }
      return moves.map(({ bundle }) => bundle);
    };
  }

  /** Puts the bundle at the position and returns those it lifted, none of them a spared one. Null if it cannot. */
  private push(bundle: Bundle, position: number, limit: number, spared: readonly number[]): Bundle[] | null {
    const { evictor, costs, layout } = this;
    const usual = spared.map((index) => costs[index]);
    for (const index of spared) costs[index] = MOVED;
    evictor.refresh();
    const mayFit = spared.length === 0 || evictor.bound(bundle, position, limit) < limit;
    if (mayFit) this.triesLeft--;
    const fits = mayFit && evictor.force(bundle, position, limit) < limit;
    for (const [nth, index] of spared.entries()) costs[index] = usual[nth];
    return fits ? Array.from(evictor.victims.subarray(0, evictor.victimCount), (index) => layout.bundles[index]) : null;
  }

  /** The cheapest first, and of those the nearest to where the block was. */
  private candidates(bundle: Bundle, limit: number, only?: readonly number[]): number[] {
    const { evictor } = this;
    const was = bundle.members[0].piece.block.start ?? 0;
    const ranked: { position: number; bound: number; distance: number }[] = [];
    evictor.refresh();
    const count = only?.length ?? bundle.positions;
    for (let nth = 0; nth < count; nth++) {
      const position = only ? only[nth] : nth;
      const bound = evictor.bound(bundle, position, limit);
      if (bound < limit)
        ranked.push({ position, bound, distance: Math.abs(bundle.starts[position * bundle.size] - was) });
    }
    // Looking at a position costs a small part of trying one.
    this.triesLeft -= count / 30;
    return ranked.sort((a, b) => a.bound - b.bound || a.distance - b.distance).map(({ position }) => position);
  }
}

/** Gives the piece the rooms it had, if those are free and no worse. */
function returnToRooms(board: Board, piece: Piece): void {
  const { soft } = board;
  const { start } = piece;
  const now = board.placementOf(piece);
  const wanted = { ...now, rooms: piece.block.rooms };
  board.remove(piece);
  if (restore(board, piece, wanted)) {
    if (board.soft <= soft && samePlace(board.placementOf(piece), wanted)) return;
    board.remove(piece);
  }
  board.setRooms(piece, now.rooms);
  board.place(piece, start);
}

/** Spares the bundles' blocks a needless change of rooms. The layout's journal can take it back. */
export function keepRooms(layout: Layout, bundles: readonly Bundle[]): void {
  const { board } = layout;
  const isRehoused = (piece: Piece) =>
    piece.block.rooms.length > 0 && !samePlace(board.placementOf(piece), { ...piece.block, start: piece.start });
  for (const bundle of bundles) {
    const { position, members, starts, size } = bundle;
    const rehoused = position < 0 ? [] : members.filter(({ piece }) => isRehoused(piece));
    if (rehoused.length === 0) continue;
    // Lifting and landing writes the present rooms into the journal.
    layout.lift(bundle);
    for (const [nth, { piece }] of members.entries()) board.place(piece, starts[position * size + nth]);
    layout.landed(bundle, position);
    for (const { piece } of rehoused) returnToRooms(board, piece);
  }
}

/** Where the bundles' blocks are on the board, for those that the project has elsewhere. */
export const movesOf = ({ board }: Layout, bundles: readonly Bundle[]): Placement[] =>
  bundles.flatMap(({ members }) =>
    members.flatMap(({ piece }) => {
      const place = board.placementOf(piece);
      return samePlace(place, piece.block) ? [] : [place];
    }),
  );
