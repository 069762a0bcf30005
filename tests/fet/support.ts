import { execFile, spawnSync } from "node:child_process";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPlan } from "../../src/core/rules/check.ts";
import { readFet } from "../../src/main/formats/fet/read.ts";
import { tempFolder } from "../support/cli.ts";

export const fixture = (name: string) => readFileSync(join(import.meta.dirname, name), "utf8");
export const SCHOOL = fixture("school.fet");

export const readText = (text: string) => readFet("school.fet", Buffer.from(text));

export const withConstraint = (tag: string, fields: string, weight = 100) =>
  SCHOOL.replace(
    "</Time_Constraints_List>",
    `<Constraint${tag}><Weight_Percentage>${weight}</Weight_Percentage>${fields}</Constraint${tag}>$&`,
  );

export function standing(project) {
  const { hard, soft } = checkPlan(project);
  return { hard, soft };
}

/** FET's own examples, where Debian's fet-data is installed. */
export const EXAMPLES = globSync("/usr/share/doc/fet-data/examples/*-official/**/*.fet").sort();
export const HAS_FET = !spawnSync("fet-cl", ["--version"]).error;

const SEEDS = [10, 11, 12, 20, 21, 22].map((part) => `--randomseeds${part}=7`);
const QUIET = "statistics dayshorizontal daysvertical timehorizontal timevertical subgroups groups years teachers"
  .split(" ")
  .map((part) => `--writetimetables${part}=false`);

/** `soft` and `answer` are null unless FET finds a timetable. With a lock that it cannot keep, it never stops trying. */
export async function runFet(text: string | Uint8Array, timeout = 30_000) {
  const folder = tempFolder();
  writeFileSync(join(folder, "plan.fet"), text);
  const args = ["--inputfile=plan.fet", "--outputdir=.", "--htmllevel=0", ...QUIET, ...SEEDS];
  const said = await new Promise<string>((resolve) =>
    execFile("fet-cl", args, { cwd: folder, timeout, killSignal: "SIGKILL" }, (_, stdout) => resolve(stdout)),
  );
  if (!said.includes("successful")) return { said, soft: null, answer: null };
  const output = (name: string) => readFileSync(join(folder, "timetables/plan", `plan_${name}`));
  const total = /Total soft conflicts: ([\d.,]+)/.exec(output("soft_conflicts.txt").toString());
  return { said, soft: Number(total?.[1].replaceAll(",", "")), answer: output("activities.xml") };
}
