import { useState } from "react";
import { create } from "zustand";
import { DEFAULT_EXPORT, type ExportOptions, SCALES } from "../../core/api/publish.ts";
import { calendarFaults, needsCalendar } from "../../core/calendar/events.ts";
import { t } from "../../core/i18n/index.ts";
import { pagesOf } from "../../core/scene/sheet/pages.ts";
import { paperSize, sheetOf } from "../../core/scene/sheet/setup.ts";
import { call } from "../backend.ts";
import { openDialog, useProject } from "../state/index.ts";
import { Dialog, LinkButton, Notice, NumberField, Select } from "../ui/index.ts";
import { Pair } from "./controls.tsx";
import { exportIntoFolder } from "./into-folder.ts";
import { showPublishTab } from "./view-state.ts";

const FORMATS = ["pdf", "xlsx", "html", "calendars", "png", "jpg", "svg", "bmp"] as const;
const PICTURES: readonly string[] = ["png", "jpg", "svg", "bmp"];
const SEPARATORS = [
  [",", "comma"],
  [";", "semicolon"],
  ["\t", "tab"],
] as const;

const useLastExport = create<{ options: ExportOptions }>(() => ({ options: DEFAULT_EXPORT }));

function ExportDialog({ onClose }: { onClose: (options?: ExportOptions) => void }) {
  const project = useProject();
  const [options, setOptions] = useState(useLastExport.getState().options);
  const change = (change: Partial<ExportOptions>) => setOptions({ ...options, ...change });
  const { format, scale } = options;
  const isPicture = PICTURES.includes(format);
  const faults = needsCalendar(format) || format === "html" ? calendarFaults(project) : [];
  const paper = paperSize(sheetOf(project));
  const pixels = { width: Math.round(paper.width * scale), height: Math.round(paper.height * scale) };
  const count = pagesOf(project).length;
  const submit = {
    label: t("publish.chooseFolder"),
    disabled: faults.length > 0 && format !== "html",
    run: () => onClose(options),
  };

  function showCalendar() {
    useLastExport.setState({ options });
    onClose();
    showPublishTab("calendar");
  }

  return (
    <Dialog title={t("publish.exportTitle")} onClose={onClose} submit={submit}>
      <fieldset className="publish-formats" aria-label={t("publish.format")}>
        {FORMATS.map((value) => (
          <label key={value}>
            <input type="radio" name="format" checked={value === format} onChange={() => change({ format: value })} />
            <strong>{t(`publish.format_${value}`)}</strong>
            <span className="muted small">{t(`publish.about_${value}`, { count })}</span>
          </label>
        ))}
      </fieldset>
      {isPicture && (
        <Pair>
          <NumberField
            decimal
            label={t("publish.scale")}
            hint={t("publish.pixels", pixels)}
            min={SCALES.least}
            max={SCALES.most}
            step={0.5}
            value={scale}
            onChange={(scale) => change({ scale })}
          />
          {format === "jpg" && (
            <NumberField
              label={t("publish.quality")}
              min={1}
              max={100}
              step={5}
              value={options.quality}
              onChange={(quality) => change({ quality })}
            />
          )}
        </Pair>
      )}
      {needsCalendar(format) && (
        <Pair>
          <Select
            label={t("publish.csvFor")}
            value={options.csvFor}
            options={(["google", "spreadsheet"] as const).map((value) => ({
              value,
              label: t(`publish.csvFor_${value}`),
            }))}
            onChange={(csvFor) => change({ csvFor })}
          />
          <Select<string>
            label={t("publish.separator")}
            value={options.separator}
            options={SEPARATORS.map(([value, name]) => ({ value, label: t(`publish.${name}`) }))}
            onChange={(separator) => change({ separator })}
          />
        </Pair>
      )}
      {faults.length > 0 && (
        <Notice tone="warning">
          {format === "html" && <p>{t("publish.siteWithoutCalendars")}</p>}
          {faults.map(({ text }) => (
            <p key={text}>{text}</p>
          ))}
          <LinkButton onClick={showCalendar}>{t("publish.fixCalendar")}</LinkButton>
        </Notice>
      )}
    </Dialog>
  );
}

export async function exportPlan(): Promise<void> {
  const options = await openDialog<ExportOptions>((close) => <ExportDialog onClose={close} />);
  if (!options) return;
  useLastExport.setState({ options });
  await exportToFolder(options);
}

export const exportToFolder = (options: ExportOptions): Promise<void> =>
  exportIntoFolder((destination, hooks) => call("publish.export", { ...destination, options }, hooks));
