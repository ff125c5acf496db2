import type { AnyScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { EngineWorker, WorkerEnded } from "../engineWorker.ts";
import { backend } from "../state/stage.ts";

/** A picture gets this many milliseconds before a newer scene stops it, so that a drag shows pictures on the way. */
const GRACE = 200;

interface Props {
  scene: AnyScene;
  label: string;
  /** Hears the notes of each finished picture, or why there is none. */
  onNotes(notes: string[]): void;
  /** A picture of this scene has been put on the canvas. */
  onShown?(scene: AnyScene): void;
}

/** A picture beside the stage's, drawn on a worker of its own. It follows the newest scene. */
export function LivePicture({ scene, label, onNotes, onShown }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const queue = useRef<{ next?: AnyScene; taken?: AnyScene; isBusy?: boolean; timer?: number }>({}).current;
  const worker = useMemo(
    () =>
      new EngineWorker((message) => {
        if (!("picture" in message) || !canvas.current) return;
        canvas.current.width = message.picture.width;
        canvas.current.height = message.picture.height;
        canvas.current.getContext("bitmaprenderer")?.transferFromImageBitmap(message.picture);
        if (queue.taken) onShown?.(queue.taken);
      }),
    [],
  );

  async function catchUp(): Promise<void> {
    queue.isBusy = true;
    canvas.current?.removeAttribute("data-drawn");
    while (queue.next) {
      const taken = queue.next;
      queue.next = undefined;
      queue.taken = taken;
      try {
        const painted = await worker.call("paint", taken, backend.peek());
        if (painted) onNotes(painted.notes);
      } catch (error) {
        if (!(error instanceof WorkerEnded)) onNotes([(error as Error).message]);
      }
      clearTimeout(queue.timer);
      queue.timer = undefined;
    }
    queue.isBusy = false;
    canvas.current?.setAttribute("data-drawn", "");
  }

  useEffect(() => {
    queue.next = scene;
    if (!queue.isBusy) void catchUp();
    else queue.timer ??= window.setTimeout(() => worker.call("stopPainting").catch(() => {}), GRACE);
  }, [JSON.stringify(scene)]);

  useEffect(
    () => () => {
      queue.next = undefined;
      worker.end();
    },
    [],
  );

  return <canvas ref={canvas} role="img" aria-label={label} />;
}
