// What lies under the pointer or the cursor, in words. It is also what a screen reader hears.
import { t } from "../../core/i18n/index.ts";
import { nameOf } from "../../core/model/lookup.ts";
import type { Block, Id, Project } from "../../core/model/project.ts";
import { slotName } from "../../core/model/timeline.ts";
import { stateOf } from "../../core/moves/states.ts";
import { describeBlock, shortList } from "../../core/rules/describe.ts";
import { closedIn, contentsOf, reservedIn } from "../../core/scene/arrangement/contents.ts";
import type { Resource } from "../../core/scene/arrangement/frame.ts";
import { realRooms } from "../../core/scene/block-shapes.ts";
import { columnLabel } from "../../core/scene/marks.ts";

export const DOT = " · ";

export function describeInFull(project: Project, block: Block, marked: ReadonlySet<Id>): string {
  const state = stateOf(block, marked);
  return [
    describeBlock(project, block),
    block.start !== null && slotName(project.settings, block.start),
    shortList(realRooms(project, block).map((id) => columnLabel(nameOf(project, "rooms", id)))),
    block.groups.length > 0 && shortList(block.teachers.map((id) => nameOf(project, "teachers", id))),
    state !== "unmarked" && t(`plan.state_${state}`),
  ]
    .filter(Boolean)
    .join(DOT);
}

export function describeCell(project: Project, resources: readonly Resource[], index: number, slot: number): string {
  const resource = resources[index];
  const blocks = contentsOf(project, resources).lanesAt(index, slot);
  let content = t("plan.cellFree");
  if (blocks.length > 0) content = shortList(blocks.map(({ item }) => describeBlock(project, item)));
  else if (reservedIn(project, resource).has(slot)) content = t("plan.cellReserved");
  else if (closedIn(project, resource).has(slot)) content = t("plan.cellClosed");
  return [columnLabel(resource.name), slotName(project.settings, slot), content].join(DOT);
}
