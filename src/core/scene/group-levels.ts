import { derived, entry, leavesOf, rowOf } from "../model/lookup.ts";
import type { Block, Group, Id, Project } from "../model/project.ts";

export const GROUP_LEVELS = ["main", "smallest", "all"] as const;
export type GroupLevel = (typeof GROUP_LEVELS)[number];

const unitsOf = (blocks: Iterable<Block>) => [...blocks].reduce((sum, block) => sum + block.duration, 0);

/**
 * Against the units of the busiest member, `crowding` is those of all the members' blocks: the usual number of lanes in
 * a cell. `together` is those that everyone attends.
 */
function habitsOf(diaries: readonly (readonly Block[])[]): { crowding: number; together: number } {
  const attendance = new Map<Block, number>();
  for (const diary of diaries) for (const block of diary) attendance.set(block, (attendance.get(block) ?? 0) + 1);
  const busiest = Math.max(1, ...diaries.map(unitsOf));
  const shared = diaries[0].filter((block) => attendance.get(block) === diaries.length);
  return { crowding: unitsOf(attendance.keys()) / busiest, together: unitsOf(shared) / busiest };
}

type Habits = ReturnType<typeof habitsOf>;

const learnsTogether = ({ crowding, together }: Habits) => crowding <= 1.6 + 0.4 * together;

/** A class with electives falls into far more pieces than it has lessons at a time. A year of classes does not. */
const hasElectives = ({ crowding, together }: Habits, pieces: number) =>
  crowding <= 4 && together >= 0.15 && pieces >= 3 * crowding;

interface Candidate {
  id: Id;
  members: readonly Id[];
}

/** Leaves out the groups that lie inside another, and those that cut across earlier ones and add nobody. */
function withoutRepeats(candidates: readonly Candidate[]): Candidate[] {
  const holding = new Map<Id, ReadonlySet<Id>[]>();
  for (const { members } of candidates) {
    const all = new Set(members);
    for (const member of members) entry(holding, member, () => []).push(all);
  }
  const isInside = (members: readonly Id[]) =>
    holding.get(members[0])?.some((other) => other.size > members.length && members.every((id) => other.has(id)));
  const covered = new Set<Id>();
  return candidates.filter(({ members }) => {
    if (isInside(members) || members.every((id) => covered.has(id))) return false;
    for (const id of members) covered.add(id);
    return true;
  });
}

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
  const known = new Map<Id, Candidate[]>();
  const shownFor = (ids: readonly Id[]) => withoutRepeats([...new Set(ids.flatMap(shownAs))]);
  function shownAs(id: Id): Candidate[] {
    const found = known.get(id);
    if (found) return found;
    const members = leavesOf(project, [id]);
    let shown = [{ id, members }];
    known.set(id, shown); // Also ends the walk if a group contains itself.
    const habits = habitsOf(members.map((leaf) => attended.get(leaf) ?? []));
    if (learnsTogether(habits)) return shown;
    const pieces = shownFor(rowOf(project.groups, id).parts);
    if (!hasElectives(habits, pieces.length)) shown = pieces;
    known.set(id, shown);
    return shown;
  }
  const tops = project.groups.map(({ id }) => id).filter((id) => !parts.has(id));
  return new Set(shownFor(tops).map(({ id }) => id));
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
