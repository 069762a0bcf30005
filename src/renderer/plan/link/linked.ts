// The linked project, as last read. It is never written.
import { useEffect } from "react";
import { create } from "zustand";
import { t } from "../../../core/i18n/index.ts";
import type { Project } from "../../../core/model/project.ts";
import { occupancyThere } from "../../../core/moves/link.ts";
import { call } from "../../backend.ts";
import { errorText, getProject, notify, useProject } from "../../state/index.ts";
import { setView } from "../view.ts";

interface Linked {
  other: Project | null;
  /** An ISO time. */
  readAt: string | null;
  /** Why the last reading failed. What was read before stays. */
  fault: string | null;
}

const UNREAD: Linked = { other: null, readAt: null, fault: null };
export const useLinked = create<Linked>(() => UNREAD);

export async function refreshLink(): Promise<void> {
  const path = getProject().link?.path;
  if (path === undefined) return;
  const read = await call("project.read", { path }).then(
    ({ project }) => ({ other: project, readAt: new Date().toISOString(), fault: null }),
    (error) => ({ fault: t("plan.linkUnreadable", { reason: errorText(error) }) }),
  );
  if (getProject().link?.path !== path) return;
  if (read.fault && read.fault !== useLinked.getState().fault) notify(read.fault, "warning");
  useLinked.setState(read);
}

/** Reads the linked project when it is linked and at its interval, and keeps the overlay in step. */
export function useLinkRefresh(): void {
  const link = useProject((project) => project.link);
  const groups = useProject((project) => project.groups);
  const rooms = useProject((project) => project.rooms);
  const settings = useProject((project) => project.settings);
  const other = useLinked((linked) => linked.other);
  const { path, refreshMinutes } = link ?? {};

  useEffect(() => {
    useLinked.setState(UNREAD);
    if (path !== undefined) void refreshLink();
  }, [path]);

  useEffect(() => {
    if (!refreshMinutes) return;
    const timer = setInterval(refreshLink, refreshMinutes * 60_000);
    return () => clearInterval(timer);
  }, [refreshMinutes]);

  useEffect(() => {
    setView({ overlay: link && other && occupancyThere({ ...getProject(), link, groups, rooms, settings }, other) });
  }, [link, other, groups, rooms, settings]);
}
