// Repair: after the musts, what counts is moving as few blocks as possible, and only then the wishes.
import { samePlace } from "../../edits/place-blocks.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Project } from "../../model/project.ts";
import { compile } from "../../solver/board/compile.ts";
import { Random } from "../../solver/random.ts";
import type { Bundle } from "../../solver/search/bundles.ts";
import { Completion } from "../../solver/search/completion.ts";
import { Layout, Snapshot } from "../../solver/search/layout.ts";
import { solutionOf } from "../../solver/solution.ts";
import type { Solution, SolveHooks, SolveOptions } from "../../solver/types.ts";
import { isProvenImpossible } from "../counting/proofs.ts";
import { Chains, keepRooms } from "./chains.ts";

/** A block that has left its place already can move again for little. */
const MOVING_AGAIN = 0.3;
const LONGEST_CHAIN = 12;
/** Places to try for each block in the first round. Each later round has more. */
const FIRST_TRIES = 60_000;
const TRIES_FOR_WISHES = 3000;
const TRIES_FOR_RETURN = 400;
/** The search ends after so many rounds in a row have found nothing nearer. */
const IDLE_ROUNDS = 2;
const WALKS_PER_ROUND = 12;
const STEPS_PER_LOOK = 50;

class Repair {
  private readonly layout: Layout;
  private readonly random: Random;
  private readonly chains: Chains;
  private readonly goOn: () => boolean;
  /** The old plan, less what can no longer stay where it was. */
  private readonly kept: Snapshot;
  private readonly homes: number[];
  private readonly waiting: Bundle[];
  readonly best: Snapshot;
  private bestScore: number[];

  constructor(layout: Layout, random: Random, goOn: () => boolean) {
    layout.load(layout.board.pieces.map(({ block }) => block));
    this.layout = layout;
    this.random = random;
    this.goOn = goOn;
    this.chains = new Chains(layout, random);
    this.kept = new Snapshot(layout);
    this.best = new Snapshot(layout);
    this.homes = layout.bundles.map((bundle) => bundle.position);
    this.waiting = layout.bundles.filter((bundle) => bundle.position < 0 && bundle.positions > 0);
    this.bestScore = this.score();
  }

  get isWhole(): boolean {
    return this.bestScore[0] === 0;
  }

  /** Blocks without a place, blocks that have moved, and the wishes. Each counts only where those before it tie. */
  private score(): number[] {
    const { board, bundles } = this.layout;
    const missing = bundles.reduce((sum, each) => sum + (each.position < 0 && each.positions > 0 ? each.size : 0), 0);
    const moved = board.pieces.filter(
      (piece) => piece.block.start !== null && !samePlace(board.placementOf(piece), piece.block),
    );
    return [missing, moved.length, board.soft];
  }

  /** True if the plan on the board is fuller or nearer than the best so far. */
  private offer(): boolean {
    keepRooms(this.layout, this.layout.bundles);
    const score = this.score();
    const differs = score.findIndex((value, at) => value !== this.bestScore[at]);
    if (differs < 0 || score[differs] > this.bestScore[differs]) return false;
    this.bestScore = score;
    this.best.save();
    return differs < 2;
  }

  private price(): void {
    for (const { index, position, size } of this.layout.bundles) {
      this.chains.costs[index] = position === this.homes[index] ? size : MOVING_AGAIN;
    }
  }

  /** Places the bundle by the shortest chain that it finds, and of those by the best for the wishes. */
  private chainIn(bundle: Bundle, tries: number): boolean {
    const { chains, layout } = this;
    let best: Snapshot | undefined;
    let least = Infinity;
    const note = () => {
      if (!best) chains.triesLeft = Math.min(tries, TRIES_FOR_WISHES);
      if (layout.board.soft >= least) return false;
      least = layout.board.soft;
      best ??= new Snapshot(layout);
      best.save();
      return false;
    };
    this.price();
    chains.triesLeft = tries;
    for (let budget = 0; budget <= LONGEST_CHAIN && !best && chains.triesLeft > 0 && this.goOn(); budget++) {
      chains.search([bundle], budget, note);
    }
    best?.restore();
    return best !== undefined;
  }

  /** Sends moved bundles back to their old places wherever that disturbs none that is still in its own. */
  private bringBack(): void {
    const { chains, layout, homes } = this;
    for (let gained = true; gained && this.goOn(); ) {
      gained = false;
      for (const bundle of layout.bundles) {
        const home = homes[bundle.index];
        if (home < 0 || bundle.position === home || !this.goOn()) continue;
        this.price();
        layout.mark = 0;
        if (bundle.position >= 0) layout.lift(bundle);
        chains.triesLeft = TRIES_FOR_RETURN;
        if (chains.search([bundle], 3 * MOVING_AGAIN, () => true, [home])) gained = true;
        else layout.undo(0);
      }
    }
  }

  /** The solver's own search, for what no short chain can place. Kept short, it strays little. */
  private walk(steps: number): void {
    const completion = new Completion(this.layout, this.random);
    for (let done = 0; done < steps && !completion.run(STEPS_PER_LOOK) && this.goOn(); ) done += STEPS_PER_LOOK;
    completion.settle();
    this.bringBack();
  }

  /** Returns true if no later round can do better. */
  private byChains(round: number): boolean {
    const { waiting, random } = this;
    this.kept.restore();
    const order = round === 0 ? waiting.toSorted((a, b) => a.positions - b.positions) : random.shuffle([...waiting]);
    const tries = Math.max(TRIES_FOR_RETURN, (FIRST_TRIES * Math.min(8, 2 ** round)) / Math.max(1, waiting.length));
    const placed = order.filter((bundle) => this.goOn() && this.chainIn(bundle, tries));
    return placed.length === waiting.length;
  }

  run(isHopeless: () => boolean, report: () => void): void {
    for (let round = 0, idle = 0; this.goOn(); round++) {
      const chained = this.byChains(round);
      if (chained && this.waiting.length > 1) this.bringBack();
      let gained = this.offer();
      const undisturbed = this.homes.every((home, index) => home < 0 || this.layout.bundles[index].position === home);
      if (chained && (this.waiting.length <= 1 || undisturbed)) return;
      const partial = new Snapshot(this.layout);
      for (let walk = 0; !chained && walk < WALKS_PER_ROUND && this.goOn(); walk++) {
        partial.restore();
        this.walk((this.waiting.length + STEPS_PER_LOOK) * 2 ** (2 * round + (this.isWhole ? 0 : walk / 2)));
        gained = this.offer() || gained;
      }
      if (gained) report();
      idle = gained ? 0 : idle + 1;
      if (this.isWhole ? idle >= IDLE_ROUNDS : round === 0 && isHopeless()) return;
    }
  }
}

/** A term plan may grow by as many cycles as its unplaced blocks could need. */
function cyclesFor({ settings, blocks }: Project): number {
  if (!settings.growCycles) return settings.cycles;
  const unplaced = blocks.filter((block) => block.enabled && block.start === null).length;
  const most = Math.floor(LIMITS.units / settings.unitsPerCycle);
  return Math.max(settings.cycles, Math.min(most, settings.cycles + LONGEST_CHAIN + unplaced));
}

/** Makes the plan legal and whole again. It ends when it finds nothing nearer, which is mostly long before the deadline. */
export function repair(project: Project, { seed, deadline }: SolveOptions, hooks: SolveHooks): Solution {
  const layout = new Layout(compile(project, { cycles: cyclesFor(project) }));
  const search = new Repair(layout, new Random(seed), () => Date.now() < deadline && !hooks.shouldStop?.());
  const best = () => search.best.visit(() => solutionOf(layout.board));
  search.run(
    () => isProvenImpossible(project),
    () => hooks.onProgress?.(best()),
  );
  return best();
}
