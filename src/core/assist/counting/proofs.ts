// The proofs that counting gives. Each counts only what every legal plan must satisfy, so none is ever wrong.
import { derived, findBlock, lessonKey, rowOf } from "../../model/lookup.ts";
import { type Block, isPlaced, type Project } from "../../model/project.ts";
import { roomsNeeded } from "../../rules/block-rooms.ts";
import { checkPlan } from "../../rules/check.ts";
import { kindOf } from "../../rules/kinds.ts";
import { groupBy } from "../../rules/plan-view.ts";
import type { Violation } from "../../rules/violation.ts";
import { compile } from "../../solver/board/compile.ts";
import type { Piece } from "../../solver/board/piece.ts";
import { awaitsRooms, isLocked } from "../../solver/locks.ts";
import { type Item, itemsOfSource, reservationsOf, tidy } from "../items.ts";
import { Domains, roomRulesOf } from "./domains.ts";
import { peopleLoads, roomLoads, taskLoads } from "./loads.ts";
import { idsOf, type Proof } from "./proof.ts";
import { spreads } from "./spreads.ts";

/** More than this many are rarely more news. */
export const MOST_PROOFS = 20;

const isHeld = (block: Block) => block.locked && isPlaced(block);

function itemsOfViolation(project: Project, { source, resource }: Violation, blocks: Block[]): Item[] {
  if (source.type !== "reserved") return itemsOfSource(source, blocks[0]);
  if (resource?.table === "rooms") return [{ type: "reserved", ...resource }];
  const start = blocks[0].start ?? 0;
  return reservationsOf(project, blocks[0], (slot) => slot >= start && slot < start + blocks[0].duration);
}

/** Rules forgive what unplaced blocks could mend, so a must that the locked blocks alone break stays broken. */
export function* lockProofs(project: Project): Generator<Proof> {
  if (project.rules.length === 0 && !project.blocks.some(isHeld)) return;
  const bare = {
    ...project,
    blocks: project.blocks.map((block) => (block.start === null || isHeld(block) ? block : { ...block, start: null })),
    rules: project.rules.filter((rule) => rule.must || rule.kind === "minDaysBetween"),
  };
  for (const violation of checkPlan(bare).violations) {
    const { source, resource, must } = violation;
    if (!must || (source.type === "outsidePlan" && project.settings.growCycles)) continue;
    const blocks = violation.blocks.flatMap((id) => findBlock(bare, id) ?? []);
    const locked = blocks.filter(isHeld);
    const aboutRooms =
      source.type === "wrongRooms" ||
      (source.type === "rule" && kindOf(rowOf(project.rules, source.id)).category === "rooms");
    // Such a block is locked to its time only, and may yet be given rooms.
    if (aboutRooms && locked.some((block) => block.rooms.length === 0)) continue;
    const locks = locked.map(({ id }): Item => ({ type: "locks", blocks: [id] }));
    const items = tidy([...itemsOfViolation(project, violation, blocks), ...locks]);
    const subjects = resource ? [resource] : [];
    yield { kind: locked.length > 0 ? "locks" : "fewBlocks", blocks: violation.blocks, items, subjects, violation };
  }
}

function startless(domains: Domains, pieces: Piece[]): Proof {
  const { project, units } = domains.board;
  const [{ block, need, duration }] = pieces;
  const blocks = idsOf(pieces);
  if (duration < 1) return { kind: "noLength", blocks, items: [] };
  if (duration > units) return { kind: "tooLong", blocks, items: [], need: duration, have: units };
  const roomless =
    need && !need.optional && (need.pool.length < need.take || need.fixed.some((at) => need.cost?.[at] === Infinity));
  if (!roomless) return { kind: "noStart", blocks, items: domains.blame(pieces.slice(0, 1), 0n) };
  const listed = roomsNeeded(rowOf(project.tasks, block.task)) > 0 ? itemsOfSource({ type: "wrongRooms" }, block) : [];
  return { kind: "noRoom", blocks, items: [...listed, ...roomRulesOf(project, [block])] };
}

function* startProofs(domains: Domains): Generator<Proof> {
  const stuck = domains.board.pieces.filter(
    (piece) => !isLocked(piece) && domains.isBounded(piece) && domains.coverOf(piece) === 0n,
  );
  for (const alike of groupBy(stuck, ({ block }) => `${lessonKey(block)} ${block.duration}`).values()) {
    yield startless(domains, alike);
  }
}

/** A term plan gets one cycle past all that its tables name, which stands for every later one. */
function domainsOf(project: Project): Domains {
  const { cycles, growCycles, unitsPerCycle } = project.settings;
  if (!growCycles) return new Domains(compile(project, { mustsOnly: true }));
  const last = (slots: readonly number[] | undefined) => (slots?.at(-1) ?? 0) + 1;
  const named = [
    ...project.tasks.map((task) => task.earliestStart ?? 0),
    ...[project.groups, project.teachers, project.rooms].flat().map(({ reserved }) => last(reserved)),
    ...project.rules.map((rule) => last(rule.params.slots as number[] | undefined)),
    ...project.blocks.filter(isHeld).map((block) => (block.start ?? 0) + 1),
  ].reduce((most, slot) => Math.max(most, Math.ceil(slot / unitsPerCycle)), project.rules.length > 0 ? cycles : 0);
  return new Domains(compile(project, { mustsOnly: true, cycles: named + 1 }));
}

/** Without rules, only a task's own fields can keep a block out of a term plan, so one block speaks for its like. */
function* taskProofs(project: Project): Generator<Proof> {
  const free = project.blocks.filter((block) => block.enabled && !isHeld(block));
  const kinds = [...groupBy(free, (block) => block.task * 1e4 + block.duration).values()];
  const alike = new Map(kinds.map((blocks) => [blocks[0].id, blocks]));
  const blocks = kinds.map(([first]) => ({ ...first, groups: [], teachers: [] }));
  for (const proof of startProofs(domainsOf({ ...project, blocks, conditions: [], groups: [], teachers: [] }))) {
    yield { ...proof, blocks: proof.blocks.flatMap((first) => alike.get(first) ?? []).map(({ id }) => id) };
  }
}

/** Blocks that are locked to a time only, and can get no rooms then. */
function* lockedOut(domains: Domains): Generator<Proof> {
  for (const piece of domains.board.pieces) {
    if (!awaitsRooms(piece) || piece.start < 0 || domains.hasRooms(piece, piece.start)) continue;
    const blocks = [piece.block.id];
    const asking = roomRulesOf(domains.board.project, [piece.block]);
    const items = tidy([...asking, ...domains.roomBarrier(piece, piece.start), { type: "locks", blocks }]);
    yield { kind: "lockedOut", blocks, items };
  }
}

/** The proofs that some block must stay out. */
function* shortages(project: Project): Generator<Proof> {
  if (project.settings.growCycles && !project.rules.some((rule) => rule.enabled)) return yield* taskProofs(project);
  const domains = domainsOf(project);
  for (const count of [startProofs, lockedOut, peopleLoads, roomLoads, taskLoads, spreads]) yield* count(domains);
}

function* allProofs(project: Project): Generator<Proof> {
  yield* lockProofs(project);
  yield* shortages(project);
}

/**
 * Whether counting proves that not every block can be placed. It costs about as much as compiling the project.
 * Locks that are in conflict do not count, because everything else may still be placed around them.
 */
export const isProvenImpossible = derived((project: Project): boolean => {
  for (const { kind } of shortages(project)) if (kind !== "lockedOut") return true;
  return false;
});

export function countingProofs(project: Project, most = MOST_PROOFS, wanted = (_: Proof) => true): Proof[] {
  const proofs: Proof[] = [];
  for (const proof of allProofs(project)) if (wanted(proof) && proofs.push(proof) >= most) break;
  return proofs;
}
