// Best: first every block is placed, then as few wishes as can be are broken, and a term plan is made short.
import { isProvenImpossible } from "../assist/counting/proofs.ts";
import { withPlacements } from "../edits/place-blocks.ts";
import { LIMITS } from "../model/limits.ts";
import type { Placement, Project } from "../model/project.ts";
import { checkPlan } from "../rules/check.ts";
import { type CompileOptions, compile } from "./board/compile.ts";
import { placeGreedily } from "./greedy.ts";
import { improve } from "./improve.ts";
import { Random } from "./random.ts";
import { Run } from "./run.ts";
import { Completion } from "./search/completion.ts";
import { Layout } from "./search/layout.ts";
import { shorten } from "./shorten.ts";
import { solutionOf } from "./solution.ts";
import type { Solution, SolveHooks, SolveOptions } from "./types.ts";

/** The steps per bundle after which the search first starts afresh. Each attempt is longer than the last. */
const FIRST_ATTEMPT = 100;
const LONGER = 1.5;
/** Most plans fill up sooner than this, and are spared both the counting and the reports. */
const QUIET_MS = 300;
/** What is spent on a plan that is proven impossible, to leave few blocks out. */
const HOPELESS_MS = 700;
/** The share of the time after which a plan that will not fill up is left to have its wishes seen to. */
const PLACING_SHARE = 0.92;

const hasWishes = ({ rules }: Project) => rules.some((rule) => rule.enabled && !rule.must && rule.weight > 0);

const priceOf = (project: Project, plan: Solution) => checkPlan(withPlacements(project, plan.placements)).soft;

function layoutOf(project: Project, options: CompileOptions, placements: readonly Placement[]): Layout {
  const layout = new Layout(compile(project, { ...options, foresight: true }));
  layout.load(placements);
  return layout;
}

/** Returns the fullest plan that it finds. Its `soft` says nothing if the layout has no wishes. */
function complete(layout: Layout, run: Run, random: Random, priced: (plan: Solution) => Solution): Solution {
  const { options } = run;
  const { board, bundles } = layout;
  const completion = new Completion(layout, random);
  const fullest = () => priced(completion.showBest(() => solutionOf(board)));
  let attempt = FIRST_ATTEMPT * bundles.length;
  let restartAt = attempt;
  const fill = (until: number, reporting: boolean) => {
    while (!completion.run()) {
      if (!run.until(until)) return false;
      if (reporting) run.report(fullest);
      if (completion.steps < restartAt) continue;
      completion.restart();
      attempt *= LONGER;
      restartAt += attempt;
    }
    return true;
  };
  // However little time there is, every block gets one try.
  completion.run(bundles.filter((bundle) => bundle.position < 0).length);
  const filled = fill(Math.min(options.deadline, Date.now() + QUIET_MS), false);
  if (bundles.some((bundle) => bundle.position < 0) && !run.stopped() && isProvenImpossible(board.project)) {
    // A planner who watches can stop the search, and may well want the best of what does fit.
    if (!options.untilPlaced) options.deadline = Math.min(options.deadline, Date.now() + HOPELESS_MS);
    options.untilPlaced = false;
  }
  const share = options.first || !hasWishes(board.project) ? 1 : PLACING_SHARE;
  if (!filled) fill(options.untilPlaced ? Infinity : run.after(share), true);
  completion.settle();
  return solutionOf(board);
}

export function searchBest(project: Project, options: SolveOptions, hooks: SolveHooks): Solution {
  const { growCycles, unitsPerCycle } = project.settings;
  const run = new Run(options, hooks, growCycles);
  const random = new Random(options.seed + 7919 * (options.lane ?? 0));
  let start: readonly Placement[] = project.blocks.filter((block) => block.enabled);
  const mostCycles = Math.floor(LIMITS.units / unitsPerCycle);
  let cycles: number | undefined;
  if (growCycles) {
    const sorted = placeGreedily(project, "sorted", 0, run.stopped);
    if (sorted.placed === sorted.blocks && options.first) return sorted;
    if (run.stopped()) return { ...sorted, final: false };
    run.report(() => sorted);
    run.offer(sorted);
    const lead = start.reduce(
      (most, block, index) => Math.max(most, (block.start ?? 0) + 1, (sorted.placements[index].start ?? 0) + 1),
      1,
    );
    // Blocks that found no place may need some room to be fitted in.
    cycles = Math.min(Math.ceil(lead / unitsPerCycle) + (sorted.placed < sorted.blocks ? 10 : 0), mostCycles);
    if (start.some((block) => block.start === null) || lead > sorted.lead) start = sorted.placements;
  }

  const musts = layoutOf(project, { mustsOnly: true, cycles }, start);
  const withWishes = ({ placements }: Solution, length?: number) =>
    layoutOf(project, { cycles: length && Math.min(length, mostCycles) }, placements);
  const priced = (plan: Solution) => (hasWishes(project) ? { ...plan, soft: priceOf(project, plan) } : plan);
  const fullest = complete(musts, run, random, priced);
  run.offer(priced(fullest));
  let final = fullest.placed === fullest.blocks;
  if (!options.first && !run.stopped()) {
    // A search that went on past its time for want of places gets a little more for the wishes.
    if (options.untilPlaced) options.deadline = Math.max(options.deadline, Date.now() + 5000);
    if (growCycles) final = shorten(musts, hasWishes(project) ? withWishes : null, run, random) && final;
    else if (hasWishes(project)) final = improve(withWishes(fullest), run, random, options.deadline) && final;
  }
  return { ...(run.best as Solution), final };
}
