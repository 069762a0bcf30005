import { type Command, Option } from "commander";
import { applyPatch } from "../../../../core/edits/patch.ts";
import { withPlacements } from "../../../../core/edits/place-blocks.ts";
import { t } from "../../../../core/i18n/index.ts";
import { InputError } from "../../../../core/input-error.ts";
import { isPlaced, type Project, type Settings } from "../../../../core/model/project.ts";
import { checkPlan } from "../../../../core/rules/check.ts";
import { METHODS, type Method } from "../../../../core/solver/types.ts";
import { seconds, weights, wholeNumber } from "../options.ts";
import { checkOutput, loadProject, refuseForeignMusts, saveProject } from "../project-io.ts";
import { prepareSearch } from "../search.ts";
import { giveVerdict } from "../verdict.ts";

interface Flags {
  output: string;
  method: Method;
  time: number;
  first?: boolean;
  weights?: Settings["sortWeights"];
  seed?: number;
  threads?: number;
  from?: string;
  repair?: boolean;
  json?: boolean;
}

/** What handing the plan back, checking it and writing it will take. */
const finishingMs = (project: Project): number => 100 + project.blocks.length * 0.03;

async function solveFile(file: string, flags: Flags): Promise<void> {
  const { output, method, first, repair } = flags;
  const search = prepareSearch(method, repair ? 1 : flags.threads);
  await checkOutput(output);
  const loaded = await loadProject(file, flags.from);
  refuseForeignMusts(file, loaded);
  if (repair && !loaded.blocks.some(isPlaced)) throw new InputError(t("help.nothingToRepair", { path: file }));
  const project = applyPatch(
    loaded,
    flags.weights ? { settings: { ...loaded.settings, sortWeights: flags.weights } } : {},
  );
  const seed = flags.seed ?? (method === "random" ? Math.floor(Math.random() * 1e6) : 1);
  if (method === "random") console.error(t("cli.seedUsed", { seed }));

  const deadline = performance.timeOrigin + flags.time * 1000 - finishingMs(project);
  const solution = await search(project, { method, seed, deadline, first, repair });
  const solved = withPlacements(project, solution.placements);
  await saveProject(solved, output, file, t(repair ? "help.title_repair" : "cli.solveLabel"));
  const notes = repair ? (await import("../repair-notes.ts")).repairNotes(project, solved) : null;
  if (notes && !flags.json) console.log(`${notes.text}\n`);
  giveVerdict(checkPlan(solved), flags.json === true, { method, seed, ...notes?.fields });
}

export function define(command: Command): void {
  command
    .description(t("cli.solve"))
    .argument("<FILE>", t("cli.file"))
    .requiredOption("-o, --output <OUT>", t("cli.output"))
    .addOption(new Option("--method <METHOD>", t("cli.method")).choices(METHODS).default("best"))
    .option("--time <SECONDS>", t("cli.time"), seconds, 30)
    .option("--first", t("cli.first"))
    .option("--weights <G,T>", t("cli.weights"), weights)
    .option("--seed <N>", t("cli.seed"), wholeNumber(0, 2 ** 32 - 1))
    .option("--threads <N>", t("cli.threads"), wholeNumber(1, 256))
    .option("--from <ANSWER>", t("cli.from"))
    .addOption(new Option("--repair", t("help.cliRepair")).conflicts(["method", "weights"]))
    .option("--json", t("cli.json"))
    .action(solveFile);
}
