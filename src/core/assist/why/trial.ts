// Trying whether some of a project's blocks can be placed, with the others left in the tray.
import type { Id, Placement, Project } from "../../model/project.ts";
import type { Board } from "../../solver/board/board.ts";
import { compile } from "../../solver/board/compile.ts";
import { Random } from "../../solver/random.ts";
import type { Bundle } from "../../solver/search/bundles.ts";
import { Completion } from "../../solver/search/completion.ts";
import { Layout } from "../../solver/search/layout.ts";

/** Says whether there is time to go on. */
export type GoOn = () => boolean;

const STEPS_PER_LOOK = 50;
/** However little time is left, each bundle gets one try, up to this many. */
const STEPS_IN_ANY_CASE = 2000;
/** How far past its end a term plan is allowed to grow in a trial. */
const TRIAL_CYCLES = 30;

export const boardOf = (project: Project, foresight = false): Board => {
  const { cycles, growCycles } = project.settings;
  return compile(project, { mustsOnly: true, foresight, cycles: growCycles ? cycles + TRIAL_CYCLES : cycles });
};

export const blocksIn = (bundles: readonly Bundle[]): Id[] =>
  bundles.flatMap(({ members }) => members.map(({ piece }) => piece.block.id));

export class Trial {
  readonly layout: Layout;
  /** How hard each bundle was to place in the last try. */
  weights: Float64Array = new Float64Array(0);
  private readonly random: Random;

  constructor(project: Project, seed = 1) {
    this.layout = new Layout(boardOf(project, true));
    this.random = new Random(seed);
  }

  bundlesOf(blocks: readonly Id[]): Bundle[] {
    const wanted = new Set(blocks);
    return this.layout.bundles.filter(({ members }) => members.some(({ piece }) => wanted.has(piece.block.id)));
  }

  /** Searches from the given plan, or from nothing. It ends at the fullest plan that it has seen. */
  fits(bundles: readonly Bundle[], steps: number, goOn: GoOn, from?: readonly Placement[]): boolean {
    const { layout } = this;
    if (from) layout.load(from);
    else layout.clear();
    const wanted = new Set(bundles);
    const others = layout.bundles.filter((bundle) => !wanted.has(bundle));
    const completion = new Completion(layout, this.random, others);
    this.weights = completion.weights;
    if (bundles.some((bundle) => bundle.positions === 0)) return false;
    for (let done = 0; done < steps; done += STEPS_PER_LOOK) {
      if (completion.run(STEPS_PER_LOOK)) return true;
      if (done > Math.min(bundles.length, STEPS_IN_ANY_CASE) && !goOn()) break;
    }
    completion.settle();
    return false;
  }

  /** A few blocks that fit at all nearly always do so within these steps. */
  fitsSoon(bundles: readonly Bundle[], goOn: GoOn, patience = 1): boolean {
    return this.fits(bundles, patience * (200 + 40 * bundles.length), goOn);
  }

  placements(): Placement[] {
    return this.layout.board.pieces.map((piece) => this.layout.board.placementOf(piece));
  }
}

/**
 * Switches off every block that cannot bear on these, which makes a trial quick to set up.
 * Those that share a person or a count with them stay, because a rule may rely on them to fill a gap.
 */
export function neighbourhood(board: Board, blocks: readonly Id[]): (project: Project) => Project {
  const core = blocks.flatMap((id) => board.pieceOf(id) ?? []);
  const sets = new Set(core.flatMap((piece) => [...piece.dayTracks, ...piece.terms]));
  const near = new Set([...blocks, ...[...sets].flatMap(({ pieces }) => pieces.map(({ block }) => block.id))]);
  return (project) => ({
    ...project,
    blocks: project.blocks.map((block) => (near.has(block.id) || block.locked ? block : { ...block, enabled: false })),
  });
}

export function coreFits(project: Project, blocks: readonly Id[], goOn: GoOn): boolean {
  const trial = new Trial(project);
  return trial.fitsSoon(trial.bundlesOf(blocks), goOn, 2);
}
