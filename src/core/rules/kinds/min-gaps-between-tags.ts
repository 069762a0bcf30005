import type { Block, Id } from "../../model/project.ts";
import { field } from "../fields.ts";
import { dayRule } from "../shapes/day-rule.ts";

const FIRST = 1;
const SECOND = 2;

export const minGapsBetweenTags = dayRule({
  category: "people",
  fields: { who: field.who, firstTag: field.tag, secondTag: field.tag, units: field.count("units", 1) },
  measures({ firstTag, secondTag, units }) {
    const has = (block: Block, tag: Id | null) => tag !== null && block.tags.includes(tag);
    // The id keeps two neighbouring blocks from looking like one.
    const label = (block: Block) =>
      block.id * 4 + (has(block, firstTag) ? FIRST : 0) + (has(block, secondTag) ? SECOND : 0);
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
