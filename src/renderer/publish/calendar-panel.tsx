import { Clock, Trash2 } from "lucide-react";
import { useMemo, useState } from "react";
import { calendarOf, datesOfCycles, weekdaysOf } from "../../core/calendar/dates.ts";
import { formatDate, formatDateRange, sampleDate } from "../../core/calendar/days.ts";
import { addHoliday, clearDates, fillDates } from "../../core/calendar/edits.ts";
import { calendarFaults } from "../../core/calendar/events.ts";
import { ownZone } from "../../core/calendar/zone.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { distinctCycleName } from "../../core/model/timeline.ts";
import { attempt, edit, openDialog, useProject } from "../state/index.ts";
import { Button, IconButton, Notice, SearchSelect, TextField } from "../ui/index.ts";
import { editCalendar } from "./changes.ts";
import { ClockDialog } from "./clock-dialog.tsx";
import { Pair, Section } from "./controls.tsx";

/** A date field's text: null while it is empty. The browser's field accepts any year of up to six digits. */
function typedDate(text: string): string | null {
  if (text && !/^(19|2\d)\d\d-/.test(text)) throw new InputError(t("publish.oddYear"));
  return text || null;
}

function Weekdays() {
  const weekdays = weekdaysOf(useProject());
  const toggled = (day: number) =>
    weekdays.includes(day) ? weekdays.filter((other) => other !== day) : [...weekdays, day];
  return (
    <fieldset className="publish-weekdays" aria-label={t("publish.weekdays")}>
      {[1, 2, 3, 4, 5, 6, 0].map((day) => (
        <Button
          key={day}
          size="small"
          aria-pressed={weekdays.includes(day)}
          disabled={toggled(day).length === 0}
          onClick={() => editCalendar({ weekdays: toggled(day) })}
        >
          {formatDate(sampleDate(day), { weekday: "short" })}
        </Button>
      ))}
    </fieldset>
  );
}

function Repeat() {
  const { repeatFrom, repeatUntil } = useProject(calendarOf);
  return (
    <Pair>
      <TextField
        type="date"
        label={t("publish.firstDay")}
        value={repeatFrom ?? ""}
        onCommit={(text) => editCalendar({ repeatFrom: typedDate(text) })}
      />
      <TextField
        type="date"
        label={t("publish.lastDay")}
        value={repeatUntil ?? ""}
        onCommit={(text) => editCalendar({ repeatUntil: typedDate(text) })}
      />
    </Pair>
  );
}

function Fill({ cycle }: { cycle: number }) {
  const project = useProject();
  const [typed, setTyped] = useState("");
  const from = typed || (datesOfCycles(project)[cycle][0] ?? "");
  const fill = () =>
    edit(t("publish.fill"), (project) => {
      const date = typedDate(from);
      return date ? fillDates(project, cycle, date) : {};
    });
  return (
    <div className="publish-pair" data-ends>
      <TextField
        type="date"
        label={t("publish.fillFrom", { name: distinctCycleName(project.settings, cycle) })}
        value={from}
        onChange={setTyped}
      />
      <Button disabled={!from} onClick={fill}>
        {t("publish.fill")}
      </Button>
    </div>
  );
}

function Holidays() {
  const { holidays } = useProject(calendarOf);
  const blank = { name: "", first: "", last: "" };
  const [draft, setDraft] = useState(blank);
  function add() {
    const [first, last = first] = [draft.first, draft.last].flatMap((text) => typedDate(text) ?? []).sort();
    const holiday = { name: draft.name.trim(), first, last };
    if (edit(t("publish.addHoliday"), (project) => addHoliday(project, holiday))) setDraft(blank);
  }
  return (
    <Section title={t("publish.holidays")}>
      {holidays.length > 0 && (
        <div className="publish-rows">
          {[...holidays.keys()].map((index) => {
            const { name, first, last } = holidays[index];
            const dates = formatDateRange(first, last);
            return (
              <div key={index} className="row">
                <span className="grow truncate">{name || t("publish.holiday")}</span>
                <span className="muted small">{dates}</span>
                <IconButton
                  size="small"
                  icon={Trash2}
                  label={t("publish.removeHoliday", { dates })}
                  onClick={() => editCalendar({ holidays: holidays.toSpliced(index, 1) })}
                />
              </div>
            );
          })}
        </div>
      )}
      <div className="publish-pair" data-ends>
        <TextField
          type="date"
          label={t("publish.holidayFrom")}
          value={draft.first}
          onChange={(first) => setDraft({ ...draft, first })}
        />
        <TextField
          type="date"
          label={t("publish.holidayUntil")}
          value={draft.last}
          onChange={(last) => setDraft({ ...draft, last })}
        />
        <TextField
          hideLabel
          label={t("publish.holidayName")}
          placeholder={t("publish.holidayName")}
          value={draft.name}
          onChange={(name) => setDraft({ ...draft, name })}
        />
        <Button disabled={!draft.first} onClick={() => attempt(add)}>
          {t("publish.addHoliday")}
        </Button>
      </div>
    </Section>
  );
}

function Zone() {
  const timeZone = useProject((project) => project.settings.timeZone);
  const options = useMemo(() => {
    const zones = new Set([timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")].filter(Boolean));
    const named = [...zones].map((value) => ({ value, label: value.replaceAll("_", " ") }));
    return [{ value: "", label: t("publish.ownZone", { zone: ownZone() }) }, ...named];
  }, [timeZone]);
  const choose = (timeZone: string) =>
    edit(t("publish.changeCalendar"), ({ settings }) => ({ settings: { ...settings, timeZone } }));
  return <SearchSelect label={t("publish.timeZone")} value={timeZone} options={options} onChange={choose} />;
}

export function CalendarPanel({ cycle }: { cycle: number }) {
  const project = useProject();
  const { growCycles, cycleDates } = project.settings;
  const { repeatFrom, repeatUntil } = calendarOf(project);
  const faults = useMemo(() => calendarFaults(project), [project]);
  const warnings = (...needs: string[]) =>
    faults
      .filter((fault) => needs.includes(fault.needs))
      .map(({ text }) => (
        <Notice key={text} tone="warning">
          {text}
        </Notice>
      ));
  return (
    <>
      <Section title={t("publish.dates")}>
        {warnings("dates")}
        <p className="muted small">{t(growCycles ? "publish.termHint" : "publish.repeatHint")}</p>
        {!growCycles && <Repeat />}
        <Weekdays />
        {(growCycles || cycleDates.length > 0) && <Fill key={cycle} cycle={cycle} />}
        <Button
          disabled={cycleDates.length === 0 && !repeatFrom && !repeatUntil}
          onClick={() => edit(t("publish.clearDates"), clearDates)}
        >
          {t("publish.clearDates")}
        </Button>
      </Section>
      <Section title={t("publish.clockTitle")}>
        {warnings("clock", "zone")}
        <Button icon={Clock} onClick={() => openDialog((close) => <ClockDialog onClose={close} />)}>
          {t("publish.fillClock")}
        </Button>
        <Zone />
      </Section>
      <Holidays />
    </>
  );
}
