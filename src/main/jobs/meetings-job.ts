import { schoolOf } from "../../core/meetings/lessons.ts";
import { scheduleMeetings } from "../../core/meetings/schedule.ts";
import type { Schedule } from "../../core/model/documents/meetings.ts";
import type { Project } from "../../core/model/project.ts";
import type { JobHooks } from "./job.ts";

class Stopped extends Error {}

/** Half a year's schedule is of no use, so a stopped job answers null. */
export function meetingsJob(project: Project, { shouldStop, onProgress }: JobHooks<number>): Schedule | null {
  let told = 0;
  try {
    return scheduleMeetings(schoolOf(project), (share) => {
      if (shouldStop()) throw new Stopped();
      if (share < told + 0.02) return;
      told = share;
      onProgress(share);
    });
  } catch (error) {
    if (error instanceof Stopped) return null;
    throw error;
  }
}
