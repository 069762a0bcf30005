import { useMemo, useState } from "react";
import { describeChange } from "../../core/assist/changes.ts";
import { type Chain, MOST_MOVES } from "../../core/assist/moving/make-room.ts";
import { placeBlocks } from "../../core/edits/place-blocks.ts";
import { t } from "../../core/i18n/index.ts";
import { findBlock } from "../../core/model/lookup.ts";
import { type Block, isPlaced, type Project } from "../../core/model/project.ts";
import { cycleOf, distinctCycleName, slotOf, unitName, unitOf } from "../../core/model/timeline.ts";
import { describeVerdict } from "../../core/moves/describe-verdict.ts";
import { pickUp } from "../../core/moves/hand.ts";
import { reachableCycles } from "../../core/moves/live-board.ts";
import { formatCost } from "../../core/report/figures.ts";
import { describeBlock } from "../../core/rules/describe.ts";
import { call } from "../backend.ts";
import { focusArrangement } from "../plan/canvas/scroller.ts";
import { edit, useProject } from "../state/index.ts";
import { Badge, Button, Notice, Select } from "../ui/index.ts";
import { closePane, openPane } from "./pane-state.ts";
import { Searching } from "./searching.tsx";
import { useAdvice } from "./use-advice.ts";
import { useProposal } from "./use-proposal.ts";

interface Wish {
  block: Block;
  start: number | null;
}

function WantedTime({ block, start }: Wish) {
  const project = useProject();
  const { settings } = project;
  const cycles = reachableCycles(project);
  const cycleOptions = useMemo(
    () => Array.from({ length: cycles }, (_, value) => ({ value, label: distinctCycleName(settings, value) })),
    [settings, cycles],
  );
  const [cycle, unit] = start === null ? [null, null] : [cycleOf(settings, start), unitOf(settings, start)];
  const want = (cycle: number | null, unit: number | null) =>
    openPane({ kind: "room", block: block.id, start: cycle === null ? null : slotOf(settings, cycle, unit ?? 0) });
  return (
    <div className="field-pair">
      <Select<number | null>
        label={t("help.wantedDay")}
        value={cycle}
        options={[{ value: null, label: t("help.anywhere") }, ...cycleOptions]}
        onChange={(chosen) => want(chosen, unit)}
      />
      <Select<number | null>
        label={t("help.wantedUnit")}
        value={unit}
        options={Array.from({ length: settings.unitsPerCycle }, (_, value) => ({
          value,
          label: unitName(settings, value),
        }))}
        onChange={(chosen) => want(cycle ?? 0, chosen)}
      />
    </div>
  );
}

function ChainWords({ project, chain: { placements, moves, wishChange } }: { project: Project; chain: Chain }) {
  const effect = wishChange === 0 ? "same" : wishChange < 0 ? "better" : "worse";
  const tones = { same: undefined, better: "success", worse: "warning" } as const;
  return (
    <span className="chain-words grow">
      <strong>{moves === 0 ? t("help.chainFree") : t("help.chainMoves", { count: moves })}</strong>
      {placements.map((placement) => {
        const before = findBlock(project, placement.id) as Block;
        return (
          <span key={placement.id} className="small">
            {describeChange(project, project, { before, after: { ...before, ...placement } })}
          </span>
        );
      })}
      <Badge tone={tones[effect]}>{t(`help.wishes_${effect}`, { cost: formatCost(Math.abs(wishChange)) })}</Badge>
    </span>
  );
}

function Chains({ block, start }: Wish) {
  const { project, answer, stop } = useAdvice(`room ${block.id} ${start}`, ({ signal }) =>
    call("assist.makeRoom", { block: block.id, start }, { signal }),
  );
  const [picked, pick] = useState<Chain | null>(null);
  const chosen = answer?.find((chain) => chain === picked) ?? answer?.[0];
  useProposal(chosen?.placements ?? null);
  if (!answer) return <Searching text={t("help.seekingChains")} stop={stop} />;
  if (!chosen) {
    const refusal = start === null ? null : pickUp(project, [block.id])?.judge({ start });
    return (
      <>
        <Notice tone="warning">{t("help.noChain", { most: MOST_MOVES })}</Notice>
        {refusal && !refusal.accepted && <p>{describeVerdict(project, refusal)}</p>}
        {!isPlaced(block) && (
          <div className="row">
            <Button onClick={() => openPane({ kind: "why", block: block.id })}>{t("help.title_why")}</Button>
          </div>
        )}
      </>
    );
  }
  function apply({ placements }: Chain) {
    if (!edit(t("help.title_room"), (present) => (present === project ? placeBlocks(project, placements) : {}))) return;
    closePane();
    focusArrangement();
  }
  return (
    <>
      <div className="chains stack" role="radiogroup" aria-label={t("help.chains")}>
        {answer.map((chain, index) => (
          <label key={String(index)} className="chain card">
            <input type="radio" name="chain" checked={chain === chosen} onChange={() => pick(chain)} />
            <ChainWords project={project} chain={chain} />
          </label>
        ))}
      </div>
      <div className="assist-footer stack">
        <p className="muted small">{t("help.previewNote")}</p>
        <Button variant="primary" onClick={() => apply(chosen)}>
          {t("help.applyChain")}
        </Button>
      </div>
    </>
  );
}

export function RoomPane({ block, start }: Wish) {
  const project = useProject();
  const isThere = start !== null && start === block.start;
  const hindrance = block.locked && isPlaced(block) ? t("help.roomLocked") : isThere && t("help.alreadyThere");
  return (
    <>
      <p className="muted">{t("help.roomFor", { name: describeBlock(project, block) })}</p>
      <WantedTime block={block} start={start} />
      {hindrance ? <Notice>{hindrance}</Notice> : <Chains block={block} start={start} />}
    </>
  );
}
