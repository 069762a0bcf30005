import { t } from "../../core/i18n/index.ts";
import type { Project } from "../../core/model/project.ts";
import { foreignMusts } from "../../core/rules/check.ts";
import { describeRule } from "../../core/rules/describe.ts";
import { groupBy } from "../../core/rules/plan-view.ts";
import { showNotes } from "../state/dialogs.tsx";

/** The musts of an imported file that Horarium cannot honour, one line for each kind. */
const unhonoured = (project: Project): string[] =>
  [...groupBy(foreignMusts(project), (rule) => describeRule(project, rule))].map(([text, { length }]) =>
    length > 1 ? t("shell.repeated", { text, times: length }) : text,
  );

export const showUnhonoured = (project: Project): Promise<void> =>
  showNotes(t("shell.unhonoured"), unhonoured(project), t("shell.unhonouredText"));
