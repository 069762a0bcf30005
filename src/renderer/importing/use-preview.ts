import { useMemo } from "react";
import type { Reading } from "../../core/api/importing.ts";
import { type MergeChoices, prepareMerge } from "../../core/edits/merge/merge.ts";
import { summarise } from "../../core/edits/merge/summary.ts";
import { diffProjects, isEmptyPatch } from "../../core/edits/patch.ts";
import type { Project } from "../../core/model/project.ts";
import { errorText } from "../state/index.ts";

/** A merge can be refused too, when the two together are past a limit. */
function attempted<Value>(work: () => Value): { value?: Value; faults: readonly string[] } {
  try {
    return { value: work(), faults: [] };
  } catch (error) {
    return { faults: [errorText(error)] };
  }
}

/** The project as the import would leave it, under the planner's choices and the suggested ones. */
export function usePreview(project: Project, reading: Reading | null, chosen: Partial<MergeChoices>) {
  const incoming = reading?.incoming;
  const prepared = useMemo(() => attempted(() => incoming && prepareMerge(project, incoming)), [project, incoming]);
  const merge = prepared.value;
  const shown = useMemo(
    () =>
      attempted(() => {
        if (!merge) return null;
        const choices = { ...merge.suggested, ...chosen };
        const merged = merge.result(choices);
        const hasChanges = !isEmptyPatch(diffProjects(project, merged));
        return { offers: merge.offers, choices, merged, hasChanges, summary: summarise(project, merge.base, merged) };
      }),
    [project, merge, chosen],
  );
  return { preview: shown.value, faults: [...(reading?.faults ?? []), ...prepared.faults, ...shown.faults] };
}
