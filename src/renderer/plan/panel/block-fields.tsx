import { DoorOpen, MousePointerClick } from "lucide-react";
import { useMemo } from "react";
import { t } from "../../../core/i18n/index.ts";
import { attendance, findBlock, nameOf, rowOf } from "../../../core/model/lookup.ts";
import { type Block, isPlaced, type Project } from "../../../core/model/project.ts";
import { cycleOf, distinctCycleName, slotOf, unitName, unitOf } from "../../../core/model/timeline.ts";
import { reachableCycles } from "../../../core/moves/live-board.ts";
import { BLOCK_STATES, stateOf } from "../../../core/moves/states.ts";
import { blocksWithIds } from "../../../core/moves/tools.ts";
import { describeBlock, describeViolation, shortList } from "../../../core/rules/describe.ts";
import { realRooms } from "../../../core/scene/block-shapes.ts";
import { BlockHelp } from "../../assist/buttons.tsx";
import { edit, showInData, usePlanCheck, useProject } from "../../state/index.ts";
import {
  Button,
  Checkbox,
  EmptyState,
  LinkButton,
  MultiSelect,
  Notice,
  NumberField,
  optionsOf,
  Segmented,
  Select,
  TextField,
} from "../../ui/index.ts";
import { stepTo, take } from "../moving.ts";
import { openRooms } from "../rooms-dialog.tsx";
import { sendToTray, setStates } from "../selection.ts";
import { usePlanView } from "../view.ts";
import { useReason } from "./use-reason.ts";

const MOST_PROBLEMS = 3;

const change = ({ id }: Block, fields: Partial<Block>) =>
  edit(t("plan.stepBlock"), (project) => ({
    blocks: { put: blocksWithIds(project, [id]).map((block) => ({ ...block, ...fields })) },
  }));

/** A start that fits is taken at once, and any other is previewed in Arrangement. */
function moveTo(block: Block, start: number): void {
  const hand = take(block, false);
  if (hand) stepTo(hand, { start }, true);
}

function Place({ project, block }: { project: Project; block: Block }) {
  const { settings } = project;
  const marked = usePlanView((view) => view.marked);
  const start = usePlanView(({ move }) =>
    move?.hand.ids[0] === block.id && !move.dragged && move.aim ? move.aim.target.start : block.start,
  );
  const [cycle, unit] = start === null ? [null, null] : [cycleOf(settings, start), unitOf(settings, start)];
  const cycles = reachableCycles(project);
  const cycleOptions = useMemo(
    () => Array.from({ length: cycles }, (_, value) => ({ value, label: distinctCycleName(settings, value) })),
    [settings, cycles],
  );
  const unitOptions = Array.from({ length: settings.unitsPerCycle }, (_, value) => ({
    value,
    label: unitName(settings, value),
  }));
  const rooms = shortList(realRooms(project, block).map((id) => nameOf(project, "rooms", id)));
  return (
    <>
      <div className="field-pair">
        <Select<number | null>
          label={t("plan.field_cycle")}
          disabled={block.locked}
          value={cycle}
          options={cycleOptions}
          onChange={(chosen) => moveTo(block, slotOf(settings, chosen ?? 0, unit ?? 0))}
        />
        <Select<number | null>
          label={t("plan.field_unit")}
          disabled={block.locked}
          value={unit}
          options={unitOptions}
          onChange={(chosen) => moveTo(block, slotOf(settings, cycle ?? 0, chosen ?? 0))}
        />
      </div>
      {isPlaced(block) && (
        <>
          <Segmented
            label={t("plan.field_state")}
            value={stateOf(block, marked)}
            options={BLOCK_STATES.map((value) => ({ value, label: t(`plan.state_${value}`) }))}
            onChange={(state) => setStates([block], state)}
          />
          <div className="row">
            {project.rooms.length > 0 && (
              <Button
                className="block-rooms"
                icon={DoorOpen}
                title={t("plan.chooseRooms")}
                onClick={() => openRooms(block.id)}
              >
                <span className="truncate">{rooms || t("plan.chooseRooms")}</span>
              </Button>
            )}
            <Button disabled={block.locked} onClick={() => sendToTray([block.id])}>
              {t("plan.unplace")}
            </Button>
          </div>
        </>
      )}
    </>
  );
}

function Troubles({ project, block }: { project: Project; block: Block }) {
  const check = usePlanCheck();
  const reason = useReason(project, block);
  const own = useMemo(
    () => check?.violations.filter(({ blocks }) => blocks.includes(block.id)) ?? [],
    [check, block.id],
  );
  const told = own.toSorted((a, b) => Number(b.must) - Number(a.must)).slice(0, MOST_PROBLEMS);
  const sentences = new Map(check ? told.map((each) => [describeViolation(check.project, each), each.must]) : []);
  return (
    <>
      {reason && <Notice>{reason}</Notice>}
      {[...sentences].map(([text, must]) => (
        <Notice key={text} tone={must ? "error" : "warning"}>
          {text}
        </Notice>
      ))}
    </>
  );
}

export function BlockFields() {
  const project = useProject();
  const id = usePlanView((view) => view.selected[0]);
  const block = id === undefined ? undefined : findBlock(project, id);
  if (!block) return <EmptyState icon={MousePointerClick} title={t("plan.noBlock")} text={t("plan.noBlockText")} />;
  const task = rowOf(project.tasks, block.task);
  return (
    <div key={block.id} className="block-fields stack scroll">
      <div className="row">
        <span className="task-stripe" style={{ background: task.colour }} />
        <h2 className="grow">{describeBlock(project, block)}</h2>
        <LinkButton onClick={() => showInData({ table: "tasks", id: task.id })}>{t("plan.editTask")}</LinkButton>
      </div>
      {block.enabled && <Place project={project} block={block} />}
      <Troubles project={project} block={block} />
      <BlockHelp block={block} />
      <div className="field-pair">
        <NumberField
          label={t("plan.field_duration")}
          min={1}
          max={project.settings.unitsPerCycle}
          value={block.duration}
          onChange={(duration) => change(block, { duration })}
        />
        <NumberField
          label={t("plan.field_size")}
          optional
          max={1_000_000}
          placeholder={String(attendance(project, { ...block, size: null }) || "")}
          value={block.size}
          onChange={(size) => change(block, { size })}
        />
      </div>
      {(["groups", "teachers", "tags"] as const).map(
        (table) =>
          project[table].length > 0 && (
            <MultiSelect
              key={table}
              label={t(`plan.table_${table}`)}
              placeholder={t("plan.none")}
              values={block[table]}
              options={optionsOf(project[table])}
              onChange={(ids) => change(block, { [table]: ids })}
            />
          ),
      )}
      <TextField label={t("plan.field_note")} value={block.note} onCommit={(note) => change(block, { note })} />
      {task.breakAfter > 0 && (
        <Checkbox
          label={t("plan.field_break")}
          checked={!block.breakDropped}
          onChange={(held) => change(block, { breakDropped: !held })}
        />
      )}
      <Checkbox
        label={t("plan.field_enabled")}
        checked={block.enabled}
        onChange={(enabled) => change(block, { enabled, start: null, rooms: [], locked: false })}
      />
    </div>
  );
}
