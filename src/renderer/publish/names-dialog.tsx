import { useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { cycleName, unitName } from "../../core/model/timeline.ts";
import { edit, useProject } from "../state/index.ts";
import { Dialog, TextField } from "../ui/index.ts";
import { Pair } from "./controls.tsx";

export function NamesDialog({ onClose }: { onClose: () => void }) {
  const settings = useProject((project) => project.settings);
  const listed = (count: number, name: typeof cycleName) =>
    Array.from({ length: count }, (_, index) => name(settings, index)).join("\n");
  const [cycles, setCycles] = useState(() => listed(settings.cycles, cycleName));
  const [units, setUnits] = useState(() => listed(settings.unitsPerCycle, unitName));

  function apply() {
    const names = (text: string, old: readonly string[]) => {
      const typed = text
        .trimEnd()
        .split("\n")
        .map((name) => name.trim());
      // Names listed for cycles that the plan has not grown into yet are kept.
      return typed.length === settings.cycles && old === settings.cycleNames
        ? [...typed, ...old.slice(typed.length)]
        : typed;
    };
    const change = { cycleNames: names(cycles, settings.cycleNames), unitNames: names(units, settings.unitNames) };
    if (edit(t("publish.names"), (project) => ({ settings: { ...project.settings, ...change } }))) onClose();
  }

  return (
    <Dialog
      title={t("publish.names")}
      description={t("publish.namesText")}
      onClose={onClose}
      submit={{ label: t("common.apply"), run: apply }}
    >
      <Pair>
        <TextField rows={12} label={t("publish.part_cycles")} value={cycles} onChange={setCycles} />
        <TextField rows={12} label={t("publish.part_units")} value={units} onChange={setUnits} />
      </Pair>
    </Dialog>
  );
}
