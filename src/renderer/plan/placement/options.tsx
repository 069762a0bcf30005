import { SlidersHorizontal } from "lucide-react";
import { t } from "../../../core/i18n/index.ts";
import type { Settings } from "../../../core/model/project.ts";
import { METHODS } from "../../../core/solver/types.ts";
import { edit, useProject } from "../../state/index.ts";
import { Button, NumberField, Popover, Select } from "../../ui/index.ts";
import { usePlacement } from "./run.ts";

const { setState } = usePlacement;

const setWeights = (change: Partial<Settings["sortWeights"]>) =>
  edit(t("plan.stepWeights"), ({ settings }) => ({
    settings: { ...settings, sortWeights: { ...settings.sortWeights, ...change } },
  }));

function Fields() {
  const { method, seconds, seed } = usePlacement();
  const weights = useProject((project) => project.settings.sortWeights);
  return (
    <>
      <Select
        label={t("plan.method")}
        hint={t(`plan.methodHint_${method}`)}
        value={method}
        options={METHODS.map((value) => ({ value, label: t(`plan.method_${value}`) }))}
        onChange={(chosen) => setState({ method: chosen })}
      />
      {method === "best" && (
        <NumberField
          label={t("plan.seconds")}
          hint={t("plan.secondsHint")}
          min={1}
          max={86_400}
          value={seconds}
          onChange={(chosen) => setState({ seconds: chosen })}
        />
      )}
      {method === "sorted" &&
        (["groups", "duration"] as const).map((name) => (
          <NumberField
            key={name}
            label={t(`plan.weight_${name}`)}
            decimal
            max={1_000_000}
            value={weights[name]}
            onChange={(weight) => setWeights({ [name]: weight })}
          />
        ))}
      {(method === "random" || method === "best") && (
        <NumberField
          label={t("plan.seed")}
          placeholder={t("plan.seedNew")}
          hint={method === "random" && t("plan.seedHint")}
          optional
          max={2 ** 31 - 1}
          value={seed}
          onChange={(chosen) => setState({ seed: chosen })}
        />
      )}
    </>
  );
}

export function PlacementOptions({ disabled }: { disabled: boolean }) {
  const method = usePlacement((placement) => t(`plan.method_${placement.method}`));
  const trigger = (
    <Button icon={SlidersHorizontal} disabled={disabled} aria-label={t("plan.optionsOf", { method })}>
      {method}
    </Button>
  );
  return (
    <Popover label={t("plan.options")} trigger={trigger} align="end" width={280}>
      <Fields />
    </Popover>
  );
}
