import { t } from "../../i18n/index.ts";
import { InputError } from "../../input-error.ts";
import { newGroup } from "../../model/create.ts";
import { leavesOf, nextId, rowOf } from "../../model/lookup.ts";
import type { Group, Id, Project } from "../../model/project.ts";
import type { Patch } from "../patch.ts";
import { checkLimit } from "./check-limit.ts";
import { nameMaker } from "./names.ts";

/** Refuses parts that would make the group a part of itself. */
export function checkParts(groups: readonly Group[], id: Id, parts: readonly Id[]): void {
  const reached = new Set(parts);
  for (const part of reached) if (part !== id) for (const inner of rowOf(groups, part).parts) reached.add(inner);
  if (reached.has(id)) throw new InputError(t("data.partOfItself", { name: rowOf(groups, id).name }));
}

/**
 * Gives a group parts that can be taught at the same time. A group that has parts already is divided a second way,
 * across them, so that each new part clashes with each old one.
 */
export function splitGroup(project: Project, id: Id, count = 2): Patch {
  const group = rowOf(project.groups, id);
  const leaves = group.parts.length > 0 ? leavesOf(project, [id]).map((leaf) => rowOf(project.groups, leaf)) : [];
  checkLimit("groups", project.groups.length + count * (1 + leaves.length));
  const names = nameMaker(project.groups);
  let next = nextId(project.groups);
  const share = ({ size }: Group, nth: number) => (size === null ? null : Math.floor((size + count - 1 - nth) / count));

  const parts = Array.from({ length: count }, (_, nth) => {
    const name = names((number) => t("data.partName", { name: group.name, number }));
    return newGroup(next++, name, { size: share(group, nth) });
  });
  const crossings = leaves.map((leaf) =>
    parts.map((part, nth) => {
      const name = t("data.crossingName", { first: leaf.name, second: part.name });
      const free = names((number) => (number === 1 ? name : t("data.partName", { name, number })));
      return newGroup(next++, free, { size: share(leaf, nth) });
    }),
  );
  const idsOf = (groups: Group[]) => groups.map((each) => each.id);
  const added = [
    ...parts.map((part, nth) => ({ ...part, parts: crossings.map((row) => row[nth].id) })),
    ...crossings.flat(),
  ];
  const family = new Set([id, ...group.parts, ...idsOf(leaves)]);
  const order = project.groups.map((each) => each.id);
  return {
    groups: {
      put: [
        { ...group, parts: [...group.parts, ...idsOf(parts)] },
        ...leaves.map((leaf, index) => ({ ...leaf, parts: idsOf(crossings[index]) })),
        ...added,
      ],
      order: order.toSpliced(order.findLastIndex((each) => family.has(each)) + 1, 0, ...idsOf(added)),
    },
  };
}
