// A small made-up school, and ways to export it and read the result back.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ICAL from "ical.js";
import { DEFAULT_EXPORT, type ExportOptions } from "../../src/core/api/publish.ts";
import { newBlock, newGroup, newList, newProject, newRoom, newTask, newTeacher } from "../../src/core/model/create.ts";
import type { Project, Settings } from "../../src/core/model/project.ts";
import { exportPlan } from "../../src/main/formats/export/index.ts";
import { tempFolder } from "../support/cli.ts";

export const WEEK = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];

/** 5a has two halves. Monday: Assembly for both classes, then the halves apart. Tuesday: a double Physics. */
export const school = (settings: Partial<Settings> = {}, content: Partial<Project> = {}): Project =>
  newProject(
    {
      title: "Hill School",
      unitsPerCycle: 4,
      cycles: 5,
      growCycles: false,
      timeZone: "Europe/Warsaw",
      unitNames: ["08.15 - 09.00", "09.15 - 10.00", "10.15 - 11.00", "12.15 - 13.00"],
      cycleNames: WEEK,
      cycleDates: ["2027-03-01", "2027-03-02", "2027-03-03", "2027-03-04", "2027-03-05"],
      ...settings,
    },
    {
      tasks: ["Assembly", "French", "German", "Physics"].map((name, index) => newTask(index + 1, name)),
      groups: [newGroup(1, "5a", { parts: [3, 4] }), newGroup(2, "5b"), newGroup(3, "5a-1"), newGroup(4, "5a-2")],
      rooms: [newRoom(1, "Hall"), newRoom(2, "Lab")],
      teachers: [newTeacher(1, "Ames"), newTeacher(2, "Boyd")],
      lists: [newList(1, "Languages", { tasks: [2, 3] })],
      blocks: [
        newBlock(1, 1, { groups: [1, 2], teachers: [1], rooms: [1], start: 0 }),
        newBlock(2, 2, { groups: [3], teachers: [1], start: 1 }),
        newBlock(3, 3, { groups: [4], teachers: [2], start: 1 }),
        newBlock(4, 4, { groups: [1], teachers: [2], rooms: [2], start: 6, duration: 2 }),
        newBlock(5, 4, { groups: [2], teachers: [2], rooms: [2], start: 16 }),
      ],
      ...content,
    },
  );

export const renamed = <Row extends { name: string }>(rows: readonly Row[], ...names: string[]): Row[] =>
  rows.map((row, index) => ({ ...row, name: names[index] ?? row.name }));

export const QUIET = { shouldStop: () => false, onProgress: () => undefined };

export async function exported(project: Project, options: Partial<ExportOptions>) {
  const folder = tempFolder();
  const request = { project, folder, options: { ...DEFAULT_EXPORT, ...options }, overwrite: false };
  const result = await exportPlan(request, QUIET);
  if (result.outcome !== "written") throw new Error(`The export ended with ${result.outcome}`);
  const path = (name = result.files[0]) => join(folder, name);
  return { ...result, folder, path, text: (name?: string) => readFileSync(path(name), "utf8") };
}

export const filesIn = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();

export function readIcs(text: string) {
  const calendar = new ICAL.Component(ICAL.parse(text));
  return calendar.getAllSubcomponents("vevent").map((component) => {
    const { uid, summary, location, description, startDate, endDate } = new ICAL.Event(component);
    return { uid, summary, location, description, start: startDate.toString(), end: endDate.toString() };
  });
}

export function poppler(program: string, ...args: string[]): string {
  try {
    return execFileSync(program, args, { encoding: "utf8" });
  } catch (cause) {
    throw new Error(`${program} failed. These tests need Poppler (on Debian: sudo apt-get install poppler-utils).`, {
      cause,
    });
  }
}

export const pdfPages = (path: string): string[] => poppler("pdftotext", path, "-").split("\f").slice(0, -1);
