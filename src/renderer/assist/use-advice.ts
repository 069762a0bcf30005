import { useEffect, useEffectEvent, useState } from "react";
import type { Project } from "../../core/model/project.ts";
import { showError, useProject } from "../state/index.ts";

/** Following a link and coming back does not start a long search again. */
let remembered: { project: Project; question: string; answer: unknown } | undefined;

export interface Advice<Answer, Step> {
  project: Project;
  /** Null while it is being sought, and if the search failed. */
  answer: Answer | null;
  step: Step | null;
  /** Makes the search answer with what it has. Null once it has ended. */
  stop: (() => void) | null;
}

/** Asks the backend about the project, and asks again whenever the project or the question changes. */
export function useAdvice<Answer, Step = never>(
  question: string,
  ask: (control: { signal: AbortSignal; onProgress: (step: Step) => void }) => Promise<Answer>,
): Advice<Answer, Step> {
  const project = useProject();
  const [state, setState] = useState<(Advice<Answer, Step> & { question: string }) | null>(null);
  const onAsk = useEffectEvent(ask);
  useEffect(() => {
    const asked = { project, question, answer: null, step: null, stop: null };
    if (remembered?.project === project && remembered.question === question) {
      return setState({ ...asked, answer: remembered.answer as Answer });
    }
    const controller = new AbortController();
    const stop = () => controller.abort();
    let wanted = true;
    setState({ ...asked, stop });
    onAsk({ signal: controller.signal, onProgress: (step) => wanted && setState({ ...asked, step, stop }) }).then(
      (answer) => {
        if (!controller.signal.aborted) remembered = { project, question, answer };
        if (wanted) setState({ ...asked, answer });
      },
      (error) => {
        if (!wanted) return;
        showError(error);
        setState(asked);
      },
    );
    return () => {
      wanted = false;
      stop();
    };
  }, [project, question]);
  const isCurrent = state?.project === project && state.question === question;
  return isCurrent ? state : { project, answer: null, step: null, stop: null };
}
