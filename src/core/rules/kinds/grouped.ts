import { findBlock } from "../../model/lookup.ts";
import { type Block, isPlaced } from "../../model/project.ts";
import type { Span } from "../../solver/board/piece.ts";
import { field, type Selector } from "../fields.ts";
import { defineKind } from "../kind.ts";
import type { PlanView } from "../plan-view.ts";
import { pairsIn } from "../shapes/pair-rule.ts";

function formRun(spans: readonly Span[], plan: PlanView): boolean {
  const inOrder = spans.toSorted((a, b) => a.start - b.start);
  return inOrder
    .slice(1)
    .every((span, index) => plan.afterBreaks(inOrder[index].start + inOrder[index].duration) === span.start);
}

/** A named block that is switched off may be the run's middle, so the others are then free. */
const runsOf = (selector: Selector, plan: PlanView): Block[][] =>
  selector.blocks?.some((id) => findBlock(plan.project, id)?.enabled === false) ? [] : plan.sets(selector);

/** The blocks follow one another in one day, in any order, with nothing but breaks between them. */
export const grouped = defineKind({
  category: "together",
  fields: { blocks: field.blockSets },
  check: ({ blocks }, plan) =>
    runsOf(blocks, plan).flatMap((set) => {
      const placed = set.filter(isPlaced);
      const broken = placed.length === set.length && !formRun(placed, plan);
      return broken ? [{ amount: 1, blocks: set.map(({ id }) => id) }] : [];
    }),
  compile({ blocks }, compiler) {
    const { plan } = compiler;
    for (const set of runsOf(blocks, plan)) {
      if (set.length === 2) {
        compiler.pairs(
          pairsIn(set),
          (a, durationA, b, durationB) =>
            plan.afterBreaks(a + durationA) === b || plan.afterBreaks(b + durationB) === a ? 0 : 1,
          { ties: true },
        );
      } else if (set.length > 2) {
        compiler.recounted(
          set,
          (pieces) => () => (pieces.every((piece) => piece.start >= 0) && !formRun(pieces, plan) ? 1 : 0),
        );
        compiler.tie(set, (spans) => formRun(spans, plan));
      }
    }
  },
});
