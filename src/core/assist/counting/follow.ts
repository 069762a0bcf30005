import type { Block, Project } from "../../model/project.ts";
import { COMPILED_TABLES, compilesAlike } from "../../moves/live-board.ts";
import type { Proof } from "./proof.ts";
import { countingProofs } from "./proofs.ts";

const countsAlike = (a: Block, b: Block) => a === b || (!a.locked && !b.locked && compilesAlike(a, b));

/** The two differ at most in where their unlocked blocks lie, so the same things stand in their way. */
const asksTheSame = (a: Project, b: Project): boolean =>
  a.settings === b.settings &&
  COMPILED_TABLES.every((table) => a[table] === b[table]) &&
  a.blocks.length === b.blocks.length &&
  a.blocks.every((block, at) => countsAlike(block, b.blocks[at]));

/** Gives the proofs of a project that is being edited, and counts again only when the answer may have changed. */
export function followProofs(): (project: Project) => Proof[] {
  let last: { project: Project; proofs: Proof[] } | undefined;
  return (project) => {
    last = { project, proofs: last && asksTheSame(last.project, project) ? last.proofs : countingProofs(project) };
    return last.proofs;
  };
}
