// The one table of FET's constraints and the rule kinds they stand for. A rule is written in the first form that fits.
import type { Id } from "../../../core/model/project.ts";
import type { Who } from "../../../core/rules/fields.ts";
import type { KindName, KindParams } from "../../../core/rules/kinds.ts";
import * as as from "./codecs.ts";

type Codecs<Params> = { [Name in keyof Params]: as.Codec<Params[Name]> };

interface Traits {
  /** FET takes weights below 100. */
  wish?: boolean;
  /** FET 6.8 does not take the tag in its Official mode, so it is never written. */
  readOnly?: boolean;
  /** FET keeps only the first of these for each teacher or students set, even if that one is inactive. */
  once?: boolean;
}

export interface Form extends Traits {
  tag: string;
  kind: KindName;
  params: Record<string, as.Codec<unknown>>;
}

const form = <Kind extends KindName>(name: string, kind: Kind, params: Codecs<KindParams<Kind>>, traits?: Traits) =>
  ({ tag: `Constraint${name}`, kind, params, ...traits }) as Form;

export const isSpaceConstraint = (tag: string): boolean => /Room|Building|Space/.test(tag);

const WISH = { wish: true };
const READ_ONLY = { readOnly: true };
const ONCE = { once: true };

/** The four forms of a rule about people. FET spells some fields differently for teachers and for students. */
function scopes<Kind extends KindName>(
  name: string,
  kind: Kind,
  params: (of: Who["of"]) => Codecs<Omit<KindParams<Kind>, "who">>,
  traits?: Traits,
): Form[] {
  const scope = (prefix: string, of: Who["of"], who: as.Codec<Who>) =>
    form(prefix + name, kind, { who, ...params(of) } as Codecs<KindParams<Kind>>, traits);
  return [
    scope(
      "Teacher",
      "teachers",
      as.person("teachers", name.startsWith("MinGapsBetween") || isSpaceConstraint(name) ? "Teacher" : "Teacher_Name"),
    ),
    scope("Teachers", "teachers", as.everyone("teachers")),
    scope("StudentsSet", "groups", as.person("groups", "Students")),
    scope("Students", "groups", as.everyone("groups")),
  ];
}

const FILTER = ["teacher", "group", "task", "tag"] as const;
const activity = as.activities("Activity_Id");
const blocks = as.activityList;
const alike = as.filter([], [...FILTER, "duration"]);
const components = as.filter(["nth"], [...FILTER, "duration"]);
const pair = { first: as.activities("First_Activity_Id"), second: as.activities("Second_Activity_Id") };
const starts = as.slots("Preferred_Starting_Time", "Preferred_Starting_");
const preferred = as.slots("Preferred_Time_Slot", "Preferred_");
const selected = { blocks, slots: as.slots("Selected_Time_Slot", "Selected_") };
const away = as.slots("Not_Available_Time");
const teacher = as.person("teachers", "Teacher");
const students = as.person("groups", "Students");
const interval = { from: as.intervalStart, to: as.intervalEnd };
const noTag = as.fixed<Id | null>(null);
const noRealRooms = as.fixed<Id[]>([]);
const tagOf = (of: Who["of"]) => as.tag(of === "teachers" ? "Activity_Tag_Name" : "Activity_Tag");
const maxDaily = as.count("Maximum_Hours_Daily");
const minDaily = as.count("Minimum_Hours_Daily");
const inARow = as.count("Maximum_Hours_Continuously");
const maxDays = as.atMostAllDays("Max_Days_Per_Week");
const minGaps = as.writtenIf(as.count("MinGaps"), (units) => units > 0);
const longerDay = "Allow_One_Day_Exception_of_Plus_One";

const roomForms = (name: string, chosen: typeof blocks, realRooms = noRealRooms) => [
  form(`${name}PreferredRoom`, "preferredRooms", { blocks: chosen, rooms: as.room, realRooms }, WISH),
  form(`${name}PreferredRooms`, "preferredRooms", { blocks: chosen, rooms: as.rooms, realRooms: noRealRooms }, WISH),
];

const edgeForms = (edge: "first" | "last", verb: string, of: Who["of"], whose: string) => {
  const params = { edge: as.fixed(edge), of: as.fixed(of) };
  return [
    form(`Activity${verb}s${whose}Day`, "dayEdge", { blocks: activity, ...params }),
    form(`Activities${verb}${whose}Day`, "dayEdge", { blocks: as.filter([], FILTER), ...params }),
  ];
};

const changeForms = (place: "building" | "room", name: string) => [
  ...(["day", "week"] as const).flatMap((per) => {
    const period = per === "day" ? "Day" : "Week";
    const changes = as.count(`Max_${name}_Changes_Per_${period}`);
    return scopes(`Max${name}ChangesPer${period}`, "maxChanges", () => ({
      place: as.fixed(place),
      per: as.fixed(per),
      changes,
    }));
  }),
  ...scopes(`MinGapsBetween${name}Changes`, "minGapsBetweenChanges", () => ({
    place: as.fixed(place),
    units: as.count(`Min_Gaps_Between_${name}_Changes`),
  })),
];

export const LOCK = "ConstraintActivityPreferredStartingTime";
export const ROOM_LOCK = "ConstraintActivityPreferredRoom";
export const BASIC_SPACE = "ConstraintBasicCompulsorySpace";
export const BASIC_TIME = "ConstraintBasicCompulsoryTime";

export const FORMS: readonly Form[] = [
  form("BasicCompulsorySpace", "roomCapacity", {}),
  form("BreakTimes", "breaks", { slots: as.slots("Break_Time") }, ONCE),
  form("TeacherNotAvailableTimes", "unavailable", { who: teacher, slots: away }, ONCE),
  form("StudentsSetNotAvailableTimes", "unavailable", { who: students, slots: away }, ONCE),
  form("RoomNotAvailableTimes", "roomUnavailable", { rooms: as.room, slots: away }, WISH),

  form("ActivityPreferredStartingTime", "allowedStarts", { blocks: activity, slots: as.dayAndHour }, WISH),
  form("ActivityPreferredDay", "allowedStarts", { blocks: activity, slots: as.dayAndHour }, READ_ONLY),
  form("ActivityPreferredStartingTimes", "allowedStarts", { blocks: activity, slots: starts }, WISH),
  form("ActivitiesPreferredStartingTimes", "allowedStarts", { blocks: alike, slots: starts }, WISH),
  form("SubactivitiesPreferredStartingTimes", "allowedStarts", { blocks: components, slots: starts }, WISH),
  form("ActivityPreferredTimeSlots", "allowedUnits", { blocks: activity, slots: preferred }, WISH),
  form("ActivitiesPreferredTimeSlots", "allowedUnits", { blocks: alike, slots: preferred }, WISH),
  form("SubactivitiesPreferredTimeSlots", "allowedUnits", { blocks: components, slots: preferred }, WISH),
  ...edgeForms("last", "End", "groups", "Students"),
  ...edgeForms("last", "End", "teachers", "Teachers"),
  ...edgeForms("first", "Begin", "groups", "Students"),
  ...edgeForms("first", "Begin", "teachers", "Teachers"),

  form(
    "MinDaysBetweenActivities",
    "minDaysBetween",
    { adjacent: as.flag("Consecutive_If_Same_Day"), blocks, days: as.count("MinDays", 1) },
    WISH,
  ),
  form("MaxDaysBetweenActivities", "maxDaysBetween", { blocks, days: as.count("MaxDays") }, WISH),
  form("MinGapsBetweenActivities", "minGapsBetween", { blocks, units: minGaps }, WISH),
  form("MaxGapsBetweenActivities", "maxGapsBetween", { blocks, units: as.count("MaxGaps") }, READ_ONLY),
  form("ActivitiesNotOverlapping", "notOverlapping", { blocks }, WISH),
  form("ActivityTagsNotOverlapping", "tagsNotOverlapping", { tags: as.tags }, WISH),
  form("ActivitiesSameStartingTime", "sameStart", { blocks }, WISH),
  form("ActivitiesSameStartingDay", "sameDay", { blocks }, WISH),
  form("ActivitiesSameStartingHour", "sameHour", { blocks }, WISH),
  form("TwoActivitiesConsecutive", "consecutive", pair, WISH),
  form("TwoActivitiesOrdered", "ordered", { ...pair, sameDayOnly: as.fixed(false) }, WISH),
  form("TwoActivitiesOrderedIfSameDay", "ordered", { ...pair, sameDayOnly: as.fixed(true) }, WISH),
  form(
    "TwoSetsOfActivitiesOrdered",
    "ordered",
    {
      first: as.activitySet("First_Activities_Ids_Set"),
      second: as.activitySet("Second_Activities_Ids_Set"),
      sameDayOnly: as.fixed(false),
    },
    WISH,
  ),
  form("TwoActivitiesGrouped", "grouped", { blocks: as.activities("First_Activity_Id", "Second_Activity_Id") }, WISH),
  form(
    "ThreeActivitiesGrouped",
    "grouped",
    { blocks: as.activities("First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id") },
    WISH,
  ),

  form("ActivitiesMaxSimultaneousInSelectedTimeSlots", "maxSimultaneous", {
    ...selected,
    most: as.count("Max_Number_of_Simultaneous_Activities"),
  }),
  form("ActivitiesMinSimultaneousInSelectedTimeSlots", "minSimultaneous", {
    ...selected,
    least: as.count("Min_Number_of_Simultaneous_Activities"),
    allowEmptyUnits: as.flag("Allow_Empty_Slots"),
  }),
  form("ActivitiesOccupyMaxTimeSlotsFromSelection", "maxOccupiedUnits", {
    ...selected,
    units: as.count("Max_Number_of_Occupied_Time_Slots"),
  }),
  form("ActivitiesOccupyMinTimeSlotsFromSelection", "minOccupiedUnits", {
    ...selected,
    units: as.count("Min_Number_of_Occupied_Time_Slots"),
  }),
  form(
    "MaxTotalActivitiesFromSetInSelectedTimeSlots",
    "maxBlocksInUnits",
    {
      ...selected,
      most: as.count("Max_Total_Number_of_Activities"),
    },
    READ_ONLY,
  ),

  ...scopes("MaxDaysPerWeek", "maxDays", () => ({ days: maxDays })),
  ...scopes("MinDaysPerWeek", "minDays", (of) => ({
    days: as.writtenIf(as.count("Minimum_Days_Per_Week"), () => of === "teachers"),
  })),
  ...scopes("IntervalMaxDaysPerWeek", "maxDaysInInterval", () => ({ ...interval, days: maxDays })),
  ...scopes("MaxGapsPerDay", "maxGapsPerDay", () => ({ gaps: as.count("Max_Gaps") })),
  ...scopes("MaxGapsPerWeek", "maxGapsPerWeek", () => ({ gaps: as.count("Max_Gaps") })),
  ...scopes("MaxHoursDaily", "maxUnitsDaily", () => ({ units: maxDaily, tag: noTag }), WISH),
  ...scopes("ActivityTagMaxHoursDaily", "maxUnitsDaily", (of) => ({ units: maxDaily, tag: tagOf(of) }), WISH),
  ...scopes("MaxHoursDailyInInterval", "maxUnitsInInterval", () => ({ ...interval, units: maxDaily }), READ_ONLY),
  ...scopes("MinHoursDaily", "minUnitsDaily", (of) => ({
    units: minDaily,
    tag: noTag,
    allowEmptyDays: as.writtenIf(as.flag("Allow_Empty_Days", of === "teachers"), (on) => on || of === "groups"),
  })),
  ...scopes("ActivityTagMinHoursDaily", "minUnitsDaily", (of) => ({
    units: minDaily,
    tag: tagOf(of),
    allowEmptyDays: as.flag("Allow_Empty_Days"),
  })),
  ...scopes("MaxHoursContinuously", "maxUnitsInARow", () => ({ units: inARow, tag: noTag }), WISH),
  ...scopes("ActivityTagMaxHoursContinuously", "maxUnitsInARow", (of) => ({ units: inARow, tag: tagOf(of) }), WISH),
  ...scopes("MaxSpanPerDay", "maxSpan", (of) => ({
    units: as.count("Max_Span"),
    oneLongerDay: of === "teachers" ? as.flag(longerDay) : as.newerFlag(longerDay),
  })),
  ...scopes("EarlyMaxBeginningsAtSecondHour", "earlyStart", (of) => ({
    lateDays: as.writtenIf(as.count("Max_Beginnings_At_Second_Hour"), () => of === "groups"),
  })),
  ...scopes("MinGapsBetweenActivityTag", "minGapsBetweenTags", () => ({
    firstTag: as.tag("Activity_Tag"),
    secondTag: as.sameTag,
    units: minGaps,
  })),
  ...scopes("MinGapsBetweenOrderedPairOfActivityTags", "minGapsBetweenTags", () => ({
    firstTag: as.tag("First_Activity_Tag"),
    secondTag: as.tag("Second_Activity_Tag"),
    units: minGaps,
  })),
  ...scopes("MinRestingHours", "minRest", () => ({
    units: as.writtenIf(
      as.count("Minimum_Resting_Hours"),
      (units, { project }) => units <= project.settings.unitsPerCycle,
    ),
    circular: as.flag("Circular", true),
  })),

  ...roomForms("Activity", activity, as.realRooms),
  ...roomForms("Subject", as.filter(["task"])),
  ...roomForms("ActivityTag", as.filter(["tag"])),
  ...roomForms("SubjectActivityTag", as.filter(["task", "tag"])),
  form("TeacherHomeRoom", "homeRooms", { who: teacher, rooms: as.room }, WISH),
  form("TeacherHomeRooms", "homeRooms", { who: teacher, rooms: as.rooms }, WISH),
  form("StudentsSetHomeRoom", "homeRooms", { who: students, rooms: as.room }, WISH),
  form("StudentsSetHomeRooms", "homeRooms", { who: students, rooms: as.rooms }, WISH),
  form("ActivitiesOccupyMaxDifferentRooms", "maxRooms", { blocks, most: as.count("Max_Number_of_Different_Rooms", 1) }),
  form("ActivitiesSameRoomIfConsecutive", "sameRoomIfConsecutive", { blocks }),
  ...changeForms("building", "Building"),
  ...changeForms("room", "Room"),
];
