import { useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { withSettings } from "../../core/meetings/edits.ts";
import { matchTeachers } from "../../core/meetings/lessons.ts";
import type { MeetingSettings, MeetingsDocument } from "../../core/model/documents/meetings.ts";
import { isPlaced } from "../../core/model/project.ts";
import { shortList } from "../../core/rules/describe.ts";
import { getProject, notify } from "../state/index.ts";
import { Checkbox, Dialog, NumberField } from "../ui/index.ts";
import { editMeetings } from "./view-state.ts";

const changeSettings = (settings: Partial<MeetingSettings>) =>
  editMeetings(t("meetings.stepSettings"), (document) => withSettings(document, settings));

/** Says who was matched, since a name that is spelt differently would otherwise go unnoticed. */
export function switchLessons(avoidLessons: boolean): void {
  if (!changeSettings({ avoidLessons }) || !avoidLessons) return;
  const project = getProject();
  const { teachers, blocks, meetings } = project;
  if (!meetings || !blocks.some((block) => isPlaced(block) && block.teachers.length > 0)) {
    notify(t("meetings.lessonsNone"), "warning");
    return;
  }
  const matches = matchTeachers(project, meetings);
  const others = teachers.flatMap(({ id, name }) => (matches.has(id) ? [] : name));
  const matched = t("meetings.lessonsMatched", { count: matches.size, all: teachers.length });
  if (others.length === 0) notify(matched, "success");
  else notify([matched, t("meetings.lessonsUnmatched", { names: shortList(others) })].join(" "), "warning");
}

export function SettingsDialog({ document, onClose }: { document: MeetingsDocument; onClose: () => void }) {
  const [settings, setSettings] = useState(document.settings);
  const change = (changed: Partial<MeetingSettings>) => setSettings({ ...settings, ...changed });
  function run() {
    if (JSON.stringify(settings) !== JSON.stringify(document.settings)) changeSettings(settings);
    onClose();
  }
  return (
    <Dialog title={t("meetings.settingsTitle")} onClose={onClose} submit={{ label: t("common.apply"), run }}>
      <NumberField
        label={t("meetings.setting_step")}
        hint={t("meetings.setting_stepHint")}
        min={1}
        max={120}
        value={settings.step}
        onChange={(step) => change({ step })}
      />
      <NumberField
        label={t("meetings.setting_defaultMinutes")}
        min={1}
        max={1440}
        value={settings.defaultMinutes}
        onChange={(defaultMinutes) => change({ defaultMinutes })}
      />
      {(["holidaysBetweenTerms", "fixedWithHalf", "fixedFirst"] as const).map((key) => (
        <Checkbox
          key={key}
          label={t(`meetings.setting_${key}`)}
          checked={settings[key]}
          onChange={(checked) => change({ [key]: checked })}
        />
      ))}
    </Dialog>
  );
}
