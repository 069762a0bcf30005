// Tiny placed plans with one random rule, on which Horarium and FET have to agree.
import { newBlock, newGroup, newProject, newRoom, newTag, newTask, newTeacher } from "../../src/core/model/create.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { KINDS, newRule } from "../../src/core/rules/kinds.ts";
import { FORMS } from "../../src/main/formats/fet/constraints.ts";
import { writeFet } from "../../src/main/formats/fet/write.ts";

const UNITS = 6;
const SLOTS = Array.from({ length: 3 * UNITS }, (_, slot) => slot);
const BLOCKS = 9;
const TRIES = 2000;

export function dice(seed: number) {
  let state = seed;
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (...options) => options[below(options.length)];
  return { below, pick, slots: (percent: number) => SLOTS.filter(() => below(100) < percent) };
}

/** Every block has a room, or FET would choose one for it. */
function legalPlan({ below, pick, slots }) {
  let project = newProject(
    { unitsPerCycle: UNITS, cycles: SLOTS.length / UNITS, growCycles: false },
    {
      tasks: [newTask(1, "Art"), newTask(2, "Biology")],
      tags: [newTag(1, "Loud"), newTag(2, "Quiet")],
      teachers: [newTeacher(1, "Ray", { reserved: slots(8) }), newTeacher(2, "Kim")],
      groups: [newGroup(1, "1", { parts: [2, 3] }), newGroup(2, "1A", { reserved: slots(8) }), newGroup(3, "1B")],
      rooms: [
        ...["North", "South", "North", ""].map((building, index) => newRoom(index + 1, `R${index}`, { building })),
        newRoom(5, "Two rooms", {
          building: pick("", "South"),
          sets: [
            [1, 2],
            [3, 4],
          ],
        }),
      ],
      rules: [newRule(1, "roomCapacity", {}), newRule(2, "breaks", { slots: slots(8) })],
    },
  );
  while (project.blocks.length < BLOCKS) {
    const id = project.blocks.length + 1;
    const block = newBlock(id, pick(1, 2), {
      teachers: pick([1], [1], [2], [2], [1, 2], []),
      groups: pick([1], [2], [2], [3], [3], []),
      tags: pick([], [1], [2]),
      duration: pick(1, 1, 1, 2),
      start: below(SLOTS.length),
      rooms: pick([1], [2], [3], [4], [5, pick(1, 2), pick(3, 4)]),
      enabled: below(15) > 0,
      lesson: id,
    });
    const longer = { ...project, blocks: [...project.blocks, block] };
    if (checkPlan(longer).hard === 0) project = longer;
  }
  return project;
}

function randomParams(kind: string, { below, pick, slots }) {
  const distinct = (length: number, most: number) => [...new Set(Array.from({ length }, () => 1 + below(most)))];
  const makers = {
    blocks: ({ inSets }) =>
      below(3) > 0
        ? { blocks: distinct(inSets ? 2 + below(3) : 1, BLOCKS) }
        : pick({ task: 1 }, { tag: 1 }, { group: 2, task: 2 }, { teacher: 1, duration: 1 }, { nth: 1, group: 1 }),
    who: () => ({ of: pick("teachers", "groups"), id: pick(null, 1, 2) }),
    slots: () => slots(pick(15, 50, 85)),
    count: ({ min, noun }) => Math.max(min, below(noun === "days" ? 4 : 6)),
    flag: () => pick(true, false),
    choice: ({ options }) => pick(...options),
    unit: (_, name) => (name === "from" ? below(3) : 2 + below(4)),
    tag: ({ optional }) => (optional ? pick(null, 1) : pick(1, 2)),
    tags: () => [1, 2],
    rooms: ({ optional }) => (optional ? [] : distinct(2, 5)),
  };
  return Object.fromEntries(Object.entries(KINDS[kind].fields).map(([name, f]) => [name, makers[f.type](f, name)]));
}

/** A room lock makes FET ignore home rooms, and every file has the rule on seats, so these two cannot be tried. */
const forms = FORMS.filter(({ kind, readOnly }) => !readOnly && kind !== "homeRooms" && kind !== "roomCapacity");
export const FET_MUSTS = [...new Set([...forms.map(({ kind }) => kind), "forbiddenUnits", "maxUnitsInInterval"])];
export const FET_WISHES = [...new Set(forms.filter(({ wish }) => wish).map(({ kind }) => kind))];

/** A plan that keeps a must, breaks it once, or breaks a wish. A number in a must is the tightest that does so. */
export function planThat(outcome: "keeps" | "breaks" | "pays", kind: string, seed: number) {
  const random = dice(seed);
  const limit = Object.entries(KINDS[kind].fields).find(([, field]) => field.type === "count")?.[0];
  let plan = legalPlan(random);
  for (let tries = 1; tries <= TRIES; tries++) {
    if (tries % 10 === 0) plan = legalPlan(random);
    const params = randomParams(kind, random);
    const withRule = (change = {}) => {
      const rule = newRule(3, kind, { ...params, ...change }, outcome === "pays" ? { must: false, weight: 0.5 } : {});
      return { ...plan, rules: [...plan.rules, rule] };
    };
    const project = withRule();
    const { hard, soft } = checkPlan(project);
    if (hard !== (outcome === "breaks" ? 1 : 0) || (outcome === "pays" && soft === 0)) continue;
    const tips = (step: number) => checkPlan(withRule({ [limit]: params[limit] + step })).hard > 0 !== hard > 0;
    if (limit && outcome !== "pays" && !tips(-1) && !tips(1)) continue;
    const { text, notes } = writeFet(project);
    if (notes.length === 0) return { params, text, soft };
  }
  throw new Error(`No plan ${outcome} ${kind}`);
}
