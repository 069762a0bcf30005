import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, useMemo, useState } from "react";
import { calendarOf, datesOfCycles, holidayOn, repeatSpan, weekdaysOf } from "../../core/calendar/dates.ts";
import { addDays, formatDate, monthGrid, monthOf, sampleDate, weekdayOf } from "../../core/calendar/days.ts";
import { setCycleDate, toggleHoliday } from "../../core/calendar/edits.ts";
import { wallClock } from "../../core/calendar/zone.ts";
import { t } from "../../core/i18n/index.ts";
import { entry } from "../../core/model/lookup.ts";
import { distinctCycleName } from "../../core/model/timeline.ts";
import { edit, useProject } from "../state/index.ts";
import { IconButton, SearchSelect, Segmented, Spacer, Toolbar } from "../ui/index.ts";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

function moveFocus(event: KeyboardEvent<HTMLButtonElement>, date: string): void {
  if (!STEPS[event.key]) return;
  event.preventDefault();
  const next = `[data-date="${addDays(date, STEPS[event.key])}"]`;
  event.currentTarget.closest("table")?.querySelector<HTMLElement>(next)?.focus();
}

/** A click gives the date to the selected cycle and selects the next, so a run of clicks dates a run of cycles. */
export function MonthView({ cycle, onSelect }: { cycle: number; onSelect: (cycle: number) => void }) {
  const project = useProject();
  const { settings } = project;
  const dates = datesOfCycles(project);
  const today = wallClock("", Date.now()).date;
  const anchor = repeatSpan(project)?.first ?? dates[cycle][0] ?? dates.findLast((own) => own.length > 0)?.[0] ?? today;
  // The view follows the selected cycle until the planner turns the page.
  const [turned, setTurned] = useState<{ anchor: string; month: string }>();
  const month = turned?.anchor === anchor ? turned.month : monthOf(anchor);
  const turn = (by: -1 | 1) => setTurned({ anchor, month: monthOf(addDays(month, by > 0 ? 31 : -1)) });
  const title = formatDate(month, { month: "long", year: "numeric" });

  const cyclesOn = useMemo(() => {
    const cycles = new Map<string, number[]>();
    for (const [index, own] of dates.entries()) for (const date of own) entry(cycles, date, () => []).push(index);
    return cycles;
  }, [dates]);
  const options = dates.map((_, value) => ({ value, label: distinctCycleName(settings, value) }));

  // A plan that repeats has its dates already, and what is left to mark is its holidays.
  const [chosen, choose] = useState<"cycle" | "holiday">();
  const clickMarks = chosen ?? (repeatSpan(project) ? "holiday" : "cycle");

  function give(date: string) {
    if (clickMarks === "holiday") return edit(t("publish.changeCalendar"), (project) => toggleHoliday(project, date));
    const takesAway = settings.cycleDates[cycle] === date;
    edit(t("publish.changeCalendar"), (project) => setCycleDate(project, cycle, takesAway ? null : date));
    if (!takesAway) onSelect(Math.min(cycle + 1, settings.cycles - 1));
  }

  function day(date: string) {
    const cycles = cyclesOn.get(date) ?? [];
    const holiday = holidayOn(calendarOf(project), date);
    const names = cycles.map((index) => options[index].label);
    const holidayName = holiday && (holiday.name || t("publish.holiday"));
    return (
      <button
        type="button"
        data-date={date}
        data-rest={holiday || !weekdaysOf(project).includes(weekdayOf(date)) ? "" : undefined}
        aria-current={date === today ? "date" : undefined}
        aria-pressed={clickMarks === "holiday" ? holiday !== undefined : cycles.includes(cycle)}
        tabIndex={date.endsWith("-01") ? 0 : -1}
        onKeyDown={(event) => moveFocus(event, date)}
        onClick={() => give(date)}
      >
        <span className="publish-day-number" aria-hidden>
          {Number(date.slice(8))}
        </span>
        <span className="sr-only">{formatDate(date, { dateStyle: "full" })}</span>
        {names.length > 0 && <span className="publish-day-cycle">{names.join(", ")}</span>}
        {holidayName && <span className="muted small truncate">{holidayName}</span>}
      </button>
    );
  }

  return (
    <div className="fill">
      <Toolbar label={t("publish.tab_calendar")}>
        <IconButton icon={ChevronLeft} label={t("publish.previousMonth")} onClick={() => turn(-1)} />
        <h2 className="publish-month-name" aria-live="polite">
          {title}
        </h2>
        <IconButton icon={ChevronRight} label={t("publish.nextMonth")} onClick={() => turn(1)} />
        <Spacer />
        <Segmented
          label={t("publish.clickMarks")}
          value={clickMarks}
          options={(["holiday", "cycle"] as const).map((value) => ({ value, label: t(`publish.clickMarks_${value}`) }))}
          onChange={choose}
        />
        <SearchSelect
          hideLabel
          width={200}
          disabled={clickMarks === "holiday"}
          label={t("publish.selectedCycle")}
          value={cycle}
          options={options}
          onChange={onSelect}
        />
      </Toolbar>
      <div className="scroll padded">
        <table className="publish-month" aria-label={title}>
          <thead>
            <tr>
              {[1, 2, 3, 4, 5, 6, 0].map((weekday) => (
                <th key={weekday}>{formatDate(sampleDate(weekday), { weekday: "short" })}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {monthGrid(month, 7).map((week) => (
              <tr key={week.find(Boolean)}>
                {[...week.keys()].map((index) => (
                  <td key={index}>{week[index] && day(week[index])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
