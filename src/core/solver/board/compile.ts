import { LIMITS } from "../../model/limits.ts";
import { entry, rowOf } from "../../model/lookup.ts";
import type { Project, Rule } from "../../model/project.ts";
import { blocksOfTasks, orderedPairs } from "../../rules/check-basics.ts";
import { kindOf } from "../../rules/kinds.ts";
import { type PlanView, viewOf } from "../../rules/plan-view.ts";
import { unitsWithin } from "../../rules/shapes/start-rule.ts";
import type { Source } from "../../rules/violation.ts";
import { Board } from "./board.ts";
import { Builder } from "./builder.ts";
import { mergeOutlines } from "./outlines.ts";
import { COST_SCALE, type Piece, type StartTable } from "./piece.ts";
import { settleRoomNeeds } from "./room-needs.ts";
import { RuleCompiler } from "./rule-compiler.ts";
import { AtOnceTerm, SeparatelyTerm } from "./sharing-terms.ts";

export interface CompileOptions {
  /** Leave the wishes out, which makes every move quicker. */
  mustsOnly?: boolean;
  /** Merge each person's musts into stronger ones. They refuse hopeless partial plans sooner, but no longer say which rule did. */
  foresight?: boolean;
  /** How many cycles the board has. By default a term plan gets as many as it could possibly need. */
  cycles?: number;
}

function cyclesNeeded(plan: PlanView): number {
  const { settings, tasks } = plan.project;
  if (!settings.growCycles) return settings.cycles;
  const latest = tasks.reduce((most, task) => Math.max(most, task.earliestStart ?? 0), 0);
  const enough = Math.max(settings.cycles, Math.ceil(latest / plan.units)) + 2 * plan.blocks.length;
  return Math.max(settings.cycles, Math.min(enough, Math.floor(LIMITS.units / plan.units)));
}

/** The parameters that a rule's measures may depend on. */
const shapeOf = (rule: Rule): string =>
  `${rule.kind} ${Object.keys(kindOf(rule).fields).map((name) => (typeof rule.params[name] === "object" ? "" : rule.params[name]))}`;

function compileTables(builder: Builder): void {
  const { plan, slots } = builder;
  const { project } = plan;
  const must = (source: Source) => new RuleCompiler(builder, { source, hard: 1, soft: 0 }, source.type);
  const everyone = plan.everyone();
  for (const person of everyone) builder.trackOf(person);
  const reserving = everyone.filter((person) => person.reserved.size > 0);
  const alike = new Map<string, typeof everyone>();
  for (const person of reserving) entry(alike, [...person.reserved].join(), () => []).push(person);
  for (const people of alike.values()) {
    const blocks = new Set(people.flatMap((person) => person.blocks));
    must({ type: "reserved" }).starts([...blocks], unitsWithin([...people[0].reserved]));
  }
  for (const [id, blocks] of plan.blocksByTask()) {
    const most = rowOf(project.tasks, id).maxSimultaneous;
    if (most === null || most >= blocks.length) continue;
    const compiler = must({ type: "tooManyAtOnce" });
    if (most === 0) compiler.starts(blocks, () => 1);
    else if (most === 1) compiler.exclusive(blocks);
    else compiler.term(blocks, (pieces) => new AtOnceTerm(pieces, slots, most));
  }
  for (const condition of project.conditions) {
    const compiler = must({ type: "condition", id: condition.id });
    if (condition.kind === "separately") {
      compiler.term(blocksOfTasks(plan, condition.tasks), (pieces) => new SeparatelyTerm(pieces, slots));
    } else if (condition.kind === "inOrder") {
      compiler.pairs(orderedPairs(plan, condition), (first, duration, second) => (second < first + duration ? 1 : 0));
    }
  }
}

function startTableOf(piece: Piece, earliest: number, { slots, plan }: Builder): StartTable {
  const { duration, startRules } = piece;
  const barred = new Uint8Array(slots);
  const cost = startRules.some((rule) => rule.soft > 0) ? new Float64Array(slots) : null;
  for (let start = 0; start < slots; start++) {
    if (duration < 1 || start < earliest || (start % plan.units) + duration > plan.units) barred[start] = 1;
    for (const rule of startRules) {
      const amount = rule.measure(start, duration);
      if (amount > 0 && rule.hard > 0) barred[start] = 1;
      else if (cost) cost[start] += amount * rule.soft;
    }
  }
  return { barred, cost };
}

function settleStarts(builder: Builder): void {
  const tables = new Map<string, StartTable>();
  for (const piece of builder.pieces) {
    const earliest = (rowOf(builder.plan.project.tasks, piece.block.task).earliestStart ?? 1) - 1;
    const key = `${piece.duration} ${earliest} ${piece.startRules.map((rule) => rule.id)}`;
    piece.starts = entry(tables, key, () => startTableOf(piece, earliest, builder));
  }
}

/** Turns a project into an empty board: every block is a piece, and none is placed yet. */
export function compile(project: Project, options: CompileOptions = {}): Board {
  const plan = viewOf(project);
  const builder = new Builder(plan, options.cycles ?? cyclesNeeded(plan));
  compileTables(builder);
  for (const rule of project.rules) {
    if (!rule.enabled) continue;
    const soft = rule.must || options.mustsOnly ? 0 : Math.round(rule.weight * COST_SCALE);
    const price = { source: { type: "rule", id: rule.id } as const, hard: rule.must ? 1 : 0, soft };
    kindOf(rule).compile(rule.params as never, new RuleCompiler(builder, price, shapeOf(rule)));
  }
  if (options.foresight) for (const track of builder.tracks) mergeOutlines(builder, track);
  settleStarts(builder);
  settleRoomNeeds(builder);
  return new Board({ ...builder, project });
}
