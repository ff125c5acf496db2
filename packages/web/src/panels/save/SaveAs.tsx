import type { SavedScene } from "@fractaloom/core";
import { signal, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "../../download.ts";
import { EngineWorker, WorkerEnded } from "../../engineWorker.ts";
import { LOOP } from "../../live/film.ts";
import { STILL } from "../../live/gesture.ts";
import { sizeOf } from "../../live/Surface.tsx";
import { titleOf } from "../../live/title.ts";
import { elementSource } from "../../state/offline.ts";
import { backend, film, playhead, view } from "../../state/stage.ts";
import { Dialog, type DialogProps } from "../../widgets/Dialog.tsx";
import { capitalised } from "../../words.ts";
import type { Framing } from "../../worker/framing.ts";
import type { PageTexts } from "../../worker/layout.ts";
import "../../styles/saving.css";
import type { View } from "../../worker/view.ts";
import { FORMATS, type Format, findWritable, writable } from "./formats.ts";
import { complaintOf, OptionField, optionsIn } from "./options.tsx";
import { NO_PRINT, PageChoice, PageField } from "./PageChoice.tsx";
import { PagePreview } from "./PagePreview.tsx";

/** The page that was last chosen. The dialog opens on it again, unless the scene has a page of its own. */
let lastPrint = NO_PRINT;
/** On the same picture, it opens just as it was left. */
let left: { link: string; texts: PageTexts; framing: Framing } | undefined;
const isOnWhite = signal(false);

/** The scene in dark inks on white, if that is chosen. */
function inked(scene: SavedScene): SavedScene {
  if (!isOnWhite.value) return scene;
  return { ...scene, palette: scene.palette === "mono" ? "mono" : "paper", background: "white" };
}

/** Of the file that is being made. */
const fraction = signal<number | undefined>(undefined);
const worker = new EngineWorker((message) => {
  if ("progress" in message) fraction.value = message.progress.fraction;
});

export function SaveAs({ onClose }: DialogProps): JSX.Element {
  const { scene, still, stillLink, name, sceneName, isSolid, idle } = view.value as View;
  // With whatever stands beside the picture.
  const [stage] = useState(() => sizeOf(document.querySelector(".stage") as Element));
  const same = left?.link === stillLink ? left : undefined;
  const format = useSignal<Format>("png");
  const animation = useSignal(film.animation.value);
  const framing = useSignal<Framing>(same?.framing ?? { fills: false, gesture: STILL });
  const checked = useSignal<Record<string, boolean>>({});
  const problem = useSignal("");
  const notes = useSignal<string[]>([]);
  const texts = useSignal<PageTexts>(
    same?.texts ?? {
      size: String(scene.size ?? `${stage.width}x${stage.height}`).replace(/^\d+$/, "$&x$&"),
      ...(scene.size === undefined && scene.paper === undefined ? lastPrint : NO_PRINT),
      ...Object.fromEntries(Object.keys(NO_PRINT).flatMap((key) => (key in scene ? [[key, String(scene[key])]] : []))),
    },
  );
  useSignalEffect(() => {
    const { paper, dpi, margin } = texts.value;
    lastPrint = { paper, dpi, margin };
    const isOwnChoice = texts.value.size !== `${stage.width}x${stage.height}` || framing.value.fills;
    left = isOwnChoice ? { link: stillLink, texts: texts.value, framing: framing.value } : undefined;
  });
  useEffect(() => {
    film.pause();
    void findWritable().then(() => {
      const isForFilm = scene.stops !== undefined || playhead.value?.animation === LOOP;
      const best = writable.value.find((each) => FORMATS[each].needs === "animation");
      if (isForFilm && best) format.value = best;
    });
    return () => worker.end();
  }, []);

  const isStageInSpace = scene.kind === "ifs" && "level" in still && !idle.includes("direction");
  const has = {
    animation: Boolean(animation.value),
    solids: isSolid || isStageInSpace,
    tiles: scene.kind === "tiling",
  };
  const offered = writable.value.filter((key) => !FORMATS[key].needs || has[FORMATS[key].needs]);
  const { extension, needs, options = [] } = FORMATS[format.value];
  const isFilm = needs === "animation";
  const isOutlined = format.value === "svg" && Boolean(checked.value.outline);
  const trimmed = Object.fromEntries(Object.entries(texts.value).map(([key, text]) => [key, text.trim()])) as PageTexts;

  async function save(form: HTMLFormElement): Promise<void> {
    const chosen = { backend: backend.value, format: format.value, options: optionsIn(form, format.value) };
    problem.value = "";
    notes.value = [];
    fraction.value = 0;
    try {
      const layout = await worker.call("layOut", inked(isFilm ? scene : still), stage, trimmed, isFilm, framing.value);
      const live = chosen.format === "html" ? { title: titleOf(still), element: await elementSource() } : undefined;
      const made = await worker.call("makeFile", { ...chosen, scene: layout.scene, page: live });
      const hasPage = !["stl", "json", "html"].includes(chosen.format);
      const page = hasPage && String(layout.scene.size ?? layout.scene.paper).replace(/\W+/g, "-");
      const parts = [isFilm ? sceneName : name, chosen.options.animation, page];
      download(made.file, `${parts.filter(Boolean).join("-")}.${extension}`);
      notes.value = made.notes;
    } catch (error) {
      if (!(error instanceof WorkerEnded)) problem.value = complaintOf(error as Error, options);
    }
    // A large file leaves a large heap.
    worker.end();
    fraction.value = undefined;
  }

  return (
    <Dialog title="Save as" size="wide" onClose={onClose}>
      <div class="saving">
        <PagePreview
          scene={inked(still)}
          stage={stage}
          texts={trimmed}
          isFilm={isFilm}
          isSvg={format.value === "svg"}
          isOutlined={isOutlined}
          problem={problem}
          framing={isSolid ? undefined : framing}
        />
        <form
          class="form"
          onSubmit={(event) => {
            event.preventDefault();
            if (fraction.value === undefined) void save(event.currentTarget);
          }}
        >
          <PageChoice texts={texts} stage={stage} />
          <label for="save-format">Format</label>
          <select
            id="save-format"
            value={format.value}
            onChange={({ currentTarget }) => (format.value = currentTarget.value as Format)}
          >
            {offered.map((key) => (
              <option key={key} value={key}>
                {FORMATS[key].title}
              </option>
            ))}
          </select>
          {isFilm && (
            <>
              <label for="save-animation">Animation</label>
              <select
                id="save-animation"
                name="animation"
                value={animation.value}
                onChange={({ currentTarget }) => (animation.value = currentTarget.value)}
              >
                {film.names.value.map((other) => (
                  <option key={other} value={other}>
                    {capitalised(other)}
                  </option>
                ))}
              </select>
            </>
          )}
          {options.map((option) => (
            <OptionField key={option.key} option={option} checked={checked} />
          ))}
          <PageField texts={texts} name="size" label="Size" hint="8000, or 8000x6000" />
          <details class="wide" open={Boolean(trimmed.paper) || undefined}>
            <summary>For print</summary>
            <div class="form">
              <PageField texts={texts} name="paper" label="Paper" hint="a3, a4-landscape, 300x200mm" />
              <PageField texts={texts} name="margin" label="Margin" hint="10mm, 0.5in, 5%" />
              <PageField texts={texts} name="dpi" label="Dots per inch" hint="300 with paper" />
              <label class="row wide">
                <input
                  type="checkbox"
                  checked={isOnWhite.value}
                  onChange={({ currentTarget }) => (isOnWhite.value = currentTarget.checked)}
                />
                Dark inks on white
              </label>
            </div>
          </details>
          <p class="problem" role="alert">
            {problem}
          </p>
          <div class="row wide submit">
            <button type="submit" class="primary">
              Save
            </button>
            {fraction.value !== undefined && (
              <>
                <progress aria-label="Saving" value={fraction.value} />
                <button type="button" onClick={() => worker.end()}>
                  {isFilm ? "Stop" : "Cancel"}
                </button>
              </>
            )}
          </div>
          <div class="wide" role="status">
            {notes.value.map((note) => (
              <p class="note" key={note}>
                {note}
              </p>
            ))}
          </div>
        </form>
      </div>
    </Dialog>
  );
}
