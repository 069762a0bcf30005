import { create } from "zustand";
import type { Change, History, OpenProject } from "../../core/api/project.ts";
import { applyPatch, type Edit, isEmptyPatch, type Patch } from "../../core/edits/patch.ts";
import { setVocabulary, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { newProject } from "../../core/model/create.ts";
import type { Project } from "../../core/model/project.ts";
import { call } from "../backend.ts";
import { errorText, notify, showError } from "./messages.ts";

interface ProjectState {
  /** Null on the start screen. A new object each time a project is opened. */
  file: { path: string; name: string } | null;
  project: Project;
  /** What led to `project` from the one before, or null if it was loaded whole. */
  patch: Patch | null;
  preview: { patch: Patch; project: Project } | null;
  history: History;
  /** Edits that are shown but not yet on disk. */
  unsaved: number;
  /** Why the project may not be edited just now. */
  held: string | null;
}

const NO_HISTORY: History = { undo: null, redo: null };
const BLANK = newProject();

export const useProjectState = create<ProjectState>(() => ({
  file: null,
  project: BLANK,
  patch: null,
  preview: null,
  history: NO_HISTORY,
  unsaved: 0,
  held: null,
}));
const { getState, setState } = useProjectState;

export const getProject = (): Project => getState().project;

/** The open project, or a part of it. A selector must return something the project holds, not a new object. */
export function useProject(): Project;
export function useProject<Part>(select: (project: Project) => Part): Part;
export function useProject(select = (project: Project): unknown => project): unknown {
  return useProjectState((state) => select(state.project));
}

/** The project with the preview laid over it, if there is one. */
export const getShownProject = (): Project => getState().preview?.project ?? getProject();
export const useShownProject = (): Project => useProjectState(getShownProject);

/** Shows a change without making it, such as the best plan so far. Null, or any edit, takes it away. */
export function setPreview(patch: Patch | null): void {
  setState({ preview: patch && { patch, project: applyPatch(getProject(), patch) } });
}

function show(project: Project, patch: Patch | null, rest: Partial<ProjectState>): void {
  setVocabulary(project.settings.vocabulary);
  setState({ project, patch, preview: null, ...rest });
}

export function loadProject(opened: OpenProject | null): void {
  const file = opened && { path: opened.path, name: opened.name };
  show(opened?.project ?? BLANK, null, { file, history: opened?.history ?? NO_HISTORY, held: null });
}

export function applyChange({ patch, history }: Change): void {
  show(applyPatch(getProject(), patch), patch, { history });
}

/** Set while the page waits to learn what the project is. Edits made meanwhile wait too, so none builds on a stale one. */
let settling: Promise<void> | null = null;

function settle(work: () => Promise<void>): Promise<void> {
  const mine = (settling ?? Promise.resolve())
    .then(work)
    .catch(showError)
    .finally(() => {
      if (settling === mine) settling = null;
    });
  settling = mine;
  return mine;
}

/** Goes back to before an edit that could not be saved, and then to whatever the file holds. */
function rollBack(project: Project, history: History): void {
  if (!settling) show(project, null, { history });
  void settle(async () => {
    const saved = await call("project.current").catch(() => null);
    if (saved && saved.path === getState().file?.path) show(saved.project, null, { history: saved.history });
  });
}

function refuseIfHeld(): void {
  const { held } = getState();
  if (held) throw new InputError(held);
}

/** Like `edit`, but throws the InputError, for a cell or field that shows the reason in place. */
export function editOrThrow(label: string, makePatch: Edit): void {
  refuseIfHeld();
  const { project, history, unsaved, file } = getState();
  const patch = makePatch(project);
  if (settling) {
    void settling.then(() => getState().file === file && edit(label, makePatch));
    return;
  }
  if (isEmptyPatch(patch)) return;
  show(applyPatch(project, patch), patch, { history: { undo: label, redo: null }, unsaved: unsaved + 1 });
  call("project.commit", { patch, label })
    .catch((error) => {
      notify(t("shell.notSaved", { label, reason: errorText(error) }), "error");
      if (getState().file === file) rollBack(project, history);
    })
    .finally(() => setState((state) => ({ unsaved: state.unsaved - 1 })));
}

/** Applies an edit at once and saves it as one undo step. False if it was refused; the planner has been told why. */
export function edit(label: string, makePatch: Edit): boolean {
  try {
    editOrThrow(label, makePatch);
    return true;
  } catch (error) {
    showError(error);
    return false;
  }
}

const step = (name: "project.undo" | "project.redo") => (): Promise<void> =>
  settle(async () => {
    refuseIfHeld();
    const change = await call(name);
    if (change) applyChange(change);
  });

export const undo = step("project.undo");
export const redo = step("project.redo");

/** The open file's name without its extension, for naming exports. */
export const projectName = (): string => getState().file?.name ?? "";
