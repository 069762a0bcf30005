import type { Patch } from "../../core/edits/patch.ts";
import { placeBlocks } from "../../core/edits/place-blocks.ts";
import { t } from "../../core/i18n/index.ts";
import { findBlock, nextId } from "../../core/model/lookup.ts";
import type { Id, Placement, Project, Rule } from "../../core/model/project.ts";
import { newRule } from "../../core/rules/kinds.ts";

/**
 * Replaces the plan with an answer file's. A locked block that the answer leaves out stays. One that it moves is
 * unlocked, and its old start becomes a must, so that the check counts the move.
 */
export function answerPatch(project: Project, answer: ReadonlyMap<Id, Placement>): Patch {
  const patch = placeBlocks(
    project,
    project.blocks
      .filter((block) => block.enabled)
      .map((block) => answer.get(block.id) ?? (block.locked ? block : { id: block.id, start: null, rooms: [] })),
  );
  const firstId = nextId(project.rules);
  const rules: Rule[] = [];
  const put = (patch.blocks?.put ?? []).map((block) => {
    const oldStart = findBlock(project, block.id)?.start ?? null;
    if (!block.locked || oldStart === block.start) return block;
    if (oldStart !== null) {
      const params = { blocks: { blocks: [block.id] }, slots: [oldStart] };
      rules.push(newRule(firstId + rules.length, "allowedStarts", params, { note: t("fet.wasLocked") }));
    }
    return { ...block, locked: false };
  });
  return { ...patch, blocks: { put }, ...(rules.length > 0 && { rules: { put: rules } }) };
}
