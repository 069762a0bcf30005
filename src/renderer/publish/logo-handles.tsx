import { type KeyboardEvent, type PointerEvent, useRef } from "react";
import { t } from "../../core/i18n/index.ts";
import { byId } from "../../core/model/lookup.ts";
import { appearanceOf, type Logo } from "../../core/scene/appearance.ts";
import { movedLogo, resizedLogo } from "../../core/scene/sheet/logos.ts";
import { useProject } from "../state/index.ts";
import { editAppearance } from "./changes.ts";

interface Props {
  /** As drawn, with any drag in progress. */
  shown: readonly Logo[];
  page: { width: number; height: number };
  onDrag: (logos: Logo[] | null) => void;
}

const KEY_STEP = 0.01;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Frames over the preview's pictures: drag one to move it, or its corner to resize it. */
export function LogoHandles({ shown, page, onDrag }: Props) {
  const { logos } = useProject(appearanceOf);
  const pictures = byId(useProject((project) => project.pictures));
  const grip = useRef<{ x: number; y: number; resizes: boolean } | null>(null);

  function release() {
    grip.current = null;
    onDrag(null);
  }

  return shown.map((logo, index) => {
    const dragged = ({ clientX, clientY }: PointerEvent): Logo[] | null => {
      if (!grip.current) return null;
      const [across, down] = [(clientX - grip.current.x) / page.width, (clientY - grip.current.y) / page.height];
      if (across === 0 && down === 0) return null;
      return logos.with(
        index,
        grip.current.resizes ? resizedLogo(logos[index], across) : movedLogo(logos[index], across, down),
      );
    };
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key === "Escape") release();
      if (!ARROWS[event.key]) return;
      event.preventDefault();
      const [across, down] = ARROWS[event.key].map((step) => step * KEY_STEP);
      editAppearance({
        logos: logos.with(index, event.shiftKey ? resizedLogo(logo, across + down) : movedLogo(logo, across, down)),
      });
    };
    return (
      <button
        key={logo.picture}
        type="button"
        className="publish-logo"
        aria-label={t("publish.logoHandle", { name: pictures.get(logo.picture)?.name ?? "" })}
        style={{
          left: `${logo.x * 100}%`,
          top: `${logo.y * 100}%`,
          width: `${logo.width * 100}%`,
          height: `${logo.height * 100}%`,
        }}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          grip.current = { x: event.clientX, y: event.clientY, resizes: event.target !== event.currentTarget };
        }}
        onPointerMove={(event) => onDrag(dragged(event))}
        onPointerUp={(event) => {
          const moved = dragged(event);
          if (moved) editAppearance({ logos: moved });
          release();
        }}
        onPointerCancel={release}
      >
        <span />
      </button>
    );
  });
}
