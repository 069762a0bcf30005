import { useEffect, useState } from "react";
import type { Block, Project } from "../../../core/model/project.ts";
import { unplacedReason } from "../../../core/moves/unplaced-reason.ts";
import { getProject } from "../../state/index.ts";

/** Why a block is unplaced. It is worked out when the window is idle, so the reason before an edit shows a moment longer. */
export function useReason(project: Project, block: Block): string {
  const [reason, setReason] = useState({ id: -1, text: "" });
  useEffect(() => {
    if (block.start !== null || !block.enabled) return;
    const find = () =>
      project === getProject() && setReason({ id: block.id, text: unplacedReason(project, block).text });
    const request = requestIdleCallback(find, { timeout: 1000 });
    return () => cancelIdleCallback(request);
  }, [project, block]);
  return reason.id === block.id && block.start === null && block.enabled ? reason.text : "";
}
