import type { Id } from "../model/project.ts";
import type { Breach } from "./kind.ts";

/** The musts that every plan has, whatever its rules. */
export type Basic = "clash" | "reserved" | "crossesCycle" | "outsidePlan" | "tooEarly" | "wrongRooms" | "tooManyAtOnce";

export type Source = { type: "rule" | "condition"; id: Id } | { type: Basic };

export interface Violation extends Breach {
  source: Source;
  must: boolean;
  /** Zero for a must. */
  cost: number;
}
