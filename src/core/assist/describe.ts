// Causes as sentences, each with the things that a planner can go and change.
import { t } from "../i18n/index.ts";
import { rowOf } from "../model/lookup.ts";
import type { Id, Project, TableName } from "../model/project.ts";
import {
  describeBlocks,
  describeSlots,
  describeSource,
  describeViolation,
  named,
  shortList,
} from "../rules/describe.ts";
import type { ResourceRef } from "../rules/kind.ts";
import type { Proof } from "./counting/proof.ts";
import type { Item } from "./items.ts";

/** One of the things that cannot hold together, and the row of Data where it is set. Locks have blocks instead. */
export interface Mention {
  text: string;
  item: Item;
  row?: { table: TableName; id: Id };
}

export interface Cause {
  text: string;
  /** False if a search only failed to find a way. */
  proven: boolean;
  blocks: Id[];
  subjects: ResourceRef[];
  mentions: Mention[];
}

function describeLimit(project: Project, { id, limit }: Item & { type: "task" }): string {
  const task = rowOf(project.tasks, id);
  const value = limit === "rooms" ? 0 : (task[limit] ?? 0);
  return t(`help.item_${limit}`, {
    name: named(project, "tasks", id),
    value,
    units: t("rules.units", { count: value }),
  });
}

export function mentionOf(project: Project, item: Item): Mention {
  switch (item.type) {
    case "locks": {
      const values = { count: item.blocks.length, blocks: describeBlocks(project, item.blocks) };
      return { item, text: t("help.item_locks", values) };
    }
    case "reserved": {
      const { reserved } = rowOf<{ id: Id; reserved: number[] }>(project[item.table], item.id);
      const name = named(project, item.table, item.id);
      const text = t("help.item_reserved", { name, slots: describeSlots(project.settings, reserved) });
      return { item, text, row: { table: item.table, id: item.id } };
    }
    case "task":
      return { item, text: describeLimit(project, item), row: { table: "tasks", id: item.id } };
    case "condition":
      return { item, text: describeSource(project, item), row: { table: "conditions", id: item.id } };
    case "rule": {
      const rule = describeSource(project, item);
      const text = rowOf(project.rules, item.id).must ? rule : t("help.item_firmWish", { rule });
      return { item, text, row: { table: "rules", id: item.id } };
    }
  }
}

export function describeProof(project: Project, proof: Proof): Cause {
  const { kind, subjects = [], violation, need = 0, have = 0, days = 0 } = proof;
  const blocks = describeBlocks(project, proof.blocks);
  const values = {
    blocks,
    name: shortList(subjects.map(({ table, id }) => named(project, table, id))) || blocks,
    units: t("rules.units", { count: need }),
    days: t("rules.days", { count: days }),
    count: subjects.length,
    need,
    have,
    breach: violation ? describeViolation(project, violation) : "",
  };
  const mentions = proof.items.map((item) => mentionOf(project, item));
  return { text: t(`help.proof_${kind}`, values), proven: true, blocks: proof.blocks, subjects, mentions };
}
