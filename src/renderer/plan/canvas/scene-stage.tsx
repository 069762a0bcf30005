import type Konva from "konva";
import { memo } from "react";
import { Shape as KonvaShape, Layer, Stage } from "react-konva";
import type { Picture } from "../../../core/model/project.ts";
import type { Shape } from "../../../core/scene/shapes.ts";
import { paintScene } from "../../canvas/paint-scene.ts";

/** Called at most once a frame, and only when it is a new function. */
type Scene = () => readonly Shape[];

const SceneLayer = memo(({ scene, pictures }: { scene: Scene; pictures: readonly Picture[] }) => (
  <Layer listening={false}>
    <KonvaShape sceneFunc={(context: Konva.Context) => paintScene(context, scene(), pictures)} />
  </Layer>
));

interface SceneStageProps {
  width: number;
  height: number;
  pictures: readonly Picture[];
  still: Scene;
  moving: Scene;
}

/** A Konva stage with the still picture on one layer and the moving parts on another. */
export function SceneStage({ width, height, pictures, still, moving }: SceneStageProps) {
  if (width < 1 || height < 1) return null;
  return (
    <Stage className="scene-stage" width={width} height={height} listening={false}>
      <SceneLayer scene={still} pictures={pictures} />
      <SceneLayer scene={moving} pictures={pictures} />
    </Stage>
  );
}
