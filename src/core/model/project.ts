import type { z } from "zod";
import type { documentSchemas, rowSchemas } from "./schema.ts";

/** Unique within one table. */
export type Id = number;

export type TableName = keyof typeof rowSchemas;
export type Row<T extends TableName> = z.infer<(typeof rowSchemas)[T]>;
export type Tables = { readonly [T in TableName]: readonly Row<T>[] };

export type DocumentName = keyof typeof documentSchemas;
export type Documents = { readonly [D in DocumentName]: z.infer<(typeof documentSchemas)[D]> };

/** Never changed in place: unchanged tables and rows keep their identity, which every cache relies on. */
export type Project = Tables & Documents;

export type Settings = Documents["settings"];
export type Task = Row<"tasks">;
export type Group = Row<"groups">;
export type Room = Row<"rooms">;
export type Teacher = Row<"teachers">;
export type Tag = Row<"tags">;
export type Condition = Row<"conditions">;
export type TaskList = Row<"lists">;
export type Block = Row<"blocks">;
export type Rule = Row<"rules">;
export type Picture = Row<"pictures">;

export type ResourceTable = "groups" | "rooms" | "teachers";
export type Placement = Pick<Block, "id" | "start" | "rooms">;
export type PlacedBlock = Block & { start: number };

/** Tables whose order the planner chooses. The others are kept in order of id. */
export const ORDERED_TABLES = ["tasks", "groups", "rooms", "teachers", "tags", "conditions", "lists"] as const;
export type NamedTable = (typeof ORDERED_TABLES)[number];
export const TABLES: readonly TableName[] = [...ORDERED_TABLES, "blocks", "rules", "pictures"];
export const DOCUMENTS: readonly DocumentName[] = ["settings", "calendar", "appearance", "sheet", "meetings", "link"];

export const isOrdered = (table: TableName): table is NamedTable => ORDERED_TABLES.some((name) => name === table);
export const isPlaced = (block: Block): block is PlacedBlock => block.enabled && block.start !== null;
