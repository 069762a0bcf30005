// What the Plan workspace shows and holds. None of it belongs to the project.
import { create } from "zustand";
import type { Id, Placement } from "../../core/model/project.ts";
import type { Occupancy } from "../../core/moves/link.ts";
import type { RefusalColour } from "../../core/moves/refusal.ts";
import type { Cell, Point } from "../../core/scene/arrangement/frame.ts";
import type { Move } from "../../core/scene/arrangement/moving.ts";
import type { ColumnTable } from "../../core/scene/columns.ts";
import type { GroupLevel } from "../../core/scene/group-levels.ts";
import { useProjectState } from "../state/index.ts";

export interface PlanView {
  /** Null until the planner chooses: then the first table that has rows is shown. */
  table: ColumnTable | null;
  level: GroupLevel;
  /** The one resource that is shown as a week, if any. */
  weekOf: Id | null;
  zoom: number;
  size: { width: number; height: number };
  scroll: Point;
  /** Asks Arrangement to scroll until this cell is in view. */
  reveal: { cell: Cell; centre: boolean } | null;
  tab: string;

  marked: ReadonlySet<Id>;
  /** The block whose fields the panel shows, then any others that were pointed out with it. */
  selected: readonly Id[];
  cursor: Cell | null;
  /** The cursor is drawn only while the keyboard is in use. */
  byKeyboard: boolean;
  /** With the cursor, the opposite corners of the selected area. */
  anchor: Cell | null;
  pointer: Point | null;
  move: (Move & { dragged: boolean; overTray?: boolean }) | null;
  proposal: readonly Placement[] | null;
  /** What became of the last move, and the start that it wanted if it was refused. */
  outcome: { text: string; colour?: RefusalColour; wanted?: number } | null;
  overlay: Occupancy | null;
}

const FRESH: Omit<PlanView, "size"> = {
  table: null,
  level: "main",
  weekOf: null,
  zoom: 1,
  scroll: { x: 0, y: 0 },
  reveal: null,
  tab: "unplaced",
  marked: new Set(),
  selected: [],
  cursor: null,
  byKeyboard: false,
  anchor: null,
  pointer: null,
  move: null,
  proposal: null,
  outcome: null,
  overlay: null,
};

export const usePlanView = create<PlanView>(() => ({ ...FRESH, size: { width: 0, height: 0 } }));
export const { getState: getView, setState: setView } = usePlanView;

/** Draws blocks where these placements would put them, and changes nothing. Null, or any edit, takes it away. */
export const previewPlacements = (proposal: readonly Placement[] | null): void => setView({ proposal });

useProjectState.subscribe((state, old) => {
  if (state.file !== old.file) setView(FRESH);
  else if (state.project !== old.project || state.held !== old.held)
    setView({ move: null, proposal: null, outcome: null });
});
