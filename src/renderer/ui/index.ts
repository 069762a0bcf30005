// The shared components. Layout helpers (row, stack, fill, scroll, muted…) are classes in styles/base.css.
import "./controls.css";
import "./layout.css";
import "./overlays.css";

export { Button, IconButton, LinkButton } from "./button.tsx";
export { CloseButton, Dialog } from "./dialog.tsx";
export { Badge, EmptyState, Loading, Notice, Progress, Spinner } from "./feedback.tsx";
export { Menu, MenuAt, type MenuEntry } from "./menu.tsx";
export { Popover } from "./popover.tsx";
export { matcher } from "./search.ts";
export { MultiSelect, optionsOf, SearchSelect, Select } from "./select.tsx";
export { StatusItem, TopBarItem } from "./slots.tsx";
export { Split, SplitHandle, SplitPanel } from "./split.tsx";
export { type Tab, Tabs } from "./tabs.tsx";
export { NumberField, SearchField, TextField } from "./text-field.tsx";
export { Checkbox, Segmented, Switch } from "./toggles.tsx";
export { ActionButton, Spacer, Toolbar, ToolbarSeparator } from "./toolbar.tsx";
export { Shortcut, Tooltip } from "./tooltip.tsx";
export { useSize } from "./use-size.ts";
export { VirtualList } from "./virtual-list.tsx";
