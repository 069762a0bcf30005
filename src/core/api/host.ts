export interface ChooseRequest {
  mode: "open" | "save" | "folder";
  title: string;
  /** Extensions are given without the dot. */
  filters?: { name: string; extensions: string[] }[];
  /** A folder to start in, or a suggested file name or path. */
  defaultPath?: string;
}

export type MenuItem =
  | "separator"
  /** Choosing it sends the `menu` event. The shortcut ("CmdOrCtrl+Z") is only shown: the page handles the keys. */
  | { action: string; label: string; shortcut?: string; enabled?: boolean; checked?: boolean }
  /** Carried out by the desktop itself. */
  | { role: (typeof MENU_ROLES)[number]; label: string };

export const MENU_ROLES = [
  "cut",
  "copy",
  "paste",
  "selectAll",
  "zoomIn",
  "zoomOut",
  "resetZoom",
  "togglefullscreen",
  "quit",
] as const;

export interface Menu {
  label: string;
  items: MenuItem[];
}

export interface PrintRequest {
  /** The paper's upright size, in millimetres. */
  width: number;
  height: number;
  landscape: boolean;
}

/** What only the desktop can do. Ask `isDesktop` first: a browser has the in-app picker and its own printing. */
export interface HostApi {
  /** A native dialog, which also asks before overwriting. Null if it was cancelled. */
  "host.choose"(input: ChooseRequest): string | null;
  "host.setMenus"(input: { menus: Menu[] }): void;
  /** Prints the page as its print styles lay it out. `printPage` in renderer/backend.ts works in both hosts. */
  "host.print"(input: PrintRequest): void;
}
