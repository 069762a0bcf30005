// Moving a meeting without the mouse, or further than the week in view.
import { useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { dayName, spanName } from "../../core/meetings/describe.ts";
import type { LiftedMeeting } from "../../core/meetings/move.ts";
import type { School } from "../../core/meetings/school.ts";
import type { Meeting } from "../../core/model/documents/meetings.ts";
import { notify, openDialog } from "../state/index.ts";
import { Dialog, Select } from "../ui/index.ts";
import { dropMeeting, lift } from "./use-drag.ts";
import { show } from "./view-state.ts";

function MoveDialog({ school, lifted, onClose }: { school: School; lifted: LiftedMeeting; onClose: () => void }) {
  const { name, members } = school.seriesOf(lifted.meeting.series);
  const [place, setPlace] = useState<Meeting | string>(() => lifted.at(lifted.meeting.date, lifted.meeting.start));
  const chosen = typeof place === "string" ? null : place;
  const days = school.year.days.filter((date) => lifted.placesOn(date).length > 0);
  const times = (chosen ? lifted.placesOn(chosen.date) : []).map((each) => ({
    value: each.start,
    label: t("meetings.moveOption", { time: spanName(each), held: each.attendees.length, size: members.length }),
  }));
  function run() {
    if (!chosen) return;
    dropMeeting(school, lifted, chosen);
    show({ date: chosen.date });
    onClose();
  }
  return (
    <Dialog
      size="small"
      title={t("meetings.moveTitle", { name })}
      description={t("meetings.moveText")}
      onClose={onClose}
      submit={{ label: t("meetings.moveGo"), run, disabled: !chosen }}
    >
      <Select
        label={t("meetings.moveDay")}
        value={chosen?.date ?? ""}
        options={days.map((value) => ({ value, label: dayName(value) }))}
        onChange={(date) => setPlace(lifted.bestOn(date))}
      />
      <Select
        label={t("meetings.moveTime")}
        value={chosen?.start ?? -1}
        options={times}
        onChange={(start) => chosen && setPlace(lifted.at(chosen.date, start))}
      />
    </Dialog>
  );
}

export function openMoveDialog(school: School, meeting: Meeting): void {
  if (meeting.locked) {
    notify(t("meetings.isLocked", { name: school.seriesOf(meeting.series).name }), "warning");
    return;
  }
  const lifted = lift(school, meeting);
  void openDialog((close) => <MoveDialog school={school} lifted={lifted} onClose={() => close()} />);
}
