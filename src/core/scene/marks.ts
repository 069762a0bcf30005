// A name may begin with a mark that changes how it is drawn. The marks are never shown.

export type SplitMark = "/" | "|" | "\\";

/** A task's name as a split cell: its mark, and the labels of the two halves. Null for an ordinary name. */
export function splitOf(name: string): { mark: SplitMark; labels: [string, string] } | null {
  const mark = name[0];
  if (mark !== "/" && mark !== "|" && mark !== "\\") return null;
  const [first, ...rest] = name.slice(1).split(mark);
  return { mark, labels: [first.trim(), rest.join(" ").trim()] };
}

/** A task's name for a line of text. */
export const taskLabel = (name: string): string => splitOf(name)?.labels.filter(Boolean).join(" / ") ?? name;

/** Whether a dividing line stands before the column of this group or room. */
export const hasDivider = (name: string): boolean => name.startsWith("/");

export const columnLabel = (name: string): string => (hasDivider(name) ? name.slice(1).trim() : name);
