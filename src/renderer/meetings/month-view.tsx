import { memo } from "react";
import { addDays, monthGrid, monthOf, weekStart } from "../../core/calendar/days.ts";
import { t } from "../../core/i18n/index.ts";
import { dayName, weekdayName } from "../../core/meetings/describe.ts";
import type { School } from "../../core/meetings/school.ts";
import { WORKING_WEEKDAYS } from "../../core/meetings/words.ts";
import { LinkButton } from "../ui/index.ts";
import { type CalendarProps, MeetingChip } from "./meeting-chip.tsx";
import { show } from "./view-state.ts";

export const dayOffLabel = (school: School, date: string): string | null => {
  const dayOff = school.year.dayOff(date);
  return dayOff && t(dayOff === "outsideCourse" ? "meetings.noMeetings" : "meetings.holiday");
};

/** Whole weeks, so that a weekly meeting can be dragged across the month's edge. */
export const MonthView = memo(function MonthView({ date: shown, meetingsOn, landing, ...chips }: CalendarProps) {
  const { school, lifted } = chips;
  const month = monthOf(shown);
  const mondays = monthGrid(month, WORKING_WEEKDAYS.length).map((week) => weekStart(week.find(Boolean) ?? month));
  return (
    <div className="month-view scroll">
      {WORKING_WEEKDAYS.map((day) => (
        <div key={day} className="calendar-head">
          {weekdayName(day)}
        </div>
      ))}
      {mondays
        .flatMap((monday) => WORKING_WEEKDAYS.map((day) => addDays(monday, day)))
        .map((date) => (
          <div
            key={date}
            className="month-day"
            data-date={date}
            data-off={school.year.dayOff(date) ? "" : undefined}
            data-open={lifted?.placesOn(date).length ? "" : undefined}
            data-landing={landing?.date === date ? "" : undefined}
            data-other-month={monthOf(date) === month ? undefined : ""}
          >
            <div className="row small">
              <LinkButton aria-label={dayName(date)} onClick={() => show({ zoom: "week", date })}>
                {Number(date.slice(8))}
              </LinkButton>
              <span className="muted">{dayOffLabel(school, date)}</span>
            </div>
            {meetingsOn.get(date)?.map((meeting) => (
              <MeetingChip key={meeting.series} meeting={meeting} {...chips} />
            ))}
          </div>
        ))}
    </div>
  );
});
