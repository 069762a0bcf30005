import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import type { Id, TableName } from "../../core/model/project.ts";
import type { ResourceRef } from "../../core/rules/kind.ts";

export type WorkspaceId = "data" | "plan" | "report" | "publish" | "meetings";

export interface PlanTarget {
  blocks?: readonly Id[];
  resource?: ResourceRef;
  cycle?: number;
}

export interface DataTarget {
  table: TableName;
  id?: Id;
}

interface Targets {
  plan: PlanTarget | null;
  data: DataTarget | null;
}

const useTargets = create<Targets>(() => ({ plan: null, data: null }));

export const useWorkspace = create<WorkspaceId>(() => "data");

export const showWorkspace = (id: WorkspaceId): void => useWorkspace.setState(id);

export function showInPlan(target: PlanTarget): void {
  useTargets.setState({ plan: target });
  showWorkspace("plan");
}

export function showInData(target: DataTarget): void {
  useTargets.setState({ data: target });
  showWorkspace("data");
}

function useRequests<Name extends keyof Targets>(name: Name, handle: (target: NonNullable<Targets[Name]>) => void) {
  const target = useTargets((targets) => targets[name]);
  const onTarget = useEffectEvent(handle);
  useEffect(() => {
    if (!target) return;
    useTargets.setState({ [name]: null });
    onTarget(target);
  }, [name, target]);
}

/** The workspace answers each request in the handler, once it has mounted. */
export const useShowInPlan = (handle: (target: PlanTarget) => void): void => useRequests("plan", handle);
export const useShowInData = (handle: (target: DataTarget) => void): void => useRequests("data", handle);
