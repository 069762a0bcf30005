import { Ban, Check, ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, useMemo } from "react";
import { addDays, formatDateRange, monthOf, weekStart } from "../../core/calendar/days.ts";
import { t } from "../../core/i18n/index.ts";
import { dayName, monthName, spanName } from "../../core/meetings/describe.ts";
import type { School } from "../../core/meetings/school.ts";
import { untimedOneOffs, type Warning } from "../../core/meetings/warnings.ts";
import type { Meeting } from "../../core/model/documents/meetings.ts";
import { type Action, useActions } from "../actions/index.ts";
import { runShortcut } from "../actions/keyboard.ts";
import { ActionButton, Notice, Segmented, Spacer, Toolbar } from "../ui/index.ts";
import { MonthView } from "./month-view.tsx";
import { type Drag, useDrag } from "./use-drag.ts";
import { show, useView, ZOOMS } from "./view-state.ts";
import { WeekView } from "./week-view.tsx";
import { YearView } from "./year-view.tsx";
import "./calendar.css";

/** Follows the pointer, and says what dropping would do. */
function DragNote({ school, drag: { lifted, outcome, x, y } }: { school: School; drag: Drag }) {
  if (!outcome) return null;
  const size = school.seriesOf(lifted.meeting.series).members.length;
  const isRefused = typeof outcome === "string";
  const translate = y > innerHeight / 2 ? "0 calc(-100% - 40px)" : undefined;
  return (
    <div
      className="drag-note floating"
      data-tone={isRefused ? "error" : "success"}
      role="status"
      style={{ left: x + 16, top: y + 20, translate }}
    >
      {isRefused ? <Ban aria-hidden /> : <Check aria-hidden />}
      {isRefused
        ? outcome
        : t("meetings.dropHere", {
            day: dayName(outcome.date),
            time: spanName(outcome),
            held: outcome.attendees.length,
            size,
          })}
    </div>
  );
}

/** The choice of span would take these keys for itself, just when it has been clicked and the page is to be turned. */
function turnPage(event: KeyboardEvent): void {
  if (!event.key.startsWith("Page")) return;
  runShortcut(event.nativeEvent);
  event.stopPropagation();
}

/** The days in view. */
function rangeOf({ year }: School, zoom: (typeof ZOOMS)[number], date: string): [first: string, last: string] {
  if (zoom === "week") return [weekStart(date), addDays(weekStart(date), 6)];
  return zoom === "month" ? [monthOf(date), addDays(monthOf(addDays(monthOf(date), 31)), -1)] : [year.first, year.last];
}

interface CalendarViewProps {
  school: School;
  meetings: readonly Meeting[];
  warnings: readonly Warning[];
  /** Says whose meetings they are. */
  caption?: string;
}

export function CalendarView({ school, meetings, warnings, caption }: CalendarViewProps) {
  const { year } = school;
  const zoom = useView((state) => state.zoom);
  const wanted = useView((state) => state.date) ?? year.first;
  const date = [year.first, wanted, year.last].sort()[1];
  const meetingsOn = useMemo(() => Map.groupBy(meetings, (meeting) => meeting.date), [meetings]);
  const { drag, press } = useDrag(school);
  const [first, last] = rangeOf(school, zoom, date);
  const steps: Action[] = [
    {
      id: "meetings.earlier",
      section: "meetings",
      label: t("meetings.earlier"),
      icon: ChevronLeft,
      shortcut: "PageUp",
      enabled: first > year.first,
      run: () => show({ date: addDays(first, -1) }),
    },
    {
      id: "meetings.later",
      section: "meetings",
      label: t("meetings.later"),
      icon: ChevronRight,
      shortcut: "PageDown",
      enabled: last < year.last,
      run: () => show({ date: addDays(last, 1) }),
    },
  ];
  useActions(steps);
  const title = zoom === "month" ? monthName(date) : formatDateRange(first, zoom === "week" ? addDays(first, 4) : last);
  const landing = typeof drag?.outcome === "object" ? (drag.outcome ?? undefined) : undefined;
  const View = zoom === "month" ? MonthView : WeekView;
  const untimed =
    zoom === "year" ? [] : untimedOneOffs(school).filter((series) => first <= series.date && series.date <= last);
  return (
    <div className="fill calendar" data-dragging={drag ? "" : undefined} onKeyDownCapture={turnPage}>
      <Toolbar label={t("meetings.view_calendar")}>
        <Segmented
          label={t("meetings.zoom")}
          value={zoom}
          options={ZOOMS.map((value) => ({ value, label: t(`meetings.zoom_${value}`) }))}
          onChange={(chosen) => show({ zoom: chosen })}
        />
        {zoom !== "year" && steps.map((action) => <ActionButton key={action.id} action={action} iconOnly />)}
        <h1 aria-live="polite">{title}</h1>
        <Spacer />
        <span className="muted">{caption}</span>
      </Toolbar>
      {untimed.map(({ key, name, date: day }) => (
        <Notice key={key}>{t("meetings.untimed", { name, day: dayName(day) })}</Notice>
      ))}
      {zoom === "year" ? (
        <YearView school={school} meetingsOn={meetingsOn} warnings={warnings} />
      ) : (
        <View
          school={school}
          date={date}
          meetingsOn={meetingsOn}
          lifted={drag?.lifted}
          landing={landing}
          onPress={press}
        />
      )}
      {drag && <DragNote school={school} drag={drag} />}
    </div>
  );
}
