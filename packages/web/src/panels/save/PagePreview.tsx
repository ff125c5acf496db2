import type { SavedScene } from "@fractaloom/core";
import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { BadInput, EngineWorker, WorkerEnded } from "../../engineWorker.ts";
import { STILL } from "../../live/gesture.ts";
import { LivePicture } from "../../widgets/LivePicture.tsx";
import { Pills } from "../../widgets/Pills.tsx";
import { capitalised } from "../../words.ts";
import type { Framing } from "../../worker/framing.ts";
import type { Layout, PageTexts } from "../../worker/layout.ts";
import type { Page, Size } from "../../worker/page.ts";
import { Frame } from "./Frame.tsx";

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

/** The SVG itself, as a cutter's software shows it. Its worker is its own, since a dense one may take long. */
function Outlines({ scene, onNotes }: { scene: SavedScene; onNotes(notes: string[]): void }): JSX.Element | null {
  const address = useSignal("");
  useEffect(() => {
    const outliner = new EngineWorker();
    onNotes([]);
    outliner.call("outlinesOf", scene).then(
      (file) => (address.value = URL.createObjectURL(file)),
      (error) => error instanceof WorkerEnded || onNotes([capitalised(error.message)]),
    );
    return () => {
      outliner.end();
      URL.revokeObjectURL(address.value);
      address.value = "";
    };
  }, [JSON.stringify(scene)]);
  return address.value ? <img src={address.value} alt="Preview of the outlines" /> : null;
}

/** Says why a picture cannot be an SVG, before Save is pressed. */
function SvgProblem({ scene }: { scene: SavedScene }): JSX.Element {
  const problem = useSignal("");
  useEffect(() => {
    const trier = new EngineWorker();
    problem.value = "";
    trier.call("tryAsSvg", scene).catch((error) => {
      if (error instanceof BadInput) problem.value = capitalised(error.problem);
    });
    return () => trier.end();
  }, [JSON.stringify(scene)]);
  return <p class="problem">{problem}</p>;
}

interface Props {
  scene: SavedScene;
  stage: Size;
  texts: PageTexts;
  isFilm: boolean;
  isSvg: boolean;
  /** The file will have outlines only. */
  isOutlined: boolean;
  /** Is set to what is wrong with the page, or emptied. */
  problem: Signal<string>;
  framing?: Signal<Framing>;
}

/** The file's picture on its page. While the page is half typed, the last good one stays. */
export function PagePreview({ scene, stage, texts, isFilm, isSvg, isOutlined, problem, framing }: Props): JSX.Element {
  const layout = useSignal<Layout | undefined>(undefined);
  const drawn = useSignal(STILL);
  const notes = useSignal<string[]>([]);
  const onNotes = (all: string[]): void => {
    notes.value = all;
  };

  useEffect(() => {
    let isWanted = true;
    const layOut = async (): Promise<void> => {
      try {
        const asked = framing?.value;
        const laidOut = await worker.call("layOut", scene, stage, texts, isFilm, asked);
        if (!isWanted) return;
        layout.value = laidOut;
        if (framing && asked) framing.value = { ...asked, gesture: laidOut.gesture };
        problem.value = "";
      } catch (error) {
        if (!(error instanceof WorkerEnded)) problem.value = capitalised((error as Error).message);
      }
    };
    const timer = setTimeout(layOut, layout.value ? TYPING_PAUSE : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify([scene, stage, texts, isFilm, framing?.value])]);
  useEffect(() => () => worker.end(), []);

  return (
    <figure class="preview">
      <div class={problem.value ? "sheet stale" : "sheet"}>
        {layout.value && (
          <Frame page={layout.value.page} framing={framing} drawn={isOutlined ? layout.value.gesture : drawn.value}>
            {isOutlined ? (
              <Outlines scene={layout.value.preview} onNotes={onNotes} />
            ) : (
              <LivePicture
                scene={layout.value.preview}
                label="Preview of the page"
                onNotes={onNotes}
                onShown={(shown) => {
                  if (JSON.stringify(shown) === JSON.stringify(layout.value?.preview))
                    drawn.value = layout.value?.gesture ?? STILL;
                }}
              />
            )}
          </Frame>
        )}
      </div>
      {framing && (
        <Pills
          label="Framing"
          choices={{ fit: "Fit", fill: "Fill the page" }}
          chosen={framing.value.fills ? "fill" : "fit"}
          onChoose={(choice) => (framing.value = { fills: choice === "fill", gesture: STILL })}
        />
      )}
      <figcaption class="help" aria-live="polite">
        <p>{layout.value && !problem.value && measurements(layout.value.page)}</p>
        {framing && <p>Drag and zoom to frame it</p>}
        {layout.value && isSvg && !isOutlined && <SvgProblem scene={layout.value.preview} />}
        {notes.value.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </figcaption>
    </figure>
  );
}
