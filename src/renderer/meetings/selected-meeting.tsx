import { Ellipsis, Lock, LockOpen, MoveRight } from "lucide-react";
import { formatList, t } from "../../core/i18n/index.ts";
import { DayAgenda, inOrder } from "../../core/meetings/agenda.ts";
import { absenceSentences, absentFrom, dayName, spanName } from "../../core/meetings/describe.ts";
import { withLocks } from "../../core/meetings/edits.ts";
import type { School } from "../../core/meetings/school.ts";
import type { Meeting } from "../../core/model/documents/meetings.ts";
import { type Action, useActions } from "../actions/index.ts";
import { ActionButton, IconButton, Menu } from "../ui/index.ts";
import { paint } from "./meeting-chip.tsx";
import { openMoveDialog } from "./move-dialog.tsx";
import { editMeetings, isSame } from "./view-state.ts";

export function lockAction(
  name: "lock" | "unlock" | "lockSeries" | "lockEarlier" | "unlockAll",
  picks: (meeting: Meeting) => boolean,
): Action {
  const label = t(`meetings.${name}`);
  const locked = name.startsWith("lock");
  const run = () => editMeetings(label, (document) => withLocks(document, locked, picks));
  return { id: `meetings.${name}`, section: "meetings", label, icon: locked ? Lock : LockOpen, run };
}

export function SelectedMeeting({
  school,
  meetings,
  meeting,
}: {
  school: School;
  meetings: readonly Meeting[];
  meeting: Meeting;
}) {
  const series = school.seriesOf(meeting.series);
  const day = new DayAgenda(
    school,
    meeting.date,
    meetings.filter(({ date }) => date === meeting.date),
  );
  const absent = absentFrom(school, meeting);
  const leftOut = meeting.attendees.length < series.most ? [] : absent.filter((id) => !day.absence(id, meeting));
  const names = (ids: readonly string[]) => formatList(ids.map((id) => school.nameOf(id)));
  const reasons = [
    ...absenceSentences(school, day, absent, meeting),
    ...(leftOut.length > 0 ? [t("meetings.leftOut", { people: names(leftOut) })] : []),
  ];
  const move: Action = {
    id: "meetings.move",
    section: "meetings",
    label: t("meetings.move"),
    icon: MoveRight,
    shortcut: "M",
    enabled: !meeting.locked,
    run: () => openMoveDialog(school, meeting),
  };
  const lock = { ...lockAction(meeting.locked ? "unlock" : "lock", (other) => isSame(meeting, other)), shortcut: "L" };
  const more = [
    lockAction("lockSeries", (other) => other.series === meeting.series),
    lockAction("lockEarlier", (other) => inOrder(other, meeting) <= 0),
  ];
  useActions([move, lock, ...more]);
  return (
    <section className="selected-meeting" aria-label={t("meetings.selected")}>
      <h2 className="row">
        <i className="meeting-swatch" style={paint(series)} />
        <span className="grow">{series.name}</span>
        <span className="badge" data-tone="neutral">
          {t(`meetings.kind_${series.kind}`)}
        </span>
      </h2>
      <p>{[dayName(meeting.date), spanName(meeting)].join(" · ")}</p>
      <div className="row">
        <ActionButton action={move} variant="default" size="small" />
        <ActionButton action={lock} variant="default" size="small" />
        <Menu trigger={<IconButton icon={Ellipsis} size="small" label={t("data.more")} />} items={more} align="end" />
      </div>
      <h3>{t("meetings.attending", { held: meeting.attendees.length, size: series.members.length })}</h3>
      <p className="muted">{names(meeting.attendees)}</p>
      {reasons.length > 0 && <h3>{t("meetings.absent")}</h3>}
      {reasons.length > 0 && <p className="muted">{reasons.join(" ")}</p>}
    </section>
  );
}
