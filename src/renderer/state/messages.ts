import { create } from "zustand";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { Tone } from "../ui/feedback.tsx";

export interface Message {
  id: number;
  text: string;
  tone: Tone;
  action?: { label: string; run: () => unknown };
}

const MOST_SHOWN = 3;
let lastId = 0;

export const useMessages = create<readonly Message[]>(() => []);

/** Shows a toast. Errors stay longest. */
export function notify(text: string, tone: Tone = "info", action?: Message["action"]): void {
  const others = useMessages.getState().filter((message) => message.text !== text);
  useMessages.setState([...others, { id: ++lastId, text, tone, action }].slice(-MOST_SHOWN), true);
}

export const dismiss = (id: number): void =>
  useMessages.setState((messages) => messages.filter((message) => message.id !== id), true);

/** An InputError's own words. Any other error is a bug, whose details go to the console. */
export function errorText(error: unknown): string {
  if (error instanceof InputError) return error.message;
  console.error(error);
  return t("shell.unexpected");
}

export const showError = (error: unknown): void => notify(errorText(error), "error");

/** Runs the work and shows what it throws, in which case the result is undefined. */
export async function attempt<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work();
  } catch (error) {
    showError(error);
    return undefined;
  }
}
