// Two versions, or one and the project as it is now: on the canvas, and as a list.
import { ArrowLeft } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import type { Version } from "../../core/api/versions.ts";
import { changesBetween, formerPlaces } from "../../core/assist/changes.ts";
import { diffProjects } from "../../core/edits/patch.ts";
import { t } from "../../core/i18n/index.ts";
import type { Project } from "../../core/model/project.ts";
import { call } from "../backend.ts";
import { getProject, setPreview, showError, useProject, useProjectState } from "../state/index.ts";
import { Button, Loading, Segmented, Select } from "../ui/index.ts";
import { ChangeList } from "./change-list.tsx";
import { useProposal } from "./use-proposal.ts";

const SIDES = ["before", "after"] as const;

/** Null stands for the project as it is now. The result is null while a version loads. */
function useContent(id: number | null): Project | null {
  const present = useProject();
  const [loaded, setLoaded] = useState<{ id: number; project: Project } | null>(null);
  useEffect(() => {
    let wanted = true;
    if (id !== null) call("versions.load", { id }).then((project) => wanted && setLoaded({ id, project }), showError);
    return () => {
      wanted = false;
    };
  }, [id]);
  return id === null ? present : loaded?.id === id ? loaded.project : null;
}

/** Puts a saved version on the canvas. Edits are refused meanwhile, since they would go to a plan that is out of sight. */
function useShownVersion(version: Project, name: string | undefined): void {
  useEffect(() => {
    if (name === undefined) return;
    const held = t("help.heldByVersion", { name });
    useProjectState.setState({ held });
    setPreview(diffProjects(getProject(), version));
    return () => {
      if (useProjectState.getState().held === held) useProjectState.setState({ held: null, preview: null });
    };
  }, [version, name]);
}

function Differences({ before, after, savedAs }: { before: Project; after: Project; savedAs?: string }) {
  const [side, setSide] = useState<(typeof SIDES)[number]>("after");
  const changes = useMemo(() => changesBetween(before, after), [before, after]);
  const tablesDiffer = useMemo(
    () => Object.keys(diffProjects({ ...before, blocks: after.blocks }, after)).length > 0,
    [before, after],
  );
  const outlined = useMemo(
    () => (side === "before" ? formerPlaces(before, after, changes) : changes.flatMap((change) => change.after ?? [])),
    [side, before, after, changes],
  );
  useShownVersion(after, savedAs);
  useProposal(outlined);
  return (
    <>
      {changes.length > 0 && (
        <>
          <Segmented
            showLabel
            label={t("help.shownOnPlan")}
            value={side}
            options={SIDES.map((value) => ({ value, label: t(`help.side_${value}`) }))}
            onChange={setSide}
          />
          <p className="muted small">{t("help.compareNote")}</p>
        </>
      )}
      {tablesDiffer && <p>{t("help.tablesDiffer")}</p>}
      <ChangeList before={before} after={after} changes={changes} />
    </>
  );
}

interface ComparisonProps {
  versions: readonly Version[];
  first: Version;
  onBack: () => void;
}

export function Comparison({ versions, first, onBack }: ComparisonProps) {
  const [from, setFrom] = useState<number | null>(first.id);
  const [to, setTo] = useState<number | null>(null);
  const [before, after] = [useContent(from), useContent(to)];
  const options = [
    { value: null, label: t("help.now") },
    ...versions.map(({ id, name }) => ({ value: id, label: name })),
  ];
  return (
    <>
      <div className="row">
        <Button size="small" icon={ArrowLeft} autoFocus onClick={onBack}>
          {t("help.allVersions")}
        </Button>
      </div>
      <div className="field-pair">
        <Select<number | null> label={t("help.compareFrom")} value={from} options={options} onChange={setFrom} />
        <Select<number | null> label={t("help.compareTo")} value={to} options={options} onChange={setTo} />
      </div>
      {before && after ? (
        <Differences before={before} after={after} savedAs={versions.find(({ id }) => id === to)?.name} />
      ) : (
        <Loading />
      )}
    </>
  );
}
