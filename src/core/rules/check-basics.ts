// The plain check of what the tables themselves demand: no clashes, reservations, tasks' fields and conditions.
import { entry, rowOf } from "../model/lookup.ts";
import { type Block, type Condition, isPlaced, type PlacedBlock } from "../model/project.ts";
import { slotCount } from "../model/timeline.ts";
import { hasRightRooms } from "./block-rooms.ts";
import type { ResourceRef } from "./kind.ts";
import { groupBy, type PlanView } from "./plan-view.ts";
import type { Source, Violation } from "./violation.ts";

const inTimeOrder = (blocks: readonly Block[]) => blocks.filter(isPlaced).sort((a, b) => a.start - b.start);
const endOf = (block: PlacedBlock) => block.start + block.duration;

/** Calls back for each block with those that began no later and still run when it starts. */
function sweep(
  blocks: readonly Block[],
  end: (block: PlacedBlock) => number,
  visit: (block: PlacedBlock, running: PlacedBlock[]) => void,
): void {
  let running: PlacedBlock[] = [];
  for (const block of inTimeOrder(blocks)) {
    running = running.filter((other) => end(other) > block.start);
    if (running.length > 0) visit(block, running);
    running.push(block);
  }
}

/** Pairs of an earlier and a later block that an "In order" condition ties together. */
export function orderedPairs(plan: PlanView, condition: Condition): [Block, Block][] {
  const pairs: [Block, Block][] = [];
  const earlier = new Map<object, Block[]>();
  for (const task of new Set(condition.tasks)) {
    const blocks = plan.blocksByTask().get(task) ?? [];
    for (const block of blocks) {
      const before = new Set(plan.peopleOf(block, "groups").flatMap((person) => earlier.get(person) ?? []));
      for (const other of before) pairs.push([other, block]);
    }
    for (const block of blocks) {
      for (const person of plan.peopleOf(block, "groups")) entry(earlier, person, () => []).push(block);
    }
  }
  return pairs;
}

export const blocksOfTasks = (plan: PlanView, tasks: readonly number[]): Block[] =>
  [...new Set(tasks)].flatMap((task) => plan.blocksByTask().get(task) ?? []);

export function checkBasics(plan: PlanView): Violation[] {
  const { project, units } = plan;
  const found = new Map<string, Violation>();
  // A clash between two whole classes is one conflict, however many parts they share.
  const report = (source: Source, blocks: PlacedBlock[], resource?: ResourceRef) => {
    const ids = blocks.map((block) => block.id);
    const key = `${source.type} ${"id" in source ? source.id : resource?.table} ${ids}`;
    const cycle = plan.cycleOf(blocks[0].start);
    if (!found.has(key)) found.set(key, { source, must: true, cost: 0, amount: 1, blocks: ids, resource, cycle });
  };
  const heldUntil = (block: PlacedBlock) =>
    Math.max(endOf(block), Math.min(block.start + plan.holdOf(block), (plan.cycleOf(block.start) + 1) * units));

  const checkClashes = (resource: ResourceRef, blocks: Block[], held: boolean) => {
    sweep(blocks, held ? heldUntil : endOf, (block, running) => {
      report({ type: "clash" }, [running[running.length - 1], block], resource);
    });
  };
  const checkReserved = (resource: ResourceRef, blocks: Block[], reserved: Set<number>) => {
    for (const block of reserved.size > 0 ? blocks.filter(isPlaced) : []) {
      for (let slot = block.start; slot < endOf(block); slot++) {
        if (reserved.has(slot)) report({ type: "reserved" }, [block], resource);
      }
    }
  };

  const byRoom = new Map<number, Block[]>();
  for (const block of plan.blocks.filter(isPlaced)) {
    if ((block.start % units) + block.duration > units) report({ type: "crossesCycle" }, [block]);
    if (block.start >= slotCount(project.settings)) report({ type: "outsidePlan" }, [block]);
    if (block.start + 1 < (rowOf(project.tasks, block.task).earliestStart ?? 0)) report({ type: "tooEarly" }, [block]);
    if (!hasRightRooms(project, block)) report({ type: "wrongRooms" }, [block]);
    for (const room of block.rooms) entry(byRoom, room, () => []).push(block);
  }
  for (const { table, id, blocks, reserved } of plan.everyone()) {
    checkClashes({ table, id }, blocks, table === "groups");
    checkReserved({ table, id }, blocks, reserved);
  }
  for (const [id, blocks] of byRoom) {
    const { reserved, sets } = rowOf(project.rooms, id);
    // Blocks may share a virtual room, each with real rooms of its own.
    if (sets.length === 0) checkClashes({ table: "rooms", id }, blocks, project.settings.breakBlocksRoom);
    checkReserved({ table: "rooms", id }, blocks, new Set(reserved));
  }
  for (const [task, blocks] of groupBy(plan.blocks, (block) => block.task)) {
    const most = rowOf(project.tasks, task).maxSimultaneous;
    if (most === null) continue;
    if (most === 0) for (const block of blocks.filter(isPlaced)) report({ type: "tooManyAtOnce" }, [block]);
    sweep(blocks, endOf, (block, running) => {
      if (most > 0 && running.length >= most) report({ type: "tooManyAtOnce" }, [block, ...running.slice(-most)]);
    });
  }
  for (const condition of project.conditions) {
    const source = { type: "condition", id: condition.id } as const;
    if (condition.kind === "separately") {
      sweep(blocksOfTasks(plan, condition.tasks), endOf, (block, running) => {
        const other = running.find((each) => each.task !== block.task);
        if (other) report(source, [other, block]);
      });
    } else if (condition.kind === "inOrder") {
      for (const [first, second] of orderedPairs(plan, condition)) {
        if (isPlaced(first) && isPlaced(second) && second.start < endOf(first)) report(source, [second, first]);
      }
    }
  }
  return [...found.values()];
}
