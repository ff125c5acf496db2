import type { AnyScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { hasPicture } from "../state/stage.ts";
import { drawWhenSeen } from "../state/thumbnails.ts";

interface Props {
  scene: AnyScene;
  /** In CSS pixels.  */
  width: number;
  height: number;
  isUrgent?: boolean;
  isSwatch?: boolean;
}

/** It waits for the stage's first picture, so as not to delay it, and until it is in sight. */
export function Thumbnail({ scene, width, height, isUrgent = false, isSwatch }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  // Fine lines need more pixels than a plain screen has.
  const density = Math.max(1.5, Math.min(2, devicePixelRatio));
  const key = JSON.stringify(scene);
  useEffect(() => {
    if (hasPicture.value && canvas.current)
      return drawWhenSeen(canvas.current, { scene, task: isSwatch ? "swatch" : "thumbnail", isUrgent });
  }, [key, hasPicture.value]);
  return (
    <canvas class="thumbnail" ref={canvas} width={Math.round(density * width)} height={Math.round(density * height)} />
  );
}
