import { Suspense } from "react";
import { t } from "../../core/i18n/index.ts";
import { useWorkspace } from "../state/navigation.ts";
import { Loading } from "../ui/index.ts";
import { ErrorBoundary } from "./error-boundary.tsx";
import { Rail } from "./rail.tsx";
import { StatusBar } from "./status-bar.tsx";
import { TopBar } from "./top-bar.tsx";
import { WORKSPACES } from "./workspaces.ts";

/** The window while a project is open. */
export function Frame() {
  const chosen = useWorkspace();
  const { View } = WORKSPACES.find(({ id }) => id === chosen) ?? WORKSPACES[0];
  return (
    <div className="frame">
      <TopBar />
      <Rail />
      <main className="workspace fill" aria-label={t(`shell.section_${chosen}`)}>
        <ErrorBoundary key={chosen}>
          <Suspense fallback={<Loading />}>
            <View />
          </Suspense>
        </ErrorBoundary>
      </main>
      <StatusBar />
      {WORKSPACES.map(({ id, Resident }) => (
        <ErrorBoundary key={id} quiet>
          <Suspense>{Resident && <Resident />}</Suspense>
        </ErrorBoundary>
      ))}
    </div>
  );
}
