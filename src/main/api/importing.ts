import { z } from "zod";
import { type ImportingApi, TEXT_CONTENTS } from "../../core/api/importing.ts";
import { TABLE_KEYS } from "../../core/edits/merge/tables.ts";
import { readSource } from "../files/read-source.ts";
import { writeWhole } from "../files/write-whole.ts";
import { runJob } from "../jobs/run-job.ts";
import { type Handlers, pathSchema, sourceSchema } from "./handler.ts";

const nameList = () => import("../formats/csv/name-list.ts");

export const importingHandlers: Handlers<ImportingApi> = {
  "importing.read": {
    input: z.object({ source: sourceSchema, content: z.enum(TEXT_CONTENTS).optional() }),
    run: (input, { session }) => runJob("import", { ...input, project: session.project }),
  },
  "importing.readNames": {
    input: sourceSchema,
    async run(source) {
      const { name, bytes } = readSource(source);
      return (await nameList()).readNames(name, bytes);
    },
  },
  "importing.writeNames": {
    input: z.object({ path: pathSchema, names: z.array(z.string()) }),
    run: async ({ path, names }) => writeWhole(path, (await nameList()).writeNames(names)),
  },
  "importing.writeTable": {
    input: z.object({ path: pathSchema, table: z.enum(TABLE_KEYS) }),
    run: async (input, { session }) => ({ notes: await runJob("writeTable", { ...input, project: session.project }) }),
  },
};
