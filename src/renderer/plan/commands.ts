// Everything that can be done in Arrangement, for the toolbar, the menus, the palette and the keyboard.
import {
  ArrowLeftRight,
  CalendarDays,
  CalendarMinus,
  CalendarPlus,
  Check,
  ChevronLeft,
  ChevronRight,
  ChevronsDown,
  ChevronsUp,
  DoorOpen,
  Inbox,
  Lock,
  type LucideIcon,
  Maximize,
  PanelRight,
  Pencil,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import { currentLanguage, currentVocabulary, type MessageKey, t } from "../../core/i18n/index.ts";
import { entry } from "../../core/model/lookup.ts";
import type { Action } from "../actions/index.ts";
import { getProject } from "../state/index.ts";
import { focusArrangement } from "./canvas/scroller.ts";
import { COLUMN_TABLES, flip, getFrame, getSwitches, type Switches } from "./layout.ts";
import { jumpToFit, stepAcross, stepInTime, transfer } from "./moving.ts";
import { openRooms } from "./rooms-dialog.tsx";
import {
  chosenBlocks,
  cursorBlock,
  insertCycle,
  letGo,
  press,
  removeCycle,
  reserveChosen,
  sendToTray,
  setStates,
  toggleLocks,
} from "./selection.ts";
import { showTable, stepWeek, toggleWeek, zoomBy, zoomToFit } from "./show.ts";
import { getView, setView } from "./view.ts";

type PlanKey<Key = MessageKey> = Key extends `plan.${infer Name}` ? Name : never;

// Every command is asked for again at each pick-up and drop, and wording them all took a good part of that.
const labels = new Map<string, string>();
const planLabel = (name: PlanKey): string =>
  entry(labels, `${currentLanguage()} ${currentVocabulary()} ${name}`, () => t(`plan.${name}`));

/** An action that is named by its own key in the catalogue. */
export const planAction = (name: PlanKey, run: () => unknown, shortcut?: string, icon?: LucideIcon): Action => ({
  id: `plan.${name}`,
  section: "plan",
  label: planLabel(name),
  shortcut,
  icon,
  run,
});

const when = (enabled: boolean, ...action: Parameters<typeof planAction>): Action => ({
  ...planAction(...action),
  enabled,
});

const inView = (action: Action): Action => ({ ...action, section: "view" });

const toggle = (name: keyof Switches, icon?: LucideIcon): Action => ({
  ...inView(planAction(`switch_${name}`, () => flip(name), undefined, icon)),
  checked: getSwitches()[name],
});

/** A preview is steered and confirmed with keys, which a button that kept the focus would swallow. */
const focusing = (run: () => void) => () => {
  focusArrangement();
  run();
};

function editBlock(): void {
  const block = cursorBlock();
  setView(block ? { selected: [block.id], tab: "block" } : { tab: "block" });
  if (!getSwitches().panel) void flip("panel");
}

export function arrangementCommands() {
  const { move, cursor, anchor, marked } = getView();
  const { week, resources } = getFrame();
  const table = resources[0]?.table;
  const onBlock = cursorBlock() !== undefined;
  const movable = move !== null || marked.size > 0 || onBlock;
  const hasBlocks = anchor !== null || marked.size > 0 || onBlock;
  const hasCells = cursor !== null && table !== "lists";
  const moving: typeof planAction = (name, run, ...rest) => when(movable, name, focusing(run), ...rest);
  return {
    press: when(cursor !== null && !move, "press", () => press(cursorBlock()), "Space"),
    letGo: planAction("letGo", letGo, "Escape"),
    earlier: moving("earlier", () => stepInTime(-1), "Mod+ArrowUp"),
    later: moving("later", () => stepInTime(1), "Mod+ArrowDown"),
    leftward: moving("leftward", () => stepAcross(-1), "Mod+ArrowLeft"),
    rightward: moving("rightward", () => stepAcross(1), "Mod+ArrowRight"),
    backward: moving("backward", () => jumpToFit(-1), "B", ChevronsUp),
    forward: moving("forward", () => jumpToFit(1), "F", ChevronsDown),
    transfer: when(move !== null, "transfer", transfer, "Enter", Check),
    autoConfirm: { ...toggle("autoConfirm"), section: "plan" },
    lock: when(hasBlocks, "toggleLock", toggleLocks, "L", Lock),
    mark: when(hasBlocks, "mark", () => setStates(chosenBlocks(), "marked"), "M"),
    unmark: when(hasBlocks, "unmark", () => setStates(chosenBlocks(), "unmarked"), "U"),
    unplace: when(hasBlocks, "unplace", () => sendToTray(chosenBlocks().map(({ id }) => id)), "Delete", Inbox),
    rooms: when(onBlock, "chooseRooms", () => openRooms(cursorBlock()?.id), "Alt+Enter", DoorOpen),
    edit: when(onBlock, "editBlock", editBlock, "E", Pencil),
    reserve: when(hasCells, "reserve", () => reserveChosen(true), "R"),
    free: when(hasCells, "free", () => reserveChosen(false), "Shift+R"),
    insertCycle: when(cursor !== null, "insertCycle", insertCycle, undefined, CalendarPlus),
    deleteCycle: when(cursor !== null, "deleteCycle", removeCycle, undefined, CalendarMinus),
    previousWeek: inView(when(week, "previousWeek", () => stepWeek(-1), "P", ChevronLeft)),
    nextWeek: inView(when(week, "nextWeek", () => stepWeek(1), "N", ChevronRight)),
    week: { ...inView(planAction("week", toggleWeek, "W", CalendarDays)), checked: week },
    zoomIn: inView(planAction("zoomIn", () => zoomBy(1), "+", ZoomIn)),
    zoomOut: inView(planAction("zoomOut", () => zoomBy(-1), "-", ZoomOut)),
    zoomFit: inView(planAction("zoomFit", zoomToFit, "Z", Maximize)),
    zoomReset: inView(planAction("zoomReset", () => zoomBy(0), "0")),
    vacancies: toggle("vacancies"),
    time: toggle("time"),
    swapped: toggle("swapped", ArrowLeftRight),
    panel: toggle("panel", PanelRight),
  } satisfies Record<string, Action>;
}

export const tableCommands = (): Action[] =>
  COLUMN_TABLES.map((table, index) => ({
    ...inView(planAction(`show_${table}`, () => showTable(table), `${index + 1}`)),
    enabled: getProject()[table].length > 0,
  }));
