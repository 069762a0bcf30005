import { derived, entry, leavesOf, rowOf } from "../model/lookup.ts";
import type { Block, Group, Id, Project } from "../model/project.ts";

export const GROUP_LEVELS = ["main", "smallest", "all"] as const;
export type GroupLevel = (typeof GROUP_LEVELS)[number];

/** A group whose parts' blocks take this many times the units of its busiest member is shown part by part. */
const MOST_CROWDING = 1.6;

const unitsOf = (blocks: Iterable<Block>) => [...blocks].reduce((sum, block) => sum + block.duration, 0);

/**
 * The largest groups that mostly learn together: classes, rather than years or half-classes.
 * Unplaced blocks count too, so that placing a plan does not change its columns.
 */
function findMainGroups(project: Project): ReadonlySet<Id> {
  const parts = new Set(project.groups.flatMap((group) => group.parts));
  const attended = new Map<Id, Block[]>();
  for (const block of parts.size > 0 ? project.blocks : []) {
    if (block.enabled) for (const leaf of leavesOf(project, block.groups)) entry(attended, leaf, () => []).push(block);
  }
  const isCrowded = (id: Id) => {
    const members = leavesOf(project, [id]).map((leaf) => attended.get(leaf) ?? []);
    return unitsOf(new Set(members.flat())) > MOST_CROWDING * Math.max(...members.map(unitsOf));
  };
  const main = new Set<Id>();
  const seen = new Set<Id>();
  const visit = (id: Id) => {
    if (seen.has(id)) return;
    seen.add(id);
    const own = rowOf(project.groups, id).parts;
    if (own.length > 0 && isCrowded(id)) own.forEach(visit);
    else main.add(id);
  };
  for (const { id } of project.groups) if (!parts.has(id)) visit(id);
  dropCovered(project, main);
  return main;
}

/** An option group that draws on several classes shows in their columns. Groups with the least teaching give way first. */
function dropCovered(project: Project, main: Set<Id>): void {
  const showing = new Map<Id, number>();
  const count = (id: Id, by: number) => {
    for (const leaf of leavesOf(project, [id])) showing.set(leaf, (showing.get(leaf) ?? 0) + by);
  };
  for (const id of main) count(id, 1);
  if ([...showing.values()].every((columns) => columns === 1)) return;
  const taught = new Map<Id, number>();
  for (const { groups, duration } of project.blocks) {
    for (const id of groups) taught.set(id, (taught.get(id) ?? 0) + duration);
  }
  for (const id of [...main].reverse().sort((a, b) => (taught.get(a) ?? 0) - (taught.get(b) ?? 0))) {
    if (leavesOf(project, [id]).some((leaf) => showing.get(leaf) === 1)) continue;
    main.delete(id);
    count(id, -1);
  }
}

const lastFound = derived((_: readonly Group[]) => ({
  blocks: null as readonly Block[] | null,
  main: new Set() as ReadonlySet<Id>,
}));
const attendedAlike = (a: Block, b: Block) =>
  a.groups === b.groups && a.duration === b.duration && a.enabled === b.enabled;

/** Moving blocks leaves the answer as it was, and that is much quicker to see than to work it out again. */
function mainGroups(project: Project): ReadonlySet<Id> {
  const last = lastFound(project.groups);
  const { blocks } = project;
  const holds =
    last.blocks?.length === blocks.length && last.blocks.every((block, at) => attendedAlike(block, blocks[at]));
  if (!holds) last.main = findMainGroups(project);
  last.blocks = blocks;
  return last.main;
}

/** The groups that get a column, in table order. */
export function groupsAtLevel(project: Project, level: GroupLevel): readonly Group[] {
  if (level === "all") return project.groups;
  const main = level === "main" ? mainGroups(project) : null;
  return project.groups.filter(({ id, parts }) => (main ? main.has(id) : parts.length === 0));
}
