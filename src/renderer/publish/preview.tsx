import { ChevronLeft, ChevronRight, ZoomIn } from "lucide-react";
import { useLayoutEffect, useMemo, useRef, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { appearanceOf, type Logo } from "../../core/scene/appearance.ts";
import { pageCaption } from "../../core/scene/sheet/captions.ts";
import { pageScene } from "../../core/scene/sheet/page-scene.ts";
import type { Page } from "../../core/scene/sheet/pages.ts";
import { sheetOf } from "../../core/scene/sheet/setup.ts";
import { type Action, useActions } from "../actions/index.ts";
import { paintScene, useMeasure } from "../canvas/paint-scene.ts";
import { useProject } from "../state/index.ts";
import { ActionButton, SearchSelect, Spacer, Toolbar, useSize } from "../ui/index.ts";
import { LogoHandles } from "./logo-handles.tsx";
import { usePublishView } from "./view-state.ts";

const PADDING = 20;

function PageView({ page, zoom }: { page: Page; zoom: number }) {
  const project = useProject();
  const measure = useMeasure();
  const [dragged, setDragged] = useState<Logo[] | null>(null);
  const scene = useMemo(() => {
    const shown = dragged ? { ...project, appearance: { ...appearanceOf(project), logos: dragged } } : project;
    return pageScene(shown, sheetOf(project), page, measure);
  }, [project, page, measure, dragged]);

  const desk = useRef<HTMLDivElement>(null);
  const room = useSize(desk);
  const scale =
    zoom *
    Math.max(0.05, Math.min((room.width - 2 * PADDING) / scene.width, (room.height - 2 * PADDING) / scene.height));
  const size = { width: Math.round(scene.width * scale), height: Math.round(scene.height * scale) };

  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const dots = scale * devicePixelRatio;
    Object.assign(context.canvas, { width: Math.round(scene.width * dots), height: Math.round(scene.height * dots) });
    context.scale(dots, dots);
    paintScene(context, scene.shapes, project.pictures);
  }, [scene, scale, project.pictures]);

  const label = t("publish.previewOf", { caption: pageCaption(project, sheetOf(project), page) });
  return (
    <div ref={desk} className="publish-desk">
      <div className="scroll" style={{ padding: PADDING }} tabIndex={zoom > 1 ? 0 : undefined}>
        <div className="publish-page" style={size}>
          <canvas ref={canvas} role="img" aria-label={label} style={size} />
          <LogoHandles shown={dragged ?? appearanceOf(project).logos} page={size} onDrag={setDragged} />
        </div>
      </div>
    </div>
  );
}

export function Preview({ pages, index }: { pages: readonly Page[]; index: number }) {
  const project = useProject();
  const [zoomed, setZoomed] = useState(false);
  const options = useMemo(
    () => pages.map((page, value) => ({ value, label: pageCaption(project, sheetOf(project), page) })),
    [project, pages],
  );
  const turnTo = (page: number) => usePublishView.setState({ page });
  const actions: Action[] = [
    {
      id: "publish.previousPage",
      section: "publish",
      label: t("publish.previousPage"),
      icon: ChevronLeft,
      shortcut: "PageUp",
      enabled: index > 0,
      run: () => turnTo(index - 1),
    },
    {
      id: "publish.nextPage",
      section: "publish",
      label: t("publish.nextPage"),
      icon: ChevronRight,
      shortcut: "PageDown",
      enabled: index < pages.length - 1,
      run: () => turnTo(index + 1),
    },
    {
      id: "publish.zoom",
      section: "publish",
      label: t("publish.zoom"),
      icon: ZoomIn,
      checked: zoomed,
      run: () => setZoomed(!zoomed),
    },
  ];
  useActions(actions);
  const [previous, next, zoom] = actions;
  return (
    <div className="fill">
      <Toolbar label={t("publish.preview")}>
        <ActionButton action={previous} iconOnly />
        <SearchSelect
          hideLabel
          width={260}
          label={t("publish.page")}
          value={index}
          options={options}
          onChange={turnTo}
        />
        <ActionButton action={next} iconOnly />
        <span className="muted numeric" aria-live="polite">
          {t("publish.pageOf", { number: index + 1, total: pages.length })}
        </span>
        <Spacer />
        <ActionButton action={zoom} />
      </Toolbar>
      <PageView page={pages[index]} zoom={zoomed ? 2 : 1} />
    </div>
  );
}
