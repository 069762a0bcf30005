// What the tables demand, restated as rules, because FET has nothing but constraints to say it with.
import { t } from "../../../core/i18n/index.ts";
import { newRoom, newTag } from "../../../core/model/create.ts";
import { entry, nextId, rowOf } from "../../../core/model/lookup.ts";
import type { Id, Project, Room, Rule, Task } from "../../../core/model/project.ts";
import { slotCount } from "../../../core/model/timeline.ts";
import { mainRooms, roomsNeeded } from "../../../core/rules/block-rooms.ts";
import { orderedPairs } from "../../../core/rules/check-basics.ts";
import type { Who } from "../../../core/rules/fields.ts";
import { newRule } from "../../../core/rules/kinds.ts";
import { groupBy, viewOf } from "../../../core/rules/plan-view.ts";
import { inRisingOrder } from "./codecs.ts";
import { fetNames } from "./names.ts";

export const allSlots = ({ settings }: Project): number[] => Array.from({ length: slotCount(settings) }, (_, i) => i);

const closesTimes = (rule: Rule) =>
  rule.enabled && rule.must && (rule.kind === "breaks" || rule.kind === "unavailable");

/** FET keeps one list of breaks, and one of times away for each teacher and group. Rules and reservations join in them. */
function closedTimes(project: Project): Rule[] {
  const closing = project.rules.filter(closesTimes);
  const joined = (rules: readonly Rule[], reserved: readonly number[], make: (slots: number[]) => Rule) => {
    const slots = inRisingOrder([...reserved, ...rules.flatMap((rule) => rule.params.slots as number[])]);
    return slots.length > 0 ? [{ ...make(slots), note: rules.flatMap((rule) => rule.note || []).join("\n") }] : [];
  };
  const concerns = ({ params }: Rule, { of, id }: Who) => {
    const who = params.who as Who | undefined;
    return who?.of === of && (who.id === null || who.id === id);
  };
  const breaks = closing.filter((rule) => rule.kind === "breaks");
  return [
    ...joined(breaks, [], (slots) => newRule(0, "breaks", { slots })),
    ...(["teachers", "groups"] as const).flatMap((of) =>
      project[of].flatMap(({ id, reserved }) => {
        const rules = closing.filter((rule) => concerns(rule, { of, id }));
        return joined(rules, reserved, (slots) => newRule(0, "unavailable", { who: { of, id }, slots }));
      }),
    ),
    ...project.rooms.flatMap(({ id, reserved }) =>
      joined([], reserved, (slots) => newRule(0, "roomUnavailable", { rooms: [id], slots })),
    ),
  ];
}

/** For each room that the task needs, the rooms that would do. */
function roomChoices(project: Project, task: Task): Id[][] {
  const { necessaryRooms, possibleRooms } = task;
  const offered = necessaryRooms.length + possibleRooms.length > 0 ? possibleRooms : project.rooms.map(({ id }) => id);
  const free = offered.filter((id) => !necessaryRooms.includes(id));
  const length = Math.min(roomsNeeded(task), project.rooms.length + 1);
  return Array.from({ length }, (_, nth) => (nth < necessaryRooms.length ? [necessaryRooms[nth]] : free));
}

/** A task that needs several rooms at once gets a virtual room. */
function addRoomSets(project: Project): { rooms: Room[]; roomSetOf: Map<Id, Id> } {
  const rooms = [...project.rooms];
  const roomSetOf = new Map<Id, Id>();
  const firstId = nextId(rooms);
  const isReal = (id: Id) => rowOf(project.rooms, id).sets.length === 0;
  for (const [task, name] of fetNames(project).roomSets) {
    const sets = roomChoices(project, rowOf(project.tasks, task)).map((set) => set.filter(isReal));
    rooms.push(newRoom(firstId + roomSetOf.size, name, { sets }));
    roomSetOf.set(task, firstId + roomSetOf.size);
  }
  return { rooms, roomSetOf };
}

function taskRules(project: Project, task: Task, roomSet: Id | undefined): Rule[] {
  const blocks = { task: task.id };
  const rules: Rule[] = [];
  if (roomsNeeded(task) > 0) {
    const rooms = roomSet === undefined ? roomChoices(project, task)[0] : [roomSet];
    rules.push(newRule(0, "preferredRooms", { blocks, rooms, realRooms: [] }));
  }
  if (task.maxSimultaneous === 1) rules.push(newRule(0, "notOverlapping", { blocks }));
  else if (task.maxSimultaneous !== null) {
    rules.push(newRule(0, "maxSimultaneous", { blocks, slots: allSlots(project), most: task.maxSimultaneous }));
  }
  if (task.earliestStart !== null && task.earliestStart > 1) {
    rules.push(newRule(0, "allowedStarts", { blocks, slots: allSlots(project).slice(task.earliestStart - 1) }));
  }
  return rules;
}

function conditionRules(project: Project, tagOf: (task: Id) => Id): Rule[] {
  return project.conditions.flatMap((condition) => {
    const fields = { note: condition.name };
    if (condition.kind === "none") return [];
    if (condition.kind === "separately") {
      const tasks = [...new Set(condition.tasks)].filter((task) => viewOf(project).blocksByTask().has(task));
      return tasks.length > 1 ? [newRule(0, "tagsNotOverlapping", { tags: tasks.map(tagOf) }, fields)] : [];
    }
    const demands = [...groupBy(orderedPairs(viewOf(project), condition), ([, later]) => later.id)].map(
      ([later, pairs]) => ({ later, earlier: pairs.map(([earlier]) => earlier.id) }),
    );
    return [...groupBy(demands, ({ earlier }) => earlier.join()).values()].map((alike) => {
      const [first, second] = [{ blocks: alike[0].earlier }, { blocks: alike.map(({ later }) => later) }];
      return newRule(0, "ordered", { first, second, sameDayOnly: false }, fields);
    });
  });
}

/** The same plan, with reservations, tasks' fields and conditions turned into rules, and the rooms and tags they need. */
export function withTableRules(project: Project): Project {
  const { rooms, roomSetOf } = addRoomSets(project);
  const taskTags = new Map<Id, Id>();
  const firstTag = nextId(project.tags);
  const rules = [
    ...closedTimes(project),
    ...project.tasks.flatMap((task) => taskRules(project, task, roomSetOf.get(task.id))),
    ...conditionRules(project, (task) => entry(taskTags, task, () => firstTag + taskTags.size)),
  ];
  const blocks = project.blocks.map((block) => {
    const tag = taskTags.get(block.task);
    const roomSet = mainRooms(project, block.rooms).length > 1 ? roomSetOf.get(block.task) : undefined;
    return {
      ...block,
      enabled: block.enabled && block.duration > 0,
      tags: tag === undefined ? block.tags : [...block.tags, tag],
      rooms: roomSet === undefined ? block.rooms : [roomSet, ...block.rooms],
    };
  });
  const tags = [...taskTags].map(([task, id]) =>
    newTag(id, t("fet.taskTag", { name: rowOf(project.tasks, task).name })),
  );
  return {
    ...project,
    rooms,
    blocks,
    tags: [...project.tags, ...tags],
    rules: [...rules, ...project.rules.filter((rule) => !closesTimes(rule))],
  };
}
