import type { Settings } from "../model/project.ts";
import { t, withVocabulary } from "./index.ts";

type Titled = "tasks" | "groups" | "rooms" | "teachers" | "conditions" | "rules";

/** A school's word for a task is the name of the Lessons table too, so there the Tasks table goes by another. */
export const tableTitle = (table: Titled, vocabulary: Settings["vocabulary"]): string =>
  withVocabulary(vocabulary, () =>
    t(table === "tasks" && vocabulary === "school" ? "data.view_schoolTasks" : `data.view_${table}`),
  );
