// The course of any export into a folder: choosing it, progress, the question before overwriting, and the outcome.
import type { ExportProgress, ExportResult } from "../../core/api/publish.ts";
import { t } from "../../core/i18n/index.ts";
import { shortList } from "../../core/rules/describe.ts";
import { chooseFolder, confirm, notify, runJob, showNotes } from "../state/index.ts";

type Export = (
  destination: { folder: string; overwrite: boolean },
  hooks: { signal: AbortSignal; onProgress: (progress: ExportProgress) => void },
) => Promise<ExportResult>;

let lastFolder: string | undefined;

async function write(run: Export, folder: string, overwrite: boolean): Promise<void> {
  const result = await runJob({ id: "export", label: t("publish.exporting") }, ({ signal, setProgress }) =>
    run({ folder, overwrite }, { signal, onProgress: ({ done, total }) => setProgress(done / total) }),
  );
  if (!result) return;
  if (result.outcome === "cancelled") return notify(t("publish.cancelled"));
  const count = result.files.length;
  if (result.outcome === "written") {
    const done = t("publish.written", { count, name: result.files[0], folder });
    return result.notes.length > 0 ? showNotes(t("publish.exported"), result.notes, done) : notify(done, "success");
  }
  const question = {
    title: t("publish.replaceTitle", { count }),
    text: t("publish.replaceText", { names: shortList(result.files) }),
    confirmLabel: t("publish.replace"),
    danger: true,
  };
  if (await confirm(question)) await write(run, folder, true);
}

export async function exportIntoFolder(run: Export): Promise<void> {
  const folder = await chooseFolder({ title: t("publish.exportFolder"), defaultPath: lastFolder });
  if (!folder) return;
  lastFolder = folder;
  await write(run, folder, false);
}
