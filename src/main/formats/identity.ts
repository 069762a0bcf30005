import type { Project } from "../../core/model/project.ts";

/** Each gives 32 bits of a uid. Loading node:crypto for this would slow the start of every command. */
const MULTIPLIERS = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f];

function hashOf(text: string, multiplier: number): string {
  let hash = multiplier;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), multiplier);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** A uid that comes from what a file is rather than from chance, so that calendars exported from it twice update one another. */
export function uidFrom(identity: unknown): string {
  const text = JSON.stringify(identity);
  return MULTIPLIERS.map((multiplier) => hashOf(text, multiplier)).join("");
}

export function withOwnUid<Read extends { project: Project }>(read: Read): Read {
  const { settings, groups } = read.project;
  const uid = uidFrom([settings.title, settings.cycleDates[0], groups.map((group) => group.name)]);
  return { ...read, project: { ...read.project, settings: { ...settings, uid } } };
}
