import { z } from "zod";
import type { MeetingsApi } from "../../core/api/meetings.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { blankDocument } from "../../core/meetings/tables.ts";
import { meetingsSchema } from "../../core/model/documents/meetings.ts";
import { runJob } from "../jobs/run-job.ts";
import { type Handlers, pathSchema } from "./handler.ts";

export const meetingsHandlers: Handlers<MeetingsApi> = {
  "meetings.schedule": {
    input: z.object({}),
    run: (_, context) => runJob("meetings", context.session.project, context),
  },
  "meetings.saveTemplate": {
    input: z.object({ path: pathSchema, language: meetingsSchema.shape.language }),
    run: ({ path, language }) => runJob("meetingTables", { document: blankDocument(language), path }),
  },
  "meetings.saveTables": {
    input: z.object({ path: pathSchema }),
    run({ path }, { session }) {
      const document = session.project.meetings;
      if (!document) throw new InputError(t("meetings.noTables"));
      return runJob("meetingTables", { document, path });
    },
  },
  "meetings.exportWorkbook": {
    input: z.object({ path: pathSchema }),
    run: ({ path }, { session }) => runJob("meetingResult", { project: session.project, path }),
  },
  "meetings.exportCalendars": {
    input: z.object({ folder: pathSchema, overwrite: z.boolean() }),
    run: (input, context) => runJob("meetingCalendars", { project: context.session.project, ...input }, context),
  },
};
