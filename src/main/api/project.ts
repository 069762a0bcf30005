import { z } from "zod";
import type { Change, OpenProject, ProjectApi } from "../../core/api/project.ts";
import { setVocabulary, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { withUid } from "../../core/model/create.ts";
import { readAnswerSource } from "../files/project-files.ts";
import { runJob } from "../jobs/run-job.ts";
import { copyBytes } from "../store/database.ts";
import { realPath } from "../store/lock.ts";
import { saveProjectFile } from "../store/save-file.ts";
import { patchSchema, projectSchema } from "../store/validate.ts";
import { type Context, type Handlers, noInput, pathSchema, sourceSchema } from "./handler.ts";

async function opened(opening: Promise<void>, { session, tellOthers }: Context): Promise<OpenProject> {
  await opening;
  const open = session.describe();
  tellOthers("opened", open);
  return open;
}

function changed<Result extends Change | null>(change: Result, { session, tellOthers }: Context): Result {
  setVocabulary(session.project.settings.vocabulary);
  if (change) tellOthers("changed", change);
  return change;
}

export const projectHandlers: Handlers<ProjectApi> = {
  "project.current": { input: noInput, run: (_, { session }) => (session.isOpen ? session.describe() : null) },
  "project.create": {
    input: z.object({ project: projectSchema, name: z.string().optional() }),
    run: ({ project, name }, context) => opened(context.session.create(project, name), context),
  },
  "project.open": { input: sourceSchema, run: (source, context) => opened(context.session.open(source), context) },
  "project.restore": {
    input: z.object({ id: z.string() }),
    run: ({ id }, context) => opened(context.session.restore(id), context),
  },
  "project.close": {
    input: noInput,
    async run(_, { session, tellOthers }) {
      await session.close();
      tellOthers("opened", null);
    },
  },
  "project.saveCopy": {
    input: z.object({ path: pathSchema }),
    async run({ path }, { session: { store } }) {
      if (realPath(path) === store.path) throw new InputError(t("app.copyOverItself", { path }));
      await saveProjectFile(path, copyBytes({ name: store.path, bytes: store.bytes() }, withUid(store.project)));
    },
  },
  "project.export": {
    input: z.object({ path: pathSchema }),
    run: async ({ path }, { session }) => ({ notes: await runJob("write", { project: session.project, path }) }),
  },
  "project.read": { input: sourceSchema, run: (source) => runJob("read", source) },
  "project.readAnswer": {
    input: sourceSchema,
    run: (source, { session }) => readAnswerSource(session.project, source),
  },
  "project.commit": {
    input: z.object({ patch: patchSchema, label: z.string() }),
    run: ({ patch, label }, context) => changed(context.session.store.commit(patch, label), context).history,
  },
  "project.undo": { input: noInput, run: (_, context) => changed(context.session.store.step("undo"), context) },
  "project.redo": { input: noInput, run: (_, context) => changed(context.session.store.step("redo"), context) },
};
