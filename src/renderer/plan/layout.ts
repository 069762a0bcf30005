// From the project, the view and the planner's remembered choices to Arrangement's frame.
import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { derived } from "../../core/model/lookup.ts";
import type { Project } from "../../core/model/project.ts";
import { appearanceOf } from "../../core/scene/appearance.ts";
import { Frame } from "../../core/scene/arrangement/frame.ts";
import { resourcesOf, weekResources } from "../../core/scene/arrangement/resources.ts";
import type { Stage } from "../../core/scene/arrangement/stage.ts";
import type { ColumnTable } from "../../core/scene/columns.ts";
import { useMeasure } from "../canvas/paint-scene.ts";
import { getShownProject, useShownProject, useThemeColours } from "../state/index.ts";
import { setPreferences, usePreferences } from "../state/preferences.ts";
import { getView, type PlanView, usePlanView } from "./view.ts";

export const COLUMN_TABLES = ["groups", "rooms", "teachers", "lists"] as const;

const SWITCHES = { vacancies: true, time: true, swapped: false, panel: true, autoConfirm: false };
export type Switches = typeof SWITCHES;

const switchesIn = derived((remembered: Record<string, string>): Switches => {
  const entries = Object.entries(SWITCHES).map(([name, on]) => [
    name,
    (remembered[`plan.${name}`] ?? `${on}`) === "true",
  ]);
  return Object.fromEntries(entries);
});

export const getSwitches = (): Switches => switchesIn(usePreferences.getState().remembered);
export const useSwitches = (): Switches => usePreferences(useShallow(({ remembered }) => switchesIn(remembered)));
export const flip = (name: keyof Switches): Promise<void> =>
  setPreferences({ remembered: { [`plan.${name}`]: `${!getSwitches()[name]}` } });

export function shownTable(project: Project, chosen: ColumnTable | null): ColumnTable {
  if (chosen && project[chosen].length > 0) return chosen;
  return COLUMN_TABLES.find((table) => project[table].length > 0) ?? "groups";
}

export const vacancyTable = (table: ColumnTable): "groups" | "rooms" => (table === "rooms" ? "groups" : "rooms");

export const showsVacancies = (project: Project, table: ColumnTable, switches: Switches): boolean =>
  switches.vacancies && project[vacancyTable(table)].length > 0;

const framing = ({ table, level, weekOf, zoom, size, scroll }: PlanView) => ({
  table,
  level,
  weekOf,
  zoom,
  size,
  scroll,
});

function frameOf(project: Project, view: ReturnType<typeof framing>, switches: Switches): Frame {
  const table = shownTable(project, view.table);
  const week = view.weekOf === null ? null : weekResources(project, table, view.weekOf);
  return new Frame(project, {
    resources: week ?? resourcesOf(project, table, view.level),
    week: week !== null,
    ...view.size,
    scroll: view.scroll,
    zoom: view.zoom,
    timeSide: switches.time ? (switches.swapped ? "right" : "left") : null,
    tallHeader: showsVacancies(project, table, switches),
  });
}

export const getFrame = (change?: Partial<PlanView>): Frame =>
  frameOf(getShownProject(), { ...getView(), ...change }, getSwitches());

const LEGIBLE_SIZE = 9;

/** Everything that a scene is drawn from. It is a new object only when the picture may have changed. */
export function useStage(): Stage {
  const project = useShownProject();
  const view = usePlanView(useShallow(framing));
  const switches = useSwitches();
  const inks = useThemeColours();
  const measure = useMeasure();
  return useMemo(() => {
    const surface = {
      paper: inks.surface,
      panel: inks.surfaceSunken,
      majorLine: inks.borderStrong,
      minorLine: inks.border,
    };
    const look = {
      appearance: appearanceOf(project),
      surface,
      measure,
      smallestText: view.zoom < 1 ? undefined : LEGIBLE_SIZE,
    };
    return { project, frame: frameOf(project, view, switches), look, inks };
  }, [project, view, switches, inks, measure]);
}
