import type { Id } from "../../model/project.ts";
import type { ResourceRef } from "../../rules/kind.ts";
import type { Violation } from "../../rules/violation.ts";
import type { Piece } from "../../solver/board/piece.ts";
import type { Item } from "../items.ts";

export type ProofKind =
  | "noLength"
  | "tooLong"
  | "noRoom"
  | "noStart"
  | "lockedOut"
  | "teacherLoad"
  | "groupLoad"
  | "crowded"
  | "apart"
  | "atOnce"
  | "roomLoad"
  | "dayLoad"
  | "tooLittle"
  | "spread"
  | "spreadFor"
  | "fewDays"
  | "fewBlocks"
  | "locks";

/** A count which shows that no plan can hold every block and every must. Plain data: `describeProof` words it. */
export interface Proof {
  kind: ProofKind;
  blocks: Id[];
  items: Item[];
  /** Whom it is about. */
  subjects?: ResourceRef[];
  /** What is asked for and what there is, in the kind's own measure. */
  need?: number;
  have?: number;
  days?: number;
  violation?: Violation;
}

export const idsOf = (pieces: readonly Piece[]): Id[] => pieces.map((piece) => piece.block.id);
export const unitsOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, piece) => sum + piece.duration, 0);
