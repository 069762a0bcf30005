import { describe, expect, test } from "vitest";
import { summarise, verdictOf } from "../../src/core/meetings/summary.ts";
import { FRI, MON, plan, THU, TUE, WED } from "./support.ts";

const all = { Ada: "8-17", Ben: "8-17", Cai: "8-17" };
const oneHour = { Ada: "8-9 -", Ben: "8-9 -", Cai: "8-9 -" };
const maths = { name: "Maths", members: "AB" };
const flexible = { name: "Maths", members: "ABC", everyone: false };
const council = { name: "Council", members: "AB", weekday: MON, start: 480 };
const AUTUMN = ["2027-09-06", "2027-12-17"];
const TWO_TERMS = ["2027-09-06", "2027-09-24", "2027-09-06", "2027-09-10", "2027-09-20", "2027-09-24"];

describe("periods", () => {
  test("nobody meets on a holiday or outside the course", () => {
    const teams = [{ ...maths, firstChoice: MON, secondChoice: TUE }];
    expect(
      plan({
        people: all,
        teams,
        course: ["2027-09-07", "2027-09-12"],
        holidays: ["2027-09-07", "2027-09-08", "2027-09-09"],
      }).dates,
    ).toEqual(["09-10"]);
  });

  test("the days between terms are holidays, unless the setting says not", () => {
    const given = { people: all, teams: [{ ...maths, firstChoice: MON }], course: TWO_TERMS };
    expect(plan(given)).toMatchObject({ dates: ["09-06", "09-20"], warnings: [] });
    expect(plan({ ...given, settings: { holidaysBetweenTerms: false } }).dates).toEqual(["09-06", "09-13", "09-20"]);
  });

  test("a monthly meeting is due in each month that has a working day", () => {
    const { dates, warnings } = plan({
      people: all,
      teams: [{ ...maths, every: "month" }],
      course: ["2027-07-31", "2027-10-01"],
    });
    expect(dates.map((date) => date.slice(0, 2))).toEqual(["08", "09", "10"]);
    expect(warnings).toEqual([]);
  });

  test("a termly meeting is due in each term", () => {
    const teams = [{ ...maths, every: "term", firstChoice: WED }];
    expect(plan({ people: all, teams, course: TWO_TERMS }).dates).toEqual(["09-08", "09-22"]);
  });
});

describe("times", () => {
  test("everyone is at school for the whole meeting, which lasts an hour unless it says", () => {
    const people = { Ada: "8-11 8-12", Ben: "10:30-17 11-17" };
    expect(plan({ people, teams: [maths] }).lines).toEqual(["Maths 09-07 11:00-12:00 AB"]);
    expect(plan({ people, teams: [{ ...maths, firstChoice: MON }], settings: { defaultMinutes: 30 } }).lines).toEqual([
      "Maths 09-06 10:30-11:00 AB",
    ]);
  });

  test("a meeting starts on the step, or when someone arrives or another meeting ends", () => {
    const late = (hours, more = {}) => plan({ people: { Ada: hours, Ben: "8-17" }, teams: [maths], ...more }).lines;
    expect(late("8:07-17 -")).toEqual(["Maths 09-06 08:15-09:15 AB"]);
    expect(late("8:07-17 -", { settings: { step: 30 } })).toEqual(["Maths 09-06 08:30-09:30 AB"]);
    expect(late("8:07-9:10 -")).toEqual(["Maths 09-06 08:07-09:07 AB"]);
    const teams = [maths, maths].map((team) => ({ ...team, minutes: 50 }));
    expect(late("8-9:40 -", { teams })).toEqual(["Maths 09-06 08:00-08:50 AB", "Maths 09-06 08:50-09:40 AB"]);
  });
});

describe("a team", () => {
  test("takes its first preference, then its second, then any day, unless its weekday is forced", () => {
    const team = { ...maths, firstChoice: THU, secondChoice: TUE };
    const dates = (holidays, more = {}) =>
      plan({ people: { ...all, Ada: "- 8-9 8-9 8-9" }, teams: [{ ...team, ...more }], holidays }).dates;
    expect(dates([])).toEqual(["09-09"]);
    expect(dates(["2027-09-09"])).toEqual(["09-07"]);
    expect(dates(["2027-09-09", "2027-09-07"])).toEqual(["09-08"]);
    expect(dates([], { weekday: WED })).toEqual(["09-08"]);
    expect(dates([], { weekday: FRI })).toEqual([]);
  });

  test("meets whole on any day rather than with fewer on its preferred one", () => {
    expect(plan({ people: { ...all, Cai: "- - - - 8-9" }, teams: [{ ...flexible, firstChoice: MON }] }).lines).toEqual([
      "Maths 09-10 08:00-09:00 ABC",
    ]);
  });

  test("shrinks when no day suits everybody, but never below its minimum, which is 2 unless stated", () => {
    expect(plan({ people: { ...oneHour, Cai: "-" }, teams: [flexible] }).lines).toEqual(["Maths 09-06 08:00-09:00 AB"]);
    expect(plan({ people: { ...oneHour, Cai: "-" }, teams: [{ ...flexible, least: 3 }] }).lines).toEqual([]);
    expect(plan({ people: { ...oneHour, Ben: "-", Cai: "-" }, teams: [flexible] }).lines).toEqual([]);
  });

  test("shrinks so that a meeting of lower priority can be held", () => {
    const teams = [
      { ...flexible, priority: 1 },
      { name: "Art", members: "CD", priority: 2 },
    ];
    expect(plan({ people: { ...oneHour, Dev: "8-9" }, teams }).lines).toEqual([
      "Maths 09-06 08:00-09:00 AB",
      "Art 09-06 08:00-09:00 CD",
    ]);
  });

  test("keeps to its maximum, and being left out rotates", () => {
    const { meetings } = plan({ people: all, teams: [{ ...flexible, most: 2 }], course: ["2027-09-06", "2027-09-24"] });
    expect(meetings.map(({ attendees }) => attendees.join("")).sort()).toEqual(["AB", "AC", "BC"]);
  });

  test("takes turns with another team at a person whom both can spare", () => {
    const people = { ...oneHour, Dev: "8-9 -", Eli: "8-9 -" };
    const { meetings } = plan({
      people,
      teams: [flexible, { ...flexible, name: "Art", members: "CDE" }],
      course: ["2027-09-06", "2027-10-01"],
    });
    expect(
      meetings
        .filter(({ attendees }) => attendees.includes("C"))
        .map(({ series }) => series)
        .sort(),
    ).toEqual([1, 1, 2, 2]);
  });

  test("keeps one weekday and hour, and its monthly meetings are evenly spaced", () => {
    const { meetings } = plan({
      people: all,
      teams: [maths, { ...maths, every: "month" }],
      course: ["2027-09-01", "2027-12-31"],
    });
    for (const own of Map.groupBy(meetings, ({ series }) => series).values()) {
      expect(new Set(own.slice(1).map(({ date, start }) => `${new Date(date).getUTCDay()} ${start}`)).size).toBe(1);
    }
    const days = meetings.filter(({ series }) => series === 2).map(({ date }) => Date.parse(date) / 86_400_000);
    for (const [index, day] of days.slice(1).entries()) expect([28, 35]).toContain(day - days[index]);
  });
});

describe("a fixed series", () => {
  test("meets on its weekday at its hour from the start, skipping a period with no date, until it has met enough", () => {
    const { lines, warnings } = plan({
      people: all,
      fixed: [{ ...council, count: 3, start: 785, minutes: 30 }],
      course: AUTUMN,
      holidays: ["2027-09-13"],
    });
    expect(lines).toEqual(["09-06", "09-20", "09-27"].map((date) => `Council ${date} 13:05-13:35 AB`));
    expect(warnings).toEqual([]);
  });

  test("needs everyone, unless it states a minimum or may go ahead with half", () => {
    const given = (more) => ({ people: { ...all, Cai: "-" }, fixed: [{ ...council, members: "ABC", ...more }] });
    expect(plan(given({})).lines).toEqual([]);
    expect(plan(given({ least: 2 }))).toMatchObject({ lines: ["Council 09-06 08:00-09:00 AB"], warnings: [] });
    expect(plan({ ...given({}), settings: { fixedWithHalf: true } })).toMatchObject({
      lines: ["Council 09-06 08:00-09:00 AB"],
      warnings: [expect.stringMatching(/held at 08:00, but not everyone can come. Cai is not at school/)],
    });
    expect(
      plan({ ...given({}), people: { ...all, Ben: "-", Cai: "-" }, settings: { fixedWithHalf: true } }).lines,
    ).toEqual([]);
  });
});

describe("a one-off", () => {
  const fair = { name: "Fair", members: "ABC", date: "2027-09-06" };

  test("is held when most are at school, and nothing takes them away", () => {
    const people = { Ada: "8-12 -", Ben: "11-13 -", Cai: "15-17 -" };
    expect(plan({ people, oneOffs: [fair], teams: [{ ...maths, priority: 1 }] }).lines).toEqual([
      "Fair 09-06 11:00-12:00 AB",
    ]);
  });

  test("keeps a stated hour and length", () => {
    expect(plan({ people: all, oneOffs: [{ ...fair, start: 900, minutes: 90 }] }).lines).toEqual([
      "Fair 09-06 15:00-16:30 ABC",
    ]);
  });

  test("takes, of its best times, one that leaves room for others", () => {
    const people = { ...all, Ada: "8-10 -", Dev: "8-9 -" };
    expect(plan({ people, oneOffs: [fair], teams: [{ ...maths, members: "AD" }] }).lines).toEqual([
      "Maths 09-06 08:00-09:00 AD",
      "Fair 09-06 09:00-10:00 ABC",
    ]);
  });

  test("shares its date with another that needs the same person at the same time", () => {
    const { lines, warnings } = plan({
      people: oneHour,
      oneOffs: [
        { ...fair, members: "AB" },
        { ...fair, name: "Play", members: "BC" },
      ],
    });
    expect(lines).toEqual(["Fair 09-06 08:00-09:00 AB", "Play 09-06 08:00-09:00 C"]);
    expect(warnings).toEqual([expect.stringMatching(/^Play.*Ben is in “Fair”/)]);
  });
});

describe("precedence", () => {
  test("teams go by priority, with an empty one last", () => {
    const teams = [
      { ...maths, name: "None" },
      { ...maths, name: "Ten", priority: 10 },
      { ...maths, name: "Two", priority: 2 },
    ];
    expect(plan({ people: oneHour, teams }).names).toEqual(["Two"]);
    expect(plan({ people: oneHour, teams: teams.slice(0, 2) }).names).toEqual(["Ten"]);
  });

  test("one meeting of a higher rank outweighs two of a lower", () => {
    const teams = [{ ...maths, priority: 1 }, ...["A", "B"].map((members) => ({ name: "Solo", members, priority: 2 }))];
    expect(plan({ people: oneHour, teams }).names).toEqual(["Maths"]);
  });

  test("teams beat fixed series, unless the setting says otherwise", () => {
    const given = { people: oneHour, teams: [maths], fixed: [council] };
    expect(plan(given).names).toEqual(["Maths"]);
    expect(plan({ ...given, settings: { fixedFirst: true } }).names).toEqual(["Council"]);
  });

  test("a meeting that could be held at another time makes way, whatever its rank", () => {
    const people = { Ada: "8-9 8-9", Ben: "8-9 8-9" };
    const { lines } = plan({
      people,
      teams: [{ ...maths, priority: 1, firstChoice: MON }],
      fixed: [council],
      course: AUTUMN,
    });
    expect(lines.slice(0, 3)).toEqual([
      "Council 09-06 08:00-09:00 AB",
      "Maths 09-07 08:00-09:00 AB",
      "Maths 09-13 08:00-09:00 AB",
    ]);
  });

  test("the verdict claims a proof only when there is one", () => {
    const { school, schedule } = plan({ people: oneHour, teams: [maths, maths] });
    expect(verdictOf(summarise(school, schedule))).toMatch(/^1 of 2 meetings held. It is proven/);
    expect(verdictOf(summarise(school, { ...schedule, proven: false }))).toBe("1 of 2 meetings held.");
  });
});

describe("a warning names the period, the cause and the people", () => {
  const WEEK = "Week of 6 Sept? 2027";
  const fair = (date) => ({
    people: all,
    oneOffs: [{ name: "Fair", members: "AB", date }],
    course: TWO_TERMS,
    holidays: ["2027-09-07"],
  });

  test.each([
    [
      "its weekday is a holiday",
      { people: all, teams: [{ ...maths, weekday: FRI }], holidays: ["2027-09-10"] },
      `Maths . ${WEEK} . .*no Friday in this period is a working day`,
    ],
    [
      "the hours never meet",
      { people: { Ada: "8-10", Ben: "9:30-17" }, teams: [maths] },
      `${WEEK} . It needs 2 people for 60 minutes, .* never available.* Ben is not at school`,
    ],
    [
      "nobody stays long enough",
      { people: { Ada: "8-8:30", Ben: "-" }, teams: [maths] },
      "None of its participants .* 60 minutes.* Ada and Ben are not at school",
    ],
    [
      "another meeting has the time",
      { people: oneHour, teams: [maths, { name: "Art", members: "BC", priority: 1 }] },
      `Maths . ${WEEK} . Other meetings .* Monday,? 6 September at 08:00, with 1 of the 2 .* Ben is in “Art”.$`,
    ],
    [
      "a month is lost",
      { people: { ...all, Ben: "-" }, teams: [{ ...maths, every: "month" }] },
      "Maths . September 2027 . .*Ben is not",
    ],
    [
      "a term is lost",
      { people: { ...all, Ben: "-" }, teams: [{ ...maths, every: "term" }], course: TWO_TERMS.slice(0, 4) },
      "Maths . Term 1 . .*Ben is not",
    ],
    [
      "the course is too short for a fixed series",
      { people: all, fixed: [{ ...council, count: 2 }] },
      "Meeting 2 of 2 . .*only 1 working week",
    ],
    [
      "a fixed series lacks someone",
      { people: { ...all, Ben: "9-17" }, fixed: [council], course: AUTUMN },
      `Council . ${WEEK} . .* at 08:00.* Ben is not at school`,
    ],
    [
      "someone misses a one-off",
      { ...fair("2027-09-06"), people: { ...all, Ben: "-" } },
      "Fair . 6 Sept? 2027 . It is held at 08:00.* Ben is not at school",
    ],
    ["a one-off is on a holiday", fair("2027-09-07"), "Fair . 7 Sept? 2027 . .*holiday, so it is not scheduled"],
    ["a one-off is on a weekend", fair("2027-09-11"), "weekend, so it is listed without a time"],
    ["a one-off is between terms", fair("2027-09-14"), "between two terms"],
    ["a one-off is outside the course", fair("2027-10-04"), "outside the course"],
  ])("when %s", (_, given, pattern) => {
    expect(plan(given).warnings).toEqual([expect.stringMatching(new RegExp(pattern))]);
  });

  test("once for each meeting that is lost", () => {
    expect(plan({ people: { ...all, Ben: "-" }, teams: [maths], course: AUTUMN }).warnings).toHaveLength(15);
  });
});
