// What the mouse does in Arrangement.
import type { PointerEvent as ReactPointerEvent } from "react";
import type { Block } from "../../../core/model/project.ts";
import { contentsOf } from "../../../core/scene/arrangement/contents.ts";
import { type Cell, contains, type Frame, type Point } from "../../../core/scene/arrangement/frame.ts";
import { targetAt } from "../../../core/scene/arrangement/moving.ts";
import { cycleBand } from "../../../core/scene/arrangement/panels.ts";
import { getProject } from "../../state/index.ts";
import { getFrame } from "../layout.ts";
import { aimAt, stepInTime, take, transfer } from "../moving.ts";
import { openRooms } from "../rooms-dialog.tsx";
import { areaOf, hitAt, markedBlocks, press, sendToTray } from "../selection.ts";
import { toggleWeek, zoomBy } from "../show.ts";
import { getView, setView } from "../view.ts";
import { type Gesture, pointIn, runGesture } from "./gesture.ts";
import { focusArrangement, scrollAtEdge, scroller, scrollTo, scrollToCell } from "./scroller.ts";

const pointOf = (event: Pick<PointerEvent, "clientX" | "clientY">): Point =>
  pointIn(scroller.current ?? document.body, event);

/** Drags a block that was grabbed this many units below its start. */
export function carry(block: Block, grip: number): Gesture {
  let point: Point;
  function drag(event: PointerEvent): void {
    const frame = getFrame();
    point = pointOf(event);
    const cell = hitAt(frame, point)?.cell;
    const target = cell && targetAt(frame, cell);
    const overTray = block.start !== null && event.target instanceof Element && event.target.closest("[data-tray]");
    aimAt(target ? { ...target, start: target.start - grip } : null, Boolean(overTray));
  }
  return {
    begin() {
      const frame = getFrame();
      const [own] = block.start === null ? contentsOf(getProject(), frame.resources).resourcesOf(block) : [];
      if (own !== undefined && !frame.week) scrollToCell({ column: own, row: frame.visible.from.row + 2 }, false);
      return take(block, true) !== null;
    },
    drag,
    hold: (event) => scrollAtEdge(point) && drag(event),
    drop() {
      const { move } = getView();
      const cell = hitAt(getFrame(), point)?.cell;
      if (move?.overTray) {
        sendToTray(move.hand.ids);
        setView({ tab: "unplaced" });
      } else transfer();
      if (cell && move?.aim?.verdict.accepted) setView({ cursor: cell });
      setView({ move: null, pointer: cell ? point : null });
      focusArrangement();
    },
    cancel: () => setView({ move: null }),
  };
}

function selectArea(anchor: Cell): Gesture {
  const drag = (event: PointerEvent) => setView({ anchor, cursor: getFrame().nearestCell(pointOf(event)) });
  return {
    drag,
    hold: (event) => scrollAtEdge(pointOf(event)) && drag(event),
    cancel: () => setView({ anchor: null }),
  };
}

function pan(down: Pick<PointerEvent, "clientX" | "clientY">): Gesture {
  const { scroll } = getView();
  return {
    drag: ({ clientX, clientY }) =>
      scrollTo({ x: scroll.x + down.clientX - clientX, y: scroll.y + down.clientY - clientY }),
    cancel: () => scrollTo(scroll),
  };
}

/** A header stands for its column, a unit's name for its row, and a cycle's name for the whole cycle. */
function selectFromPanel(frame: Frame, point: Point): void {
  const { column, row } = frame.nearestCell(point);
  const last = { column: frame.columns - 1, row: frame.rows - 1 };
  const first = row - (row % frame.units);
  if (contains(frame.header, point)) {
    setView({ anchor: { ...last, column }, cursor: { column, row: 0 } });
  } else if (contains(cycleBand(frame), point)) {
    setView({ anchor: { ...last, row: first + frame.units - 1 }, cursor: { column: 0, row: first } });
  } else if (contains(frame.time, point)) setView({ anchor: { ...last, row }, cursor: { column: 0, row } });
}

/** A menu opened inside the selected area is about that area, and anywhere else about what lies there. */
function aimMenu(frame: Frame, point: Point): void {
  const hit = hitAt(frame, point);
  const area = areaOf(frame, getView());
  if (!hit) selectFromPanel(frame, point);
  else if (!area || !contains(frame.boxOfArea(area), point)) {
    setView({ cursor: hit.cell, anchor: null, selected: hit.block ? [hit.block.id] : [] });
  }
}

export function onPointerDown(down: ReactPointerEvent, openMenu: (at: Point) => void): void {
  const frame = getFrame();
  const point = pointOf(down);
  const { size, anchor, cursor, move } = getView();
  if (point.x >= size.width || point.y >= size.height) return; // A scrollbar.
  if (down.button !== 0) {
    const click = ({ clientX, clientY }: PointerEvent) => {
      aimMenu(frame, point);
      openMenu({ x: clientX, y: clientY });
    };
    runGesture(down, { ...pan(down), click: down.button === 2 ? click : undefined });
    return;
  }
  const hit = hitAt(frame, point);
  setView({ move: null, byKeyboard: false });
  if (!hit) {
    selectFromPanel(frame, point);
    return;
  }
  const { cell, block } = hit;
  setView({ cursor: cell, anchor: null });
  if (down.shiftKey) {
    runGesture(down, { ...selectArea(cell), click: () => setView({ anchor: anchor ?? cursor ?? cell }) });
  } else if (block) {
    const click = ({ altKey }: PointerEvent) => (altKey ? openRooms(block.id) : press(block));
    runGesture(down, { ...carry(block, frame.slotAt(cell) - block.start), click });
  } else {
    // A click that puts away an area or a preview must not reserve a cell as well.
    runGesture(down, { ...selectArea(cell), click: () => anchor || move || press(undefined) });
  }
}

export function onPointerMove(event: ReactPointerEvent<HTMLElement>): void {
  const { style } = event.currentTarget;
  if (getView().move?.dragged) {
    style.cursor = "grabbing";
    return;
  }
  const pointer = pointOf(event);
  const block = hitAt(getFrame(), pointer)?.block;
  style.cursor = block && !block.locked ? "grab" : "";
  setView({ pointer });
}

export function onDoubleClick(event: Pick<PointerEvent, "clientX" | "clientY">): void {
  const frame = getFrame();
  if (!frame.week && contains(frame.header, pointOf(event))) toggleWeek();
}

/** A notch of a mouse wheel is at least this. A touchpad sends many smaller steps. */
const NOTCH = 40;
let rolled = 0;

export function onWheel(event: WheelEvent): void {
  const { move } = getView();
  const zooms = event.ctrlKey || event.metaKey;
  const moves = move ? !move.dragged : markedBlocks().length > 0;
  if (!zooms && (!moves || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))) return;
  event.preventDefault();
  rolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * NOTCH;
  if (Math.abs(rolled) < NOTCH) return;
  if (zooms) zoomBy(rolled < 0 ? 1 : -1);
  else stepInTime(Math.sign(rolled));
  rolled = 0;
}
