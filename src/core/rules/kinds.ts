import type { Id, Rule } from "../model/project.ts";
import type { ParamsOf } from "./fields.ts";
import type { RuleKind } from "./kind.ts";
import { allowedStarts } from "./kinds/allowed-starts.ts";
import { allowedUnits } from "./kinds/allowed-units.ts";
import { breaks } from "./kinds/breaks.ts";
import { consecutive } from "./kinds/consecutive.ts";
import { dayEdge } from "./kinds/day-edge.ts";
import { earlyStart } from "./kinds/early-start.ts";
import { forbiddenUnits } from "./kinds/forbidden-units.ts";
import { foreign } from "./kinds/foreign.ts";
import { grouped } from "./kinds/grouped.ts";
import { homeRooms } from "./kinds/home-rooms.ts";
import { maxBlocksInUnits } from "./kinds/max-blocks-in-units.ts";
import { maxChanges } from "./kinds/max-changes.ts";
import { maxDays } from "./kinds/max-days.ts";
import { maxDaysBetween } from "./kinds/max-days-between.ts";
import { maxDaysInInterval } from "./kinds/max-days-in-interval.ts";
import { maxGapsBetween } from "./kinds/max-gaps-between.ts";
import { maxGapsPerDay } from "./kinds/max-gaps-per-day.ts";
import { maxGapsPerWeek } from "./kinds/max-gaps-per-week.ts";
import { maxOccupiedUnits } from "./kinds/max-occupied-units.ts";
import { maxRooms } from "./kinds/max-rooms.ts";
import { maxSimultaneous } from "./kinds/max-simultaneous.ts";
import { maxSpan } from "./kinds/max-span.ts";
import { maxUnitsDaily } from "./kinds/max-units-daily.ts";
import { maxUnitsInARow } from "./kinds/max-units-in-a-row.ts";
import { maxUnitsInInterval } from "./kinds/max-units-in-interval.ts";
import { minDays } from "./kinds/min-days.ts";
import { minDaysBetween } from "./kinds/min-days-between.ts";
import { minDaysUsed } from "./kinds/min-days-used.ts";
import { minGapsBetween } from "./kinds/min-gaps-between.ts";
import { minGapsBetweenChanges } from "./kinds/min-gaps-between-changes.ts";
import { minGapsBetweenTags } from "./kinds/min-gaps-between-tags.ts";
import { minOccupiedUnits } from "./kinds/min-occupied-units.ts";
import { minRest } from "./kinds/min-rest.ts";
import { minSimultaneous } from "./kinds/min-simultaneous.ts";
import { minUnitsDaily } from "./kinds/min-units-daily.ts";
import { noLoneBlocks } from "./kinds/no-lone-blocks.ts";
import { notOverlapping } from "./kinds/not-overlapping.ts";
import { ordered } from "./kinds/ordered.ts";
import { preferredRooms } from "./kinds/preferred-rooms.ts";
import { roomCapacity } from "./kinds/room-capacity.ts";
import { roomUnavailable } from "./kinds/room-unavailable.ts";
import { sameDay } from "./kinds/same-day.ts";
import { sameHour } from "./kinds/same-hour.ts";
import { sameRoomIfConsecutive } from "./kinds/same-room-if-consecutive.ts";
import { sameStart } from "./kinds/same-start.ts";
import { tagsNotOverlapping } from "./kinds/tags-not-overlapping.ts";
import { unavailable } from "./kinds/unavailable.ts";

/** Every rule kind, in the order the editor offers them. The names are stored in project files. */
export const KINDS = {
  allowedStarts,
  allowedUnits,
  forbiddenUnits,
  breaks,
  unavailable,
  dayEdge,
  minDaysBetween,
  maxDaysBetween,
  minGapsBetween,
  maxGapsBetween,
  minDaysUsed,
  notOverlapping,
  tagsNotOverlapping,
  sameStart,
  sameDay,
  sameHour,
  consecutive,
  ordered,
  grouped,
  maxSimultaneous,
  minSimultaneous,
  maxOccupiedUnits,
  minOccupiedUnits,
  maxBlocksInUnits,
  maxDays,
  minDays,
  maxDaysInInterval,
  maxGapsPerDay,
  maxGapsPerWeek,
  maxUnitsDaily,
  maxUnitsInInterval,
  minUnitsDaily,
  maxUnitsInARow,
  maxSpan,
  earlyStart,
  noLoneBlocks,
  minGapsBetweenTags,
  minRest,
  preferredRooms,
  homeRooms,
  roomCapacity,
  roomUnavailable,
  maxRooms,
  sameRoomIfConsecutive,
  maxChanges,
  minGapsBetweenChanges,
  foreign,
};

export type KindName = keyof typeof KINDS;
export type KindParams<Name extends KindName> = ParamsOf<(typeof KINDS)[Name]["fields"]>;
export const KIND_NAMES = Object.keys(KINDS) as KindName[];

export const kindOf = (rule: Pick<Rule, "kind">): RuleKind => KINDS[rule.kind as KindName] as RuleKind;

/** A must, unless `fields` says otherwise. */
export const newRule = <Name extends KindName>(
  id: Id,
  kind: Name,
  params: KindParams<Name>,
  fields?: Partial<Rule>,
): Rule => ({
  id,
  kind,
  enabled: true,
  must: true,
  weight: 1,
  params,
  note: "",
  ...fields,
});
