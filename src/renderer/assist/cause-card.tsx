import type { ReactNode } from "react";
import type { Cause, Mention } from "../../core/assist/describe.ts";
import { t } from "../../core/i18n/index.ts";
import { nameOf } from "../../core/model/lookup.ts";
import { isPlaced, type Project } from "../../core/model/project.ts";
import { blocksWithIds } from "../../core/moves/tools.ts";
import { showInData, showInPlan } from "../state/index.ts";
import { Badge, LinkButton } from "../ui/index.ts";

function follow({ item, row }: Mention): void {
  if (row) showInData(row);
  else if (item.type === "locks") showInPlan({ blocks: item.blocks });
}

function showBlocks(project: Project, { blocks }: Cause): void {
  if (blocksWithIds(project, blocks).every(isPlaced)) showInPlan({ blocks });
  else showInData({ table: "blocks", id: blocks[0] });
}

interface CauseCardProps {
  project: Project;
  cause: Cause;
  children?: ReactNode;
}

/** A cause, with a link to each thing that takes part in it. */
export function CauseCard({ project, cause, children }: CauseCardProps) {
  const { text, proven, mentions, subjects, blocks } = cause;
  const [subject] = subjects;
  return (
    <article className="cause card stack">
      <p>
        <Badge tone={proven ? "error" : "warning"}>{t(proven ? "help.proven" : "help.likely")}</Badge> {text}
      </p>
      {mentions.length > 0 && (
        <ul className="sentences">
          {mentions.map((mention, index) => (
            <li key={String(index)}>
              <LinkButton onClick={() => follow(mention)}>{mention.text}</LinkButton>
            </li>
          ))}
        </ul>
      )}
      <div className="cause-links row small">
        {blocks.length > 0 && (
          <LinkButton onClick={() => showBlocks(project, cause)}>{t("help.showBlocks")}</LinkButton>
        )}
        {subject && (
          <LinkButton onClick={() => showInData(subject)}>
            {t("help.openNamed", { name: nameOf(project, subject.table, subject.id) })}
          </LinkButton>
        )}
      </div>
      {!proven && <p className="muted small">{t("help.likelyNote")}</p>}
      {children}
    </article>
  );
}
