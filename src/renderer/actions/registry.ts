import { type RefObject, useLayoutEffect, useRef } from "react";
import { create } from "zustand";
import type { Action } from "./action.ts";

const sources = new Set<RefObject<readonly Action[]>>();

/** Every action on offer now, in order of registration. */
export const useAllActions = create<readonly Action[]>(() => []);

function publish(): void {
  const byId = new Map<string, Action>();
  for (const source of sources) {
    for (const action of source.current) {
      const run = () => source.current.find(({ id }) => id === action.id)?.run();
      byId.set(action.id, { ...action, run });
    }
  }
  useAllActions.setState([...byId.values()], true);
}

/** Offers these actions while the component is mounted. They need no memoising: the latest `run` is always used. */
export function useActions(actions: readonly Action[]): void {
  const source = useRef(actions);
  useLayoutEffect(() => {
    source.current = actions;
  });
  useLayoutEffect(() => {
    sources.add(source);
    return () => {
      sources.delete(source);
      publish();
    };
  }, []);
  const looks = actions.map(({ id, label, enabled, checked, shortcut, main }) => [
    id,
    label,
    enabled,
    checked,
    shortcut,
    main,
  ]);
  useLayoutEffect(publish, [JSON.stringify(looks)]);
}

/** An action that another part of the window offers, if it does so now. */
export const useAction = (id: string): Action | undefined =>
  useAllActions((actions) => actions.find((action) => action.id === id));

export const findAction = (id: string): Action | undefined =>
  useAllActions.getState().find((action) => action.id === id);
