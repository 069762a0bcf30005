import type { Calendar } from "../../core/calendar/dates.ts";
import { changeCalendar } from "../../core/calendar/edits.ts";
import { t } from "../../core/i18n/index.ts";
import { type Appearance, appearanceOf } from "../../core/scene/appearance.ts";
import { type Sheet, sheetOf } from "../../core/scene/sheet/setup.ts";
import { edit } from "../state/index.ts";

export const editSheet = (change: Partial<Sheet>): boolean =>
  edit(t("publish.changeSheet"), (project) => ({ sheet: { ...sheetOf(project), ...change } }));

export const editAppearance = (change: Partial<Appearance>): boolean =>
  edit(t("publish.changeAppearance"), (project) => ({ appearance: { ...appearanceOf(project), ...change } }));

export const editCalendar = (change: Partial<Calendar>): boolean =>
  edit(t("publish.changeCalendar"), (project) => changeCalendar(project, change));
