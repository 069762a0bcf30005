import { type CSSProperties, memo } from "react";
import { addDays, formatDate, weekStart } from "../../core/calendar/days.ts";
import type { School, Span } from "../../core/meetings/school.ts";
import { WORKING_WEEKDAYS } from "../../core/meetings/words.ts";
import { derived } from "../../core/model/lookup.ts";
import { lanesOf } from "../../core/scene/lanes.ts";
import { formatTime } from "../../core/text/times.ts";
import { type CalendarProps, MeetingChip } from "./meeting-chip.tsx";
import { dayOffLabel } from "./month-view.tsx";

const HOUR = 60;
/** In pixels. Below these the view scrolls. */
const LEAST = { hour: 56, lane: 44, day: 110 };

/** The whole hours in which anyone is at school or meets. */
const schoolDay = derived(({ document }: School): Span => {
  const meetings = (document.schedule?.meetings ?? []).flatMap(({ start, end }) => [start, end]);
  const times = [...new Set([...document.people.flatMap(({ hours }) => hours), ...meetings])].filter(
    (time) => time !== null,
  );
  const start = Math.floor(Math.min(12 * HOUR, ...times) / HOUR) * HOUR;
  return { start, end: Math.ceil(Math.max(start + HOUR, ...times) / HOUR) * HOUR };
});

/** Overlapping spans, given in order, as one. */
function joined(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of spans) {
    const last = runs.at(-1);
    if (last && start <= last.end) last.end = end;
    else runs.push({ start, end });
  }
  return runs;
}

export const WeekView = memo(function WeekView({ date: shown, meetingsOn, landing, ...chips }: CalendarProps) {
  const { school, lifted } = chips;
  const { start: from, end: to } = schoolDay(school);
  const share = (minutes: number) => `${(100 * minutes) / (to - from)}%`;
  const box = ({ start, end }: Span): CSSProperties => ({ top: share(start - from), height: share(end - start) });
  const hours = Array.from({ length: (to - from) / HOUR }, (_, index) => from + index * HOUR);
  const days = WORKING_WEEKDAYS.map((day) => {
    const date = addDays(weekStart(shown), day);
    const items = (meetingsOn.get(date) ?? []).map((meeting) => ({
      meeting,
      start: meeting.start,
      duration: meeting.end - meeting.start,
    }));
    const lanes = lanesOf(items).sort((a, b) => a.item.start - b.item.start);
    return { date, lanes, across: Math.round(1 / Math.min(1, ...lanes.map((lane) => lane.to - lane.from))) };
  });
  const columns = days.map(
    ({ across }) => `minmax(${Math.max(LEAST.day, across * LEAST.lane)}px, ${1 + across / 2}fr)`,
  );
  const grid = {
    gridTemplateColumns: `48px ${columns.join(" ")}`,
    gridTemplateRows: `auto minmax(${hours.length * LEAST.hour}px, 1fr)`,
    "--hour": share(HOUR),
  };
  return (
    <div className="week-view scroll" style={grid}>
      <div className="calendar-head" />
      {days.map(({ date }) => (
        <div key={date} className="calendar-head">
          {formatDate(date, { weekday: "short", day: "numeric", month: "short" })}
        </div>
      ))}
      <div className="week-hours muted small numeric">
        {hours.map((hour) => (
          <span key={hour}>{formatTime(hour)}</span>
        ))}
      </div>
      {days.map(({ date, lanes }) => (
        <div
          key={date}
          className="week-day"
          data-date={date}
          data-from={from}
          data-to={to}
          data-off={school.year.dayOff(date) ? "" : undefined}
        >
          <span className="muted small">{dayOffLabel(school, date)}</span>
          {joined(lifted?.placesOn(date) ?? []).map((span) => (
            <div key={span.start} className="week-open" style={box(span)} />
          ))}
          {lanes.map(({ item: { meeting }, from: left, to: right }) => (
            <MeetingChip
              key={meeting.series}
              meeting={meeting}
              style={{ ...box(meeting), left: `${100 * left}%`, width: `${100 * (right - left)}%` }}
              {...chips}
            />
          ))}
          {landing?.date === date && <div className="week-landing" style={box(landing)} />}
        </div>
      ))}
    </div>
  );
});
