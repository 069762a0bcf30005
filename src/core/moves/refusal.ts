// Why a block cannot be put somewhere: as data, as a colour and as a sentence.
import { t } from "../i18n/index.ts";
import { findBlock, leavesOf, nameOf, rowOf } from "../model/lookup.ts";
import type { Block, Id, Project } from "../model/project.ts";
import { describeBlock, describeBlocks, describeSource, shortList } from "../rules/describe.ts";
import type { ResourceRef } from "../rules/kind.ts";
import type { Source } from "../rules/violation.ts";

export type Refusal = { block: Id } & (
  | { cause: "locked" | "crossesCycle" | "outsidePlan" | "noLength" }
  | { cause: "onLocked" | "onBlock"; other: Id; resource?: ResourceRef }
  | { cause: "reserved"; start: number }
  | { cause: "roomReserved" | "wrongRoom"; room: Id }
  | { cause: "noRoom"; rooms: Id[] }
  | { cause: "rule"; source: Source; other?: Id; resource?: ResourceRef }
);

export type RefusalColour = "red" | "yellow" | "white" | "grey";

const COLOURS: Record<Refusal["cause"], RefusalColour> = {
  locked: "red",
  onLocked: "red",
  reserved: "red",
  roomReserved: "red",
  noRoom: "yellow",
  wrongRoom: "yellow",
  rule: "white",
  onBlock: "white",
  crossesCycle: "grey",
  outsidePlan: "grey",
  noLength: "grey",
};

export const colourOf = (refusal: Refusal): RefusalColour => COLOURS[refusal.cause];

/** The names of those whose reservations the block would lie on. */
function reservers(project: Project, block: Block, start: number): string[] {
  const inTheWay = ({ reserved }: { reserved: number[] }) =>
    reserved.some((slot) => slot >= start && slot < start + block.duration);
  const attending = new Set(leavesOf(project, block.groups));
  return [
    ...project.groups.filter(
      (group) => inTheWay(group) && leavesOf(project, [group.id]).some((id) => attending.has(id)),
    ),
    ...block.teachers.map((id) => rowOf(project.teachers, id)).filter(inTheWay),
  ].map(({ name }) => name);
}

function describeRule(project: Project, block: Block, refusal: Refusal & { cause: "rule" }): string {
  const { source, other, resource } = refusal;
  const task = rowOf(project.tasks, block.task);
  if (source.type === "tooManyAtOnce")
    return t("plan.refusedAtOnce", { task: task.name, count: task.maxSimultaneous ?? 0 });
  if (source.type === "tooEarly") return t("plan.refusedTooEarly", { task: task.name, unit: task.earliestStart ?? 1 });
  // A wish can only refuse a move through the part of it that is a must.
  const isWish = source.type === "rule" && !rowOf(project.rules, source.id).must;
  const sentence = describeSource(project, source);
  const rule = isWish ? t("plan.firmPartOfWish", { rule: sentence }) : sentence;
  if (resource) return t("plan.refusedRuleFor", { rule, name: nameOf(project, resource.table, resource.id) });
  if (other !== undefined) return t("plan.refusedRuleWith", { rule, other: describeBlocks(project, [other]) });
  return t("plan.refusedRule", { rule });
}

export function describeRefusal(project: Project, refusal: Refusal): string {
  const block = findBlock(project, refusal.block) as Block;
  const values = { block: describeBlock(project, block) };
  switch (refusal.cause) {
    case "onLocked":
    case "onBlock":
      return t(`plan.refused_${refusal.cause}`, { other: describeBlocks(project, [refusal.other]) });
    case "reserved":
      return t("plan.refused_reserved", { name: shortList(reservers(project, block, refusal.start)) });
    case "roomReserved":
      return t("plan.refused_reserved", { name: nameOf(project, "rooms", refusal.room) });
    case "wrongRoom":
      return t("plan.refused_wrongRoom", { ...values, room: nameOf(project, "rooms", refusal.room) });
    case "noRoom": {
      const rooms = shortList(
        refusal.rooms.map((id) => nameOf(project, "rooms", id)),
        "disjunction",
      );
      return t(rooms ? "plan.refused_noRoom" : "plan.refusedNoRoomAtAll", { ...values, rooms });
    }
    case "rule":
      return describeRule(project, block, refusal);
    default:
      return t(`plan.refused_${refusal.cause}`, values);
  }
}
