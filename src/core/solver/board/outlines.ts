// Gaps, late starts and short days all call for the same unplaced units. Counted rule by rule, each unit would be
// promised several times over; counted together, a partial plan that cannot be finished shows at once.
import {
  busyUnits,
  type DayMeasure,
  type DayOutline,
  firstBusy,
  gaps,
  idleUnits,
} from "../../rules/shapes/day-rule.ts";
import type { Builder } from "./builder.ts";
import type { Track } from "./piece.ts";

export function mergeOutlines(builder: Builder, track: Track): void {
  const terms = track.dayTerms.filter((term) => term.hard > 0 && term.measure.outline);
  const given = (name: keyof DayOutline) => terms.flatMap((term) => term.measure.outline?.[name] ?? []);
  const minAlways = Math.max(0, ...given("minUnitsAlways"));
  const minUnits = Math.max(minAlways, ...given("minUnits"));
  const perWeek = Math.min(...given("gapsPerWeek"));
  const perDay = Math.min(perWeek, ...given("gapsPerDay"));
  const lateDays = Math.min(...given("lateDays"));
  if (terms.length < 2 || perDay === Infinity) return;
  const early = lateDays < Infinity;

  const add = (excused: number, allowance: number) => {
    const score: DayMeasure["score"] = (cells, closed) => {
      const busy = busyUnits(cells);
      if (busy === 0) return minAlways;
      const idle = gaps(cells, closed) + (early ? idleUnits(cells, closed, 0, firstBusy(cells)) : 0);
      return Math.max(0, idle - excused, minUnits - busy);
    };
    const price = { source: terms[0].source, hard: 1, soft: 0 };
    const shape = `outline ${minAlways} ${minUnits} ${early} ${excused}`;
    builder.addDayTerm(track, price, { score, allowance, mendsPerUnit: 1, usesClosed: true }, shape);
  };
  const lateStarts = early ? lateDays : 0;
  add(perDay + Math.min(1, lateStarts), 0);
  if (perWeek < Infinity && perWeek + lateStarts > 0 && (early || minUnits > 1)) add(0, perWeek + lateStarts);

  const implied = (outline: DayOutline) => {
    if (outline.minUnits !== undefined || outline.minUnitsAlways !== undefined) return true;
    if (outline.gapsPerDay !== undefined) return lateStarts === 0;
    if (outline.gapsPerWeek !== undefined) return !early ? minUnits > 1 || perWeek === 0 : perWeek + lateStarts === 0;
    return perDay + lateStarts === 0;
  };
  for (const term of terms) {
    if (implied(term.measure.outline as DayOutline)) track.dayTerms.splice(track.dayTerms.indexOf(term), 1);
  }
}
