import { GitCompareArrows, RotateCcw, Trash2 } from "lucide-react";
import { type SubmitEvent, useState } from "react";
import type { Version } from "../../core/api/versions.ts";
import { diffProjects } from "../../core/edits/patch.ts";
import { formatMoment, t } from "../../core/i18n/index.ts";
import { call } from "../backend.ts";
import { attempt, confirm, edit, notify, undo } from "../state/index.ts";
import { useAnswer } from "../state/use-answer.ts";
import { Button, IconButton, TextField } from "../ui/index.ts";
import { Comparison } from "./comparison.tsx";

async function restore({ id, name }: Version): Promise<void> {
  const version = await call("versions.load", { id });
  let differs = false;
  const made = edit(t("help.restoreNamed", { name }), (project) => {
    const patch = diffProjects(project, version);
    differs = Object.keys(patch).length > 0;
    return patch;
  });
  if (made)
    notify(t("help.restored", { name }), "success", differs ? { label: t("shell.undo"), run: undo } : undefined);
}

export function VersionsPane() {
  const [versions, setVersions] = useAnswer("versions.list");
  const [name, setName] = useState("");
  const [compared, setCompared] = useState<Version | null>(null);
  if (!versions) return null;
  if (compared) return <Comparison versions={versions} first={compared} onBack={() => setCompared(null)} />;

  function save(event: SubmitEvent) {
    event.preventDefault();
    void attempt(async () => {
      setVersions(await call("versions.save", { name: name.trim() }));
      setName("");
    });
  }

  async function remove({ id, name }: Version) {
    const question = { title: t("help.deleteVersion", { name }), text: t("help.deleteVersionText") };
    if (await confirm({ ...question, confirmLabel: t("common.delete"), danger: true })) {
      setVersions(await call("versions.delete", { id }));
    }
  }

  return (
    <>
      <form className="version-form" onSubmit={save}>
        <TextField label={t("help.versionName")} value={name} onChange={setName} />
        <Button type="submit" disabled={name.trim() === ""}>
          {t("help.saveVersion")}
        </Button>
      </form>
      {versions.length === 0 && <p className="muted">{t("help.noVersions")}</p>}
      {versions.map((version) => {
        const { id, name, savedAt, placed, blocks } = version;
        return (
          <article key={id} className="version card">
            <h3>{name}</h3>
            <p className="muted small">{t("help.versionFacts", { moment: formatMoment(savedAt), placed, blocks })}</p>
            <div className="row">
              <Button
                size="small"
                icon={GitCompareArrows}
                aria-label={t("help.compareNamed", { name })}
                onClick={() => setCompared(version)}
              >
                {t("help.compare")}
              </Button>
              <Button
                size="small"
                icon={RotateCcw}
                aria-label={t("help.restoreNamed", { name })}
                onClick={() => attempt(() => restore(version))}
              >
                {t("help.restore")}
              </Button>
              <span className="grow" />
              <IconButton
                size="small"
                icon={Trash2}
                label={t("help.deleteNamed", { name })}
                onClick={() => attempt(() => remove(version))}
              />
            </div>
          </article>
        );
      })}
    </>
  );
}
