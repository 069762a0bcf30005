// Best: first every block is placed, then as few wishes as can be are broken, and a term plan is made short.
import { isProvenImpossible } from "../assist/counting/proofs.ts";
import { withPlacements } from "../edits/place-blocks.ts";
import { LIMITS } from "../model/limits.ts";
import type { Placement, Project, Rule } from "../model/project.ts";
import { checkPlan } from "../rules/check.ts";
import type { Who } from "../rules/fields.ts";
import { type CompileOptions, compile } from "./board/compile.ts";
import { Filling, QUIET_MS } from "./filling.ts";
import { placeGreedily } from "./greedy.ts";
import { improve } from "./improve.ts";
import { Random } from "./random.ts";
import { Run } from "./run.ts";
import { Layout } from "./search/layout.ts";
import { shorten } from "./shorten.ts";
import type { Solution, SolveHooks, SolveOptions } from "./types.ts";
import { isWish } from "./wish-searches.ts";

/** What is spent on a plan that is proven impossible, to leave few blocks out. */
const HOPELESS_MS = 700;
/** The share of the time after which a plan that will not fill up is left to have its wishes seen to. */
const PLACING_SHARE = 0.92;

/** Placing with the groups' limits held goes on past so many steps per bundle only if no more than this share is missing. */
const HOLDING = [
  [20, 0.08],
  [150, 0.02],
  [600, 0],
];

const hasWishes = ({ rules }: Project) => rules.some(isWish);

const priced = (project: Project, plan: Solution): Solution =>
  hasWishes(project) ? { ...plan, soft: checkPlan(withPlacements(project, plan.placements)).soft } : plan;

function layoutOf(project: Project, options: CompileOptions, placements: readonly Placement[]): Layout {
  const layout = new Layout(compile(project, { ...options, foresight: true }));
  layout.load(placements);
  return layout;
}

const limitsGroups = (rule: Rule) =>
  isWish(rule) && ["maxUnitsDaily", "maxUnitsInARow"].includes(rule.kind) && (rule.params.who as Who).of === "groups";

/**
 * A first plan, perhaps partial, that keeps the wishes which limit groups' hours. One block breaks such a wish for all
 * the parts of its groups at once, which is dear, and which FET cannot even load.
 */
function placeWithinLimits(project: Project, run: Run, random: Random, start: readonly Placement[]): Placement[] {
  const rules = project.rules.map((rule) => (limitsGroups(rule) ? { ...rule, must: true } : rule));
  const layout = layoutOf({ ...project, rules }, { mustsOnly: true }, start);
  const filling = new Filling(layout, run, random, (plan) => priced(project, plan));
  // With `first`, the clock may end the search but not steer it, so that a seed always gives the same plan.
  const until = run.after(run.options.first ? 1 : 0.4);
  for (const [steps, missingShare] of HOLDING) {
    const { length } = layout.bundles;
    if (filling.fill(until, steps * length) || filling.fewestMissing > missingShare * length) break;
    if (isProvenImpossible(layout.board.project)) break;
  }
  return filling.settle().placements;
}

/** Returns the fullest plan that it finds. Its `soft` says nothing if the layout has no wishes. */
function complete(layout: Layout, run: Run, random: Random): Solution {
  const { options } = run;
  const { board, bundles } = layout;
  const filling = new Filling(layout, run, random, (plan) => priced(board.project, plan));
  filling.fill(Math.min(options.deadline, Date.now() + QUIET_MS));
  if (bundles.some((bundle) => bundle.position < 0) && !run.stopped() && isProvenImpossible(board.project)) {
    // A planner who watches can stop the search, and may well want the best of what does fit.
    if (!options.untilPlaced) options.deadline = Math.min(options.deadline, Date.now() + HOPELESS_MS);
    options.untilPlaced = false;
  }
  const share = options.first || !hasWishes(board.project) ? 1 : PLACING_SHARE;
  filling.fill(options.untilPlaced ? Infinity : run.after(share));
  return filling.settle();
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
  } else if (
    project.rules.some(limitsGroups) &&
    project.blocks.every((block) => block.locked || block.start === null)
  ) {
    start = placeWithinLimits(project, run, random, start);
  }

  const musts = layoutOf(project, { mustsOnly: true, cycles }, start);
  const withWishes = ({ placements }: Solution, length?: number) =>
    layoutOf(project, { cycles: length && Math.min(length, mostCycles) }, placements);
  const fullest = complete(musts, run, random);
  run.offer(priced(project, fullest));
  let final = fullest.placed === fullest.blocks;
  if (!options.first && !run.stopped()) {
    // A search that went on past its time for want of places gets a little more for the wishes.
    if (options.untilPlaced) options.deadline = Math.max(options.deadline, Date.now() + 5000);
    if (growCycles) final = shorten(musts, hasWishes(project) ? withWishes : null, run, random) && final;
    else if (hasWishes(project)) final = improve(withWishes(fullest), run, random, options.deadline) && final;
  }
  return { ...(run.best as Solution), final };
}
