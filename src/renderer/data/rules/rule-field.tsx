// One control for each type of field, so that a new kind of rule needs no editor of its own.
import { Check } from "lucide-react";
import { type MessageKey, t } from "../../../core/i18n/index.ts";
import type { Id } from "../../../core/model/project.ts";
import { unitName } from "../../../core/model/timeline.ts";
import type { Field, FieldValues, Who } from "../../../core/rules/fields.ts";
import { useProject } from "../../state/index.ts";
import { Checkbox, MultiSelect, NumberField, optionsOf, SearchSelect, Segmented, Select } from "../../ui/index.ts";
import { SlotPainter } from "../slot-painter.tsx";
import { SelectorField } from "./selector-field.tsx";

function WhoField({ label, value, onChange }: { label: string; value: Who; onChange(who: Who): void }) {
  const rows = useProject((project) => project[value.of]);
  const everyone = { value: null, label: t(value.of === "groups" ? "rules.everyGroup" : "rules.everyTeacher") };
  return (
    <div className="row wide">
      <Segmented
        label={label}
        showLabel
        value={value.of}
        options={(["teachers", "groups"] as const).map((of) => ({ value: of, label: t(`data.view_${of}`) }))}
        onChange={(of) => onChange({ of, id: null })}
      />
      <div className="grow">
        <SearchSelect<Id | null>
          label={t(`data.one_${value.of}`)}
          value={value.id}
          options={[everyone, ...optionsOf(rows)]}
          onChange={(id) => onChange({ ...value, id })}
        />
      </div>
    </div>
  );
}

interface RuleFieldProps {
  name: string;
  spec: Field;
  value: unknown;
  onChange(value: unknown): void;
}

export function RuleField({ name, spec, value, onChange }: RuleFieldProps) {
  const project = useProject();
  const { settings } = project;
  const as = <Type extends keyof FieldValues>(_: Type) => value as FieldValues[Type];
  const label = t(`rules.${spec.type === "flag" ? "flag" : "field"}_${name}` as MessageKey);
  const shared = { label, onChange };
  switch (spec.type) {
    case "blocks":
      return <SelectorField {...shared} inSets={spec.inSets} value={as("blocks")} />;
    case "who":
      return <WhoField {...shared} value={as("who")} />;
    case "slots": {
      const paint = (slots: number[], marked: boolean) => {
        const painted = new Set(slots);
        const others = as("slots").filter((slot) => !painted.has(slot));
        onChange(marked ? [...others, ...painted].sort((a, b) => a - b) : others);
      };
      return (
        <div className="field wide">
          <span className="field-label">{label}</span>
          <SlotPainter
            label={label}
            settings={settings}
            marked={new Set(as("slots"))}
            icon={Check}
            tone="info"
            onPaint={paint}
          />
        </div>
      );
    }
    case "count":
      return <NumberField {...shared} min={spec.min} max={10_000} value={as("count")} />;
    case "unit": {
      const units = Array.from({ length: settings.unitsPerCycle }, (_, unit) => ({
        value: unit,
        label: unitName(settings, unit),
      }));
      return <Select {...shared} value={as("unit")} options={units} />;
    }
    case "flag":
      return (
        <div className="wide">
          <Checkbox {...shared} checked={as("flag")} />
        </div>
      );
    case "tag": {
      const any = spec.optional ? [{ value: null, label: t("data.any") }] : [];
      return <SearchSelect<Id | null> {...shared} value={as("tag")} options={[...any, ...optionsOf(project.tags)]} />;
    }
    case "tags":
      return <MultiSelect {...shared} values={as("tags")} options={optionsOf(project.tags)} />;
    case "rooms":
      // Real rooms are chosen only behind a virtual one.
      if (spec.optional && as("rooms").length === 0 && project.rooms.every((room) => room.sets.length === 0))
        return null;
      return <MultiSelect {...shared} values={as("rooms")} options={optionsOf(project.rooms)} />;
    case "choice": {
      const options = spec.options.map((option) => ({
        value: option,
        label: t(`rules.choice_${option}` as MessageKey),
      }));
      return <Select {...shared} value={as("choice")} options={options} />;
    }
    case "text":
      return null;
  }
}
