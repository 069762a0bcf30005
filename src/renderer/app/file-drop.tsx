import { useEffect, useState } from "react";
import { TEXT_FORMATS } from "../../core/api/importing.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { isInOverlay } from "../actions/keyboard.ts";
import { sourceOf } from "../backend.ts";
import { importSource } from "../importing/index.tsx";
import { attempt, useProjectState } from "../state/index.ts";
import { openSource } from "./open-project.ts";
import { ANSWER_FORMATS, loadAnswer } from "./project-files.ts";

async function receive(files: readonly File[]): Promise<void> {
  if (files.length > 1) throw new InputError(t("shell.dropOne"));
  const extension = files[0].name.split(".").at(-1)?.toLowerCase() ?? "";
  const source = await sourceOf(files[0]);
  const isOpen = useProjectState.getState().file !== null;
  if (isOpen && TEXT_FORMATS.some((format) => format === extension)) return importSource(source);
  await (isOpen && ANSWER_FORMATS.includes(extension) ? loadAnswer(source) : openSource(source));
}

/** Takes a file dropped anywhere in the window, unless a view has claimed the drag with preventDefault. */
export function FileDrop() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    function claim(event: DragEvent): boolean {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return false;
      // Otherwise the browser would leave the app to show the file.
      event.preventDefault();
      return !isInOverlay();
    }
    function onDrop(event: DragEvent) {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (claim(event) && files.length > 0) void attempt(() => receive(files));
    }
    addEventListener("dragover", (event) => setHovering(claim(event)), options);
    addEventListener("dragleave", (event) => event.relatedTarget || setHovering(false), options);
    addEventListener("drop", () => setHovering(false), { ...options, capture: true });
    addEventListener("drop", onDrop, options);
    return () => listening.abort();
  }, []);
  if (!hovering) return null;
  return (
    <div className="drop-hint">
      <p className="floating">{t("shell.dropHint")}</p>
    </div>
  );
}
