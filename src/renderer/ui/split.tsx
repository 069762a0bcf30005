import type { ComponentProps } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { t } from "../../core/i18n/index.ts";

/** `<Split><SplitPanel/><SplitHandle/><SplitPanel defaultSize={320} minSize={240}/></Split>`. Numbers are pixels. */
export const Split = (props: ComponentProps<typeof Group>) => <Group style={{ flex: 1, minHeight: 0 }} {...props} />;

export const SplitPanel = (props: ComponentProps<typeof Panel>) => <Panel className="fill" {...props} />;

export const SplitHandle = () => <Separator className="split-handle" aria-label={t("shell.resizePanels")} />;
