import { createHash } from "node:crypto";
import type { Project } from "../../core/model/project.ts";

/** A uid that comes from what a file is rather than from chance, so that calendars exported from it twice update one another. */
export const uidFrom = (identity: unknown): string =>
  createHash("sha256").update(JSON.stringify(identity)).digest("hex").slice(0, 32);

export function withOwnUid<Read extends { project: Project }>(read: Read): Read {
  const { settings, groups } = read.project;
  const uid = uidFrom([settings.title, settings.cycleDates[0], groups.map((group) => group.name)]);
  return { ...read, project: { ...read.project, settings: { ...settings, uid } } };
}
