import { formatNumber, t } from "../i18n/index.ts";
import { tableTitle } from "../i18n/table-title.ts";
import type { Project } from "../model/project.ts";
import { slotCount, slotName } from "../model/timeline.ts";
import type { PlanCheck } from "../rules/check.ts";

export interface Figure {
  label: string;
  value: string;
  detail: string;
  /** Left out where the figure is neither good nor bad. */
  verdict?: "success" | "warning" | "error";
}

export const formatCost = (cost: number): string => formatNumber(cost, { maximumFractionDigits: 2 });
export const formatShare = (fraction: number): string => formatNumber(fraction, { style: "percent" });

/** How the plan stands. */
export function headlines({ settings }: Project, check: PlanCheck): Figure[] {
  const { blocks, placed, hard, soft, lead } = check;
  const wishes = check.violations.length - hard;
  return [
    {
      label: t("report.placed"),
      value: t("report.placedOf", { placed, blocks }),
      detail: placed < blocks ? t("report.stillToPlace", { count: blocks - placed }) : t("report.allPlaced"),
      verdict: placed < blocks ? "warning" : "success",
    },
    {
      label: t("report.kind_conflict"),
      value: formatNumber(hard),
      detail: t(hard > 0 ? "report.mustsBroken" : "report.noMustBroken"),
      verdict: hard > 0 ? "error" : "success",
    },
    {
      label: t("report.kind_wish"),
      value: formatNumber(wishes),
      detail: wishes > 0 ? t("report.totalCost", { cost: formatCost(soft) }) : t("report.noWishBroken"),
      verdict: wishes > 0 ? undefined : "success",
    },
    {
      label: t("report.lead"),
      value: t("report.leadOf", { lead, count: slotCount(settings) }),
      detail: lead > 0 ? t("report.lastUnit", { time: slotName(settings, lead - 1) }) : t("report.nothingPlaced"),
    },
  ];
}

const COUNTED = ["tasks", "groups", "rooms", "teachers", "conditions", "rules"] as const;

/** The plan's size, as labels and numbers. */
export function counts(project: Project): [label: string, value: string][] {
  const { cycles, unitsPerCycle, vocabulary } = project.settings;
  const locked = project.blocks.filter((block) => block.enabled && block.locked).length;
  const numbers: [string, number][] = [
    ...COUNTED.map((table): [string, number] => [tableTitle(table, vocabulary), project[table].length]),
    [t("report.locked"), locked],
    [t("report.cycles"), cycles],
    [t("report.unitsPerCycle"), unitsPerCycle],
  ];
  return numbers.map(([label, value]) => [label, formatNumber(value)]);
}
