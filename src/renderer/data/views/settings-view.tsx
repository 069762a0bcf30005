import type { Edit } from "../../../core/edits/patch.ts";
import { setCycleCount, setUnitsPerCycle } from "../../../core/edits/tables/cycles.ts";
import { setRowCount } from "../../../core/edits/tables/rows.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Settings } from "../../../core/model/project.ts";
import { shortList } from "../../../core/rules/describe.ts";
import { attempt, confirm, edit, useProject } from "../../state/index.ts";
import { Button, NumberField, Select, Switch, TextField, Toolbar } from "../../ui/index.ts";
import { editWithLosses } from "../edit-with-losses.ts";
import { showView, viewTitle } from "../navigation.ts";

const VOCABULARIES = ["university", "school", "workplace"] as const;

const change = (fields: Partial<Settings>) =>
  edit(t("data.editSettings"), ({ settings }) => ({ settings: { ...settings, ...fields } }));
const resize = (makePatch: Edit) => editWithLosses(t("data.editSettings"), makePatch);

function RowCount({ table }: { table: "tasks" | "groups" | "rooms" | "teachers" }) {
  const rows = useProject((project) => project[table]);
  const apply = (count: number) => resize((project) => setRowCount(project, table, count));
  async function shrink(count: number) {
    const text = t("data.shrinkText", { names: shortList(rows.slice(count).map((row) => row.name)) });
    const title = t("data.shrinkTitle", { count: rows.length - count });
    if (await confirm({ title, text, confirmLabel: t("common.delete"), danger: true })) apply(count);
  }
  return (
    <NumberField
      label={viewTitle(table)}
      value={rows.length}
      onChange={(count) => (count < rows.length ? attempt(() => shrink(count)) : apply(count))}
    />
  );
}

export function SettingsView() {
  const settings = useProject((project) => project.settings);
  return (
    <div className="fill">
      <Toolbar label={viewTitle("settings")}>
        <h1 className="grid-title">{viewTitle("settings")}</h1>
      </Toolbar>
      <div className="scroll padded data-settings">
        <section className="card stack padded">
          <h2>{t("data.section_project")}</h2>
          <TextField
            label={t("data.title")}
            value={settings.title}
            onCommit={(title) => change({ title: title.trim() })}
          />
          <Select
            label={t("data.vocabulary")}
            value={settings.vocabulary}
            options={VOCABULARIES.map((value) => ({ value, label: t(`data.vocabulary_${value}`) }))}
            onChange={(vocabulary) => change({ vocabulary })}
          />
          <TextField
            label={t("data.column_note")}
            rows={3}
            value={settings.note}
            onCommit={(note) => change({ note })}
          />
        </section>
        <section className="card stack padded">
          <h2>{t("data.time")}</h2>
          <div className="data-fields">
            <NumberField
              label={t("data.view_cycles")}
              min={1}
              value={settings.cycles}
              onChange={(cycles) => resize((project) => setCycleCount(project, cycles))}
            />
            <NumberField
              label={t("data.unitsPerCycle")}
              min={1}
              value={settings.unitsPerCycle}
              onChange={(units) => resize((project) => setUnitsPerCycle(project, units))}
            />
            <Button onClick={() => showView("cycles")}>{t("data.nameCycles")}</Button>
            <Button onClick={() => showView("units")}>{t("data.nameUnits")}</Button>
          </div>
          <div>
            <Switch
              label={t("data.growCycles")}
              checked={settings.growCycles}
              onChange={(grows) =>
                attempt(() => resize((project) => setCycleCount(project, project.settings.cycles, grows)))
              }
            />
            <p className="muted small">{t("data.growCyclesHint")}</p>
          </div>
          <div>
            <Switch
              label={t("data.breakBlocksRoom")}
              checked={settings.breakBlocksRoom}
              onChange={(breakBlocksRoom) => change({ breakBlocksRoom })}
            />
            <p className="muted small">{t("data.breakBlocksRoomHint")}</p>
          </div>
        </section>
        <section className="card stack padded">
          <h2>{t("data.sizes")}</h2>
          <div className="data-fields">
            <RowCount table="tasks" />
            <RowCount table="groups" />
            <RowCount table="rooms" />
            <RowCount table="teachers" />
          </div>
          <p className="muted small">{t("data.sizesHint")}</p>
        </section>
      </div>
    </div>
  );
}
