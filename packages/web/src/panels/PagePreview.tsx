import type { SavedScene } from "@fractaloom/core";
import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { EngineWorker, WorkerEnded } from "../engineWorker.ts";
import { stageSize } from "../state/signals.ts";
import { LivePicture } from "../widgets/LivePicture.tsx";
import { capitalised } from "../words.ts";
import type { Layout, PageTexts } from "../worker/files.ts";
import type { Page, Size } from "../worker/page.ts";

/** Milliseconds without a keystroke before the page is laid out again. */
const TYPING_PAUSE = 200;
const MILLIMETRES_TO_AN_INCH = 25.4;

const worker = new EngineWorker();

function measurements({ width, height, dpi }: Page): string {
  const pixels = `${width} × ${height} pixels`;
  if (!dpi) return pixels;
  const millimetres = (side: number): number => Math.round((side / dpi) * MILLIMETRES_TO_AN_INCH);
  return `${millimetres(width)} × ${millimetres(height)} mm, ${pixels}`;
}

interface Props {
  scene: SavedScene;
  texts: PageTexts;
  /** Is set to what is wrong with the page, or emptied. */
  problem: Signal<string>;
}

/** The file's picture on its page. While the page is half typed, the last good one stays. */
export function PagePreview({ scene, texts, problem }: Props): JSX.Element {
  const layout = useSignal<Layout | undefined>(undefined);
  const notes = useSignal<string[]>([]);

  useEffect(() => {
    const layOut = async (): Promise<void> => {
      try {
        layout.value = await worker.call("layOut", scene, stageSize.value as Size, texts);
        problem.value = "";
      } catch (error) {
        if (!(error instanceof WorkerEnded)) problem.value = capitalised((error as Error).message);
      }
    };
    const timer = setTimeout(layOut, layout.value ? TYPING_PAUSE : 0);
    return () => clearTimeout(timer);
  }, [JSON.stringify([scene, texts])]);
  useEffect(() => () => worker.end(), []);

  return (
    <figure class="preview">
      <div class={problem.value ? "sheet stale" : "sheet"}>
        {layout.value && (
          <LivePicture
            scene={layout.value.preview}
            label="Preview of the page"
            onNotes={(all) => (notes.value = all)}
          />
        )}
      </div>
      <figcaption class="help" aria-live="polite">
        <p>{layout.value && !problem.value && measurements(layout.value.page)}</p>
        {notes.value.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </figcaption>
    </figure>
  );
}
