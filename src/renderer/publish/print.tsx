import { useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { appearanceOf } from "../../core/scene/appearance.ts";
import { pageScene } from "../../core/scene/sheet/page-scene.ts";
import type { Page } from "../../core/scene/sheet/pages.ts";
import { PAPERS, sheetOf } from "../../core/scene/sheet/setup.ts";
import { sceneSvg } from "../../core/scene/svg.ts";
import { printPage } from "../backend.ts";
import { loadedMeasure } from "../canvas/paint-scene.ts";
import { getProject, openDialog, runJob } from "../state/index.ts";
import { Dialog, Segmented } from "../ui/index.ts";

const PAGES_PER_TURN = 10;

/** Lays the pages out as drawings that only the printer sees, and opens the system's print dialog. */
async function printPages(pages: readonly Page[]): Promise<void> {
  const project = getProject();
  const sheet = sheetOf(project);
  const [width, height] = PAPERS[sheet.paper];
  const landscape = sheet.orientation === "landscape";
  const [across, down] = landscape ? [height, width] : [width, height];
  const printout = Object.assign(document.createElement("div"), { className: "printout" });
  const paper = `@page { size: ${across}mm ${down}mm; margin: 0 } .printout > svg { width: ${across}mm; height: ${down - 0.5}mm }`;
  printout.append(Object.assign(document.createElement("style"), { textContent: paper }));

  const isReady = await runJob({ id: "print", label: t("publish.preparingPrint") }, async ({ signal, setProgress }) => {
    const measure = await loadedMeasure(appearanceOf(project).typeface);
    for (const [index, page] of pages.entries()) {
      printout.insertAdjacentHTML(
        "beforeend",
        sceneSvg(pageScene(project, sheet, page, measure), project.pictures, measure),
      );
      if (index % PAGES_PER_TURN > 0) continue;
      setProgress(index / pages.length);
      await new Promise((resolve) => setTimeout(resolve));
      if (signal.aborted) return false;
    }
    return true;
  });
  if (!isReady) return;
  document.querySelector(".printout")?.remove();
  document.body.append(printout);
  // Some browsers return from printing before they have read the page.
  addEventListener("afterprint", () => printout.remove(), { once: true });
  await printPage({ width, height, landscape });
}

type Which = "all" | "shown";

function PrintDialog({ count, onClose }: { count: number; onClose: (which?: Which) => void }) {
  const [which, setWhich] = useState<Which>("all");
  const { paper, orientation } = sheetOf(getProject());
  return (
    <Dialog
      size="small"
      title={t("publish.print")}
      description={t(`publish.printPaper_${orientation}`, { paper })}
      onClose={onClose}
      submit={{ label: t("publish.print"), run: () => onClose(which) }}
    >
      <Segmented
        label={t("publish.whichPages")}
        value={which}
        options={[
          { value: "all", label: t("publish.allPages", { count }) },
          { value: "shown", label: t("publish.shownPage") },
        ]}
        onChange={setWhich}
      />
    </Dialog>
  );
}

export async function print(pages: readonly Page[], shown: number): Promise<void> {
  const which =
    pages.length > 1 ? await openDialog<Which>((close) => <PrintDialog count={pages.length} onClose={close} />) : "all";
  if (which) await printPages(which === "all" ? pages : [pages[shown]]);
}
