import type { ReactNode } from "react";
import { create } from "zustand";
import { t } from "../../core/i18n/index.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";

interface OpenDialog {
  id: number;
  render: () => ReactNode;
}

let lastId = 0;

export const useDialogs = create<readonly OpenDialog[]>(() => []);

/** Shows a Dialog from anywhere, until it calls `close`. Resolves to what it passes, or null. */
export function openDialog<Result = void>(
  render: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | null> {
  const id = ++lastId;
  return new Promise((resolve) => {
    const close = (result?: Result) => {
      useDialogs.setState((dialogs) => dialogs.filter((dialog) => dialog.id !== id), true);
      resolve(result ?? null);
    };
    useDialogs.setState((dialogs) => [...dialogs, { id, render: () => render(close) }], true);
  });
}

interface Question {
  title: string;
  text?: string;
  /** The verb on the button that says yes. */
  confirmLabel: string;
  danger?: boolean;
}

export async function confirm({ title, text, confirmLabel, danger }: Question): Promise<boolean> {
  const answer = await openDialog<boolean>((close) => (
    <Dialog
      size="small"
      title={title}
      description={text}
      onClose={() => close()}
      submit={{ label: confirmLabel, danger, run: () => close(true) }}
    />
  ));
  return answer === true;
}

/** A list that must be read, such as what an export left out or every fault of a file. */
export async function showNotes(title: string, notes: readonly string[], description?: string): Promise<void> {
  await openDialog((close) => (
    <Dialog
      title={title}
      description={description}
      onClose={close}
      footer={
        <Button variant="primary" autoFocus onClick={() => close()}>
          {t("common.close")}
        </Button>
      }
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <ul className="notes" tabIndex={0}>
        {[...new Set(notes)].map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Dialog>
  ));
}
