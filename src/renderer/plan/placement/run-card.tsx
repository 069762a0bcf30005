import { X } from "lucide-react";
import { formatNumber, t } from "../../../core/i18n/index.ts";
import { formatCost } from "../../../core/report/figures.ts";
import type { Standing } from "../../../core/solver/types.ts";
import { useJob, useProject } from "../../state/index.ts";
import { IconButton } from "../../ui/index.ts";
import { DOT } from "../describe-cell.ts";
import { PLACEMENT_JOB, type Run, usePlacement } from "./run.ts";

const MEASURES = {
  unplaced: ({ blocks, placed }: Standing) => blocks - placed,
  soft: ({ soft }: Standing) => soft,
  lead: ({ lead }: Standing) => lead,
};

/** One measure of the best plan over time, as steps between its highest and lowest values. */
function Chart({ run, measure }: { run: Run; measure: keyof typeof MEASURES }) {
  const values = run.points.map(MEASURES[measure]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (seconds: number) => (100 * seconds) / Math.max(run.seconds, 0.001);
  const y = (value: number) => 22 - (high > low ? (20 * (value - low)) / (high - low) : 0);
  const steps = run.points.map(({ seconds }, at) => `H${x(seconds)}V${y(values[at])}`);
  const format = measure === "soft" ? formatCost : formatNumber;
  const label = t(`plan.measure_${measure}`);
  const [first, last] = [values[0], values[values.length - 1]].map((value) => format(value));
  return (
    <>
      <span className="muted">{label}</span>
      <svg
        viewBox="0 0 100 24"
        preserveAspectRatio="none"
        role="img"
        aria-label={t("plan.chart", { label, first, last })}
      >
        <path d={`M0 ${y(values[0])}${steps.join("")}H100`} />
      </svg>
      <strong className="numeric">{last}</strong>
    </>
  );
}

/** The running or last placement: its method, seed and time, and how the best plan improved. */
export function RunCard() {
  const run = usePlacement((placement) => placement.run);
  const running = useJob(PLACEMENT_JOB) !== undefined;
  const termPlan = useProject((project) => project.settings.growCycles);
  if (!run) return null;
  const seconds = formatNumber(run.seconds, { style: "unit", unit: "second", maximumFractionDigits: running ? 0 : 1 });
  const seeded = run.method === "random" || run.method === "best";
  const facts = [t(`plan.method_${run.method}`), seeded && t("plan.seedShown", { seed: String(run.seed) }), seconds];
  return (
    <section className="run-card small" aria-label={t("plan.progress")}>
      <div className="row">
        <h2>{t(running ? "plan.placing" : "plan.lastRun")}</h2>
        <span className="grow truncate muted numeric">{facts.filter(Boolean).join(DOT)}</span>
        {!running && (
          <IconButton
            size="small"
            icon={X}
            label={t("common.close")}
            onClick={() => usePlacement.setState({ run: null })}
          />
        )}
      </div>
      {run.method === "best" && run.points.length > 0 && (
        <div className="run-charts">
          <Chart run={run} measure="unplaced" />
          {(!termPlan || run.points.some(({ soft }) => soft > 0)) && <Chart run={run} measure="soft" />}
          {termPlan && <Chart run={run} measure="lead" />}
        </div>
      )}
    </section>
  );
}
