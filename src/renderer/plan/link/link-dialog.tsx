import { Link2, RefreshCw } from "lucide-react";
import { OPENED_FORMATS } from "../../../core/api/project.ts";
import { chain } from "../../../core/edits/patch.ts";
import { formatMoment, t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { nameOf } from "../../../core/model/lookup.ts";
import { slotCount, slotName } from "../../../core/model/timeline.ts";
import { type Link, linkClashes, newLink, releaseLinked, reserveLinked } from "../../../core/moves/link.ts";
import { describeBlock } from "../../../core/rules/describe.ts";
import { call } from "../../backend.ts";
import {
  attempt,
  chooseFile,
  edit,
  getProject,
  notify,
  openDialog,
  showNotes,
  useProject,
  useProjectState,
} from "../../state/index.ts";
import { Button, Dialog, EmptyState, Notice, NumberField } from "../../ui/index.ts";
import { getView, usePlanView } from "../view.ts";
import { refreshLink, useLinked } from "./linked.ts";
import { Matches } from "./matches.tsx";

const MOST_LISTED = 500;

const change = (fields: Partial<Link>) =>
  edit(t("plan.stepLink"), ({ link }) => ({ link: link && { ...link, ...fields } }));

async function chooseOther(): Promise<void> {
  const filters = [{ name: t("plan.linkFiles"), extensions: [...OPENED_FORMATS] }];
  const path = await chooseFile({ title: t("plan.linkChooseTitle"), filters });
  if (!path) return;
  if (path === useProjectState.getState().file?.path) throw new InputError(t("plan.linkToItself"));
  await call("project.read", { path }); // A file that cannot be read is refused before it is linked.
  edit(t("plan.stepLink"), ({ link }) => ({ link: { ...(link ?? newLink(path)), path } }));
}

export async function reserveShared(): Promise<void> {
  const { overlay } = getView();
  if (!overlay || !edit(t("plan.linkReserve"), (project) => reserveLinked(project, overlay))) return;
  const project = getProject();
  const count = project.link?.reserved.reduce((sum, { slots }) => sum + slots.length, 0) ?? 0;
  const clashes = linkClashes(project, overlay);
  const reserved = t("plan.linkReserved", { count });
  if (clashes.length === 0) return notify(reserved, "success");
  const notes = clashes.slice(0, MOST_LISTED).map(({ table, id, block }) =>
    t("plan.linkClash", {
      name: nameOf(project, table, id),
      time: slotName(project.settings, block.start),
      block: describeBlock(project, block),
    }),
  );
  if (clashes.length > MOST_LISTED) notes.push(t("rules.more", { count: clashes.length - MOST_LISTED }));
  await showNotes(t("plan.linkClashes"), notes, reserved);
}

export const releaseShared = (): boolean => edit(t("plan.linkRelease"), releaseLinked);

const unlink = () => edit(t("plan.linkRemove"), (project) => chain(project, releaseLinked, () => ({ link: null })));

function LinkDialog({ onClose }: { onClose: () => void }) {
  const project = useProject();
  const { other, readAt, fault } = useLinked();
  const hasOverlay = usePlanView((view) => view.overlay !== null);
  const { link, settings } = project;
  const choose = () => attempt(chooseOther);
  if (!link) {
    return (
      <Dialog title={t("plan.linkTitle")} onClose={onClose}>
        <EmptyState icon={Link2} title={t("plan.linkNone")} text={t("plan.linkAbout")}>
          <Button variant="primary" onClick={choose}>
            {t("plan.linkChoose")}
          </Button>
        </EmptyState>
      </Dialog>
    );
  }
  const footer = (
    <>
      <Button onClick={unlink}>{t("plan.linkRemove")}</Button>
      <Button disabled={link.reserved.length === 0} onClick={releaseShared}>
        {t("plan.linkRelease")}
      </Button>
      <Button variant="primary" disabled={!hasOverlay} onClick={() => attempt(reserveShared)}>
        {t("plan.linkReserve")}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t("plan.linkTitle")}
      description={t("plan.linkOverlay")}
      size="large"
      onClose={onClose}
      footer={footer}
    >
      <div className="row">
        <div className="grow">
          <p className="truncate" title={link.path}>
            {link.path}
          </p>
          {readAt && <p className="muted small">{t("plan.linkReadAt", { time: formatMoment(readAt) })}</p>}
        </div>
        <Button icon={RefreshCw} onClick={refreshLink}>
          {t("plan.linkRefreshNow")}
        </Button>
        <Button onClick={choose}>{t("plan.linkChoose")}</Button>
      </div>
      {fault && <Notice tone="warning">{fault}</Notice>}
      <div className="field-pair">
        <NumberField
          label={t("plan.linkStart")}
          hint={slotName(settings, link.start)}
          min={1}
          max={settings.growCycles ? LIMITS.units : slotCount(settings)}
          value={link.start + 1}
          onChange={(unit) => change({ start: unit - 1 })}
        />
        <NumberField
          label={t("plan.linkInterval")}
          placeholder={t("plan.linkOnRequest")}
          optional
          min={1}
          max={1440}
          value={link.refreshMinutes || null}
          onChange={(minutes) => change({ refreshMinutes: minutes ?? 0 })}
        />
      </div>
      {other && <Matches project={project} other={other} onChange={(corrections) => change({ corrections })} />}
    </Dialog>
  );
}

export const openLink = (): Promise<unknown> => openDialog((close) => <LinkDialog onClose={close} />);
