// The scheduled year, for everyone or for one teacher, with the selected meeting and the warnings beside it.
import { Info, TriangleAlert } from "lucide-react";
import { useMemo, useState } from "react";
import { formatNumber, t } from "../../core/i18n/index.ts";
import type { School } from "../../core/meetings/school.ts";
import { summarise, verdictOf } from "../../core/meetings/summary.ts";
import { type Warning, warningsOf } from "../../core/meetings/warnings.ts";
import type { Meeting } from "../../core/model/documents/meetings.ts";
import { useActions } from "../actions/index.ts";
import { Badge, Button, Notice, StatusItem } from "../ui/index.ts";
import { CalendarView } from "./calendar-view.tsx";
import { PeopleView } from "./people-view.tsx";
import { lockAction, SelectedMeeting } from "./selected-meeting.tsx";
import { isSame, show, useView } from "./view-state.ts";

const PAGE = 100;

function reveal({ series, date, missed }: Warning): void {
  const zoom = series.every === "month" || series.every === "term" ? "month" : "week";
  show({ zoom, date, selected: missed ? null : { series: series.key, date } });
}

function Warnings({ warnings }: { warnings: readonly Warning[] }) {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <h2 className="row">
        {t("meetings.warnings")}
        {warnings.length > 0 && <Badge tone="warning">{formatNumber(warnings.length)}</Badge>}
      </h2>
      {warnings.length === 0 && <p className="muted">{t("meetings.noWarnings")}</p>}
      <ul className="meetings-notes scroll" aria-label={t("meetings.warnings")}>
        {warnings.slice(0, shown).map((warning) => (
          <li key={`${warning.series.key} ${warning.period}`}>
            <button type="button" data-tone={warning.missed ? "warning" : "info"} onClick={() => reveal(warning)}>
              {warning.missed ? <TriangleAlert role="img" aria-label={t("meetings.notHeld")} /> : <Info aria-hidden />}
              <span>
                <strong>{[warning.series.name, warning.period].join(" · ")}</strong>
                {warning.reason}
              </span>
            </button>
          </li>
        ))}
        {warnings.length > shown && (
          <li>
            <Button variant="ghost" onClick={() => setShown(shown + PAGE)}>
              {t("meetings.moreWarnings")}
            </Button>
          </li>
        )}
      </ul>
    </>
  );
}

export function ScheduleView({ school, meetings }: { school: School; meetings: readonly Meeting[] }) {
  const { view, person: chosen, selected, zoom } = useView();
  const schedule = school.currentSchedule;
  const all = useMemo(() => (schedule ? warningsOf(school, schedule.meetings) : []), [school, schedule]);
  const summary = useMemo(() => schedule && summarise(school, schedule), [school, schedule]);
  const { people } = school.document;
  const person = view === "people" ? (people.find(({ id }) => id === chosen) ?? people[0])?.id : undefined;
  const warnings = person === undefined ? all : all.filter(({ series }) => series.members.includes(person));
  const meeting =
    selected &&
    meetings.find((each) => isSame(selected, each) && (person === undefined || each.attendees.includes(person)));
  useActions([{ ...lockAction("unlockAll", () => true), enabled: meetings.some(({ locked }) => locked) }]);
  return (
    <div className="meetings-body">
      {person === undefined ? (
        <CalendarView school={school} meetings={meetings} warnings={warnings} />
      ) : (
        <PeopleView school={school} person={person} meetings={meetings} warnings={warnings} />
      )}
      <aside className="meetings-side" aria-label={t("meetings.warnings")}>
        {summary ? (
          <Notice tone={summary.proven || summary.held === summary.due ? "success" : "info"}>
            {verdictOf(summary)}
          </Notice>
        ) : (
          <Notice tone="warning">{t("meetings.outdated")}</Notice>
        )}
        {meeting ? (
          <SelectedMeeting school={school} meetings={meetings} meeting={meeting} />
        ) : (
          zoom !== "year" && <p className="muted">{t("meetings.dragHint")}</p>
        )}
        {summary && <Warnings warnings={warnings} />}
      </aside>
      {summary && (
        <StatusItem>
          <span className="status-text">{t("meetings.status", { held: summary.held, due: summary.due })}</span>
        </StatusItem>
      )}
    </div>
  );
}
