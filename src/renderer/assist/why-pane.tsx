import type { ExplainProgress, Explanation, Remedy } from "../../core/assist/why/explain.ts";
import { t } from "../../core/i18n/index.ts";
import { type Block, isPlaced, type Project } from "../../core/model/project.ts";
import { describeBlock } from "../../core/rules/describe.ts";
import { call } from "../backend.ts";
import { place } from "../plan/placement/run.ts";
import { attempt, edit } from "../state/index.ts";
import { Badge, Button, Notice } from "../ui/index.ts";
import { CauseCard } from "./cause-card.tsx";
import { openPane } from "./pane-state.ts";
import { Searching } from "./searching.tsx";
import { useAdvice } from "./use-advice.ts";

const SECONDS = 30;

function Remedies({ project, remedies }: { project: Project; remedies: readonly Remedy[] }) {
  return (
    <>
      <h3>{t("help.remedies", { count: remedies.length })}</h3>
      {remedies.map(({ text, patch, solves }) => (
        <div key={text} className="remedy">
          <p>{text}</p>
          <div className="row">
            <Button
              size="small"
              aria-label={t("help.applyNamed", { text })}
              onClick={() => edit(t("help.stepRemedy"), (present) => (present === project ? patch : {}))}
            >
              {t("common.apply")}
            </Button>
            {solves && <Badge tone="success">{t("help.solves")}</Badge>}
          </div>
        </div>
      ))}
    </>
  );
}

function Fits({ project, block }: { project: Project; block?: Block }) {
  return (
    <>
      <Notice tone="success">{t(block ? "help.blockFits" : "help.fits")}</Notice>
      <div className="assist-buttons row">
        {block && (
          <Button onClick={() => openPane({ kind: "room", block: block.id, start: null })}>
            {t("help.title_room")}
          </Button>
        )}
        {project.blocks.some((each) => isPlaced(each) && !each.locked) && (
          <Button onClick={() => openPane({ kind: "repair" })}>{t("help.title_repair")}</Button>
        )}
        {!block && <Button onClick={() => attempt(place)}>{t("plan.place")}</Button>}
      </div>
    </>
  );
}

export function WhyPane({ block }: { block?: Block }) {
  const { project, answer, step, stop } = useAdvice<Explanation, ExplainProgress>(`why ${block?.id}`, (control) =>
    call("assist.explain", { block: block?.id, seconds: SECONDS }, control),
  );
  const causes = answer?.causes ?? step?.causes ?? [];
  return (
    <>
      <p className="muted">{block ? t("help.whyBlock", { name: describeBlock(project, block) }) : t("help.whyPlan")}</p>
      <Searching text={t(`help.stage_${step?.stage ?? "placing"}`)} stop={stop} />
      {answer?.fits && <Fits project={project} block={block} />}
      {causes.map((cause, index) => (
        <CauseCard key={String(index)} project={project} cause={cause}>
          {index === 0 && answer && answer.remedies.length > 0 && (
            <Remedies project={project} remedies={answer.remedies} />
          )}
        </CauseCard>
      ))}
    </>
  );
}
