// Groups of any depth as FET's three levels: years, groups and subgroups.
import { t } from "../../../core/i18n/index.ts";
import { leavesByGroup, rowOf } from "../../../core/model/lookup.ts";
import type { Group, Id } from "../../../core/model/project.ts";
import { nameLeaf, type Writing } from "./codecs.ts";
import { fetUnique } from "./names.ts";
import { branch, leaf } from "./xml.ts";

/** Every group keeps the undivided groups it consists of, which is all that decides clashes. */
export function studentsLines(out: Writing, notes: Set<string>): string[] {
  const { groups } = out.project;
  const row = (id: Id) => rowOf(groups, id);
  const isPart = new Set(groups.flatMap((group) => group.parts));
  const inMiddle = (id: Id) => isPart.has(id) && row(id).parts.length > 0;
  const subgroupsOf = (id: Id) => (inMiddle(id) ? (leavesByGroup(groups).get(id) ?? []) : []);
  const subgroups = new Set(groups.flatMap(({ id }) => subgroupsOf(id)));
  const years = groups.filter(({ id }) => !isPart.has(id));
  const ownNames = [...out.names.groups.values()];
  const restNames = fetUnique([...ownNames, ...years.map(({ name }) => t("fet.restOf", { name }))]);

  const element = (level: string, group: Group, parts: string[]) =>
    branch(level, [
      nameLeaf(out, "Name", "groups", group.id),
      leaf("Number_of_Students", group.size ?? 0),
      leaf("Comments", group.note),
      ...parts,
    ]);
  const subgroupLines = (ids: readonly Id[]) => ids.flatMap((id) => element("Subgroup", row(id), []));

  return years.flatMap((year, index) => {
    // A set also visits what is added to it, so this gathers the middle groups at every depth.
    const members = new Set(year.parts.filter((id) => !subgroups.has(id)));
    for (const id of members) for (const part of row(id).parts) if (inMiddle(part)) members.add(part);
    const lines = [...members].flatMap((id) => element("Group", row(id), subgroupLines(subgroupsOf(id))));
    if (members.size !== year.parts.length || !year.parts.every((id) => members.has(id))) notes.add(t("fet.regrouped"));
    const rest = year.parts.filter((id) => subgroups.has(id));
    if (rest.length === 0) return element("Year", year, lines);
    const restHead = [leaf("Name", restNames[ownNames.length + index]), leaf("Number_of_Students", 0)];
    return element("Year", year, [...lines, ...branch("Group", [...restHead, ...subgroupLines(rest)])]);
  });
}
