import type { Edit } from "../../core/edits/patch.ts";
import { formatList, t } from "../../core/i18n/index.ts";
import { findBlock } from "../../core/model/lookup.ts";
import { editOrThrow, getProject, notify, undo } from "../state/index.ts";

/** Makes an edit that may take more with it than meets the eye, and says what it took. Throws like `editOrThrow`. */
export function editWithLosses(label: string, makePatch: Edit): void {
  const before = getProject();
  editOrThrow(label, makePatch);
  const after = getProject();
  const unplaced = before.blocks.filter(({ id, start }) => start !== null && findBlock(after, id)?.start === null);
  const counts = {
    blocks: before.blocks.length - after.blocks.length,
    rules: before.rules.length - after.rules.length,
    places: unplaced.length,
  };
  const losses = (["blocks", "rules", "places"] as const).flatMap((what) =>
    counts[what] > 0 ? t(`data.lost_${what}`, { count: counts[what] }) : [],
  );
  if (losses.length === 0) return;
  // After a later edit, Undo would take back that one instead.
  const run = () => (getProject() === after ? undo() : notify(t("data.undoMovedOn")));
  notify(t("data.lost", { what: formatList(losses) }), "info", { label: t("data.undo"), run });
}
