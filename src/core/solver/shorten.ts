// Shortens a term plan: the blocks past a horizon are lifted and placed again before it, again and again.
import type { Board } from "./board/board.ts";
import { chooseFreeRooms } from "./board/rooms.ts";
import { improve } from "./improve.ts";
import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { Completion } from "./search/completion.ts";
import type { Layout } from "./search/layout.ts";
import { solutionOf } from "./solution.ts";
import type { Solution } from "./types.ts";

const leadOn = ({ pieces }: Board): number =>
  pieces.reduce((lead, { start, duration }) => (start < 0 ? lead : Math.max(lead, start + duration)), 0);

/** No plan with the pieces that are on the board can be shorter. */
function shortestLead({ board, bundles }: Layout): number {
  const isPlaced = ({ start }: { start: number }) => start >= 0;
  const loads = new Map<object | number, number>();
  const add = (key: object | number, units: number) => loads.set(key, (loads.get(key) ?? 0) + units);
  let lead = 0;
  for (const piece of board.pieces.filter(isPlaced)) {
    for (const track of piece.tracks) add(track, piece.duration);
    if (piece.block.locked) lead = Math.max(lead, piece.start + piece.duration);
    for (const room of piece.need?.fixed ?? []) if (board.rooms[room].sets.length === 0) add(room, piece.duration);
  }
  for (const bundle of bundles)
    if (bundle.position >= 0) lead = Math.max(lead, bundle.members[0].piece.duration + bundle.starts[0]);
  return [...loads.values()].reduce((most, load) => Math.max(most, load), lead);
}

/** The shortest plan that it finds, and whether none can be shorter. */
function squeeze(layout: Layout, run: Run, random: Random, until: number): [Solution, boolean] {
  const { board } = layout;
  const shortest = shortestLead(layout);
  const unplaced = layout.bundles.filter((bundle) => bundle.position < 0);
  const completion = new Completion(layout, random, unplaced);
  let lead = leadOn(board);
  let stride = Math.ceil((lead - shortest) / 8);
  while (lead > shortest && run.until(until)) {
    // A stride that is not finished is lost, so one that drags on is cut short.
    const patience = stride > 1 ? Date.now() + (until - Date.now()) / 20 : until;
    completion.confine(Math.max(shortest, lead - stride));
    let done = completion.run();
    while (!done && run.until(patience)) done = completion.run();
    if (!done) {
      stride = Math.ceil(stride / 2);
      continue;
    }
    lead = leadOn(board);
    if (board.project.rules.every((rule) => rule.must || !rule.enabled)) run.report(() => solutionOf(board));
  }
  return [completion.showBest(() => solutionOf(board)), lead <= shortest];
}

/** Moves each bundle, earliest first, to the first position where it breaks no more wishes than it does now. */
function pullForward(layout: Layout, run: Run): void {
  const { board } = layout;
  const placed = layout.bundles.filter((bundle) => bundle.position > 0);
  for (const bundle of placed.sort((a, b) => a.members[0].piece.start - b.members[0].piece.start)) {
    if (!run.until(run.options.deadline)) return;
    const { hard, soft } = board;
    const before = bundle.position;
    layout.lift(bundle);
    for (let position = 0; position < before && bundle.position < 0; position++) {
      const fits = bundle.members.every(({ piece }, nth) => {
        const start = bundle.starts[position * bundle.size + nth];
        if (!board.tracksFree(piece, start) || !chooseFreeRooms(board, piece, start)) return false;
        board.place(piece, start);
        return true;
      });
      if (fits && board.hard <= hard && board.soft <= soft) layout.landed(bundle, position);
      else layout.abandon(bundle);
    }
    if (bundle.position < 0) layout.undo(0);
    layout.mark = 0;
  }
}

/**
 * Returns true if nothing is left to gain. Wishes come before the lead, so with wishes the shortest plan
 * is given more and more room, for as long as that lets more of them be met.
 */
export function shorten(
  musts: Layout,
  withWishes: ((plan: Solution, cycles: number) => Layout) | null,
  run: Run,
  random: Random,
): boolean {
  const [short, isShortest] = squeeze(musts, run, random, run.after(withWishes ? 0.35 : 1));
  if (!withWishes) {
    run.offer(short);
    return isShortest;
  }
  const { units, project } = musts.board;
  const fewest = Math.ceil(short.lead / units);
  const most = Math.max(project.settings.cycles, 2 * fewest, fewest + 5);
  let plan = short;
  for (const [cycles, share] of [
    [fewest, 0.4],
    [Math.ceil((3 * fewest + most) / 4), 0.5],
    [most, 0.9],
  ]) {
    if (!run.until(run.options.deadline)) break;
    const layout = withWishes(plan, cycles);
    improve(layout, run, random, run.after(share));
    pullForward(layout, run);
    plan = solutionOf(layout.board);
    run.offer(plan);
    if (plan.soft === 0) return isShortest && plan.lead <= short.lead;
  }
  return false;
}
