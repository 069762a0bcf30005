import type { Box, Shape } from "../shapes.ts";

/** The layout reflected within a width, for readers who start on the right. Letters and pictures are not reflected. */
export function mirrored(shapes: readonly Shape[], width: number): Shape[] {
  const across = <Area extends Box>(box: Area, within = width): Area => ({ ...box, x: within - box.x - box.width });
  return shapes.map((shape): Shape => {
    if (shape.kind === "line") return { ...shape, x1: width - shape.x1, x2: width - shape.x2 };
    if (shape.kind === "polygon") return { ...shape, points: shape.points.map(([x, y]) => [width - x, y]) };
    if (shape.kind === "text") {
      const align = ({ left: "right", center: "center", right: "left" } as const)[shape.align];
      return { ...shape, x: width - shape.x, align, turn: shape.turn && -shape.turn };
    }
    if (shape.kind !== "group") return across(shape);
    const { place, clip } = shape;
    const inner = place ? 0 : width;
    return {
      ...shape,
      place: place && { ...place, x: width - place.x },
      clip: clip && across(clip, inner),
      shapes: mirrored(shape.shapes, inner),
    };
  });
}
