// What a workspace needs from the window around it.
export { chooseFile, chooseFolder, chooseSavePath } from "./choose-file.tsx";
export { confirm, openDialog, showNotes } from "./dialogs.tsx";
export { runJob, useJob } from "./jobs.ts";
export { attempt, errorText, notify, showError } from "./messages.ts";
export {
  type PlanTarget,
  showInData,
  showInPlan,
  showWorkspace,
  useShowInData,
  useShowInPlan,
  useWorkspace,
} from "./navigation.ts";
export { usePlanCheck } from "./plan-check.ts";
export { useRemembered } from "./preferences.ts";
export {
  edit,
  editOrThrow,
  getProject,
  getShownProject,
  projectName,
  setPreview,
  undo,
  useProject,
  useProjectState,
  useShownProject,
} from "./project.ts";
export { type ThemeColours, useThemeColours } from "./theme.ts";
