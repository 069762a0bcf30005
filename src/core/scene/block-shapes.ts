// How a block looks, in Arrangement and on a sheet alike.
import { derived, entry, rowOf } from "../model/lookup.ts";
import type { Block, Condition, Id, Project, Task } from "../model/project.ts";
import { mainRooms } from "../rules/block-rooms.ts";
import type { TextPart } from "./appearance.ts";
import { type Column, isForWholeGroup } from "./columns.ts";
import { mix } from "./ink.ts";
import { backgroundOf, type Label, type Look, labelShapes } from "./look.ts";
import { columnLabel, type SplitMark, splitOf } from "./marks.ts";
import { type Box, inset, line, type RectShape, rect, type Shape } from "./shapes.ts";

type Named = Pick<Task, "name" | "picture">;

const conditionsByTask = derived((conditions: readonly Condition[]) => {
  const byTask = new Map<Id, Condition[]>();
  for (const condition of conditions) for (const task of condition.tasks) entry(byTask, task, () => []).push(condition);
  return byTask;
});

/** The rooms that people go to: a virtual room gives way to the real ones it stands for. */
export function realRooms(project: Project, block: Block): Id[] {
  const real = block.rooms.filter((id) => rowOf(project.rooms, id).sets.length === 0);
  return real.length > 0 ? real : mainRooms(project, block.rooms);
}

/** What a column says about a block besides its task, most needed first. It leaves out what the header already says. */
export function blockDetails(project: Project, block: Block, { table, id }: Column): Label[] {
  const label = (part: TextPart, rows: readonly Named[]): Label[] => {
    if (rows.length === 0) return [];
    const text = rows.map((row) => columnLabel(row.name)).join(", ");
    return [{ part, text, picture: rows.length === 1 ? rows[0].picture : null }];
  };
  const others = (of: "groups" | "rooms" | "teachers", ids: readonly Id[]) =>
    ids.filter((other) => of !== table || other !== id).map((other) => rowOf<Named & { id: Id }>(project[of], other));
  const wholeGroup = table === "groups" && isForWholeGroup(project, block, id);
  const groups = label("groups", wholeGroup ? [] : others("groups", block.groups));
  const rooms = label("rooms", others("rooms", realRooms(project, block)));
  // In a class's own lane, a list of sets must not crowd out the room.
  const roomsFirst = table === "groups" && block.groups.length > 1;
  return [
    ...(roomsFirst ? [...rooms, ...groups] : [...groups, ...rooms]),
    ...label("teachers", others("teachers", block.teachers)),
    ...label("conditions", conditionsByTask(project.conditions).get(block.task) ?? []),
  ];
}

function labelsOf(project: Project, block: Block, column: Column, name: string): Label[] {
  const details = blockDetails(project, block, column).map((label): Label => {
    // Inside a block, groups stand where rooms do and take their style; their own is for headers.
    return label.part === "groups" ? { ...label, part: "rooms" } : label;
  });
  return [{ part: "tasks", text: name, picture: rowOf(project.tasks, block.task).picture }, ...details];
}

/** Where the dividing line meets the top and the bottom edge, and the boxes left for the two labels. */
function halvesOf(mark: SplitMark, box: Box): { top: number; bottom: number; boxes: [Box, Box] } {
  const part = (left: number, top: number, width: number, height: number): Box => ({
    x: box.x + left * box.width,
    y: box.y + top * box.height,
    width: width * box.width,
    height: height * box.height,
  });
  if (mark === "|") return { top: 0.5, bottom: 0.5, boxes: [part(0, 0, 0.5, 1), part(0.5, 0, 0.5, 1)] };
  if (mark === "/") return { top: 0.58, bottom: 0.42, boxes: [part(0, 0, 0.45, 1), part(0.55, 0, 0.45, 1)] };
  return { top: 0, bottom: 1, boxes: [part(0, 0.5, 0.5, 0.5), part(0.5, 0, 0.5, 0.5)] };
}

export interface BlockOptions {
  /** Replaces the task's colour, as a conflict does. */
  fill?: string;
  pattern?: RectShape["pattern"];
  stroke?: RectShape["stroke"];
  /** A block that takes the empty half of this one's split cell. */
  partner?: Block;
}

/** A block filling the box: its colour, its split if its task's name has a mark, and its labels. */
export function blockShapes(
  look: Look,
  project: Project,
  block: Block,
  column: Column,
  box: Box,
  { fill, pattern, stroke, partner }: BlockOptions = {},
): Shape[] {
  const task = rowOf(project.tasks, block.task);
  const colour = fill ?? task.colour;
  const { radius } = look.appearance;
  const labelled = (owner: Block, name: string, within: Box, background: string) =>
    labelShapes(look, labelsOf(project, owner, column, name), inset(within, 2.5, 1), background, {
      mayTurn: true,
    });
  const split = splitOf(task.name);
  if (!split) {
    return [rect(box, { fill: colour, radius, pattern, stroke }), ...labelled(block, task.name, box, colour)];
  }

  const partnerTask = partner && rowOf(project.tasks, partner.task);
  const names = partnerTask ? [split.labels.join(""), splitOf(partnerTask.name)?.labels.join("") ?? ""] : split.labels;
  const colours = [colour, partnerTask?.colour ?? colour].map((own, half) =>
    names[half] ? own : backgroundOf(look, "plan"),
  );
  const { top, bottom, boxes } = halvesOf(split.mark, box);
  const [topX, bottomX, bottomY] = [box.x + top * box.width, box.x + bottom * box.width, box.y + box.height];
  const halves = [box.x, box.x + box.width].map((edge, half): Shape => {
    const points = [
      [edge, box.y],
      [topX, box.y],
      [bottomX, bottomY],
      [edge, bottomY],
    ] as const;
    return { kind: "polygon", points, fill: colours[half] };
  });
  const edge = { colour: mix(colour, "#000000", 0.4), width: 1 };
  return [
    { kind: "group", clip: { ...box, radius }, shapes: [...halves, line(topX, box.y, bottomX, bottomY, edge)] },
    rect(box, { radius, pattern, stroke: stroke ?? edge }),
    ...names.flatMap((name, half) =>
      name ? labelled(half === 1 && partner ? partner : block, name, boxes[half], colours[half]) : [],
    ),
  ];
}
