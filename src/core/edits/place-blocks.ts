import { derived, findBlock } from "../model/lookup.ts";
import type { Block, Placement, Project } from "../model/project.ts";
import { applyPatch, type Patch } from "./patch.ts";

export const samePlace = (a: Placement, b: Placement): boolean =>
  a.start === b.start && a.rooms.length === b.rooms.length && a.rooms.every((id) => b.rooms.includes(id));

/** Puts blocks where the placements say, and adds the cycles that a term plan needs for them. */
export function placeBlocks(project: Project, placements: readonly Placement[]): Patch {
  const { settings } = project;
  const put: Block[] = [];
  let cycles = settings.cycles;
  for (const placement of placements) {
    const block = findBlock(project, placement.id);
    if (!block || samePlace(block, placement)) continue;
    const { start, rooms } = placement;
    put.push({ ...block, start, rooms, locked: block.locked && start !== null });
    if (start !== null) cycles = Math.max(cycles, Math.floor(start / settings.unitsPerCycle) + 1);
  }
  const grows = settings.growCycles && cycles > settings.cycles;
  return grows ? { blocks: { put }, settings: { ...settings, cycles } } : { blocks: { put } };
}

const placedIn = derived((project: Project) =>
  derived((placements: readonly Placement[]) => applyPatch(project, placeBlocks(project, placements))),
);

/** The same placements give the very same project again, so a plan that a search has checked is not checked twice. */
export const withPlacements = (project: Project, placements: readonly Placement[]): Project =>
  placedIn(project)(placements);
