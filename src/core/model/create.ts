import type { Block, Condition, Group, Id, Project, Room, Settings, Tag, Task, TaskList, Teacher } from "./project.ts";

// Neighbours differ in hue, and black text reads on all of them.
export const DEFAULT_PALETTE = (
  "#f2c14e #7fb7be #a3c585 #f19c79 #b7a4e0 #8fb8ed #f4a6c0 #6fcfb0 #d9c89e #e58f8f " +
  "#c6dd6e #9ad7f0 #ffb562 #d7a0d9 #86c79a #aab4e8 #f7dc8a #c9a98c #a5e0d4 #f7bfb0 " +
  "#b5c4cf #dcc0f2 #cfe3b0 #e8a96b #76c2e0 #edb4dc #bdb96e #c2d6f7 #d4b2b2 #9db8a5"
).split(" ");

export const paletteColour = (index: number): string => DEFAULT_PALETTE[index % DEFAULT_PALETTE.length];

const randomUid = (): string =>
  Array.from({ length: 4 }, () => ((Math.random() * 2 ** 32) >>> 0).toString(16).padStart(8, "0")).join("");

export function newProject(settings: Partial<Settings> = {}, content: Partial<Project> = {}): Project {
  return {
    tasks: [],
    groups: [],
    rooms: [],
    teachers: [],
    tags: [],
    conditions: [],
    lists: [],
    blocks: [],
    rules: [],
    pictures: [],
    calendar: null,
    appearance: null,
    sheet: null,
    meetings: null,
    link: null,
    ...content,
    settings: {
      uid: randomUid(),
      title: "",
      note: "",
      unitsPerCycle: 8,
      cycles: 5,
      growCycles: true,
      breakBlocksRoom: false,
      timeZone: "",
      vocabulary: "university",
      unitNames: [],
      cycleNames: [],
      cycleDates: [],
      palette: DEFAULT_PALETTE,
      sortWeights: { groups: 10, duration: 1 },
      ...settings,
    },
  };
}

/** The same project under another identity: by default a new one, as a copy needs. */
export const withUid = (project: Project, uid = randomUid()): Project => ({
  ...project,
  settings: { ...project.settings, uid },
});

/** One empty list for all who have none, which saves a large project much memory. */
export const NO_IDS: Id[] = [];

const named = (id: Id, name: string) => ({ id, name, note: "", picture: null });

export const newTask = (id: Id, name: string, fields?: Partial<Task>): Task => ({
  ...named(id, name),
  duration: 1,
  roomsMin: 0,
  maxSimultaneous: null,
  firstGroup: null,
  lastGroup: null,
  earliestStart: null,
  breakAfter: 0,
  colour: paletteColour(Math.max(0, id - 1)),
  necessaryRooms: [],
  possibleRooms: [],
  ...fields,
});

export const newGroup = (id: Id, name: string, fields?: Partial<Group>): Group => ({
  ...named(id, name),
  parts: [],
  size: null,
  reserved: [],
  ...fields,
});

export const newRoom = (id: Id, name: string, fields?: Partial<Room>): Room => ({
  ...named(id, name),
  capacity: null,
  building: "",
  sets: [],
  reserved: [],
  ...fields,
});

export const newTeacher = (id: Id, name: string, fields?: Partial<Teacher>): Teacher => ({
  ...named(id, name),
  reserved: [],
  ...fields,
});

export const newTag = (id: Id, name: string, fields?: Partial<Tag>): Tag => ({ ...named(id, name), ...fields });

export const newCondition = (id: Id, name: string, fields?: Partial<Condition>): Condition => ({
  ...named(id, name),
  kind: "separately",
  tasks: [],
  ...fields,
});

export const newList = (id: Id, name: string, fields?: Partial<TaskList>): TaskList => ({
  ...named(id, name),
  tasks: [],
  ...fields,
});

export const newBlock = (id: Id, task: Id, fields?: Partial<Block>): Block => ({
  id,
  task,
  groups: [],
  teachers: [],
  tags: [],
  duration: 1,
  start: null,
  rooms: [],
  locked: false,
  enabled: true,
  breakDropped: false,
  size: null,
  lesson: null,
  note: "",
  ...fields,
});
