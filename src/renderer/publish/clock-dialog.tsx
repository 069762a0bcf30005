import { useState } from "react";
import { clockNames, formatClock, guessClockTimes } from "../../core/calendar/clock.ts";
import { setClockTimes } from "../../core/calendar/edits.ts";
import { t } from "../../core/i18n/index.ts";
import { unitName } from "../../core/model/timeline.ts";
import { edit, useProject } from "../state/index.ts";
import { Dialog, NumberField, TextField } from "../ui/index.ts";

export function ClockDialog({ onClose }: { onClose: () => void }) {
  const settings = useProject((project) => project.settings);
  const [times, setTimes] = useState(() => guessClockTimes(settings));
  const { start, length, breaks } = times;
  const names = clockNames(start, length, breaks, settings.unitsPerCycle);
  const apply = () => edit(t("publish.clockTitle"), (project) => setClockTimes(project, times)) && onClose();

  function setStart(text: string) {
    const [hours, minutes] = text.split(":").map(Number);
    if (text) setTimes({ ...times, start: hours * 60 + minutes });
  }

  return (
    <Dialog
      title={t("publish.clockTitle")}
      description={t("publish.clockText")}
      onClose={onClose}
      submit={{ label: t("common.apply"), run: apply }}
    >
      <div className="publish-pair" data-three>
        <TextField type="time" label={t("publish.firstStart")} value={formatClock(start)} onChange={setStart} />
        <NumberField
          label={t("publish.unitMinutes")}
          min={1}
          max={720}
          step={5}
          value={length}
          onChange={(length) => setTimes({ ...times, length })}
        />
        <NumberField
          optional
          label={t("publish.allBreaks")}
          max={720}
          step={5}
          placeholder={t("publish.breaksVary")}
          value={new Set(breaks).size === 1 ? breaks[0] : null}
          onChange={(pause) => pause !== null && setTimes({ ...times, breaks: breaks.map(() => pause) })}
        />
      </div>
      <table className="publish-clock">
        <thead>
          <tr>
            <th>{t("publish.oldName")}</th>
            <th>{t("publish.newName")}</th>
            <th>{t("publish.breakAfter")}</th>
          </tr>
        </thead>
        <tbody>
          {[...names.keys()].map((unit) => (
            <tr key={unit}>
              <td className="muted">{unitName(settings, unit)}</td>
              <td className="numeric">{names[unit]}</td>
              <td>
                {unit < breaks.length && (
                  <NumberField
                    hideLabel
                    width={72}
                    label={t("publish.breakAfterUnit", { number: unit + 1 })}
                    max={720}
                    step={5}
                    value={breaks[unit]}
                    onChange={(pause) => setTimes({ ...times, breaks: breaks.with(unit, pause) })}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
