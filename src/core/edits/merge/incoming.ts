import type { Id, NamedTable, Project, Settings } from "../../model/project.ts";
import { applyPatch } from "../patch.ts";
import { setCycleCount, setUnitsPerCycle } from "../tables/cycles.ts";

/** What a file may leave unsaid about a block. */
export const BLOCK_DETAILS = ["teachers", "tags", "size", "note", "enabled", "lesson"] as const;
export type BlockDetail = (typeof BLOCK_DETAILS)[number];

/** A file, read on top of the open project. */
export interface Incoming {
  /** The open project's rows, under their own ids, as the file changes and adds to them. Its blocks and rules are the file's alone. */
  project: Project;
  /** In each table that the file lists, the open project's rows that it does not mention. */
  unlisted: Partial<Record<NamedTable, Id[]>>;
  /** Which lessons the file can speak for. With "none", `project.blocks` are the open project's own. */
  lessons: "all" | "matrix" | "none";
  details: readonly BlockDetail[];
  hasPlacements: boolean;
  /** The blocks have the ids that the file gives them, which are the open project's if the file came from it. */
  isNumbered: boolean;
}

/** The project with the same days and units as `settings`, and every time in it moved to suit. */
export function withTimeOf(project: Project, { unitsPerCycle, cycles, growCycles }: Settings): Project {
  const old = project.settings;
  const steps = [
    (now: Project) => (unitsPerCycle === old.unitsPerCycle ? {} : setUnitsPerCycle(now, unitsPerCycle)),
    (now: Project) => (cycles === old.cycles ? {} : setCycleCount(now, cycles, growCycles)),
  ];
  // Shrinking first keeps the step between within the limit of units.
  if (cycles < old.cycles) steps.reverse();
  return steps.reduce((now, step) => applyPatch(now, step(now)), project);
}
