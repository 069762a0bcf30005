import type { ChooseRequest } from "../../core/api/host.ts";
import { FilePicker } from "../app/file-picker.tsx";
import { call, isDesktop } from "../backend.ts";
import { openDialog } from "./dialogs.tsx";

const chooser =
  (mode: ChooseRequest["mode"]) =>
  (options: Omit<ChooseRequest, "mode">): Promise<string | null> => {
    const request = { ...options, mode };
    if (isDesktop) return call("host.choose", request);
    return openDialog<string>((close) => <FilePicker request={request} onDone={close} />);
  };

/** Each resolves to a path, or null if the planner cancels. */
export const chooseFile = chooser("open");
export const chooseFolder = chooser("folder");
/** Has asked already, if the file exists. */
export const chooseSavePath = chooser("save");
