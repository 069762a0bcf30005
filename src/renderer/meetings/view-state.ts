// What the workspace shows. It outlives a visit to another workspace, but not the project.
import { create } from "zustand";
import { InputError } from "../../core/input-error.ts";
import { schoolOf } from "../../core/meetings/lessons.ts";
import type { School } from "../../core/meetings/school.ts";
import type { TableKey } from "../../core/meetings/tables.ts";
import type { Meeting, MeetingsDocument } from "../../core/model/documents/meetings.ts";
import { derived } from "../../core/model/lookup.ts";
import type { Project } from "../../core/model/project.ts";
import { edit, useProjectState } from "../state/index.ts";

export const VIEWS = ["tables", "calendar", "people"] as const;
export const ZOOMS = ["year", "month", "week"] as const;

interface ViewState {
  view: (typeof VIEWS)[number];
  table: TableKey;
  zoom: (typeof ZOOMS)[number];
  /** A day of the month or week in view. Null for the first of the course. */
  date: string | null;
  person: string | null;
  /** A series meets at most once a day. */
  selected: Pick<Meeting, "series" | "date"> | null;
}

const INITIAL: ViewState = {
  view: "calendar",
  table: "people",
  zoom: "year",
  date: null,
  person: null,
  selected: null,
};

export const useView = create<ViewState>(() => INITIAL);
export const show = (change: Partial<ViewState>): void => useView.setState(change);
useProjectState.subscribe((state, before) => state.file === before.file || show(INITIAL));

export const isSame = (one: ViewState["selected"], other: Meeting): boolean =>
  one?.series === other.series && one.date === other.date;

/** The project's meetings ready to be shown, or what keeps them from it. */
export const schoolOrFaults = derived((project: Project): School | InputError => {
  try {
    return schoolOf(project);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
});

export const editMeetings = (label: string, change: (document: MeetingsDocument) => MeetingsDocument): boolean =>
  edit(label, ({ meetings }) => (meetings ? { meetings: change(meetings) } : {}));
