import { useMemo, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { findBlock, rowOf } from "../../core/model/lookup.ts";
import { type Id, isPlaced, type PlacedBlock, type Project } from "../../core/model/project.ts";
import { slotName } from "../../core/model/timeline.ts";
import { chooseRooms, type RoomOption, roomOptions } from "../../core/moves/choose-rooms.ts";
import { mainRooms, roomsNeeded } from "../../core/rules/block-rooms.ts";
import { describeBlock, describeBlocks } from "../../core/rules/describe.ts";
import { columnLabel } from "../../core/scene/marks.ts";
import { editOrThrow, errorText, getProject, openDialog } from "../state/index.ts";
import { Checkbox, Dialog, Notice } from "../ui/index.ts";
import { DOT } from "./describe-cell.ts";

function remarksOn(project: Project, { id, necessary, free, takenBy }: RoomOption): string {
  const { capacity, building } = rowOf(project.rooms, id);
  const taken =
    takenBy.length > 0 ? t("plan.takenBy", { blocks: describeBlocks(project, takenBy) }) : t("plan.roomNotFree");
  return [
    necessary && t("plan.necessary"),
    free ? building : taken,
    capacity !== null && t("plan.seats", { count: capacity }),
  ]
    .filter(Boolean)
    .join(DOT);
}

function RoomsDialog({ project, block, onClose }: { project: Project; block: PlacedBlock; onClose: () => void }) {
  const options = useMemo(
    () => roomOptions(project, block).sort((a, b) => Number(b.free) - Number(a.free)),
    [project, block],
  );
  const necessary = options.filter((option) => option.necessary).map(({ id }) => id);
  const [chosen, setChosen] = useState(() =>
    mainRooms(project, block.rooms).filter((id) => options.some((option) => option.id === id && !option.necessary)),
  );
  const [error, setError] = useState("");
  const needed = roomsNeeded(rowOf(project.tasks, block.task));

  function toggle(id: Id, on: boolean) {
    // Where there is one room to choose, choosing another replaces it.
    const kept = on && needed - necessary.length <= 1 ? [] : chosen.filter((other) => other !== id);
    setChosen(on ? [...kept, id] : kept);
    setError("");
  }

  function apply() {
    try {
      editOrThrow(t("plan.stepRooms"), (current) => chooseRooms(current, block, [...necessary, ...chosen]));
      onClose();
    } catch (refusal) {
      setError(errorText(refusal));
    }
  }

  return (
    <Dialog
      title={t("plan.roomsTitle")}
      description={[describeBlock(project, block), slotName(project.settings, block.start)].join(DOT)}
      onClose={onClose}
      submit={{ label: t("common.apply"), run: apply, disabled: options.length === 0 }}
    >
      {error && <Notice tone="error">{error}</Notice>}
      {options.length === 0 && <Notice>{t("plan.noRoomsToChoose")}</Notice>}
      <ul className="room-options">
        {options.map((option) => (
          <li key={option.id} className="row">
            <Checkbox
              label={columnLabel(rowOf(project.rooms, option.id).name)}
              checked={option.necessary || chosen.includes(option.id)}
              disabled={option.necessary || (!option.free && !chosen.includes(option.id))}
              onChange={(on) => toggle(option.id, on)}
            />
            <span className="grow truncate muted small">{remarksOn(project, option)}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export function openRooms(id: Id | undefined): void {
  const project = getProject();
  const block = id === undefined ? undefined : findBlock(project, id);
  if (block && isPlaced(block))
    void openDialog((close) => <RoomsDialog project={project} block={block} onClose={close} />);
}
