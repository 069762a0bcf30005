import type { PlanView } from "../plan-view.ts";
import type { DayMeasure } from "./day-rule.ts";

/** Labels a block by its room or building. One that has none looks like a free unit. */
export function placeLabel(place: "building" | "room", { project }: PlanView): DayMeasure["label"] {
  const buildings = ["", ...new Set(project.rooms.map((room) => room.building))];
  const labels = new Map(project.rooms.map((room) => [room.id, buildings.indexOf(room.building)]));
  if (place === "room") return (_, room) => (room === undefined ? 0 : room + 1);
  return (_, room) => (room === undefined ? 0 : (labels.get(room) ?? 0));
}

/** Counts the changes of place that have fewer than `within` units between them. */
export function changesOfPlace(cells: Int32Array, within = cells.length): number {
  let changes = 0;
  let previous = -1;
  for (let unit = 0; unit < cells.length; unit++) {
    if (cells[unit] === 0) continue;
    if (previous >= 0 && cells[previous] !== cells[unit] && unit - previous - 1 < within) changes++;
    previous = unit;
  }
  return changes;
}
