// Dragging a meeting. A day is any element with `data-date`; with `data-from` and `data-to`, its height is a span of time.
import { type PointerEvent as ReactPointerEvent, useEffect, useRef, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { withMeetings } from "../../core/meetings/edits.ts";
import { LiftedMeeting } from "../../core/meetings/move.ts";
import type { School } from "../../core/meetings/school.ts";
import type { Meeting } from "../../core/model/documents/meetings.ts";
import { notify } from "../state/index.ts";
import { editMeetings, show } from "./view-state.ts";

export interface Drag {
  lifted: LiftedMeeting;
  x: number;
  y: number;
  /** The meeting as it would be where the pointer is, or why it cannot go there. Null away from any day. */
  outcome: Meeting | string | null;
}

/** A press that moves less than this is a click. */
const SLACK = 4;

export const lift = (school: School, meeting: Meeting): LiftedMeeting =>
  new LiftedMeeting(school, school.document.schedule?.meetings ?? [], meeting);

export function dropMeeting(school: School, lifted: LiftedMeeting, place: Meeting): void {
  const { date, start } = lifted.meeting;
  if (place.date === date && place.start === start) return;
  const label = t("meetings.stepMove", { name: school.seriesOf(place.series).name });
  if (editMeetings(label, (document) => withMeetings(document, lifted.drop(place)))) show({ selected: place });
}

function outcomeAt(lifted: LiftedMeeting, x: number, y: number, grip: number): Drag["outcome"] {
  const day = document.elementFromPoint(x, y)?.closest<HTMLElement>("[data-date]");
  const { date, from, to } = day?.dataset ?? {};
  if (!day || !date) return null;
  if (from === undefined)
    return date === lifted.meeting.date ? lifted.at(date, lifted.meeting.start) : lifted.bestOn(date);
  const { top, height } = day.getBoundingClientRect();
  return lifted.near(date, Number(from) + ((y - grip - top) / height) * (Number(to) - Number(from)));
}

export function useDrag(school: School) {
  const [drag, setDrag] = useState<Drag | null>(null);
  const listening = useRef<AbortController>(null);
  // An undo in mid-drag leaves the lifted meeting behind.
  useEffect(() => () => listening.current?.abort(), [school]);

  function press(event: ReactPointerEvent, meeting: Meeting) {
    if (event.button !== 0) return;
    const { clientX, clientY } = event;
    const grip = clientY - event.currentTarget.getBoundingClientRect().top;
    listening.current?.abort();
    const gesture = new AbortController();
    listening.current = gesture;
    const options = { signal: gesture.signal };
    let current: Drag | null = null;
    gesture.signal.addEventListener("abort", () => setDrag(null));
    function onMove({ clientX: x, clientY: y }: PointerEvent) {
      if (!current && Math.hypot(x - clientX, y - clientY) < SLACK) return;
      const lifted = current?.lifted ?? lift(school, meeting);
      current = { lifted, x, y, outcome: outcomeAt(lifted, x, y, grip) };
      setDrag(current);
    }
    function onRelease() {
      gesture.abort();
      if (typeof current?.outcome === "string") notify(current.outcome, "warning");
      else if (current?.outcome) dropMeeting(school, current.lifted, current.outcome);
    }
    addEventListener("pointermove", onMove, options);
    addEventListener("pointerup", onRelease, options);
    addEventListener("pointercancel", () => gesture.abort(), options);
    addEventListener("keydown", ({ key }) => key === "Escape" && gesture.abort(), options);
  }

  return { drag, press };
}
