// Actions that several tables have in common.
import { CalendarRange, FileDown, FileUp, ImageOff, ImagePlus, ListFilter, ListPlus } from "lucide-react";
import { idByName } from "../../../core/edits/tables/names.ts";
import { setPicture, setPictureSide } from "../../../core/edits/tables/pictures.ts";
import { addRows } from "../../../core/edits/tables/rows.ts";
import type { Concerned } from "../../../core/edits/tables/rules.ts";
import { t } from "../../../core/i18n/index.ts";
import type { NamedTable, Tag } from "../../../core/model/project.ts";
import { nameKey } from "../../../core/text/names.ts";
import type { Action } from "../../actions/index.ts";
import { call } from "../../backend.ts";
import {
  chooseFile,
  chooseSavePath,
  edit,
  getProject,
  notify,
  type PlanTarget,
  showInPlan,
} from "../../state/index.ts";
import { dataAction } from "../grid/commands.tsx";
import type { Grid } from "../grid/use-grid.ts";
import { showRulesOf } from "../navigation.ts";
import { openRuleEditor } from "../rules/rule-editor.tsx";
import { choosePicture } from "./choose-picture.ts";

const textFiles = () => [{ name: t("data.textFiles"), extensions: ["txt", "csv"] }];

async function chooseNames(title: string): Promise<string[] | null> {
  const path = await chooseFile({ title, filters: textFiles() });
  if (!path) return null;
  const { names, notes } = await call("importing.readNames", { path });
  for (const note of notes) notify(note, "warning");
  if (names.length === 0) notify(t("data.noNames"), "warning");
  return names.length > 0 ? names : null;
}

/** For a table whose first column holds the names. With `table`, names can also be added to those that are there. */
export function namesMenu(grid: Grid, table?: NamedTable): { label: string; items: Action[] } {
  async function add(to: NamedTable) {
    const names = await chooseNames(t("data.addNames"));
    if (!names) return;
    const distinct = [...new Map(names.map((name) => [nameKey(name), name])).values()];
    const fresh = distinct.filter((name) => idByName(getProject()[to], name) === undefined);
    if (!edit(t("data.addNames"), (project) => addRows(project, to, fresh))) return;
    notify(t("data.namesAdded", { count: fresh.length, known: names.length - fresh.length }), "success");
  }
  async function replace() {
    const names = await chooseNames(t("data.replaceNames"));
    if (names) grid.write(names.map((text, row) => ({ col: 0, row, text })));
  }
  async function save() {
    const path = await chooseSavePath({
      title: t("data.saveNames"),
      filters: textFiles(),
      defaultPath: `${grid.title}.txt`,
    });
    if (!path) return;
    const names = Array.from({ length: grid.table.rowCount }, (_, row) => grid.table.cell(0, row));
    await call("importing.writeNames", { path, names: names.map(({ text, shown = text }) => shown) });
    notify(t("data.namesSaved", { count: names.length }), "success");
  }
  return {
    label: t("data.names"),
    items: [
      ...(table ? [dataAction("names.add", { label: t("data.addNames"), icon: FileUp, run: () => add(table) })] : []),
      dataAction("names.replace", { label: t("data.replaceNames"), icon: FileUp, run: replace }),
      dataAction("names.save", { label: t("data.saveNames"), icon: FileDown, run: save }),
    ],
  };
}

const SIDES = ["left", "right", "above", "below"] as const;

export function pictureMenu(table: NamedTable, rows: readonly Tag[]): { label: string; items: Action[] } {
  const ids = rows.map((row) => row.id);
  const sides = rows.flatMap((row) => row.picture?.side ?? []);
  const label = t("data.picture");
  async function choose() {
    const picture = await choosePicture();
    if (picture) edit(label, (project) => setPicture(project, table, ids, picture));
  }
  return {
    label,
    items: [
      dataAction("picture.choose", {
        label: t("data.choosePicture"),
        icon: ImagePlus,
        enabled: ids.length > 0,
        run: choose,
      }),
      ...SIDES.map((side) =>
        dataAction(`picture.${side}`, {
          label: t(`data.picture_${side}`),
          enabled: sides.length > 0,
          checked: sides[0] === side,
          run: () => edit(label, (project) => setPictureSide(project, table, ids, side)),
        }),
      ),
      dataAction("picture.remove", {
        label: t("data.removePicture"),
        icon: ImageOff,
        enabled: sides.length > 0,
        run: () => edit(t("data.removePicture"), (project) => setPicture(project, table, ids, null)),
      }),
    ],
  };
}

export function ruleActions(table: Concerned["table"], rows: readonly Tag[]): Action[] {
  const enabled = rows.length === 1;
  const concerned = () => ({ table, id: rows[0].id });
  return [
    dataAction("rules.add", {
      label: t("data.addRuleFor"),
      icon: ListPlus,
      enabled,
      run: () => openRuleEditor({ about: concerned() }),
    }),
    dataAction("rules.show", {
      label: t("data.showRules"),
      icon: ListFilter,
      enabled,
      run: () => showRulesOf(concerned()),
    }),
  ];
}

export const showInPlanAction = (enabled: boolean, target: () => PlanTarget): Action =>
  dataAction("showInPlan", {
    label: t("data.showInPlan"),
    icon: CalendarRange,
    enabled,
    run: () => showInPlan(target()),
  });
