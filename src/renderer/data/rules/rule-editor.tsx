import { useState } from "react";
import { blankRule, ruleFaults, type Subject, saveRule, subjectFits } from "../../../core/edits/tables/rules.ts";
import { t } from "../../../core/i18n/index.ts";
import { nextId } from "../../../core/model/lookup.ts";
import type { Id, Rule } from "../../../core/model/project.ts";
import { describeRule, kindTitle } from "../../../core/rules/describe.ts";
import { KIND_NAMES, KINDS, type KindName, kindOf } from "../../../core/rules/kinds.ts";
import { groupBy } from "../../../core/rules/plan-view.ts";
import { edit, getProject, openDialog, useProject } from "../../state/index.ts";
import { Dialog, matcher, Notice, NumberField, SearchField, Segmented, Switch, TextField } from "../../ui/index.ts";
import { RuleField } from "./rule-field.tsx";

/** Either a rule to change, or whom a new one is to be about. */
interface Request {
  rule?: Rule;
  about?: Subject;
}

const kindsFor = (about?: Subject) => KIND_NAMES.filter((kind) => kind !== "foreign" && subjectFits(kind, about));

function KindList({ about, chosen, onChoose }: { about?: Subject; chosen: string; onChoose(kind: KindName): void }) {
  const [query, setQuery] = useState("");
  const matches = matcher(query);
  const wordsOf = (kind: KindName) => `${kindTitle(kind)} ${describeRule(getProject(), blankRule(getProject(), kind))}`;
  const kinds = kindsFor(about).filter((kind) => !query || matches(wordsOf(kind)));
  return (
    <div className="rule-kinds stack">
      <SearchField
        label={t("data.findKind")}
        width="100%"
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          if (kinds[0]) onChoose(kinds[0]);
        }}
      />
      <div className="scroll" role="radiogroup" aria-label={t("data.ruleKind")}>
        {[...groupBy(kinds, (kind) => KINDS[kind].category)].map(([category, own]) => (
          <div key={category}>
            <p className="menu-heading">{t(`rules.${category}Kinds`)}</p>
            {own.map((kind) => (
              <label key={kind} className="list-row">
                <input type="radio" name="kind" checked={kind === chosen} onChange={() => onChoose(kind)} />
                {kindTitle(kind)}
              </label>
            ))}
          </div>
        ))}
        {kinds.length === 0 && <p className="menu-heading">{t("data.notFound")}</p>}
      </div>
    </div>
  );
}

function RuleEditor({ rule: old, about, onDone }: Request & { onDone(id?: Id): void }) {
  const project = useProject();
  const [rule, setRule] = useState(() => old ?? blankRule(project, kindsFor(about)[0], about));
  const [wasRefused, setRefused] = useState(false);
  const kind = kindOf(rule);
  const faults = ruleFaults(rule);
  const change = (fields: Partial<Rule>) => setRule((current) => ({ ...current, ...fields }));

  function save() {
    setRefused(true);
    const id = old?.id ?? nextId(project.rules);
    if (faults.length === 0 && edit(t(old ? "data.editRule" : "data.addRule"), () => saveRule({ ...rule, id })))
      onDone(id);
  }
  function chooseKind(chosen: KindName) {
    const must = rule.must || kindOf({ kind: chosen }).mustOnly === true;
    change({ kind: chosen, params: blankRule(project, chosen, about).params, must });
    setRefused(false);
  }

  return (
    <Dialog
      size="large"
      title={old ? kindTitle(old.kind as KindName) : t("data.newRule")}
      onClose={() => onDone()}
      submit={{ label: t(old ? "common.apply" : "data.addRuleGo"), run: save }}
    >
      <div className="rule-editor" data-new={!old || undefined}>
        {!old && <KindList about={about} chosen={rule.kind} onChoose={chooseKind} />}
        <div className="stack grow">
          <p className="rule-sentence" role="status">
            {describeRule(project, rule)}
          </p>
          {wasRefused && faults.length > 0 && <Notice tone="error">{faults.join(" ")}</Notice>}
          <div className="rule-fields scroll">
            {Object.entries(kind.fields).map(([name, spec]) => (
              <RuleField
                key={`${rule.kind} ${name}`}
                name={name}
                spec={spec}
                value={rule.params[name]}
                onChange={(value) =>
                  setRule((current) => ({ ...current, params: { ...current.params, [name]: value } }))
                }
              />
            ))}
          </div>
          <div className="row rule-strength">
            <Segmented
              label={t("data.column_strength")}
              showLabel
              value={rule.must ? "must" : "wish"}
              options={[
                { value: "must", label: t("data.must") },
                { value: "wish", label: t("data.wish"), disabled: kind.mustOnly },
              ]}
              onChange={(strength) => change({ must: strength === "must" })}
            />
            {!rule.must && (
              <NumberField
                label={t("data.column_weight")}
                width={72}
                decimal
                max={1e6}
                value={rule.weight}
                onChange={(weight) => change({ weight })}
              />
            )}
            <div className="grow">
              <TextField label={t("data.column_note")} value={rule.note} onChange={(note) => change({ note })} />
            </div>
            <Switch
              label={t("data.column_enabled")}
              checked={rule.enabled}
              onChange={(enabled) => change({ enabled })}
            />
          </div>
        </div>
      </div>
    </Dialog>
  );
}

/** Resolves to the id of the rule that was saved. */
export const openRuleEditor = (request: Request): Promise<Id | null> =>
  openDialog<Id>((close) => <RuleEditor {...request} onDone={close} />);
