import type { AnyScene } from "@fractaloom/core";
import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { download } from "../download.ts";
import { backend, kind, moment, stageSize, view } from "../state/signals.ts";
import { Halted, Thread } from "../thread.ts";
import { capitalised } from "../words.ts";
import type { FileOrder } from "../worker/files.ts";
import type { View } from "../worker/pictures.ts";
import { Dialog, type DialogProps } from "./Dialog.tsx";

type Format = FileOrder["format"];

/** Title and extension. */
const FORMATS: Record<Format, [string, string]> = {
  png: ["PNG picture", "png"],
  svg: ["SVG, for plotters and print", "svg"],
  gif: ["GIF animation", "gif"],
  frames: ["Numbered PNG frames, zipped", "zip"],
  stl: ["STL, for 3D printers", "stl"],
  json: ["Scene file", "json"],
  grid: ["Grid of values, as text", "txt"],
};

/** Keys in pixels, which must grow with the picture for it to look the same, and their ranges. */
const IN_PIXELS: Record<string, [number, number]> = { strokeWidth: [0.05, 200], dotSize: [1, 32] };

const fraction = signal<number | undefined>(undefined);
const thread = new Thread((news) => {
  if ("progress" in news) fraction.value = news.progress.fraction;
});

/** A width alone keeps the shape of the stage, and so its view. */
function sized(scene: AnyScene, { size, paper, dpi }: Record<string, string>): AnyScene {
  const { width = 1, height = 1 } = stageSize.value ?? {};
  const sides = /^\d+$/.test(size) ? `${size}x${Math.max(1, Math.round((Number(size) * height) / width))}` : size;
  const growth = paper ? 1 : Number(/^\d+/.exec(sides)?.[0] ?? width) / width;
  const grown = Object.entries(IN_PIXELS)
    .filter(([key]) => Number(scene[key]) > 0)
    .map(([key, [least, most]]) => [key, +Math.max(least, Math.min(most, Number(scene[key]) * growth)).toFixed(3)]);
  const page = { size: paper ? undefined : sides || undefined, paper: paper || undefined, dpi: dpi || undefined };
  return { ...scene, ...Object.fromEntries(grown), ...page };
}

export function SaveAs({ onClose }: DialogProps): JSX.Element {
  const [format, problem] = [useSignal<Format>("png"), useSignal("")];
  const paper = useSignal(String(view.value?.scene.paper ?? ""));
  const { scene, shown, name, isSolid } = view.value as View;
  const animations = kind.value?.animations ?? [];
  const isAnimation = (given: string): boolean => given === "gif" || given === "frames";
  const offered = Object.entries(FORMATS).filter(([key]) =>
    key === "stl" ? isSolid : !isAnimation(key) || animations.length > 0,
  );
  useEffect(() => () => thread.halt(), []);

  async function save(form: HTMLFormElement): Promise<void> {
    const typed = Object.fromEntries([...new FormData(form)].map(([key, value]) => [key, String(value).trim()]));
    const chosen = format.value;
    const order: FileOrder = {
      scene: sized(isAnimation(chosen) ? scene : shown, { size: "", ...typed }),
      backend: backend.value,
      format: chosen,
      ...(isAnimation(chosen) && { animation: typed.animation, frames: Number(typed.frames) }),
    };
    [problem.value, fraction.value] = ["", 0];
    try {
      const extent = String(order.scene.size ?? order.scene.paper ?? "").replace(/\W+/g, "-");
      const parts = [name, order.animation, ["stl", "json"].includes(chosen) ? "" : extent];
      download(await thread.call("makeFile", order), `${parts.filter(Boolean).join("-")}.${FORMATS[chosen][1]}`);
    } catch (error) {
      if (!(error instanceof Halted)) problem.value = capitalised((error as Error).message);
    }
    thread.halt();
    fraction.value = undefined;
  }

  return (
    <Dialog title="Save as" onClose={onClose}>
      <form
        class="form"
        onSubmit={(event) => {
          event.preventDefault();
          if (fraction.value === undefined) void save(event.currentTarget);
        }}
      >
        <label for="save-format">Format</label>
        <select
          id="save-format"
          value={format.value}
          onChange={({ currentTarget }) => (format.value = currentTarget.value as Format)}
        >
          {offered.map(([key, [title]]) => (
            <option key={key} value={key}>
              {title}
            </option>
          ))}
        </select>
        <label for="save-size">Size</label>
        <input
          id="save-size"
          name="size"
          disabled={paper.value !== ""}
          defaultValue={String(scene.size ?? shown.size)}
        />
        <p class="help">In pixels. A width alone, such as 8000, shows this same view in more detail.</p>
        <label for="save-paper">Paper</label>
        <input
          id="save-paper"
          name="paper"
          placeholder="a3, a4-landscape, 300x200mm"
          value={paper.value}
          onInput={({ currentTarget }) => (paper.value = currentTarget.value)}
        />
        <label for="save-dpi">Dots per inch</label>
        <input id="save-dpi" name="dpi" placeholder="300 with paper" defaultValue={String(scene.dpi ?? "")} />
        {isAnimation(format.value) && (
          <>
            <label for="save-animation">Animation</label>
            <select id="save-animation" name="animation">
              {animations.map((animation) => (
                <option key={animation} selected={animation === moment.value?.animation}>
                  {animation}
                </option>
              ))}
            </select>
            <label for="save-frames">Frames</label>
            <input id="save-frames" name="frames" type="number" min={2} defaultValue="60" />
          </>
        )}
        <p class="problem" role="alert">
          {problem}
        </p>
        <div class="row wide">
          <button type="submit" class="primary">
            Save
          </button>
          {fraction.value !== undefined && (
            <>
              <progress aria-label="Saving" value={fraction.value} />
              <button type="button" onClick={() => thread.halt()}>
                Cancel
              </button>
            </>
          )}
        </div>
      </form>
    </Dialog>
  );
}
