import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import type { Concerned } from "../../core/edits/tables/rules.ts";
import { t } from "../../core/i18n/index.ts";
import { tableTitle } from "../../core/i18n/table-title.ts";
import type { Id } from "../../core/model/project.ts";
import { getProject, useProjectState } from "../state/index.ts";

export const SECTIONS = {
  work: ["lessons", "tasks", "groupsMatrix", "roomsMatrix"],
  people: ["groups", "teachers", "rooms", "tags"],
  rules: ["rules", "conditions", "lists"],
  project: ["settings", "cycles", "units"],
} as const;

export type ViewId = (typeof SECTIONS)[keyof typeof SECTIONS][number];

export const viewTitle = (view: ViewId): string =>
  view === "tasks" ? tableTitle(view, getProject().settings.vocabulary) : t(`data.view_${view}`);

interface Navigation {
  view: ViewId;
  /** Narrows the rules. */
  concerned: Concerned | null;
  /** The row to land on. In Lessons it is a block. */
  target: Id | null;
}

const START: Navigation = { view: "lessons", concerned: null, target: null };

export const useNavigation = create<Navigation>(() => START);

useProjectState.subscribe((state, old) => state.file !== old.file && useNavigation.setState(START));

export const showView = (view: ViewId, target: Id | null = null): void =>
  useNavigation.setState({ view, target, concerned: null });

export const showRulesOf = (concerned: Concerned | null): void => useNavigation.setState({ view: "rules", concerned });

/** Calls back for each request to land on a row of this view. */
export function useTarget(land: (id: Id) => void): void {
  const target = useNavigation((state) => state.target);
  const onTarget = useEffectEvent(land);
  useEffect(() => {
    if (target === null) return;
    onTarget(target);
    useNavigation.setState({ target: null });
  }, [target]);
}
