import { useMemo } from "react";
import { t } from "../../core/i18n/index.ts";
import { LIMITS } from "../../core/model/limits.ts";
import { distinctCycleName } from "../../core/model/timeline.ts";
import { appearanceOf } from "../../core/scene/appearance.ts";
import { columnName } from "../../core/scene/columns.ts";
import { planTitle } from "../../core/scene/sheet/captions.ts";
import { legendEntries } from "../../core/scene/sheet/legend.ts";
import { type Page, printRange } from "../../core/scene/sheet/pages.ts";
import { PAPERS, type Sheet, sheetColumns, sheetOf } from "../../core/scene/sheet/setup.ts";
import { openDialog, useProject } from "../state/index.ts";
import { Button, NumberField, SearchSelect, Segmented, Select, Switch, TextField } from "../ui/index.ts";
import { editAppearance, editSheet } from "./changes.ts";
import { Pair, Section } from "./controls.tsx";
import { NamesDialog } from "./names-dialog.tsx";

function Range() {
  const project = useProject();
  const sheet = sheetOf(project);
  const { of, series } = sheet;
  const { settings } = project;
  const range = printRange(project);
  const columns = sheetColumns(project, sheet).map((id, value) => ({
    value,
    label: columnName(project, { table: of, id }),
  }));
  const cycles = Array.from({ length: settings.cycles }, (_, value) => ({
    value,
    label: distinctCycleName(settings, value),
  }));
  return (
    <Section title={t("publish.range")}>
      <Switch label={t("publish.series")} checked={series} onChange={(series) => editSheet({ series })} />
      {!series && (
        <Pair>
          <SearchSelect
            label={t("publish.firstColumn")}
            value={Math.min(sheet.firstColumn, columns.length - 1)}
            options={columns}
            onChange={(firstColumn) => editSheet({ firstColumn })}
          />
          <SearchSelect
            label={t("publish.firstCycle")}
            value={range.firstCycle}
            options={cycles}
            onChange={(firstCycle) => editSheet({ firstCycle })}
          />
        </Pair>
      )}
      <Pair>
        <NumberField
          optional
          label={t("publish.columnCount")}
          min={1}
          max={LIMITS.groups}
          value={sheet.columns}
          placeholder={t("publish.automaticCount", { count: range.columns.length })}
          onChange={(columns) => editSheet({ columns })}
        />
        <NumberField
          optional
          label={t("publish.cycleCount")}
          min={1}
          max={LIMITS.units}
          value={sheet.cycles}
          placeholder={t("publish.automaticCount", { count: range.cycles })}
          onChange={(cycles) => editSheet({ cycles })}
        />
      </Pair>
    </Section>
  );
}

function Legend({ page }: { page?: Page }) {
  const project = useProject();
  const { legend } = sheetOf(project);
  const entries = useMemo(() => (page ? legendEntries(project, sheetOf(project), page) : []), [project, page]);
  const change = (change: Partial<Sheet["legend"]>) => editSheet({ legend: { ...legend, ...change } });
  return (
    <>
      <Switch label={t("publish.showLegend")} checked={legend.shown} onChange={(shown) => change({ shown })} />
      {legend.shown && (
        <>
          <TextField
            label={t("publish.legendHeading")}
            value={legend.heading}
            onCommit={(heading) => change({ heading })}
          />
          {entries.map(({ colour, tasks }) => (
            <div key={colour} className="row">
              <span className="publish-chip" style={{ background: colour }} />
              <TextField
                hideLabel
                width="100%"
                label={t("publish.legendLabel", { tasks })}
                placeholder={tasks}
                value={legend.labels[colour] ?? ""}
                onCommit={(label) => change({ labels: { ...legend.labels, [colour]: label } })}
              />
            </div>
          ))}
        </>
      )}
    </>
  );
}

export function SheetPanel({ page }: { page?: Page }) {
  const project = useProject();
  const sheet = sheetOf(project);
  const { title } = sheet;
  const hasParts = sheet.of === "groups" && project.groups.some((group) => group.parts.length > 0);
  return (
    <>
      <Section title={t("publish.content")}>
        <Segmented
          label={t("publish.layout")}
          value={sheet.layout}
          options={(["horizontal", "vertical"] as const).map((value) => ({ value, label: t(`publish.${value}`) }))}
          onChange={(layout) => editSheet({ layout, columns: null, cycles: null })}
        />
        <Pair>
          <Select
            label={t("publish.sheetsFor")}
            value={sheet.of}
            options={(["groups", "rooms", "teachers", "lists"] as const).map((value) => ({
              value,
              label: t(`publish.${value}`),
            }))}
            onChange={(of) => editSheet({ of, firstColumn: 0 })}
          />
          {hasParts && (
            <Select
              label={t("publish.level")}
              value={sheet.level}
              options={(["main", "all", "smallest"] as const).map((value) => ({
                value,
                label: t(`publish.level_${value}`),
              }))}
              onChange={(level) => editSheet({ level, firstColumn: 0 })}
            />
          )}
        </Pair>
      </Section>
      <Range />
      <Section title={t("publish.paper")}>
        <Pair>
          <Select
            label={t("publish.paperSize")}
            value={sheet.paper}
            options={(Object.keys(PAPERS) as Sheet["paper"][]).map((value) => ({ value, label: value }))}
            onChange={(paper) => editSheet({ paper })}
          />
          <Select
            label={t("publish.orientation")}
            value={sheet.orientation}
            options={(["landscape", "portrait"] as const).map((value) => ({ value, label: t(`publish.${value}`) }))}
            onChange={(orientation) => editSheet({ orientation })}
          />
        </Pair>
        <Select
          label={t("publish.direction")}
          value={sheet.direction}
          options={(["auto", "ltr", "rtl"] as const).map((value) => ({
            value,
            label: t(`publish.direction_${value}`),
          }))}
          onChange={(direction) => editSheet({ direction })}
        />
        <Switch label={t("publish.stretch")} checked={sheet.stretch} onChange={(stretch) => editSheet({ stretch })} />
      </Section>
      <Section title={t("publish.titleAndLegend")}>
        <Switch
          label={t("publish.showTitle")}
          checked={title.shown}
          onChange={(shown) => editSheet({ title: { ...title, shown } })}
        />
        {title.shown && (
          <TextField
            hideLabel
            label={t("publish.titleText")}
            placeholder={planTitle(project)}
            value={title.text}
            onCommit={(text) => editSheet({ title: { ...title, text } })}
          />
        )}
        <Legend page={page} />
      </Section>
      <Section title={t("publish.timePanels")}>
        <Switch
          label={t("publish.showCycles")}
          checked={sheet.cyclePanel}
          onChange={(cyclePanel) => editSheet({ cyclePanel })}
        />
        <Switch
          label={t("publish.showUnits")}
          checked={sheet.unitPanel}
          onChange={(unitPanel) => editSheet({ unitPanel })}
        />
        <Select
          label={t("publish.unitLabels")}
          value={appearanceOf(project).unitLabels}
          options={(["name", "number", "start", "range"] as const).map((value) => ({
            value,
            label: t(`publish.unitLabels_${value}`),
          }))}
          onChange={(unitLabels) => editAppearance({ unitLabels })}
        />
        <Button onClick={() => openDialog((close) => <NamesDialog onClose={close} />)}>{t("publish.editNames")}</Button>
      </Section>
    </>
  );
}
