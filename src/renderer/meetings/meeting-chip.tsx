import { Lock } from "lucide-react";
import type { CSSProperties, PointerEvent } from "react";
import { t } from "../../core/i18n/index.ts";
import { dayName, spanName } from "../../core/meetings/describe.ts";
import type { LiftedMeeting } from "../../core/meetings/move.ts";
import type { School } from "../../core/meetings/school.ts";
import type { Series } from "../../core/meetings/series.ts";
import type { Meeting } from "../../core/model/documents/meetings.ts";
import { inkOn } from "../../core/scene/ink.ts";
import { formatTime } from "../../core/text/times.ts";
import { openMoveDialog } from "./move-dialog.tsx";
import { isSame, show, useView } from "./view-state.ts";

/** What the month and the week both draw from. */
export interface CalendarProps {
  school: School;
  date: string;
  meetingsOn: ReadonlyMap<string, readonly Meeting[]>;
  lifted: LiftedMeeting | undefined;
  /** Where the lifted meeting would land. */
  landing: Meeting | undefined;
  onPress: (event: PointerEvent, meeting: Meeting) => void;
}

export const paint = ({ colour }: Series): CSSProperties =>
  colour ? { background: colour, color: inkOn(colour) } : {};

type ChipProps = Pick<CalendarProps, "school" | "lifted" | "onPress"> & { meeting: Meeting; style?: CSSProperties };

export function MeetingChip({ school, meeting, lifted, onPress, style }: ChipProps) {
  const series = school.seriesOf(meeting.series);
  const isSelected = useView(({ selected }) => isSame(selected, meeting));
  const values = { name: series.name, day: dayName(meeting.date), time: spanName(meeting) };
  const label = t(meeting.locked ? "meetings.meetingLabelLocked" : "meetings.meetingLabel", values);
  return (
    <button
      type="button"
      className="meeting-chip"
      style={{ ...paint(series), ...style }}
      title={lifted ? undefined : label}
      aria-pressed={isSelected}
      data-lifted={lifted?.meeting === meeting || undefined}
      onFocus={() => show({ selected: meeting })}
      onClick={() => show({ selected: meeting })}
      onDoubleClick={() => openMoveDialog(school, meeting)}
      onPointerDown={(event) => onPress(event, meeting)}
    >
      <span className="sr-only">{label}</span>
      <span className="meeting-time numeric" aria-hidden>
        {formatTime(meeting.start)}
      </span>
      <span className="meeting-name" aria-hidden>
        {series.name}
      </span>
      {meeting.locked && <Lock aria-hidden />}
    </button>
  );
}
