import type { SavedScene } from "../../scene/types.ts";
import type { Engine, FilmOptions } from "../types.ts";

/** A video has even sides and no transparency. This is the nearest scene that has those too. */
export function forVideo(
  engine: Engine,
  given: SavedScene,
  options: FilmOptions & { onNote?(note: string): void },
): SavedScene {
  const { scene, width, height } = engine.film(given, options);
  const isClear = engine.page(scene).background[3] < 255;
  if (isClear) options.onNote?.("a video cannot be transparent, so it has its palette's own background.");
  const { background: _background, ...opaque } = scene;
  const isEven = width % 2 === 0 && height % 2 === 0;
  return {
    ...((isClear ? opaque : scene) as SavedScene),
    ...(!isEven && { size: `${width + (width % 2)}x${height + (height % 2)}` }),
  };
}
