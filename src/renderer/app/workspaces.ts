import { CalendarRange, ClipboardCheck, type LucideIcon, Printer, Table2, Users } from "lucide-react";
import { type ComponentType, lazy } from "react";
import type { WorkspaceId } from "../state/navigation.ts";

export interface Workspace {
  id: WorkspaceId;
  icon: LucideIcon;
  /** Fills the window while the workspace is chosen. */
  View: ComponentType;
  /** Mounted in every workspace while a project is open: for actions (the main one), status items and timers. */
  Resident?: ComponentType;
}

// Each is loaded on first use.
export const WORKSPACES: readonly Workspace[] = [
  {
    id: "data",
    icon: Table2,
    View: lazy(() => import("../data/data-workspace.tsx")),
  },
  {
    id: "plan",
    icon: CalendarRange,
    View: lazy(() => import("../plan/plan-workspace.tsx")),
    Resident: lazy(() => import("../plan/plan-resident.tsx")),
  },
  {
    id: "report",
    icon: ClipboardCheck,
    View: lazy(() => import("../report/report-workspace.tsx")),
  },
  {
    id: "publish",
    icon: Printer,
    View: lazy(() => import("../publish/publish-workspace.tsx")),
    Resident: lazy(() => import("../publish/interface-size.ts")),
  },
  {
    id: "meetings",
    icon: Users,
    View: lazy(() => import("../meetings/meetings-workspace.tsx")),
  },
];
