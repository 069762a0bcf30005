import { z } from "zod";
import { EXPORT_FORMATS, type PublishApi, SCALES } from "../../core/api/publish.ts";
import { runJob } from "../jobs/run-job.ts";
import { type Handlers, noInput, pathSchema } from "./handler.ts";

const options = z.object({
  format: z.enum(EXPORT_FORMATS),
  scale: z.number().min(SCALES.least).max(SCALES.most),
  quality: z.int().min(1).max(100),
  separator: z.string(),
  csvFor: z.enum(["google", "spreadsheet"]),
});

export const publishHandlers: Handlers<PublishApi> = {
  "publish.export": {
    input: z.object({ folder: pathSchema, options, overwrite: z.boolean() }),
    run: (input, context) => runJob("publish", { ...input, project: context.session.project }, context),
  },
  "publish.typefaces": { input: noInput, run: () => runJob("typefaces", undefined) },
};
