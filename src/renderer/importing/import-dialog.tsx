import { useEffect, useState } from "react";
import type { FileSource } from "../../core/api/files.ts";
import { type Reading, TEXT_CONTENTS, type TextContent } from "../../core/api/importing.ts";
import { MERGE_CHOICES, type MergeChoices } from "../../core/edits/merge/merge.ts";
import { diffProjects } from "../../core/edits/patch.ts";
import { t } from "../../core/i18n/index.ts";
import type { Project } from "../../core/model/project.ts";
import { call } from "../backend.ts";
import { edit, errorText, notify, undo, useProject } from "../state/index.ts";
import { Checkbox, Dialog, Notice, Select, Spinner } from "../ui/index.ts";
import { ChangeList, Lines } from "./change-list.tsx";
import { usePreview } from "./use-preview.ts";
import "./importing.css";

/** Null while the file is read. A reading belongs to the project it was laid over. */
function useReading(project: Project, source: FileSource, content: TextContent | undefined): Reading | null {
  const [done, setDone] = useState<{ project: Project; content?: TextContent; reading: Reading }>();
  useEffect(() => {
    const controller = new AbortController();
    void call("importing.read", { source, content }, { signal: controller.signal })
      .catch((error): Reading => ({ content, incoming: null, notes: [], faults: [errorText(error)] }))
      .then((reading) => controller.signal.aborted || setDone({ project, content, reading }));
    return () => controller.abort();
  }, [project, source, content]);
  return done?.project === project && done.content === content ? done.reading : null;
}

export function ImportDialog({ name, source, onClose }: { name: string; source: FileSource; onClose: () => void }) {
  const project = useProject();
  const [content, setContent] = useState<TextContent>();
  const [chosen, setChosen] = useState<Partial<MergeChoices>>({});
  const reading = useReading(project, source, content);
  const { preview, faults } = usePreview(project, reading, chosen);
  const shownContent = content ?? reading?.content;
  const offered = MERGE_CHOICES.filter((choice) => preview && preview.offers[choice] > 0);

  function apply() {
    if (!preview || !edit(t("importing.undoLabel", { name }), (now) => diffProjects(now, preview.merged))) return;
    onClose();
    notify(t("importing.done", { name }), "success", { label: t("importing.undo"), run: undo });
  }

  return (
    <Dialog
      title={t("importing.title", { name })}
      description={t("importing.description")}
      onClose={onClose}
      submit={{ label: t("importing.import"), run: apply, disabled: !preview?.hasChanges }}
    >
      {shownContent !== undefined && (
        <Select
          label={t("importing.content")}
          hint={shownContent === null && t("importing.chooseContent")}
          value={shownContent}
          options={TEXT_CONTENTS.map((value) => ({ value, label: t(`importing.content_${value}`) }))}
          onChange={(value) => {
            setContent(value ?? undefined);
            setChosen({});
          }}
        />
      )}
      {!reading && (
        <div className="row import-waiting muted">
          <Spinner label={t("importing.reading")} />
          <span aria-hidden>{t("importing.reading")}</span>
        </div>
      )}
      {faults.length > 0 && (
        <Notice tone="error">
          <strong>{t("importing.faults")}</strong>
          <Lines lines={faults} focusable />
        </Notice>
      )}
      {preview && <ChangeList summary={preview.summary} hasChanges={preview.hasChanges} />}
      {preview && offered.length > 0 && (
        <fieldset className="import-choices">
          <legend className="sr-only">{t("importing.choices")}</legend>
          {offered.map((choice) => (
            <Checkbox
              key={choice}
              label={t(`importing.${choice}`, { count: preview.offers[choice] })}
              checked={preview.choices[choice]}
              onChange={(checked) => setChosen({ ...chosen, [choice]: checked })}
            />
          ))}
        </fieldset>
      )}
      {reading && reading.notes.length > 0 && (
        <Notice tone="warning">
          <Lines lines={reading.notes} focusable />
        </Notice>
      )}
    </Dialog>
  );
}
