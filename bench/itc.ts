// Best on all cores, on the first fourteen curriculum-based instances of ITC-2007. They are not part of the project.
import { join, resolve } from "node:path";
import { tempFolder } from "../tests/support/cli.ts";
import { measuredRun } from "./command.ts";
import type { Benchmark } from "./measure.ts";

const INSTANCES = 14;

/** The arguments: the folder that holds comp01.ctt and the others, and the seconds for each. */
const benchmark: Benchmark = async (report, [folder, seconds = "60"]) => {
  if (!folder) return console.log("Name the folder of the ITC-2007 instances: npm run bench itc FOLDER");
  const answer = join(tempFolder(), "answer.sol");
  let total = 0;
  for (let number = 1; number <= INSTANCES; number++) {
    const name = `comp${String(number).padStart(2, "0")}.ctt`;
    const path = resolve(folder, name);
    await measuredRun(["solve", path, "-o", answer, "--time", seconds]);
    const { soft } = JSON.parse((await measuredRun(["check", path, "--from", answer, "--json"])).stdout);
    report({ name, result: soft });
    total += soft;
  }
  report({ name: `summed cost at ${seconds} s each`, result: total, floor: 1306, target: 1125 });
};

export default benchmark;
