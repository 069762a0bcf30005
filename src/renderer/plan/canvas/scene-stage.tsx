import type Konva from "konva";
import { useLayoutEffect, useMemo, useRef } from "react";
import { Shape as KonvaShape, Layer, Stage } from "react-konva";
import type { Picture } from "../../../core/model/project.ts";
import type { Shape } from "../../../core/scene/shapes.ts";
import { paintScene } from "../../canvas/paint-scene.ts";

/** Called at most once a frame, and only when it is a new function. */
type Scene = () => readonly Shape[];

/** The layer's element stays the same and a new scene only asks for a redraw, which spares each frame a second render. */
function useLayer(scene: Scene, pictures: readonly Picture[]) {
  const layer = useRef<Konva.Layer>(null);
  const latest = useRef({ scene, pictures });
  useLayoutEffect(() => {
    latest.current = { scene, pictures };
    layer.current?.batchDraw();
  }, [scene, pictures]);
  return useMemo(() => {
    const paint = (context: Konva.Context) => paintScene(context, latest.current.scene(), latest.current.pictures);
    return (
      <Layer ref={layer} listening={false}>
        <KonvaShape sceneFunc={paint} />
      </Layer>
    );
  }, []);
}

interface SceneStageProps {
  width: number;
  height: number;
  pictures: readonly Picture[];
  still: Scene;
  moving: Scene;
}

/** A Konva stage with the still picture on one layer and the moving parts on another. */
export function SceneStage({ width, height, pictures, still, moving }: SceneStageProps) {
  const below = useLayer(still, pictures);
  const above = useLayer(moving, pictures);
  return useMemo(
    () =>
      width >= 1 &&
      height >= 1 && (
        <Stage className="scene-stage" width={width} height={height} listening={false}>
          {below}
          {above}
        </Stage>
      ),
    [width, height, below, above],
  );
}
