// What stands in Arrangement's columns. A cycle is laid out when it is first looked at, so an edit costs little.
import { reservedSlots } from "../../edits/tables/reservations.ts";
import { derived, entry, leavesOf } from "../../model/lookup.ts";
import { type Block, type Id, isPlaced, type PlacedBlock, type Project } from "../../model/project.ts";
import type { Who } from "../../rules/fields.ts";
import type { Column } from "../columns.ts";
import { type Lane, lanesOf } from "../lanes.ts";
import type { Resource } from "./frame.ts";

const NONE: readonly never[] = [];

const sortedBlocks = derived((project: Project) => {
  const { unitsPerCycle } = project.settings;
  const byCycle: PlacedBlock[][] = [];
  const unplaced: Block[] = [];
  for (const block of project.blocks) {
    if (isPlaced(block)) {
      const cycle = Math.floor(block.start / unitsPerCycle);
      byCycle[cycle] ??= [];
      byCycle[cycle].push(block);
    } else if (block.enabled) unplaced.push(block);
  }
  return { byCycle, unplaced };
});

export const unplacedBlocks = (project: Project): readonly Block[] => sortedBlocks(project).unplaced;

/** For each group, room, teacher or task, the resources that show its blocks. */
function showingOf(project: Project, resources: readonly Resource[]): (id: Id) => readonly number[] {
  const showing = new Map<Id, number[]>();
  const lists = new Map(project.lists.map((list) => [list.id, list.tasks]));
  for (const [index, { table, id }] of resources.entries()) {
    const members = table === "groups" ? leavesOf(project, [id]) : table === "lists" ? lists.get(id) : [id];
    for (const member of new Set(members)) entry(showing, member, () => []).push(index);
  }
  if (resources[0]?.table !== "groups") return (id) => showing.get(id) ?? NONE;
  const ofGroup = new Map<Id, number[]>();
  return (id) =>
    entry(ofGroup, id, () => [...new Set(leavesOf(project, [id]).flatMap((leaf) => showing.get(leaf) ?? []))]);
}

// A list of resources is made anew whenever its table changes, so it can stand for that table in a cache.
const showings = new WeakMap<readonly Resource[], (id: Id) => readonly number[]>();

export class Contents {
  private readonly project: Project;
  private readonly resources: readonly Resource[];
  private readonly showing: (id: Id) => readonly number[];
  private readonly cycles = new Map<number, { blocks: PlacedBlock[][]; lanes: Lane<PlacedBlock>[][] }>();
  private unplaced: Int32Array | undefined;

  constructor(project: Project, resources: readonly Resource[]) {
    this.project = project;
    this.resources = resources;
    this.showing = showings.get(resources) ?? showingOf(project, resources);
    showings.set(resources, this.showing);
  }

  /** The places in `resources` of those that show the block. */
  resourcesOf(block: Block): readonly number[] {
    const table = this.resources[0]?.table ?? "groups";
    if (table === "lists") return this.showing(block.task);
    const ids = block[table];
    return ids.length === 1 ? this.showing(ids[0]) : [...new Set(ids.flatMap(this.showing))];
  }

  private cycle(cycle: number) {
    return entry(this.cycles, cycle, () => {
      const blocks: PlacedBlock[][] = [];
      for (const block of sortedBlocks(this.project).byCycle[cycle] ?? NONE) {
        for (const resource of this.resourcesOf(block)) {
          blocks[resource] ??= [];
          blocks[resource].push(block);
        }
      }
      return { blocks, lanes: [] };
    });
  }

  blocks(resource: number, cycle: number): readonly PlacedBlock[] {
    return this.cycle(cycle).blocks[resource] ?? NONE;
  }

  lanes(resource: number, cycle: number): readonly Lane<PlacedBlock>[] {
    const { lanes } = this.cycle(cycle);
    lanes[resource] ??= lanesOf(this.blocks(resource, cycle), (block) => block.groups[0] ?? 0);
    return lanes[resource];
  }

  /** The blocks that run in a slot, from left to right. */
  lanesAt(resource: number, slot: number): Lane<PlacedBlock>[] {
    return this.lanes(resource, Math.floor(slot / this.project.settings.unitsPerCycle))
      .filter(({ item }) => item.start <= slot && slot < item.start + Math.max(1, item.duration))
      .sort((a, b) => a.from - b.from);
  }

  /** How many of the resource's blocks the tables ask for that the plan does not hold. */
  missing(resource: number): number {
    if (!this.unplaced) {
      this.unplaced = new Int32Array(this.resources.length);
      for (const block of unplacedBlocks(this.project))
        for (const each of this.resourcesOf(block)) this.unplaced[each]++;
    }
    return this.unplaced[resource];
  }
}

const contentsByResources = derived((_: Project) => new WeakMap<readonly Resource[], Contents>());

export function contentsOf(project: Project, resources: readonly Resource[]): Contents {
  const known = contentsByResources(project);
  if (!known.has(resources)) known.set(resources, new Contents(project, resources));
  return known.get(resources) as Contents;
}

const NO_SLOTS: ReadonlySet<number> = new Set();
const reservedById = derived((_: object) => new Map<Id, ReadonlySet<number>>());

export function reservedIn(project: Project, { table, id }: Column): ReadonlySet<number> {
  return table === "lists"
    ? NO_SLOTS
    : entry(reservedById(project[table]), id, () => reservedSlots(project, table, id));
}

const closedByResource = derived((_: Project["rules"]) => new WeakMap<Column, ReadonlySet<number>>());

/** The slots that musts keep free for the whole resource: breaks, and times away. */
export function closedIn(project: Project, resource: Column): ReadonlySet<number> {
  const known = closedByResource(project.rules);
  const { table, id } = resource;
  const covers = (who: Who) => {
    if (who.of !== table || who.id === null || who.id === id) return who.of === table;
    return (
      table === "groups" && leavesOf(project, [id]).every((leaf) => leavesOf(project, [who.id ?? id]).includes(leaf))
    );
  };
  const closes = ({ kind, params }: Project["rules"][number]) =>
    kind === "breaks" ||
    (kind === "unavailable" && covers(params.who as Who)) ||
    (kind === "roomUnavailable" && table === "rooms" && (params.rooms as Id[]).includes(id));
  if (!known.has(resource)) {
    const rules = project.rules.filter((rule) => rule.enabled && rule.must && closes(rule));
    known.set(resource, new Set(rules.flatMap((rule) => rule.params.slots as number[])));
  }
  return known.get(resource) ?? NO_SLOTS;
}
