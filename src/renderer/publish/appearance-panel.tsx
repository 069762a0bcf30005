import { Minus, Plus } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { paletteColour } from "../../core/model/create.ts";
import {
  type Appearance,
  appearanceOf,
  type BackgroundPart,
  DEFAULT_APPEARANCE,
  type LineName,
} from "../../core/scene/appearance.ts";
import { mix } from "../../core/scene/ink.ts";
import { PAPER } from "../../core/scene/look.ts";
import { useProject } from "../state/index.ts";
import { Button, IconButton, NumberField, Select, Switch } from "../ui/index.ts";
import { editAppearance } from "./changes.ts";
import { OwnColour, Pair, Section, Swatch } from "./controls.tsx";
import { LogoSettings } from "./logo-settings.tsx";
import { TextSettings } from "./text-settings.tsx";

const SIZES = {
  cellWidth: [8, 2000],
  cellHeight: [8, 2000],
  timeWidth: [0, 400],
  radius: [0, 100],
  interfaceSize: [10, 24],
};

function Size({ name }: { name: keyof typeof SIZES }) {
  const value = useProject(appearanceOf)[name];
  const [min, max] = SIZES[name];
  return (
    <NumberField
      label={t(`publish.${name}`)}
      min={min}
      max={max}
      value={value}
      onChange={(size) => editAppearance({ [name]: size })}
    />
  );
}

function Flag({ name }: { name: "verticalLines" | "pointer" | "nowLine" }) {
  const checked = useProject(appearanceOf)[name];
  return <Switch label={t(`publish.${name}`)} checked={checked} onChange={(on) => editAppearance({ [name]: on })} />;
}

function LineRow({ name }: { name: LineName }) {
  const { lines } = useProject(appearanceOf);
  const line = lines[name];
  const change = (change: Partial<typeof line>) =>
    editAppearance({ lines: { ...lines, [name]: { ...line, ...change } } });
  return (
    <fieldset className="publish-line" aria-label={t(`publish.${name}`)}>
      <span>{t(`publish.${name}`)}</span>
      <Select
        hideLabel
        label={t("publish.lineStyle")}
        value={line.style}
        options={(["solid", "dashed", "dotted", "none"] as const).map((value) => ({
          value,
          label: t(`publish.line_${value}`),
        }))}
        onChange={(style) => change({ style })}
      />
      <NumberField
        hideLabel
        decimal
        width={40}
        step={0.5}
        max={20}
        label={t("publish.lineWidth")}
        value={line.width}
        onChange={(width) => change({ width })}
      />
      <OwnColour
        label={t("publish.lineColour")}
        value={line.colour}
        usual={name.startsWith("major") ? PAPER.majorLine : PAPER.minorLine}
        onChange={(colour) => change({ colour })}
      />
    </fieldset>
  );
}

const MOST_MOSAIC_COLOURS = 6;

function Mosaic() {
  const { mosaic } = useProject(appearanceOf);
  const { colours } = mosaic;
  const change = (change: Partial<Appearance["mosaic"]>) => editAppearance({ mosaic: { ...mosaic, ...change } });
  return (
    <>
      <Switch label={t("publish.mosaic")} checked={mosaic.shown} onChange={(shown) => change({ shown })} />
      {mosaic.shown && (
        <>
          <div className="row">
            {[...colours.keys()].map((index) => (
              <Swatch
                key={index}
                label={t("publish.mosaicColour", { number: index + 1 })}
                value={colours[index]}
                onChange={(colour) => change({ colours: colours.with(index, colour) })}
              />
            ))}
            <IconButton
              icon={Plus}
              label={t("publish.addColour")}
              disabled={colours.length >= MOST_MOSAIC_COLOURS}
              onClick={() => change({ colours: [...colours, mix(paletteColour(colours.length), PAPER.paper, 0.8)] })}
            />
            <IconButton
              icon={Minus}
              label={t("publish.removeColour")}
              disabled={colours.length <= 2}
              onClick={() => change({ colours: colours.slice(0, -1) })}
            />
          </div>
          <Pair>
            <NumberField
              label={t("publish.tileColumns")}
              min={1}
              max={1000}
              value={mosaic.columns}
              onChange={(columns) => change({ columns })}
            />
            <NumberField
              label={t("publish.tileRows")}
              min={1}
              max={1000}
              value={mosaic.rows}
              onChange={(rows) => change({ rows })}
            />
          </Pair>
        </>
      )}
    </>
  );
}

export function AppearancePanel() {
  const { lines, backgrounds, dividerColour, scrolling, logos } = useProject(appearanceOf);
  return (
    <>
      <TextSettings />
      <LogoSettings />
      <Section title={t("publish.cells")} closed>
        <Pair>
          <Size name="cellWidth" />
          <Size name="cellHeight" />
          <Size name="timeWidth" />
          <Size name="radius" />
        </Pair>
        <p className="muted small">{t("publish.cellsHint")}</p>
      </Section>
      <Section title={t("publish.lines")} closed>
        <Flag name="verticalLines" />
        <div className="publish-rows">
          {(Object.keys(lines) as LineName[]).map((name) => (
            <LineRow key={name} name={name} />
          ))}
        </div>
        <div className="row">
          <span className="grow">{t("publish.dividerColour")}</span>
          <Swatch
            label={t("publish.dividerColour")}
            value={dividerColour}
            onChange={(dividerColour) => editAppearance({ dividerColour })}
          />
        </div>
      </Section>
      <Section title={t("publish.backgrounds")} closed>
        <div className="publish-rows">
          {(Object.keys(backgrounds) as BackgroundPart[]).map((part) => (
            <div key={part} className="row">
              <span className="grow">{t(`publish.background_${part}`)}</span>
              <OwnColour
                label={t(`publish.background_${part}`)}
                value={backgrounds[part]}
                usual={part === "units" || part === "cycles" ? PAPER.panel : PAPER.paper}
                onChange={(colour) => editAppearance({ backgrounds: { ...backgrounds, [part]: colour } })}
              />
            </div>
          ))}
        </div>
        <Mosaic />
      </Section>
      <Section title={t("publish.onScreen")} closed>
        <Flag name="pointer" />
        <Flag name="nowLine" />
        <Pair>
          <Select
            label={t("publish.scrolling")}
            value={scrolling}
            options={(["smooth", "cells"] as const).map((value) => ({ value, label: t(`publish.scrolling_${value}`) }))}
            onChange={(scrolling) => editAppearance({ scrolling })}
          />
          <Size name="interfaceSize" />
        </Pair>
      </Section>
      <div className="padded">
        <Button onClick={() => editAppearance({ ...DEFAULT_APPEARANCE, logos })}>{t("publish.resetAppearance")}</Button>
      </div>
    </>
  );
}
