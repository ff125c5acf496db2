import type { AnyScene } from "@fractaloom/core";
import { EngineWorker } from "../engineWorker.ts";

/** A saved scene may take any time to draw. It gets this many milliseconds. */
const DEADLINE = 4000;

const worker = new EngineWorker();
/** One for each canvas, so a newer scene replaces one that still waits. */
const waiting = new Map<HTMLCanvasElement, { scene: AnyScene; isUrgent: boolean }>();
let isWorking = false;

async function work(): Promise<void> {
  isWorking = true;
  while (waiting.size > 0) {
    const [canvas, { scene }] = [...waiting].find(([, { isUrgent }]) => isUrgent) ?? [...waiting][0];
    waiting.delete(canvas);
    if (!canvas.isConnected) continue;
    const timer = setTimeout(() => worker.end(), DEADLINE);
    const picture = await worker.call("thumbnail", scene, canvas.width, canvas.height).catch(() => null);
    clearTimeout(timer);
    canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(picture);
    canvas.toggleAttribute("data-drawn", picture !== null);
  }
  isWorking = false;
}

/** Draws small pictures one after another, on a worker of their own. */
export function drawThumbnail(canvas: HTMLCanvasElement, scene: AnyScene, isUrgent: boolean): void {
  waiting.set(canvas, { scene, isUrgent });
  if (!isWorking) void work();
}
