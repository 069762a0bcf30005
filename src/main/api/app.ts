import { z } from "zod";
import type { AppApi } from "../../core/api/app.ts";
import { setLanguage } from "../../core/i18n/index.ts";
import { packageVersion } from "../paths.ts";
import { listBackups } from "../store/backups.ts";
import { preferencesSchema } from "../store/user-config.ts";
import { type Handlers, noInput, pathSchema } from "./handler.ts";

export const appHandlers: Handlers<AppApi> = {
  "app.info": {
    input: noInput,
    run: (_, { folders, session }) => ({
      version: packageVersion(),
      documentsFolder: folders.documents,
      backupsFolder: session.backupsFolder,
    }),
  },
  "preferences.get": { input: noInput, run: (_, { config }) => config.preferences() },
  "preferences.set": {
    input: preferencesSchema,
    async run(change, { config, session }) {
      await config.setPreferences(change);
      if (change.language) await setLanguage(change.language);
      if (change.backupMinutes !== undefined) session.scheduleBackups();
      return config.preferences();
    },
  },
  "recent.list": { input: noInput, run: (_, { config }) => config.recent() },
  "recent.forget": {
    input: z.object({ path: pathSchema }),
    async run({ path }, { config }) {
      await config.forgetRecent(path);
      return config.recent();
    },
  },
  "backups.list": { input: noInput, run: (_, { session }) => listBackups(session.backupsFolder) },
};
