// Repair: after the musts, what counts is moving as few blocks as possible, and only then the wishes.
import { samePlace } from "../../edits/place-blocks.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Project } from "../../model/project.ts";
import { compile } from "../../solver/board/compile.ts";
import type { Piece } from "../../solver/board/piece.ts";
import { Random } from "../../solver/random.ts";
import type { Bundle } from "../../solver/search/bundles.ts";
import { Completion } from "../../solver/search/completion.ts";
import { Layout, Snapshot } from "../../solver/search/layout.ts";
import { solutionOf } from "../../solver/solution.ts";
import type { Solution, SolveHooks, SolveOptions } from "../../solver/types.ts";
import { isProvenImpossible } from "../counting/proofs.ts";
import { Chains, keepRooms } from "./chains.ts";
import { Homing, type Temper } from "./homing.ts";

/** A block that has left its place already can move again for little. */
const MOVING_AGAIN = 0.3;
const LONGEST_CHAIN = 12;
/** Places to try in the search for chains: in all, at least for each block, and once a chain has been found. */
const TRIES = { all: 40_000, least: 400, forWishes: 3000 };
const FIRST_WALK_STEPS = 10_000;
/** A whole plan is kept once this many steps, for each block that it moves by choice, have found no nearer one. */
const IDLE_STEPS = { perMove: 8000, most: 1_000_000 };
/** The pull toward home falls to this share with each walk that leaves the plan unfinished. */
const WEAKENING = 0.8;
/** After so many walks have failed, the solver's own search finds a plan to fall back on, however far that strays. */
const WALKS_ALONE = 5;
/** Some schools yield to a patient walk and some to a hasty one, so the two take turns. */
const HASTES = [0.05, 1];
const STEPS_PER_LOOK = 100;

/** Each counts only where those before it tie. */
interface Score {
  missing: number;
  moved: number;
  soft: number;
}

class Repair {
  private readonly layout: Layout;
  private readonly random: Random;
  private readonly goOn: () => boolean;
  /** By bundle: its position in the old plan, or -1 if it had none or cannot stay there. */
  private readonly homes: number[];
  readonly best: Snapshot;
  private bestScore: Score;
  /** A whole plan has been found by chains or by a walk, and not only by the solver's own search. */
  private isNear = false;

  constructor(layout: Layout, random: Random, goOn: () => boolean) {
    layout.load(layout.board.pieces.map(({ block }) => block));
    this.layout = layout;
    this.random = random;
    this.goOn = goOn;
    this.best = new Snapshot(layout);
    this.homes = layout.bundles.map((bundle) => bundle.position);
    this.bestScore = this.score();
  }

  private waiting(): Bundle[] {
    return this.layout.bundles.filter((bundle) => bundle.position < 0 && bundle.positions > 0);
  }

  private score(): Score {
    const { board } = this.layout;
    const hasMoved = (piece: Piece) => piece.block.start !== null && !samePlace(board.placementOf(piece), piece.block);
    const missing = this.waiting().reduce((sum, { size }) => sum + size, 0);
    return { missing, moved: board.pieces.filter(hasMoved).length, soft: board.soft };
  }

  /** Keeps the plan on the board if it is the best so far. True if it is fuller or nearer. */
  private offer(): boolean {
    const { layout, bestScore } = this;
    keepRooms(layout, layout.bundles);
    layout.mark = 0;
    const score = this.score();
    const gain = bestScore.missing - score.missing || bestScore.moved - score.moved;
    if ((gain || bestScore.soft - score.soft) <= 0) return false;
    this.bestScore = score;
    this.best.save();
    return gain > 0;
  }

  /** Places each waiting bundle by the shortest chain that it finds, and of those by the best for the wishes. */
  private byChains(): void {
    const { layout, homes } = this;
    const chains = new Chains(layout, this.random);
    const waiting = this.waiting().sort((a, b) => a.positions - b.positions);
    for (const bundle of waiting) {
      let replay: (() => Bundle[]) | undefined;
      let least = Infinity;
      const note = () => {
        if (!replay) chains.triesLeft = Math.min(chains.triesLeft, TRIES.forWishes);
        if (layout.board.soft < least) [least, replay] = [layout.board.soft, chains.record()];
        if (least === 0) chains.triesLeft = 0;
        return false;
      };
      chains.triesLeft = Math.max(TRIES.least, TRIES.all / waiting.length);
      for (let budget = 0; budget <= LONGEST_CHAIN && !replay && chains.triesLeft > 0 && this.goOn(); budget++) {
        chains.search([bundle], budget, note);
      }
      for (const { index, position, size } of replay?.() ?? []) {
        chains.costs[index] = position === homes[index] ? size : MOVING_AGAIN;
      }
      layout.mark = 0;
    }
  }

  /** True if it finds a fuller or a nearer plan. */
  private byHoming(steps: number, temper: Temper, unavoidable: number): boolean {
    const homing = new Homing(this.layout, this.homes, temper, this.random);
    let gained = false;
    const onWhole = () => {
      this.isNear = true;
      const mayGain = this.bestScore.missing > 0 || homing.away + unavoidable < this.bestScore.moved;
      if (mayGain && this.offer()) gained = true;
    };
    for (let done = 0; done < steps && this.goOn(); done += STEPS_PER_LOOK) homing.run(STEPS_PER_LOOK, onWhole);
    return this.offer() || gained;
  }

  private byCompletion(steps: number): boolean {
    const completion = new Completion(this.layout, this.random);
    for (let done = 0; done < steps && !completion.run(STEPS_PER_LOOK) && this.goOn(); ) done += STEPS_PER_LOOK;
    completion.settle();
    return this.offer();
  }

  run(isHopeless: () => boolean, report: () => void): void {
    const homeless = this.waiting().flatMap(({ members }) => members);
    const unavoidable = homeless.filter(({ piece }) => piece.block.start !== null).length;
    this.byChains();
    this.offer();
    this.isNear = this.bestScore.missing === 0;
    if (!this.isNear && isHopeless()) return;
    const chained = new Snapshot(this.layout);
    for (let walk = 0, idle = 0, weakest = 1; this.goOn(); walk++) {
      const { missing, moved } = this.bestScore;
      const patience = Math.min(IDLE_STEPS.most, IDLE_STEPS.perMove * (moved - unavoidable));
      if (missing === 0 && (moved <= unavoidable + 1 || idle >= patience)) return;
      // A walk that has strayed far seldom comes back, so there are many, and they grow only slowly.
      const steps = FIRST_WALK_STEPS * 1.1 ** walk;
      (this.isNear && walk % 5 === 4 ? this.best : chained).restore();
      if (!this.isNear) weakest *= WEAKENING;
      const pull = this.isNear ? weakest ** this.random.next() : weakest;
      let gained = this.byHoming(steps, { pull, haste: HASTES[walk % 2] }, unavoidable);
      if (this.bestScore.missing > 0 && walk >= WALKS_ALONE) {
        gained = this.byCompletion(steps * 1.5 ** (walk - WALKS_ALONE)) || gained;
      }
      if (gained) report();
      idle = gained ? 0 : idle + steps;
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
  const layout = new Layout(compile(project, { cycles: cyclesFor(project), foresight: true }));
  const search = new Repair(layout, new Random(seed), () => Date.now() < deadline && !hooks.shouldStop?.());
  const best = () => search.best.visit(() => solutionOf(layout.board));
  search.run(
    () => isProvenImpossible(project),
    () => hooks.onProgress?.(best()),
  );
  return best();
}
