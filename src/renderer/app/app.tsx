import { Tooltip } from "radix-ui";
import { Fragment, useEffect } from "react";
import { StartScreen } from "../start/start-screen.tsx";
import { useDialogs } from "../state/dialogs.tsx";
import { usePreferences } from "../state/preferences.ts";
import { useProject, useProjectState } from "../state/project.ts";
import { AppActions } from "./app-actions.tsx";
import { ErrorBoundary } from "./error-boundary.tsx";
import { FileDrop } from "./file-drop.tsx";
import { Frame } from "./frame.tsx";
import { Toasts } from "./toasts.tsx";
import "./app.css";

function Dialogs() {
  return useDialogs().map(({ id, render }) => <Fragment key={id}>{render()}</Fragment>);
}

export function App() {
  const file = useProjectState((state) => state.file);
  // Every text is written again when its words change.
  const language = usePreferences((preferences) => preferences.language);
  useProject((project) => project.settings.vocabulary);
  useEffect(() => {
    document.title = file ? `${file.name} – Horarium` : "Horarium";
  }, [file]);
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <ErrorBoundary>
        <AppActions />
        {file ? <Frame key={[file.path, language].join()} /> : <StartScreen />}
        <FileDrop />
        <Dialogs />
      </ErrorBoundary>
      <Toasts />
    </Tooltip.Provider>
  );
}
