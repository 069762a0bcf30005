import { useMemo, useState } from "react";
import { formatNumber, t } from "../../core/i18n/index.ts";
import type { School } from "../../core/meetings/school.ts";
import { diariesOf, hoursIn } from "../../core/meetings/summary.ts";
import type { Warning } from "../../core/meetings/warnings.ts";
import type { Meeting } from "../../core/model/documents/meetings.ts";
import { matcher, SearchField, VirtualList } from "../ui/index.ts";
import { CalendarView } from "./calendar-view.tsx";
import { show } from "./view-state.ts";

interface PeopleViewProps {
  school: School;
  person: string;
  meetings: readonly Meeting[];
  warnings: readonly Warning[];
}

export function PeopleView({ school, person, meetings, warnings }: PeopleViewProps) {
  const [query, setQuery] = useState("");
  const diaries = useMemo(() => diariesOf(meetings), [meetings]);
  const hoursOf = (id: string) => formatNumber(hoursIn(diaries.get(id) ?? []), { maximumFractionDigits: 2 });
  const matches = matcher(query);
  const ids = school.document.people.flatMap(({ id, name }) => (matches(`${name} ${id}`) ? id : []));
  const own = diaries.get(person) ?? [];
  const caption = t("meetings.personTotal", { name: school.nameOf(person), count: own.length, hours: hoursOf(person) });
  return (
    <>
      <div className="meetings-people">
        <SearchField label={t("meetings.findPerson")} value={query} onChange={setQuery} width="auto" />
        <VirtualList label={t("meetings.table_people")} items={ids} rowHeight={30} reveal={ids.indexOf(person)}>
          {(id) => (
            <button
              type="button"
              className="list-row"
              aria-pressed={id === person}
              onClick={() => show({ person: id })}
            >
              <span className="grow truncate">{school.nameOf(id)}</span>
              <span className="muted small numeric">{t("meetings.hours", { hours: hoursOf(id) })}</span>
            </button>
          )}
        </VirtualList>
      </div>
      <CalendarView school={school} meetings={own} warnings={warnings} caption={caption} />
    </>
  );
}
