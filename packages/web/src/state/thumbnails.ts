import type { AnyScene } from "@fractaloom/core";
import { EngineWorker } from "../engineWorker.ts";

/** A saved scene may take any time to draw. It gets this many milliseconds. */
const DEADLINE = 4000;

export interface Order {
  scene: AnyScene;
  task: "thumbnail" | "swatch";
  isUrgent: boolean;
}

const worker = new EngineWorker();
/** One for each canvas, so a newer scene replaces one that still waits. */
const waiting = new Map<HTMLCanvasElement, Order & { onDrawn(): void }>();
let isWorking = false;

async function work(): Promise<void> {
  isWorking = true;
  while (waiting.size > 0) {
    const [canvas, { scene, task, onDrawn }] = [...waiting].find(([, { isUrgent }]) => isUrgent) ?? [...waiting][0];
    waiting.delete(canvas);
    if (!canvas.isConnected) continue;
    const timer = setTimeout(() => worker.end(), DEADLINE);
    const picture = await worker.call(task, scene, canvas.width, canvas.height).catch(() => null);
    clearTimeout(timer);
    canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(picture);
    canvas.toggleAttribute("data-drawn", picture !== null);
    if (picture) onDrawn();
  }
  isWorking = false;
}

/**
 * Draws a small picture once its canvas is in sight. They are drawn one after another on a worker of their own, and one
 * that scrolls away loses its turn. Returns a function that withdraws the request.
 */
export function drawWhenSeen(canvas: HTMLCanvasElement, order: Order): () => void {
  const observer = new IntersectionObserver((changes) => {
    if (changes.at(-1)?.isIntersecting) waiting.set(canvas, { ...order, onDrawn: () => observer.disconnect() });
    else waiting.delete(canvas);
    if (!isWorking) void work();
  });
  observer.observe(canvas);
  return () => {
    observer.disconnect();
    waiting.delete(canvas);
  };
}
