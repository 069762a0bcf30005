import { useState } from "react";
import { t, withVocabulary } from "../../core/i18n/index.ts";
import { tableTitle } from "../../core/i18n/table-title.ts";
import { LIMITS } from "../../core/model/limits.ts";
import { opening } from "../app/open-project.ts";
import { call } from "../backend.ts";
import { attempt } from "../state/index.ts";
import { Dialog, NumberField, Segmented, Select, TextField } from "../ui/index.ts";
import { COUNTED_TABLES, type Starter, starterProject } from "./starter-project.ts";
import "./start.css";

const VOCABULARIES = ["school", "university", "workplace"] as const;

const USUAL: Starter = {
  title: "",
  vocabulary: "school",
  growCycles: false,
  cycles: 5,
  unitsPerCycle: 8,
  tasks: 5,
  groups: 3,
  rooms: 3,
  teachers: 5,
};

export function NewProjectDialog({ onClose }: { onClose: () => void }) {
  const [starter, setStarter] = useState(USUAL);
  const change = (fields: Partial<Starter>) => setStarter((old) => ({ ...old, ...fields }));
  const kind = starter.growCycles ? "term" : "repeating";
  const mostCycles = Math.floor(LIMITS.units / starter.unitsPerCycle);
  const tooLong = starter.cycles > mostCycles ? t("shell.tooManyUnits", { limit: LIMITS.units }) : null;

  const create = () =>
    attempt(() => {
      const project = starterProject({ ...starter, title: starter.title.trim() || t("shell.untitled") });
      return opening(() => call("project.create", { project }));
    });

  const vocabularies = VOCABULARIES.map((value) => ({
    value,
    label: withVocabulary(value, () => t(`shell.vocabulary_${value}`)),
  }));
  return (
    <Dialog
      title={t("shell.newProjectTitle")}
      description={t("shell.newProjectText")}
      onClose={onClose}
      submit={{ label: t("shell.create"), run: create }}
    >
      <TextField
        label={t("shell.name")}
        placeholder={t("shell.untitled")}
        value={starter.title}
        onChange={(title) => change({ title })}
        autoFocus
      />
      <Select
        label={t("shell.vocabulary")}
        value={starter.vocabulary}
        options={vocabularies}
        onChange={(vocabulary) => change({ vocabulary })}
      />
      <div className="field">
        <Segmented
          label={t("shell.planKind")}
          showLabel
          value={kind}
          options={(["repeating", "term"] as const).map((value) => ({ value, label: t(`shell.kind_${value}`) }))}
          onChange={(chosen) => change({ growCycles: chosen === "term" })}
        />
        <p className="field-hint">{t(`shell.kindHint_${kind}`)}</p>
      </div>
      <div className="new-project-numbers">
        <NumberField
          label={t("report.cycles")}
          min={1}
          max={LIMITS.units}
          error={tooLong}
          value={starter.cycles}
          onChange={(cycles) => change({ cycles })}
        />
        <NumberField
          label={t("report.unitsPerCycle")}
          hint={t("shell.unitHint")}
          min={1}
          max={LIMITS.unitsPerCycle}
          value={starter.unitsPerCycle}
          onChange={(unitsPerCycle) => change({ unitsPerCycle })}
        />
      </div>
      <div className="new-project-numbers">
        {COUNTED_TABLES.map((table) => (
          <NumberField
            key={table}
            label={tableTitle(table, starter.vocabulary)}
            max={LIMITS[table]}
            value={starter[table]}
            onChange={(count) => change({ [table]: count })}
          />
        ))}
      </div>
    </Dialog>
  );
}
