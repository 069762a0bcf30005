// Why not? First the counts, then a search for a small set that fails, and then the least change that helps.
import { applyPatch, type Patch } from "../../edits/patch.ts";
import { placeBlocks } from "../../edits/place-blocks.ts";
import { formatList, t } from "../../i18n/index.ts";
import { type Id, isPlaced, type Placement, type Project } from "../../model/project.ts";
import { describeBlocks, named } from "../../rules/describe.ts";
import { placeGreedily } from "../../solver/greedy.ts";
import type { Proof } from "../counting/proof.ts";
import { countingProofs, lockProofs, MOST_PROOFS } from "../counting/proofs.ts";
import { type Cause, describeProof, mentionOf } from "../describe.ts";
import { provenImpossible } from "./exhaust.ts";
import { failingBlocks, failingItems, itemsAround, sharedPeople } from "./narrow.ts";
import { type Change, changesFor, type Mends } from "./remedies.ts";
import { blocksIn, boardOf, coreFits, type GoOn, neighbourhood, Trial } from "./trial.ts";

export interface Question {
  /** Asks only why this block cannot join those that are placed. */
  block?: Id;
  /** As a value of `Date.now()`. */
  deadline: number;
}

export interface Remedy {
  text: string;
  patch: Patch;
  /** With the change made, a plan was found for everything that was asked about. Otherwise only its cause is gone. */
  solves: boolean;
}

export interface Explanation {
  /** A plan was found, so nothing is in the way. */
  fits: boolean;
  causes: Cause[];
  /** For the first cause, the least first. */
  remedies: Remedy[];
}

export interface ExplainProgress {
  stage: "placing" | "narrowing" | "proving" | "mending";
  causes: Cause[];
}

interface Hooks {
  shouldStop?: () => boolean;
  onProgress?: (progress: ExplainProgress) => void;
}

const FIRST_TRY_MS = 400;
const PROVING_MS = 2500;
/** A count is wanted at once, so its remedies get less time than those of a search. */
const MENDING_MS = { counted: 700, searched: 3000 };
const MOST_REMEDIES = 3;
const HARDEST_NAMED = 3;

class Inquiry {
  private readonly project: Project;
  private readonly question: Question;
  private readonly hooks: Hooks;
  /** The fullest plan that has been found. Each try starts from it. */
  private fullest: readonly Placement[];

  constructor(project: Project, question: Question, hooks: Hooks) {
    this.project = project;
    this.question = question;
    this.hooks = hooks;
    this.fullest = project.blocks;
  }

  /** A clock that runs for so long, or for this share of the time that is left if that is less. */
  private forMs(ms: number, share = 1): GoOn {
    const until = Date.now() + Math.min(ms, share * (this.question.deadline - Date.now()));
    return () => Date.now() < until && !this.hooks.shouldStop?.();
  }

  private tell(stage: ExplainProgress["stage"], causes: Cause[] = []): void {
    this.hooks.onProgress?.({ stage, causes });
  }

  private concerns = ({ blocks }: Proof) => this.question.block === undefined || blocks.includes(this.question.block);

  private wantedIn(trial: Trial) {
    const { block } = this.question;
    if (block === undefined) return trial.layout.bundles;
    return trial.bundlesOf([block, ...this.project.blocks.filter(isPlaced).map(({ id }) => id)]);
  }

  private allFit(trial: Trial, goOn: GoOn): boolean {
    const known = new Map(this.fullest.map((placement) => [placement.id, placement]));
    const from = trial.layout.board.pieces.map(({ block }) => known.get(block.id) ?? block);
    return trial.fits(this.wantedIn(trial), Infinity, goOn, from);
  }

  /** A term plan is first placed as Sorted does it, which shows how many cycles a trial needs. */
  private trialOf(project: Project, goOn: GoOn): Trial {
    if (!project.settings.growCycles) return new Trial(project);
    this.fullest = placeGreedily(project, "sorted", 0, () => !goOn()).placements;
    return new Trial({ ...project, settings: placeBlocks(project, this.fullest).settings ?? project.settings });
  }

  run(): Explanation {
    const { project } = this;
    const proofs = countingProofs(project, MOST_PROOFS, this.concerns);
    if (proofs.length > 0) {
      const causes = proofs.map((proof) => describeProof(project, proof));
      return { fits: false, causes, remedies: this.remedies(causes, MENDING_MS.counted, "violation" in proofs[0]) };
    }
    const trial = this.trialOf(project, this.forMs(Infinity));
    const wanted = this.wantedIn(trial);
    let likely: Cause | undefined;
    for (let ms = FIRST_TRY_MS; ; ms *= 3) {
      this.tell("placing", likely && [likely]);
      if (this.allFit(trial, this.forMs(ms, 0.7))) return { fits: true, causes: [], remedies: [] };
      this.fullest = trial.placements();
      const { weights } = trial;
      const hardest = wanted.toSorted((a, b) => weights[b.index] - weights[a.index]).slice(0, HARDEST_NAMED);
      this.tell("narrowing", likely && [likely]);
      const core = failingBlocks(trial, wanted, this.forMs(4 * ms, 0.5));
      const isSame =
        core && likely && core.length === likely.blocks.length && core.every((id) => likely?.blocks.includes(id));
      if (core && !isSame && (!likely || core.length <= likely.blocks.length)) likely = this.causeOf(core);
      // A likely cause is believed once a longer search has come to the same one.
      const settled = likely && (likely.proven || isSame);
      if (!settled && this.forMs(Infinity)() && this.question.deadline - Date.now() > ms + MENDING_MS.counted) continue;
      if (likely) return { fits: false, causes: [likely], remedies: this.remedies([likely], MENDING_MS.searched) };
      const blocks = blocksIn(hardest);
      const text = t("help.hardest", { blocks: describeBlocks(project, blocks) });
      return { fits: false, causes: [{ text, proven: false, blocks, subjects: [], mentions: [] }], remedies: [] };
    }
  }

  private causeOf(blocks: Id[]): Cause {
    const { project } = this;
    const board = boardOf(project);
    const near = neighbourhood(board, blocks)(project);
    const items = failingItems(near, blocks, itemsAround(board, blocks), this.forMs(Infinity, 0.6));
    this.tell("proving");
    const proven = provenImpossible(project, blocks, this.forMs(PROVING_MS, 0.5));
    const subjects = sharedPeople(board, near, blocks, this.forMs(PROVING_MS, 0.2));
    const names = formatList(subjects.map(({ table, id }) => named(project, table, id)));
    const sentences = [
      t(proven ? "help.coreProven" : "help.coreLikely", {
        count: blocks.length,
        blocks: describeBlocks(project, blocks),
      }),
      ...(subjects.length > 0 ? [t("help.coreShared", { count: subjects.length, names })] : []),
    ];
    return {
      text: sentences.join(" "),
      proven,
      blocks,
      subjects,
      mentions: items.map((item) => mentionOf(project, item)),
    };
  }

  private remedies(causes: Cause[], ms: number, byLocks = false): Remedy[] {
    const { project } = this;
    const [cause] = causes;
    this.tell("mending", causes);
    const goOn = this.forMs(ms);
    const seeking = this.forMs(0.7 * ms, 0.7);
    const near = neighbourhood(boardOf(project), cause.blocks);
    const breaches = (changed: Project) => [...lockProofs(changed)].length;
    const before = byLocks ? breaches(project) : 0;
    const mends: Mends = (changed) =>
      seeking() && (byLocks ? breaches(changed) < before : coreFits(near(changed), cause.blocks, seeking));
    const offers: Change[] = [];
    for (const changes of changesFor(project, cause, mends)) {
      const least = changes.next();
      if (!least.done) offers.push(least.value);
    }
    const least = offers.sort((a, b) => a.size - b.size).slice(0, MOST_REMEDIES);
    const solves = (patch: Patch) => {
      const changed = applyPatch(project, patch);
      if (!goOn() || countingProofs(changed, 1, this.concerns).length > 0) return false;
      // What one try has placed gives the next a head start.
      const turn = this.forMs(ms / 2);
      const trial = this.trialOf(changed, goOn);
      const fits = this.allFit(trial, () => turn() && goOn());
      this.fullest = trial.placements();
      return fits;
    };
    const remedies = least.map(({ text, patch }) => ({ text, patch, solves: solves(patch) }));
    return remedies.sort((a, b) => Number(b.solves) - Number(a.solves));
  }
}

/** It keeps the thread until it is done, so hosts run it in a worker. When stopped, it answers with what it has. */
export const explain = (project: Project, question: Question, hooks: Hooks = {}): Explanation =>
  new Inquiry(project, question, hooks).run();
