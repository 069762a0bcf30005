import { z } from "zod";
import type { VersionsApi } from "../../core/api/versions.ts";
import { type Handlers, noInput } from "./handler.ts";

const byId = z.object({ id: z.int() });

export const versionsHandlers: Handlers<VersionsApi> = {
  "versions.list": { input: noInput, run: (_, { session }) => session.store.versions() },
  "versions.save": {
    input: z.object({ name: z.string() }),
    run({ name }, { session: { store } }) {
      store.saveVersion(name);
      return store.versions();
    },
  },
  "versions.load": { input: byId, run: ({ id }, { session }) => session.store.loadVersion(id) },
  "versions.delete": {
    input: byId,
    run({ id }, { session: { store } }) {
      store.deleteVersion(id);
      return store.versions();
    },
  },
};
