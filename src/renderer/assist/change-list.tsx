// What differs between two plans: all of it, and each teacher's and group's share.
import { Copy } from "lucide-react";
import { useMemo, useState } from "react";
import { type Affected, type BlockChange, describeChange, listChanges, whomToTell } from "../../core/assist/changes.ts";
import { formatNumber, t } from "../../core/i18n/index.ts";
import type { Project } from "../../core/model/project.ts";
import { attempt, notify } from "../state/index.ts";
import { Badge, IconButton, LinkButton } from "../ui/index.ts";

const AT_FIRST = 8;

interface Difference {
  before: Project;
  after: Project;
  changes: readonly BlockChange[];
}

function Sentences({ before, after, changes }: Difference) {
  const [most, setMost] = useState(AT_FIRST);
  return (
    <ul className="sentences">
      {changes.slice(0, most).map((change, index) => (
        <li key={String(index)}>{describeChange(before, after, change)}</li>
      ))}
      {changes.length > most && (
        <li>
          <LinkButton onClick={() => setMost(5 * most)}>{t("help.showMore")}</LinkButton>
        </li>
      )}
    </ul>
  );
}

function Person({ person, before, after }: { person: Affected; before: Project; after: Project }) {
  const [open, setOpen] = useState(false);
  return (
    <details className="affected" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <bdi>{person.name}</bdi> <Badge>{formatNumber(person.changes.length)}</Badge>
      </summary>
      {open && <Sentences before={before} after={after} changes={person.changes} />}
    </details>
  );
}

export function ChangeList({ before, after, changes }: Difference) {
  const people = useMemo(() => whomToTell(before, after, changes), [before, after, changes]);
  if (changes.length === 0) return <p className="muted">{t("help.noChanges")}</p>;
  async function copy() {
    await navigator.clipboard.writeText(listChanges(before, after, changes));
    notify(t("help.copied"), "success");
  }
  return (
    <>
      <div className="row">
        <h3 className="grow">{t("help.changes", { count: changes.length })}</h3>
        <IconButton size="small" icon={Copy} label={t("help.copyChanges")} onClick={() => attempt(copy)} />
      </div>
      <Sentences before={before} after={after} changes={changes} />
      {people.length > 0 && <h3>{t("help.whomToTell")}</h3>}
      {(["teachers", "groups"] as const).map((table) => {
        const theirs = people.filter((person) => person.table === table);
        return (
          theirs.length > 0 && (
            <div key={table}>
              <h4 className="muted small">{t(`plan.table_${table}`)}</h4>
              {theirs.map((person) => (
                <Person key={person.id} person={person} before={before} after={after} />
              ))}
            </div>
          )
        );
      })}
    </>
  );
}
