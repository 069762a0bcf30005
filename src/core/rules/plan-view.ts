import { derived, entry, findBlock, leavesOf, lessonKey, rowOf } from "../model/lookup.ts";
import type { Block, Id, Project } from "../model/project.ts";
import type { Selector, Who } from "./fields.ts";
import type { ResourceRef } from "./kind.ts";

/** A teacher, or a group that has no parts. */
export interface Person extends ResourceRef {
  table: Who["of"];
  blocks: Block[];
  /** Its own reservations, and those of the groups it belongs to. */
  reserved: Set<number>;
  /** Reservations, breaks and times away. None of these is a gap. */
  closed: Set<number>;
}

/** People who had one set between them get one again, since a year may have thousands of parts. */
function addSlots(people: readonly Person[], field: "reserved" | "closed", slots: readonly number[]): void {
  const widened = new Map<Set<number>, Set<number>>();
  for (const person of people) {
    person[field] = entry(widened, person[field], () => new Set([...person[field], ...slots]));
  }
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) entry(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The questions that rules ask of a project. Only blocks that are switched on are ever answered. */
export class PlanView {
  readonly project: Project;
  readonly units: number;
  readonly blocks: readonly Block[];

  constructor(project: Project) {
    this.project = project;
    this.units = project.settings.unitsPerCycle;
    this.blocks = project.blocks.filter((block) => block.enabled);
  }

  cycleOf = (slot: number): number => Math.floor(slot / this.units);

  readonly blocksByTask = once(() => groupBy(this.blocks, (block) => block.task));

  private readonly nthInLesson = once(() => {
    const nth = new Map<Block, number>();
    for (const lesson of groupBy(this.project.blocks, lessonKey).values()) {
      for (const [index, block] of lesson.entries()) nth.set(block, index + 1);
    }
    return nth;
  });

  private mustsOfKind<Params>(kind: string): Params[] {
    return this.project.rules.filter((r) => r.kind === kind && r.enabled && r.must).map((r) => r.params as Params);
  }

  readonly breaks = once(() => new Set(this.mustsOfKind<{ slots: number[] }>("breaks").flatMap((p) => p.slots)));

  private readonly persons = once(() => {
    const { project } = this;
    const persons = { groups: new Map<Id, Person>(), teachers: new Map<Id, Person>() };
    const [reserved, closed] = [new Set<number>(), this.breaks()];
    const attend = (table: Who["of"], ids: readonly Id[], block: Block) => {
      for (const id of ids) {
        const person = persons[table].get(id);
        if (!person) persons[table].set(id, { table, id, blocks: [block], reserved, closed });
        else if (person.blocks[person.blocks.length - 1] !== block) person.blocks.push(block);
      }
    };
    for (const block of this.blocks) {
      attend("groups", leavesOf(project, block.groups), block);
      attend("teachers", block.teachers, block);
    }
    for (const table of ["groups", "teachers"] as const) {
      for (const row of project[table]) {
        if (row.reserved.length === 0) continue;
        const people = this.find(persons, { of: table, id: row.id });
        addSlots(people, "reserved", row.reserved);
        addSlots(people, "closed", row.reserved);
      }
    }
    for (const { who, slots } of this.mustsOfKind<{ who: Who; slots: number[] }>("unavailable")) {
      addSlots(this.find(persons, who), "closed", slots);
    }
    return persons;
  });

  private find(persons: Record<Who["of"], Map<Id, Person>>, { of, id }: Who): Person[] {
    if (id === null) return [...persons[of].values()];
    const ids = of === "groups" ? leavesOf(this.project, [id]) : [id];
    return ids.flatMap((each) => persons[of].get(each) ?? []);
  }

  /** Those of `who` that have any blocks. */
  people(who: Who): Person[] {
    return this.find(this.persons(), who);
  }

  everyone(): Person[] {
    return [...this.people({ of: "groups", id: null }), ...this.people({ of: "teachers", id: null })];
  }

  peopleOf(block: Block, of: Who["of"]): Person[] {
    const ids = of === "groups" ? leavesOf(this.project, block.groups) : block.teachers;
    return ids.flatMap((id) => this.persons()[of].get(id) ?? []);
  }

  blocksOf(who: Who): Block[] {
    return [...new Set(this.people(who).flatMap((person) => person.blocks))];
  }

  private readonly attendedBy = new Map<Id, Set<Block>>();

  select(selector: Selector): Block[] {
    const { blocks, task, group, teacher, tag, duration, nth } = selector;
    const attended =
      group === undefined
        ? null
        : entry(this.attendedBy, group, () => new Set(this.blocksOf({ of: "groups", id: group })));
    let candidates = this.blocks;
    if (blocks) candidates = [...new Set(blocks)].flatMap((id) => findBlock(this.project, id) ?? []);
    else if (task !== undefined) candidates = this.blocksByTask().get(task) ?? [];
    return candidates.filter(
      (block) =>
        block.enabled &&
        (task === undefined || block.task === task) &&
        (attended === null || attended.has(block)) &&
        (teacher === undefined || block.teachers.includes(teacher)) &&
        (tag === undefined || block.tags.includes(tag)) &&
        (duration === undefined || block.duration === duration) &&
        (nth === undefined || this.nthInLesson().get(block) === nth),
    );
  }

  /** The selected blocks, as the sets within which a rule compares them. */
  sets(selector: Selector): Block[][] {
    const blocks = this.select(selector);
    if (selector.perLesson) return [...groupBy(blocks, lessonKey).values()];
    return blocks.length > 0 ? [blocks] : [];
  }

  /** The units that the block holds its groups for, its break included, before the cycle's end cuts it off. */
  holdOf(block: Block): number {
    return block.duration + (block.breakDropped ? 0 : rowOf(this.project.tasks, block.task).breakAfter);
  }

  /** The first slot from `slot` on, within the cycle of `slot - 1`, that is not a break. -1 if there is none. */
  afterBreaks(slot: number): number {
    let next = slot;
    while (next % this.units !== 0 && this.breaks().has(next)) next++;
    return next % this.units === 0 ? -1 : next;
  }
}

export const viewOf = derived((project: Project) => new PlanView(project));
