// How each sort of rule parameter is read from the fields of a FET constraint, and written back to them.
import { findBlock } from "../../../core/model/lookup.ts";
import type { Id, Project, Rule } from "../../../core/model/project.ts";
import { cycleOf, slotCount, unitOf } from "../../../core/model/timeline.ts";
import type { Selector, Who } from "../../../core/rules/fields.ts";
import type { FetNames, NameTable } from "./names.ts";
import type { Reading } from "./reading.ts";
import { branch, childOf, childrenOf, filledChild, leaf, type XmlElement } from "./xml.ts";

export interface Writing {
  project: Project;
  names: FetNames;
  /** FET would count each lesson's blocks as `nth` does. */
  componentsMatch: boolean;
}

export interface Codec<Value> {
  /** The fields that it reads, in their newer spelling. */
  fields: readonly string[];
  read(constraint: XmlElement, file: Reading): Value;
  /** Null if these fields cannot say it. */
  write(value: Value, out: Writing, rule: Rule): string[] | null;
}

/** Fields are read under their newer names, and written under the older ones, which every version of FET reads. */
export const NEWER_SPELLING = new Map([
  ...["Teacher", "Students", "Subject", "Activity_Tag"].map((name) => [`${name}_Name`, name] as const),
  ...["Day", "Hour"].flatMap((name) =>
    ["Preferred", "Preferred_Starting", "Selected"].map((prefix) => [`${prefix}_${name}`, name] as const),
  ),
  ["Preferred_Room", "Room"],
  ["First_Activity_Tag_Name", "First_Activity_Tag"],
  ["Second_Activity_Tag_Name", "Second_Activity_Tag"],
]);

const newer = (name: string) => NEWER_SPELLING.get(name) ?? name;

export const nameLeaf = (out: Pick<Writing, "names">, field: string, table: NameTable, id: number | undefined) =>
  leaf(field, id === undefined ? "" : (out.names[table].get(id) ?? ""));

export const slotLeaves = (out: Pick<Writing, "names" | "project">, slot: number, prefix = ""): string[] => [
  nameLeaf(out, `${prefix}Day`, "days", cycleOf(out.project.settings, slot)),
  nameLeaf(out, `${prefix}Hour`, "hours", unitOf(out.project.settings, slot)),
];

/** A parameter that the tag itself settles. */
export const fixed = <const Value>(value: Value): Codec<Value> => ({
  fields: [],
  read: () => value,
  write: (given) => (JSON.stringify(given) === JSON.stringify(value) ? [] : null),
});

export const count = (name: string, least = 0): Codec<number> => ({
  fields: [name],
  read: (constraint, file) => file.integer(file.required(constraint, name), least),
  write: (value) => [leaf(name, value)],
});

/** A greater number would say no more, and FET refuses it. */
export const atMostAllDays = (name: string): Codec<number> => ({
  ...count(name),
  write: (days, { project }) => [leaf(name, Math.min(days, project.settings.cycles))],
});

export const flag = (name: string, otherwise = false): Codec<boolean> => ({
  fields: [name],
  read: (constraint, file) => file.flag(filledChild(constraint, name), otherwise),
  write: (value) => [leaf(name, value)],
});

/** Reads any value, and writes only those that FET 6.8 takes. */
export const writtenIf = <Value>(
  codec: Codec<Value>,
  takes: (value: Value, out: Writing, rule: Rule) => boolean,
): Codec<Value> => ({
  ...codec,
  write: (value, out, rule) => (takes(value, out, rule) ? codec.write(value, out, rule) : null),
});

/** Reads from a field that FET 6.8 does not have, and writes only the value that needs none. */
export const newerFlag = (name: string): Codec<boolean> => ({ ...flag(name), write: (value) => (value ? null : []) });

const one = (name: string, table: NameTable): Codec<number> => ({
  fields: [newer(name)],
  read: (constraint, file) => file.find(table, file.required(constraint, newer(name))),
  write: (id, out) => [nameLeaf(out, name, table, id)],
});

const several = (countName: string, name: string, table: NameTable): Codec<Id[]> => ({
  fields: [newer(name)],
  read: (constraint, file) => [...new Set(childrenOf(constraint, newer(name)).map((f) => file.find(table, f)))],
  write: (ids, out) => [leaf(countName, ids.length), ...ids.map((id) => nameLeaf(out, name, table, id))],
});

/** One value in the file, wrapped in the rule. `unwrap` gives null for a value that is not such a wrapping. */
const wrapped = <Inner, Value>(
  codec: Codec<Inner>,
  wrap: (inner: Inner) => Value,
  unwrap: (value: Value) => Inner | null,
): Codec<Value> => ({
  fields: codec.fields,
  read: (constraint, file) => wrap(codec.read(constraint, file)),
  write(value, out, rule) {
    const inner = unwrap(value);
    return inner === null ? null : codec.write(inner, out, rule);
  },
});

export const person = (of: Who["of"], name: string): Codec<Who> =>
  wrapped<Id, Who>(
    one(name, of),
    (id) => ({ of, id }),
    (who) => (who.of === of ? who.id : null),
  );

export const everyone = (of: Who["of"]): Codec<Who> => ({
  fields: [],
  read: () => ({ of, id: null }),
  write: (who) => (who.of === of && who.id === null ? [] : null),
});

export const tag = (name: string): Codec<Id | null> =>
  wrapped<Id, Id | null>(
    one(name, "tags"),
    (id) => id,
    (id) => id,
  );

export const tagsInUse = (project: Project, ids: readonly Id[]): Id[] =>
  [...new Set(ids)].filter((id) => project.blocks.some((block) => block.enabled && block.tags.includes(id)));

/** The second of a pair of tags, where one field gives both. */
export const sameTag: Codec<Id | null> = {
  ...tag("Activity_Tag"),
  write: (id, _, rule) => (id === rule.params.firstTag ? [] : null),
};

export const tags = writtenIf(
  several("Number_of_Activity_Tags", "Activity_Tag", "tags"),
  (ids, { project }) => ids.length > 1 && tagsInUse(project, ids).length === ids.length,
);
export const rooms = writtenIf(
  several("Number_of_Preferred_Rooms", "Preferred_Room", "rooms"),
  (ids) => ids.length > 0,
);

export const room = wrapped(
  one("Room", "rooms"),
  (id) => [id],
  (ids) => (ids.length === 1 ? ids[0] : null),
);

export const realRoomLeaves = (out: Writing, ids: readonly Id[]): string[] =>
  ids.length > 0
    ? [leaf("Number_of_Real_Rooms", ids.length), ...ids.map((id) => nameLeaf(out, "Real_Room", "rooms", id))]
    : [];

export const realRooms: Codec<Id[]> = {
  ...several("Number_of_Real_Rooms", "Real_Room", "rooms"),
  fields: ["Real_Room", "Permanently_Locked"],
  write: (ids, out, rule) => [...realRoomLeaves(out, ids), leaf("Permanently_Locked", rule.must)],
};

export const intervalStart = one("Interval_Start_Hour", "hours");

/** FET names the first hour after the interval, or none if it runs to the end of the day. */
export const intervalEnd: Codec<number> = {
  fields: ["Interval_End_Hour"],
  read(constraint, file) {
    const end = filledChild(constraint, "Interval_End_Hour");
    const after = end ? file.find("hours", end) : file.names.hours.exact.size;
    return after > intervalStart.read(constraint, file) ? after - 1 : file.fail(constraint.at, "fet.emptyInterval");
  },
  write: (to, out, rule) =>
    to < Number(rule.params.from) ? null : [nameLeaf(out, "Interval_End_Hour", "hours", to + 1)],
};

export const inRisingOrder = (slots: readonly number[]): number[] => [...new Set(slots)].sort((a, b) => a - b);

export const slots = (name: string, prefix = ""): Codec<number[]> => ({
  fields: [name],
  read: (constraint, file) =>
    inRisingOrder(
      childrenOf(constraint, name).map((slot) =>
        file.slot(
          childOf(slot, `${prefix}Day`) ?? file.required(slot, "Day"),
          childOf(slot, `${prefix}Hour`) ?? file.required(slot, "Hour"),
        ),
      ),
    ),
  write(chosen, out) {
    const inside = chosen.filter((slot) => slot < slotCount(out.project.settings));
    const items = inside.flatMap((slot) => branch(name, slotLeaves(out, slot, prefix)));
    return [leaf(`Number_of_${name}s`, inside.length), ...items];
  },
});

/** A day, an hour or both. It is written only as the permanent lock of a block that is there. */
export const dayAndHour: Codec<number[]> = {
  fields: ["Day", "Hour", "Permanently_Locked"],
  read(constraint, file) {
    const [days, hours] = (["days", "hours"] as const).map((table) => {
      const field = filledChild(constraint, table === "days" ? "Day" : "Hour");
      return field ? [file.find(table, field)] : [...file.names[table].exact.values()];
    });
    return days.flatMap((day) => hours.map((hour) => day * file.names.hours.exact.size + hour));
  },
  write(chosen, out, rule) {
    const block = findBlock(out.project, (rule.params.blocks as Selector).blocks?.[0] ?? -1);
    if (!rule.must || chosen.length !== 1 || block?.start !== chosen[0]) return null;
    return [...slotLeaves(out, chosen[0], "Preferred_"), leaf("Permanently_Locked", true)];
  },
};

const partsOf = (selector: Selector) =>
  (Object.keys(selector) as (keyof Selector)[]).filter((key) => selector[key] !== undefined && selector[key] !== false);

/** The ids, if the selector is nothing but a list of blocks. */
export const listedBlocks = (selector: Selector): Id[] | null =>
  selector.blocks && partsOf(selector).length === 1 ? [...new Set(selector.blocks)] : null;

function readActivities(fields: readonly XmlElement[], file: Reading): Selector {
  const blocks = fields.map((field) => file.integer(field)).filter((id) => file.blocks.has(id));
  if (blocks.length < fields.length) file.omitted.add("activities");
  return { blocks };
}

/** One field for each activity. */
export const activities = (...names: string[]): Codec<Selector> => ({
  fields: names,
  read: (constraint, file) =>
    readActivities(
      names.map((name) => file.required(constraint, name)),
      file,
    ),
  write(selector) {
    const ids = listedBlocks(selector);
    return ids?.length === names.length ? ids.map((id, index) => leaf(names[index], id)) : null;
  },
});

export const activityList: Codec<Selector> = {
  fields: ["Activity_Id"],
  read: (constraint, file) => readActivities(childrenOf(constraint, "Activity_Id"), file),
  write(selector) {
    const ids = listedBlocks(selector);
    return ids && [leaf("Number_of_Activities", ids.length), ...ids.map((id) => leaf("Activity_Id", id))];
  },
};

export const activitySet = (name: string): Codec<Selector> => ({
  fields: [name],
  read: (constraint, file) => activityList.read(file.required(constraint, name), file),
  write(selector, out, rule) {
    const lines = activityList.write(selector, out, rule);
    return lines && branch(name, lines);
  },
});

const FILTERS = {
  nth: { name: "Component_Number", table: null },
  teacher: { name: "Teacher", table: "teachers" },
  group: { name: "Students", table: "groups" },
  task: { name: "Subject", table: "tasks" },
  tag: { name: "Activity_Tag", table: "tags" },
  duration: { name: "Duration", table: null },
} as const;
type FilterPart = keyof typeof FILTERS;

/** Chooses activities by what they have. The parts that are not `needed` may be blank. */
export function filter(needed: readonly FilterPart[], optional: readonly FilterPart[] = []): Codec<Selector> {
  const parts = [...needed, ...optional];
  const suffix = optional.length > 0 ? "_Name" : "";
  return {
    fields: parts.map((part) => FILTERS[part].name),
    read(constraint, file) {
      const selector: Selector = {};
      for (const part of parts) {
        const { name, table } = FILTERS[part];
        // Spaces alone are a blank, unless something really has that name.
        const child = childOf(constraint, name);
        const isName = table && child?.text && file.names[table].exact.has(child.text);
        const field = needed.includes(part) || isName ? file.required(constraint, name) : filledChild(constraint, name);
        if (field) selector[part] = table ? file.find(table, field) : file.integer(field, 1);
      }
      return selector;
    },
    write(selector, out) {
      const fits =
        partsOf(selector).every((part) => parts.includes(part as FilterPart)) &&
        needed.every((part) => selector[part] !== undefined) &&
        (selector.nth === undefined || out.componentsMatch);
      if (!fits) return null;
      return parts.map((part) => {
        const { name, table } = FILTERS[part];
        return table ? nameLeaf(out, name + suffix, table, selector[part]) : leaf(name, selector[part] ?? "");
      });
    },
  };
}
