import type { AnyScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { hasPicture } from "../state/signals.ts";
import { drawWhenSeen } from "../state/thumbnails.ts";

interface Props {
  scene: AnyScene;
  /** In CSS pixels. It is drawn at twice that. */
  width: number;
  height: number;
  isUrgent?: boolean;
}

/** It waits for the stage's first picture, so as not to delay it, and until it is in sight. */
export function Thumbnail({ scene, width, height, isUrgent = false }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const key = JSON.stringify(scene);
  useEffect(() => {
    if (hasPicture.value && canvas.current) return drawWhenSeen(canvas.current, scene, isUrgent);
  }, [key, hasPicture.value]);
  return <canvas class="thumbnail" ref={canvas} width={2 * width} height={2 * height} />;
}
