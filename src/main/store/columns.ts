import type { Row, TableName } from "../../core/model/project.ts";

/** How a field is kept in its column: as it is, as 0 or 1, or as JSON text. */
export type Coding = "plain" | "flag" | "json";

const named = { id: "plain", name: "plain", note: "plain", picture: "json" } as const;

/** Each field is a column of the same name. A new one needs a migration too. */
export const COLUMNS: { [T in TableName]: Record<keyof Row<T>, Coding> } = {
  tasks: {
    ...named,
    duration: "plain",
    roomsMin: "plain",
    maxSimultaneous: "plain",
    firstGroup: "plain",
    lastGroup: "plain",
    earliestStart: "plain",
    breakAfter: "plain",
    colour: "plain",
    necessaryRooms: "json",
    possibleRooms: "json",
  },
  groups: { ...named, parts: "json", size: "plain", reserved: "json" },
  rooms: { ...named, capacity: "plain", building: "plain", sets: "json", reserved: "json" },
  teachers: { ...named, reserved: "json" },
  tags: named,
  conditions: { ...named, kind: "plain", tasks: "json" },
  lists: { ...named, tasks: "json" },
  blocks: {
    id: "plain",
    task: "plain",
    groups: "json",
    teachers: "json",
    tags: "json",
    duration: "plain",
    start: "plain",
    rooms: "json",
    locked: "flag",
    enabled: "flag",
    breakDropped: "flag",
    size: "plain",
    lesson: "plain",
    note: "plain",
  },
  rules: { id: "plain", kind: "plain", enabled: "flag", must: "flag", weight: "json", params: "json", note: "plain" },
  pictures: { id: "plain", name: "plain", mime: "plain", base64: "plain" },
};
