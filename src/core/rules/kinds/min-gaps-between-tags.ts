import type { Block, Id } from "../../model/project.ts";
import { field } from "../fields.ts";
import { dayRule } from "../shapes/day-rule.ts";
import type { BlockPair, PairMeasure } from "../shapes/pair-rule.ts";

const FIRST = 1;
const SECOND = 2;
/** Past this many pairs for one person, scoring their days is the quicker way. */
const MOST_PAIRS = 1000;

const has = (block: Block, tag: Id | null) => tag !== null && block.tags.includes(tag);

const byDays = dayRule({
  category: "people",
  fields: { who: field.who, firstTag: field.tag, secondTag: field.tag, units: field.count("units", 1) },
  measures({ firstTag, secondTag, units }) {
    const label = (block: Block) => {
      const roles = (has(block, firstTag) ? FIRST : 0) + (has(block, secondTag) ? SECOND : 0);
      // The id keeps two neighbouring blocks from looking like one.
      return roles === 0 ? 0 : block.id * 4 + roles;
    };
    const score = (cells: Int32Array) => {
      let tooClose = 0;
      let lastFirst = -Infinity;
      for (let unit = 0; unit < cells.length; unit++) {
        if (cells[unit] & SECOND && cells[unit] !== cells[unit - 1] && unit - lastFirst - 1 < units) tooClose++;
        if (cells[unit] & FIRST) lastFirst = unit;
      }
      return tooClose;
    };
    return [{ score, label }];
  },
});

/** A must need not count its breaches, so it is compiled to pairs, which the search can price without placing. */
export const minGapsBetweenTags: typeof byDays = {
  ...byDays,
  compile(params, compiler) {
    const { who, firstTag, secondTag, units } = params;
    const { cycleOf } = compiler.plan;
    const sides = compiler.plan
      .people(who)
      .map(({ blocks }) => [firstTag, secondTag].map((tag) => blocks.filter((block) => has(block, tag))));
    if (!compiler.must || sides.some(([firsts, seconds]) => firsts.length * seconds.length > MOST_PAIRS))
      return byDays.compile(params, compiler);
    const pairs = new Map<string, BlockPair>();
    for (const [firsts, seconds] of sides) {
      for (const a of firsts) for (const b of seconds) if (a !== b) pairs.set(`${a.id} ${b.id}`, [a, b]);
    }
    const tooClose: PairMeasure = (a, duration, b) =>
      cycleOf(a) === cycleOf(b) && b >= a + duration && b - a - duration < units ? 1 : 0;
    compiler.pairs([...pairs.values()], tooClose);
  },
};
