import { changesBetween, describeChange, listChanges, whomToTell } from "../../../core/assist/changes.ts";
import type { Project } from "../../../core/model/project.ts";

/** What a repair moved and whom to tell, as text and as fields for `--json`. */
export function repairNotes(before: Project, after: Project) {
  const changes = changesBetween(before, after);
  const describe = (some: typeof changes) => some.map((change) => describeChange(before, after, change));
  const tell = whomToTell(before, after, changes).map(({ table, name, changes: theirs }) => ({
    kind: table === "teachers" ? "teacher" : "group",
    name,
    changes: describe(theirs),
  }));
  const moved = changes.filter((change) => change.before?.start != null).length;
  return { text: listChanges(before, after, changes), fields: { moved, changes: describe(changes), tell } };
}
