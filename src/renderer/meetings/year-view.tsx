import { TriangleAlert } from "lucide-react";
import { monthGrid, monthOf } from "../../core/calendar/days.ts";
import { formatNumber, t } from "../../core/i18n/index.ts";
import { dayName, monthName, weekdayName } from "../../core/meetings/describe.ts";
import type { Warning } from "../../core/meetings/warnings.ts";
import { WORKING_WEEKDAYS } from "../../core/meetings/words.ts";
import { monthsBetween } from "../../core/meetings/year.ts";
import { LinkButton } from "../ui/index.ts";
import { type CalendarProps, paint } from "./meeting-chip.tsx";
import { show } from "./view-state.ts";

const MOST_MARKS = 10;

type YearProps = Pick<CalendarProps, "school" | "meetingsOn">;

function Day({ school, meetingsOn, date }: YearProps & { date: string }) {
  const meetings = meetingsOn.get(date) ?? [];
  const label = t("meetings.dayMeetings", { day: dayName(date), count: meetings.length });
  const shown = meetings.length > MOST_MARKS ? meetings.slice(0, MOST_MARKS / 2) : meetings;
  return (
    <button
      type="button"
      className="year-day"
      data-off={school.year.dayOff(date) ? "" : undefined}
      title={label}
      onClick={() => show({ zoom: "week", date })}
    >
      <span className="sr-only">{label}</span>
      <span className="numeric" aria-hidden>
        {Number(date.slice(8))}
      </span>
      <span className="year-marks" aria-hidden>
        {shown.map(({ series }) => (
          <i key={series} style={paint(school.seriesOf(series))} />
        ))}
        {shown.length < meetings.length && `+${formatNumber(meetings.length - shown.length)}`}
      </span>
    </button>
  );
}

export function YearView({ school, meetingsOn, warnings }: YearProps & { warnings: readonly Warning[] }) {
  const missed = Map.groupBy(
    warnings.filter((warning) => warning.missed),
    ({ date }) => monthOf(date),
  );
  return (
    <div className="year-view scroll">
      {monthsBetween(school.year.first, school.year.last).map((month) => {
        const weeks = monthGrid(month, WORKING_WEEKDAYS.length);
        const count = weeks.flat().reduce((sum, date) => sum + (meetingsOn.get(date ?? "")?.length ?? 0), 0);
        const notHeld = missed.get(month)?.length;
        return (
          <section key={month} className="year-month card">
            <h3 className="row">
              <LinkButton onClick={() => show({ zoom: "month", date: month })}>{monthName(month)}</LinkButton>
              <span className="muted small grow">{!notHeld && t("meetings.monthMeetings", { count })}</span>
              {notHeld && (
                <span className="badge" data-tone="warning" title={t("meetings.weekMissed", { count: notHeld })}>
                  <TriangleAlert role="img" aria-label={t("meetings.notHeld")} />
                  {formatNumber(notHeld)}
                </span>
              )}
            </h3>
            <div className="year-days">
              {WORKING_WEEKDAYS.map((day) => (
                <span key={day} className="muted small">
                  {weekdayName(day, "short")}
                </span>
              ))}
              {weeks.flatMap((week, index) =>
                week.map((date, day) =>
                  date ? (
                    <Day key={date} school={school} meetingsOn={meetingsOn} date={date} />
                  ) : (
                    <span key={`${index} ${day}`} />
                  ),
                ),
              )}
            </div>
          </section>
        );
      })}
    </div>
  );
}
