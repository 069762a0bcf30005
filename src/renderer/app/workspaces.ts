import { CalendarRange, ClipboardCheck, type LucideIcon, Printer, Table2, Users } from "lucide-react";
import { type ComponentType, createElement, lazy, useState } from "react";
import type { WorkspaceId } from "../state/navigation.ts";

export interface Workspace {
  id: WorkspaceId;
  icon: LucideIcon;
  /** Fills the window while the workspace is chosen. */
  View: ComponentType & { preload(): Promise<void> };
  /** Mounted in every workspace while a project is open: for actions (the main one), status items and timers. */
  Resident?: ComponentType;
}

/** React holds a Suspense fallback for 300 ms, so a view that was loaded ahead goes round `lazy`. */
function loadable(load: () => Promise<{ default: ComponentType }>): Workspace["View"] {
  let Current: ComponentType = lazy(load);
  const View = () => createElement(useState(() => Current)[0]);
  // A failure is met again, and shown, when the view is opened.
  const preload = () =>
    load().then(
      (module) => {
        Current = module.default;
      },
      () => {},
    );
  return Object.assign(View, { preload });
}

export const preloadWorkspace = async (id: WorkspaceId): Promise<void> =>
  WORKSPACES.find((workspace) => workspace.id === id)?.View.preload();

export const WORKSPACES: readonly Workspace[] = [
  {
    id: "data",
    icon: Table2,
    View: loadable(() => import("../data/data-workspace.tsx")),
  },
  {
    id: "plan",
    icon: CalendarRange,
    View: loadable(() => import("../plan/plan-workspace.tsx")),
    Resident: lazy(() => import("../plan/plan-resident.tsx")),
  },
  {
    id: "report",
    icon: ClipboardCheck,
    View: loadable(() => import("../report/report-workspace.tsx")),
  },
  {
    id: "publish",
    icon: Printer,
    View: loadable(() => import("../publish/publish-workspace.tsx")),
    Resident: lazy(() => import("../publish/interface-size.ts")),
  },
  {
    id: "meetings",
    icon: Users,
    View: loadable(() => import("../meetings/meetings-workspace.tsx")),
  },
];
