// Ways to make a solvable school impossible by one slip. Each gives the spoilt project and the items that it put in.
import type { Item } from "../src/core/assist/items.ts";
import { applyPatch } from "../src/core/edits/patch.ts";
import { nextId } from "../src/core/model/lookup.ts";
import type { Block, Project, Rule } from "../src/core/model/project.ts";
import { slotCount } from "../src/core/model/timeline.ts";
import { newRule } from "../src/core/rules/kinds.ts";
import { viewOf } from "../src/core/rules/plan-view.ts";
import type { Random } from "../src/core/solver/random.ts";

export interface Planted {
  project: Project;
  items: Item[];
}

/** `solved` is the same project with every block placed. Null if the school has nothing that suits. */
type Plant = (project: Project, solved: Project, random: Random) => Planted | null;

const unitsOf = (blocks: readonly Block[]) => blocks.reduce((sum, block) => sum + block.duration, 0);
const slotsOf = ({ settings }: Project) => Array.from({ length: slotCount(settings) }, (_, slot) => slot);
const runsIn = ({ start, duration }: Block, slot: number) => start !== null && start <= slot && slot < start + duration;
const only = (...blocks: Block[]) => ({ blocks: blocks.map(({ id }) => id) });

/** Someone with at least so many unlocked blocks and no locked one, and those blocks in a random order. */
function someone(solved: Project, of: "teachers" | "groups", least: number, random: Random) {
  const people = viewOf(solved)
    .people({ of, id: null })
    .filter(({ blocks }) => blocks.length >= least && !blocks.some((block) => block.locked));
  const [person] = random.shuffle(people);
  return person ? { who: { of, id: person.id }, blocks: random.shuffle([...person.blocks]) } : null;
}

function withMusts(project: Project, ...musts: [kind: string, params: Rule["params"]][]): Planted {
  const first = nextId(project.rules);
  const put = musts.map(([kind, params], at) => newRule(first + at, kind as never, params as never, { must: true }));
  return { project: applyPatch(project, { rules: { put } }), items: put.map(({ id }) => ({ type: "rule", id })) };
}

/** A count reveals these. */
export const COUNTED: Record<string, Plant> = {
  "a teacher is away too much"(project, solved, random) {
    const teacher = someone(solved, "teachers", 4, random);
    if (!teacher) return null;
    const taught = slotsOf(project).filter((slot) => teacher.blocks.some((block) => runsIn(block, slot)));
    const slots = slotsOf(project).filter((slot) => !taught.slice(1).includes(slot));
    return withMusts(project, ["unavailable", { who: teacher.who, slots }]);
  },
  "a group's days are too short"(project, solved, random) {
    const group = someone(solved, "groups", project.settings.cycles + 1, random);
    const units = group && Math.ceil(unitsOf(group.blocks) / project.settings.cycles) - 1;
    return group && withMusts(project, ["maxUnitsDaily", { who: group.who, units, tag: null }]);
  },
  "too few days for a spread"(project, solved, random) {
    const group = someone(solved, "groups", 3, random);
    const days = Math.ceil(project.settings.cycles / 2);
    return (
      group &&
      withMusts(project, ["minDaysBetween", { blocks: only(...group.blocks.slice(0, 3)), days, adjacent: false }])
    );
  },
  "a block has no start"(project, solved, random) {
    const teacher = someone(solved, "teachers", 2, random);
    const slots = slotsOf(project).filter((slot) => !teacher?.blocks.some((block) => runsIn(block, slot)));
    if (!teacher || slots.length === 0) return null;
    const blocks = only(teacher.blocks[0]);
    const free = slots.slice(0, 3);
    return withMusts(
      project,
      ["allowedStarts", { blocks, slots: free }],
      ["unavailable", { who: teacher.who, slots: free }],
    );
  },
  "two locks clash"(project, solved, random) {
    const [first, second] = someone(solved, "teachers", 2, random)?.blocks ?? [];
    if (!first) return null;
    const { start } = first.duration > second.duration ? first : second;
    const put = [first, second].map((block) => ({ ...block, start, rooms: [], locked: true }));
    return {
      project: applyPatch(project, { blocks: { put } }),
      items: [{ type: "locks", blocks: [first.id, second.id] }],
    };
  },
  "a room is shut too much"(project, solved, random) {
    const rules = project.rules.filter(
      ({ kind, must, enabled, params }) =>
        kind === "preferredRooms" && must && enabled && (params.rooms as []).length === 1,
    );
    for (const { params } of random.shuffle(rules)) {
      const blocks = viewOf(solved).select(params.blocks as never);
      if (blocks.length < 2 || blocks.some((block) => block.locked)) continue;
      const used = slotsOf(project).filter((slot) => blocks.some((block) => runsIn(block, slot)));
      const slots = slotsOf(project).filter((slot) => !used.slice(1).includes(slot));
      return withMusts(project, ["roomUnavailable", { rooms: params.rooms, slots }]);
    }
    return null;
  },
};

/** No count reveals these. */
export const HIDDEN: Record<string, Plant> = {
  "an order that goes in a circle"(project, solved, random) {
    const blocks = random.shuffle(solved.blocks.filter((block) => block.enabled && !block.locked)).slice(0, 3);
    if (blocks.length < 3) return null;
    const before = (at: number): [string, Rule["params"]] => [
      "ordered",
      { first: only(blocks[at]), second: only(blocks[(at + 1) % 3]), sameDayOnly: false },
    ];
    return withMusts(project, before(0), before(1), before(2));
  },
  "one teacher's blocks start together through a third"(project, solved, random) {
    const teacher = someone(solved, "teachers", 2, random);
    const others = solved.blocks.filter((block) => block.enabled && !block.locked && !teacher?.blocks.includes(block));
    const [third] = random.shuffle(others);
    if (!teacher || !third) return null;
    const [first, second] = teacher.blocks;
    return withMusts(
      project,
      ["sameStart", { blocks: only(first, third) }],
      ["sameStart", { blocks: only(third, second) }],
    );
  },
  "the same day and days apart"(project, solved, random) {
    const group = someone(solved, "groups", 3, random);
    if (!group || project.settings.cycles < 2) return null;
    const [a, b, c] = group.blocks;
    const apart = { blocks: only(a, c), days: 1, adjacent: false };
    return withMusts(
      project,
      ["sameDay", { blocks: only(a, b) }],
      ["sameDay", { blocks: only(b, c) }],
      ["minDaysBetween", apart],
    );
  },
  "a day longer than a teacher may stay"(project, solved, random) {
    const teacher = someone(solved, "teachers", 3, random);
    if (!teacher) return null;
    const three = teacher.blocks.slice(0, 3);
    const span = { who: teacher.who, units: unitsOf(three) + 1, oneLongerDay: false };
    const blocks = only(...three);
    return withMusts(project, ["sameDay", { blocks }], ["minGapsBetween", { blocks, units: 1 }], ["maxSpan", span]);
  },
};
