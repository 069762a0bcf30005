import { withPlacements } from "../../src/core/edits/place-blocks.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { compile } from "../../src/core/solver/board/compile.ts";
import { Completion } from "../../src/core/solver/search/completion.ts";
import { Layout } from "../../src/core/solver/search/layout.ts";
import { solutionOf } from "../../src/core/solver/solution.ts";
import { randomProject } from "./random-project.ts";

export const checkOf = ({ board }) => checkPlan(withPlacements(board.project, solutionOf(board).placements));

/** A random project that starts legal, with as many blocks placed as fit soon. In every other one, some are locked. */
export function filled(random, kinds) {
  const project = randomProject(random, kinds, { growCycles: false });
  if (checkPlan(project).hard > 0) return null;
  const layout = new Layout(compile(project, { foresight: true }));
  const completion = new Completion(layout, random);
  completion.run(300);
  completion.settle();
  if (random.next() < 0.5) return layout;
  const plan = withPlacements(project, solutionOf(layout.board).placements);
  const blocks = plan.blocks.map((block) => ({ ...block, locked: block.start !== null && random.next() < 0.2 }));
  const locked = new Layout(compile({ ...plan, blocks }, { foresight: true }));
  locked.load(blocks.filter((block) => block.enabled));
  return locked;
}
