import { Bold, Image, Italic, Shrink } from "lucide-react";
import { useEffect, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { appearanceOf, type TextPart, type TextStyle } from "../../core/scene/appearance.ts";
import { BUNDLED_TYPEFACES } from "../../core/scene/fonts.ts";
import { inkOn } from "../../core/scene/ink.ts";
import { PAPER } from "../../core/scene/look.ts";
import { call } from "../backend.ts";
import { showError, useProject } from "../state/index.ts";
import { Checkbox, IconButton, NumberField, SearchSelect, Select } from "../ui/index.ts";
import { editAppearance } from "./changes.ts";
import { OwnColour, Section } from "./controls.tsx";

const TOGGLES = [
  ["bold", Bold],
  ["italic", Italic],
  ["shrink", Shrink],
  ["pictures", Image],
] as const;
const WITHOUT_PICTURES: readonly TextPart[] = ["cycles", "units", "legend"];

function PartRow({ part }: { part: TextPart }) {
  const { text } = useProject(appearanceOf);
  const style = text[part];
  const name = t(`publish.part_${part}`);
  const change = (change: Partial<TextStyle>) => editAppearance({ text: { ...text, [part]: { ...style, ...change } } });
  return (
    <fieldset className="publish-style" aria-label={name}>
      <Checkbox label={name} checked={style.shown} onChange={(shown) => change({ shown })} />
      <NumberField
        hideLabel
        decimal
        width={40}
        label={t("publish.textSize")}
        min={4}
        max={200}
        value={style.size}
        onChange={(size) => change({ size })}
      />
      {TOGGLES.map(([key, icon]) =>
        key === "pictures" && WITHOUT_PICTURES.includes(part) ? (
          <span key={key} />
        ) : (
          <IconButton
            key={key}
            size="small"
            icon={icon}
            label={t(`publish.${key}`)}
            pressed={style[key]}
            onClick={() => change({ [key]: !style[key] })}
          />
        ),
      )}
      <OwnColour
        label={t("publish.textColour")}
        value={style.colour}
        usual={inkOn(PAPER.paper)}
        onChange={(colour) => change({ colour })}
      />
    </fieldset>
  );
}

let installed: Promise<string[]> | undefined;

export function TextSettings() {
  const { typeface, text, longNames } = useProject(appearanceOf);
  const [others, setOthers] = useState<string[]>([]);
  useEffect(() => {
    installed ??= call("publish.typefaces");
    installed.then(setOthers, showError);
  }, []);
  const typefaces = [...new Set([...Object.keys(BUNDLED_TYPEFACES), typeface, ...others])];
  return (
    <Section title={t("publish.text")}>
      <SearchSelect
        label={t("publish.typeface")}
        value={typeface}
        options={typefaces.map((value) => ({ value, label: value }))}
        onChange={(typeface) => editAppearance({ typeface })}
      />
      <div className="publish-rows">
        {(Object.keys(text) as TextPart[]).map((part) => (
          <PartRow key={part} part={part} />
        ))}
      </div>
      <Select
        label={t("publish.longNames")}
        value={longNames}
        options={(["wrap", "shorten"] as const).map((value) => ({ value, label: t(`publish.longNames_${value}`) }))}
        onChange={(longNames) => editAppearance({ longNames })}
      />
    </Section>
  );
}
