// Box counting: a grid over the view, halved again and again.
import type { BoxCount } from "@fractaloom/core";
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { EngineWorker, WorkerEnded } from "../../engineWorker.ts";
import { facts, numberFact } from "../../state/facts.ts";
import { film, live, view } from "../../state/stage.ts";
import { Dialog, type DialogProps } from "../../widgets/Dialog.tsx";
import { capitalised } from "../../words.ts";
import type { View } from "../../worker/view.ts";
import { Plot } from "./Plot.tsx";
import "../../styles/measure.css";

/** Milliseconds that each grid is shown, until the user takes over. */
const PAUSE = 900;
/** Finer grids would be all lines. */
const MOST_LINES = 64;

function drawGrid(canvas: HTMLCanvasElement | null, grid: BoxCount["grids"][number] | undefined, ink: string): void {
  const context = canvas?.getContext("2d");
  if (!canvas || !context) return;
  const picture = live.drawing.canvas;
  [canvas.width, canvas.height] = [picture.width, picture.height];
  context.drawImage(picture, 0, 0);
  if (!grid) return;
  const { side, columns, rows, met } = grid;
  const edge = (at: number): number => Math.round(at * side);
  context.fillStyle = ink;
  context.globalAlpha = 0.35;
  met.forEach((isMet, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    if (isMet) context.fillRect(edge(column), edge(row), edge(column + 1) - edge(column), edge(row + 1) - edge(row));
  });
  const width = Math.ceil(canvas.width / 800);
  for (let at = 1; at < Math.max(columns, rows) && Math.max(columns, rows) <= MOST_LINES; at++) {
    context.fillRect(edge(at), 0, width, canvas.height);
    context.fillRect(0, edge(at), canvas.width, width);
  }
}

export function Boxes({ onClose }: DialogProps): JSX.Element {
  const [{ shown, background }] = useState(view.value as View);
  const counted = useSignal<BoxCount | undefined>(undefined);
  const chosen = useSignal(0);
  const isSteered = useSignal(matchMedia("(prefers-reduced-motion: reduce)").matches);
  const problem = useSignal("");
  useEffect(() => {
    film.pause();
    const worker = new EngineWorker();
    worker.call("boxes", shown).then(
      (found) => (counted.value = found),
      (error) => {
        if (!(error instanceof WorkerEnded)) problem.value = capitalised(error.problem ?? error.message);
      },
    );
    const timer = setInterval(() => {
      if (!isSteered.value && counted.value?.grids[chosen.value + 1]) chosen.value++;
    }, PAUSE);
    return () => {
      clearInterval(timer);
      worker.end();
    };
  }, []);
  const grid = counted.value?.grids[chosen.value];
  const { dimension } = facts.value.texts;
  const isLight = background[0] + background[1] + background[2] > 384;
  return (
    <Dialog title="Count boxes" size="wide" onClose={onClose}>
      <div class="boxes">
        <canvas
          role="img"
          aria-label="The picture under a grid"
          ref={(canvas) => drawGrid(canvas, grid, isLight ? "#000" : "#fff")}
        />
        {counted.value && grid ? (
          <div>
            <label>
              <b>{grid.count.toLocaleString("en")}</b> boxes are met, with {2 ** (chosen.value + 1)} across
              <input
                type="range"
                aria-label="Halvings"
                min={1}
                max={counted.value.grids.length}
                value={chosen.value + 1}
                style={{ "--share": chosen.value / (counted.value.grids.length - 1) }}
                onInput={({ currentTarget }) => {
                  isSteered.value = true;
                  chosen.value = currentTarget.valueAsNumber - 1;
                }}
              />
            </label>
            <Plot {...counted.value} chosen={chosen.value} dimension={numberFact("dimension")} />
            <p class="key fitted">Fitted slope: about {counted.value.slope.toFixed(2)}</p>
            {dimension && <p class="key true">Dimension: {dimension}</p>}
            <p class="help">Each halving doubles the count for a line, and makes it four times as large for an area.</p>
          </div>
        ) : (
          <p role="status">{problem.value || "Counting…"}</p>
        )}
      </div>
    </Dialog>
  );
}
