// The whole `horarium meetings` command, on the two examples and on a school ten times the size.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compareTallies } from "../src/core/meetings/search/exact-week.ts";
import type { Summary } from "../src/core/meetings/summary.ts";
import { readMeetings } from "../src/main/formats/meetings/read.ts";
import { writeMeetingTables } from "../src/main/formats/meetings/write-tables.ts";
import { openWorkbook } from "../src/main/formats/xlsx/index.ts";
import { examplePath, tempFolder } from "../tests/support/cli.ts";
import { measuredRun } from "./command.ts";
import { type Benchmark, percentile } from "./measure.ts";
import { generatedSchool } from "./meetings-school.ts";

const RUNS = 3;
const TIGHT_RANKS = [3, 128, 153, 103, 197, 229, 0];

async function timed(path: string) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const { stdout, ...cost } = await measuredRun(["meetings", path, "-o", "out.xlsx", "--json"]);
    runs.push({ ...cost, summary: JSON.parse(stdout) as Summary });
  }
  return {
    ...runs[0].summary,
    megabytes: runs[0].megabytes,
    seconds: percentile(
      runs.map(({ seconds }) => seconds),
      0.5,
    ),
  };
}

const benchmark: Benchmark = async (report) => {
  const more = { moreIsBetter: true };
  const schoolPath = examplePath("meetings-school.xlsx");
  const school = await timed(schoolPath);
  report({ name: `school: meetings held, of ${school.due}`, result: school.held, floor: 657, ...more });
  report({ name: "school: seats", result: school.seats, floor: 4400, ...more });
  report({ name: "school: on preferred days", result: school.preferred, floor: 380, ...more });
  report({ name: "school: proven that no more fit", result: Number(school.proven), target: 1, ...more });
  report({ name: "school: whole command", result: school.seconds, unit: "s", floor: 10, target: 2 });

  const tight = await timed(examplePath("meetings-tight.xlsx"));
  const lead = compareTallies(tight.ranks, TIGHT_RANKS);
  report({ name: `tight: meetings held, of ${tight.due}`, result: tight.held, floor: 790, ...more });
  report({ name: `tight: lead of ranks [${tight.ranks}] over the floor`, result: lead, floor: 0, ...more });
  report({ name: "tight: proven that no more fit", result: Number(tight.proven), target: 1, ...more });
  report({ name: "tight: whole command", result: tight.seconds, unit: "s", floor: 10, target: 2 });

  const { document } = readMeetings(schoolPath, openWorkbook(schoolPath, readFileSync(schoolPath)));
  const largePath = join(tempFolder(), "large.xlsx");
  writeFileSync(largePath, await writeMeetingTables(generatedSchool(document, 600, 250)));
  const large = await timed(largePath);
  report({ name: `600 teachers, 250 teams: meetings held, of ${large.due}`, result: large.held, ...more });
  report({ name: "600 teachers, 250 teams: whole command", result: large.seconds, unit: "s" });
  report({
    name: "600 teachers, 250 teams: times the school's time",
    result: large.seconds / school.seconds,
    floor: 15,
    target: 10,
  });
  report({ name: "600 teachers, 250 teams: peak memory", result: large.megabytes, unit: "MB", floor: 1024 });
};

export default benchmark;
