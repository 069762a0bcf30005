// Nothing goes into a project file, or comes out of one, without passing here.
import { z } from "zod";
import type { Patch } from "../../core/edits/patch.ts";
import { checkLimit } from "../../core/edits/tables/check-limit.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { byId } from "../../core/model/lookup.ts";
import { type Id, isOrdered, type Project, TABLES, type TableName } from "../../core/model/project.ts";
import { documentSchemas, rowSchemas } from "../../core/model/schema.ts";
import { slotCount } from "../../core/model/timeline.ts";
import type { Field } from "../../core/rules/fields.ts";
import { KINDS } from "../../core/rules/kinds.ts";

const count = z.int().nonnegative();
const counts = z.array(count);
const selector = z
  .object({
    blocks: counts,
    task: count,
    group: count,
    teacher: count,
    tag: count,
    duration: count,
    nth: count,
    perLesson: z.boolean(),
  })
  .partial();

const FIELD_SCHEMAS: Record<Exclude<Field["type"], "choice">, z.ZodType> = {
  blocks: selector,
  who: z.object({ of: z.enum(["groups", "teachers"]), id: count.nullable() }),
  slots: counts,
  count,
  unit: count,
  flag: z.boolean(),
  tag: count.nullable(),
  tags: counts,
  rooms: counts,
  text: z.string(),
};

const mapValues = <From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));

const fieldSchema = (spec: Field) => (spec.type === "choice" ? z.enum(spec.options) : FIELD_SCHEMAS[spec.type]);

const [firstKind, ...otherKinds] = Object.entries(KINDS).map(([kind, { fields }]) =>
  rowSchemas.rules.extend({
    kind: z.literal(kind),
    params: z.object(mapValues<Field, z.ZodType>(fields, fieldSchema)),
  }),
);

const rows: Record<TableName, z.ZodType> = {
  ...rowSchemas,
  rules: z.discriminatedUnion("kind", [firstKind, ...otherKinds]),
};

export const projectSchema = z.object({
  ...mapValues(rows, (row) => z.array(row)),
  ...documentSchemas,
}) as z.ZodType as z.ZodType<Project>;

export const patchSchema = z
  .strictObject({
    ...mapValues(rows, (row) => z.object({ put: z.array(row), remove: counts, order: counts }).partial()),
    ...documentSchemas,
  })
  .partial() as z.ZodType<Patch>;

type AnyRow = { id: Id };

function hasSoundIds(table: TableName, all: readonly AnyRow[]): boolean {
  if (isOrdered(table)) return byId(all).size === all.length;
  return all.every((row, index) => index === 0 || all[index - 1].id < row.id);
}

/** Whether every reference that the planning code follows without asking leads to a row. */
function referencesHold(project: Project, patch?: Patch): boolean {
  const inTable = (table: TableName) => {
    const known = byId<AnyRow>(project[table]);
    return (id: Id) => known.has(id);
  };
  const [task, group, room, teacher, tag] = (["tasks", "groups", "rooms", "teachers", "tags"] as const).map(inTable);
  const removes = TABLES.some((table) => isOrdered(table) && patch?.[table]?.remove?.length);
  const blocks = patch && !removes ? (patch.blocks?.put ?? []) : project.blocks;
  return (
    project.groups.every(({ parts }) => parts.every(group)) &&
    project.rooms.every(({ sets }) => sets.every((set) => set.every(room))) &&
    project.tasks.every(
      ({ necessaryRooms, possibleRooms }) => necessaryRooms.every(room) && possibleRooms.every(room),
    ) &&
    blocks.every(
      (block) =>
        task(block.task) &&
        block.groups.every(group) &&
        block.rooms.every(room) &&
        block.teachers.every(teacher) &&
        block.tags.every(tag),
    )
  );
}

/** What the schemas cannot say: the limits, the ids and the references. Given the patch that led here, it is quicker. */
export function checkWhole(project: Project, patch?: Patch): void {
  for (const table of ["tasks", "groups", "rooms", "teachers", "blocks"] as const) {
    checkLimit(table, project[table].length);
  }
  checkLimit("units", slotCount(project.settings));
  const idsHold = patch !== undefined || TABLES.every((table) => hasSoundIds(table, project[table]));
  if (!idsHold || !referencesHold(project, patch)) throw new InputError(t("app.editRefused"));
}

export function validProject(value: unknown): Project {
  const project = projectSchema.parse(value);
  checkWhole(project);
  return project;
}
