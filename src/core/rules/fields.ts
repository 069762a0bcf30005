// A rule kind describes its parameters with these fields. The editor, the sentence, validation and clean-up all follow from them.
import type { Id } from "../model/project.ts";

/** Chooses blocks. Every part that is given must match, so an empty selector means all blocks. */
export interface Selector {
  blocks?: Id[];
  task?: Id;
  /** Blocks that any part of this group attends. */
  group?: Id;
  teacher?: Id;
  tag?: Id;
  duration?: number;
  /** Only the n-th block of each lesson, counted from 1. */
  nth?: number;
  /** The rule holds within each lesson, and not between lessons. */
  perLesson?: boolean;
}

/** One teacher or group, or all of them if `id` is null. A rule for a group holds for each of its parts. */
export interface Who {
  of: "groups" | "teachers";
  id: Id | null;
}

export type CountNoun = "days" | "units" | "gaps" | "blocks" | "rooms" | "changes";

export interface FieldValues {
  blocks: Selector;
  who: Who;
  /** Slots of the plan, in rising order. */
  slots: number[];
  count: number;
  /** A unit within a cycle, counted from 0. */
  unit: number;
  flag: boolean;
  /** Null means blocks of any tag or none. */
  tag: Id | null;
  tags: Id[];
  rooms: Id[];
  choice: string;
  text: string;
}

export type Field =
  | { type: "blocks"; inSets: boolean }
  | { type: "count"; noun: CountNoun; initial: number; min: number }
  | { type: "flag"; initial: boolean }
  | { type: "choice"; options: readonly string[] }
  | { type: "tag" | "rooms"; optional: boolean }
  | { type: "who" | "slots" | "unit" | "tags" | "text" };

export type Fields = Record<string, Field>;
export type ParamsOf<F extends Fields> = {
  [Name in keyof F]: F[Name] extends { options: readonly (infer Option)[] } ? Option : FieldValues[F[Name]["type"]];
};

export const field = {
  blocks: { type: "blocks", inSets: false },
  /** Blocks that the rule compares with one another, so `perLesson` makes a difference. */
  blockSets: { type: "blocks", inSets: true },
  who: { type: "who" },
  slots: { type: "slots" },
  unit: { type: "unit" },
  tag: { type: "tag", optional: false },
  optionalTag: { type: "tag", optional: true },
  tags: { type: "tags" },
  rooms: { type: "rooms", optional: false },
  optionalRooms: { type: "rooms", optional: true },
  text: { type: "text" },
  count: (noun: CountNoun, initial: number, min = 0) => ({ type: "count", noun, initial, min }) as const,
  flag: (initial = false) => ({ type: "flag", initial }) as const,
  choice: <const Options extends readonly string[]>(...options: Options) => ({ type: "choice", options }) as const,
} as const;

export function initialValue(spec: Field): FieldValues[keyof FieldValues] {
  switch (spec.type) {
    case "blocks":
      return spec.inSets ? { perLesson: true } : {};
    case "who":
      return { of: "teachers", id: null };
    case "count":
    case "flag":
      return spec.initial;
    case "choice":
      return spec.options[0];
    case "unit":
      return 0;
    case "tag":
      return null;
    case "text":
      return "";
    default:
      return [];
  }
}
