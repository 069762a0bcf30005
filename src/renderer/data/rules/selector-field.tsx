import { useMemo, useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import { findBlock, nameOf } from "../../../core/model/lookup.ts";
import type { Block, Id, Project } from "../../../core/model/project.ts";
import { slotName } from "../../../core/model/timeline.ts";
import { describeBlock, shortList } from "../../../core/rules/describe.ts";
import type { Selector } from "../../../core/rules/fields.ts";
import { viewOf } from "../../../core/rules/plan-view.ts";
import { useProject } from "../../state/index.ts";
import { Checkbox, MultiSelect, NumberField, optionsOf, SearchSelect, Segmented } from "../../ui/index.ts";

const PARTS = { task: "tasks", group: "groups", teacher: "teachers", tag: "tags" } as const;
const MOST_OFFERED = 1000;

function blockOptions(project: Project, blocks: readonly Block[]) {
  const seen = new Map<string, number>();
  return blocks.map((block) => {
    const name = describeBlock(project, block);
    const number = (seen.get(name) ?? 0) + 1;
    seen.set(name, number);
    const details = [
      t("data.blockNumber", { name, number }),
      shortList(block.teachers.map((id) => nameOf(project, "teachers", id))),
      t("rules.units", { count: block.duration }),
      block.start !== null && slotName(project.settings, block.start),
    ];
    return { value: block.id, label: details.filter(Boolean).join(" · ") };
  });
}

/** A part that is unset is left out, and never stored as undefined. */
const withPart = (selector: Selector, part: keyof Selector, value: unknown): Selector =>
  Object.fromEntries(
    Object.entries({ ...selector, [part]: value }).filter(([, each]) => each !== null && each !== false),
  );

interface SelectorFieldProps {
  label: string;
  inSets: boolean;
  value: Selector;
  onChange(selector: Selector): void;
}

export function SelectorField({ label, inSets, value, onChange }: SelectorFieldProps) {
  const project = useProject();
  // While blocks are picked one by one, the parts only shorten the list to pick from.
  const [narrowing, setNarrowing] = useState<Selector>({});
  const picked = value.blocks;
  const [parts, setParts] = picked ? [narrowing, setNarrowing] : [value, onChange];
  const matching = useMemo(() => viewOf(project).select(parts), [project, parts]);
  const options = useMemo(() => {
    if (!picked) return [];
    const offered = new Set([
      ...picked.flatMap((id) => findBlock(project, id) ?? []),
      ...matching.slice(0, MOST_OFFERED),
    ]);
    return blockOptions(
      project,
      [...offered].sort((a, b) => a.id - b.id),
    );
  }, [project, picked, matching]);

  function setMode(mode: "matching" | "picked") {
    if (mode === "matching") return onChange(narrowing);
    setNarrowing(value);
    onChange({ blocks: [] });
  }
  return (
    <fieldset className="selector-field wide">
      <legend className="sr-only">{label}</legend>
      <div className="row wide">
        <strong aria-hidden>{label}</strong>
        <span className="muted small grow">{t("rules.blocks", { count: picked?.length ?? matching.length })}</span>
        <Segmented
          label={label}
          value={picked ? "picked" : "matching"}
          options={[
            { value: "matching", label: t("data.selectMatching") },
            { value: "picked", label: t("data.selectPicked") },
          ]}
          onChange={setMode}
        />
      </div>
      {(Object.keys(PARTS) as (keyof typeof PARTS)[]).map((part) => (
        <SearchSelect<Id | null>
          key={part}
          label={t(`data.one_${PARTS[part]}`)}
          value={parts[part] ?? null}
          options={[{ value: null, label: t("data.any") }, ...optionsOf(project[PARTS[part]])]}
          onChange={(id) => setParts(withPart(parts, part, id))}
        />
      ))}
      {(["duration", "nth"] as const).map((part) => (
        <NumberField
          key={part}
          label={t(`data.select_${part}`)}
          optional
          min={1}
          placeholder={t("data.any")}
          value={parts[part] ?? null}
          onChange={(number) => setParts(withPart(parts, part, number))}
        />
      ))}
      {picked && (
        <div className="wide">
          <MultiSelect
            label={t("data.pickedBlocks")}
            hint={t(matching.length > MOST_OFFERED ? "data.narrowBlocks" : "data.narrowingHint")}
            values={picked}
            options={options}
            onChange={(blocks) => onChange({ ...value, blocks })}
          />
        </div>
      )}
      {inSets && (
        <div className="wide">
          <Checkbox
            label={t("data.perLesson")}
            checked={value.perLesson === true}
            onChange={(checked) => onChange(withPart(value, "perLesson", checked))}
          />
        </div>
      )}
    </fieldset>
  );
}
