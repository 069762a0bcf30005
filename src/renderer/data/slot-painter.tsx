// A week of units to paint with the mouse or the keyboard, for reservations and for the times of a rule.
import { ChevronLeft, ChevronRight, type LucideIcon } from "lucide-react";
import { type KeyboardEvent, useRef, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import type { Settings } from "../../core/model/project.ts";
import { cycleName, slotName, slotOf, unitName } from "../../core/model/timeline.ts";
import { Button, Checkbox, IconButton, Select } from "../ui/index.ts";

interface SlotPainterProps {
  label: string;
  settings: Settings;
  marked: ReadonlySet<number>;
  icon: LucideIcon;
  tone: "error" | "info";
  /** What a unit already holds. Without a colour, it is closed. */
  contentOf?(slot: number): { text: string; colour?: string } | null;
  /** Called once for each stroke. */
  onPaint(slots: number[], marked: boolean): void;
}

interface Spot {
  day: number;
  unit: number;
}

const STEPS: Record<string, Spot | undefined> = {
  ArrowLeft: { day: -1, unit: 0 },
  ArrowRight: { day: 1, unit: 0 },
  ArrowUp: { day: 0, unit: -1 },
  ArrowDown: { day: 0, unit: 1 },
};

const between = (a: number, b: number) =>
  Array.from({ length: Math.abs(a - b) + 1 }, (_, step) => Math.min(a, b) + step);

/** How many cycles are shown at once: all of a short plan, or as many as it takes for the first name to come back. */
function weekLength(settings: Settings): number {
  if (settings.cycles <= 7) return settings.cycles;
  return between(2, 7).find((cycle) => cycleName(settings, cycle) === cycleName(settings, 0)) ?? 5;
}

export function SlotPainter({ label, settings, marked, icon: Icon, tone, contentOf, onPaint }: SlotPainterProps) {
  const body = useRef<HTMLTableElement>(null);
  const [chosenPage, setPage] = useState(0);
  const [repeats, setRepeats] = useState(false);
  const [stroke, setStroke] = useState({ from: { day: 0, unit: 0 }, to: { day: 0, unit: 0 }, isDragged: false });
  const week = weekLength(settings);
  const pages = between(0, Math.ceil(settings.cycles / week) - 1);
  const page = Math.min(chosenPage, pages.length - 1);
  const days = between(0, Math.min(week, settings.cycles - page * week) - 1);
  const units = between(0, settings.unitsPerCycle - 1);
  const within = ({ day, unit }: Spot): Spot => ({
    day: Math.max(0, Math.min(days.length - 1, day)),
    unit: Math.max(0, Math.min(units.length - 1, unit)),
  });
  const [from, to] = [within(stroke.from), within(stroke.to)];
  const [strokeDays, strokeUnits] = [between(from.day, to.day), between(from.unit, to.unit)];
  const slotAt = ({ day, unit }: Spot) => slotOf(settings, page * week + day, unit);

  function slotsOf(someDays: number[], someUnits: number[], somePages = repeats ? pages : [page]): number[] {
    const cycles = somePages.flatMap((each) => someDays.map((day) => each * week + day));
    return cycles.flatMap((cycle) =>
      cycle < settings.cycles ? someUnits.map((unit) => slotOf(settings, cycle, unit)) : [],
    );
  }
  const toggle = (slots: number[]) => onPaint(slots, !slots.every((slot) => marked.has(slot)));
  const paints = !marked.has(slotAt(from));

  function endDrag(keep: boolean) {
    if (!stroke.isDragged) return;
    if (keep) onPaint(slotsOf(strokeDays, strokeUnits), paints);
    setStroke({ from: to, to, isDragged: false });
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (step) {
      const next = within({ day: to.day + step.day, unit: to.unit + step.unit });
      setStroke({ from: event.shiftKey ? from : next, to: next, isDragged: false });
      body.current?.querySelector<HTMLElement>(`[data-spot="${next.day} ${next.unit}"]`)?.focus();
    } else if (event.key === " " || event.key === "Enter") toggle(slotsOf(strokeDays, strokeUnits));
    else if (event.key === "Escape" && stroke.isDragged) endDrag(false);
    else return;
    event.preventDefault();
  }

  const names = days.map((day) => cycleName(settings, page * week + day));
  const short = names.map((name) => (/^[\p{sc=Latin}\p{sc=Cyrillic}]{5,}$/u.test(name) ? name.slice(0, 3) : name));
  const headings = new Set(short).size === new Set(names).size ? short : names;
  const everything = slotsOf(between(0, week - 1), units, pages);
  return (
    <div className="stack slot-painter" data-tone={tone}>
      {pages.length > 1 && (
        <div className="row wrapping">
          <IconButton
            icon={ChevronLeft}
            label={t("data.earlierDays")}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          <Select
            label={t("data.shownDays")}
            hideLabel
            value={page}
            options={pages.map((value) => ({
              value,
              label: t("data.dayRange", {
                first: value * week + 1,
                last: Math.min(settings.cycles, (value + 1) * week),
              }),
            }))}
            onChange={setPage}
          />
          <IconButton
            icon={ChevronRight}
            label={t("data.laterDays")}
            disabled={page === pages.length - 1}
            onClick={() => setPage(page + 1)}
          />
          <Checkbox label={t("data.repeatEvery", { count: week })} checked={repeats} onChange={setRepeats} />
        </div>
      )}
      <table
        ref={body}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table whose cells are chosen is a grid
        role="grid"
        aria-label={label}
        aria-multiselectable
        onPointerMove={({ clientX, clientY }) => {
          const spot = stroke.isDragged && document.elementFromPoint(clientX, clientY)?.closest("td")?.dataset.spot;
          const [day, unit] = spot ? spot.split(" ").map(Number) : [to.day, to.unit];
          if (day !== to.day || unit !== to.unit) setStroke({ ...stroke, to: { day, unit } });
        }}
        onPointerUp={() => endDrag(true)}
        onPointerCancel={() => endDrag(false)}
      >
        <thead>
          <tr>
            <th>
              <span className="sr-only">{t("data.view_units")}</span>
            </th>
            {days.map((day) => {
              return (
                <th key={day} scope="col">
                  <button type="button" tabIndex={-1} title={names[day]} onClick={() => toggle(slotsOf([day], units))}>
                    {headings[day]}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody onKeyDown={onKeyDown}>
          {units.map((unit) => (
            <tr key={unit}>
              <th scope="row">
                <button
                  type="button"
                  tabIndex={-1}
                  title={unitName(settings, unit)}
                  onClick={() => toggle(slotsOf(days, [unit]))}
                >
                  {unitName(settings, unit)}
                </button>
              </th>
              {days.map((day) => {
                const inStroke = strokeDays.includes(day) && strokeUnits.includes(unit);
                const isMarked = stroke.isDragged && inStroke ? paints : marked.has(slotAt({ day, unit }));
                const content = contentOf?.(slotAt({ day, unit }));
                return (
                  <td
                    key={day}
                    // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: as for the grid
                    role="gridcell"
                    tabIndex={day === to.day && unit === to.unit ? 0 : -1}
                    aria-label={slotName(settings, slotAt({ day, unit }))}
                    aria-selected={isMarked}
                    title={content?.text}
                    data-closed={(content && !content.colour) || undefined}
                    data-spot={`${day} ${unit}`}
                    data-stroke={(inStroke && strokeDays.length * strokeUnits.length > 1) || undefined}
                    onPointerDown={({ button, currentTarget, pointerId }) => {
                      if (button !== 0) return;
                      currentTarget.setPointerCapture(pointerId);
                      setStroke({ from: { day, unit }, to: { day, unit }, isDragged: true });
                    }}
                  >
                    {content?.colour && <span className="slot-block" style={{ background: content.colour }} />}
                    {isMarked && <Icon aria-hidden />}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="row">
        <Button size="small" onClick={() => onPaint(everything, true)}>
          {t("data.paintAll")}
        </Button>
        <Button size="small" onClick={() => onPaint([...marked], false)}>
          {t("data.paintNone")}
        </Button>
        <span className="muted small numeric">{t("data.painted", { count: marked.size })}</span>
      </div>
      <p className="muted small">{t("data.paintHint")}</p>
    </div>
  );
}
