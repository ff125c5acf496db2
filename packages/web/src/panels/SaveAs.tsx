import type { SavedScene } from "@fractaloom/core";
import { type Signal, signal, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { download } from "../download.ts";
import { BadInput, EngineWorker, WorkerEnded } from "../engineWorker.ts";
import { animation, pause } from "../state/film.ts";
import { backend, kind, view, wholeStageSize } from "../state/signals.ts";
import { Dialog, type DialogProps } from "../widgets/Dialog.tsx";
import { capitalised } from "../words.ts";
import type { FileRequest, PageTexts } from "../worker/files.ts";
import type { Size } from "../worker/page.ts";
import type { View } from "../worker/view.ts";
import { FORMATS, type Format, type FormatOption } from "./formats.ts";
import { PagePreview } from "./PagePreview.tsx";

const PAPERS = { a4: "A4", a3: "A3", a2: "A2", letter: "Letter" };
const LANDSCAPE = "-landscape";

/** A paper that is chosen by its button gets this margin, since few printers reach nearer to the edge. */
const USUAL_MARGIN = "10mm";
const NO_PRINT = { paper: "", dpi: "", margin: "" };

/** The page that was last chosen. The dialog opens on it again, unless the scene has a page of its own. */
let lastPrint = NO_PRINT;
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

interface OptionProps {
  option: FormatOption;
  /** The state of each checkbox, by key. */
  checked: Signal<Record<string, boolean>>;
}

function OptionField({ option, checked }: OptionProps): JSX.Element {
  const { key, label, type, placeholder, initial, needs } = option;
  if (type === "checkbox") {
    return (
      <label class="row wide">
        <input
          type="checkbox"
          name={key}
          checked={checked.value[key] ?? false}
          onChange={({ currentTarget }) => (checked.value = { ...checked.value, [key]: currentTarget.checked })}
        />
        {label}
      </label>
    );
  }
  return (
    <>
      <label for={`save-${key}`}>{label}</label>
      <input
        id={`save-${key}`}
        name={key}
        type={type as "text"}
        placeholder={placeholder}
        defaultValue={initial}
        disabled={needs !== undefined && !checked.value[needs]}
      />
    </>
  );
}

/** The options of a format that the user has given. */
function optionsIn(form: HTMLFormElement, format: Format): FileRequest["options"] {
  const data = new FormData(form);
  const given = (FORMATS[format].options ?? []).flatMap(({ key, type }) => {
    const text = String(data.get(key) ?? "").trim();
    return text ? [[key, { text, number: Number(text), checkbox: true }[type]]] : [];
  });
  return { ...Object.fromEntries(given), animation: data.get("animation")?.toString() };
}

/** An option that is at fault is named as the form names it. */
function complaintOf(error: Error, options: FormatOption[]): string {
  const option = error instanceof BadInput && options.find(({ key }) => key === error.field);
  return option ? `${option.label}: ${error.problem}` : capitalised(error.message);
}

function PaperChips({ paper, onChoose }: { paper: string; onChoose(paper: string): void }): JSX.Element {
  const name = paper.replace(LANDSCAPE, "");
  const { width, height } = wholeStageSize.value as Size;
  const isLandscape = paper ? paper.endsWith(LANDSCAPE) : width > height;
  return (
    <div class="chips">
      <button type="button" aria-pressed={!paper} onClick={() => onChoose("")}>
        None
      </button>
      {Object.entries(PAPERS).map(([key, title]) => (
        <button
          type="button"
          key={key}
          aria-pressed={key === name}
          onClick={() => onChoose(isLandscape ? key + LANDSCAPE : key)}
        >
          {title}
        </button>
      ))}
      {/^[a-z]\w+$/i.test(name) && (
        <button
          type="button"
          aria-pressed={isLandscape}
          onClick={() => onChoose(isLandscape ? name : name + LANDSCAPE)}
        >
          Landscape
        </button>
      )}
    </div>
  );
}

export function SaveAs({ onClose }: DialogProps): JSX.Element {
  const { scene, still, name, sceneName, isSolid } = view.value as View;
  const stage = wholeStageSize.value as Size;
  const format = useSignal<Format>("png");
  const film = useSignal(animation.value);
  const checked = useSignal<Record<string, boolean>>({});
  const problem = useSignal("");
  const notes = useSignal<string[]>([]);
  const texts = useSignal<PageTexts>({
    size: String(scene.size ?? `${stage.width}x${stage.height}`).replace(/^\d+$/, "$&x$&"),
    ...(scene.size === undefined && scene.paper === undefined ? lastPrint : NO_PRINT),
    ...Object.fromEntries(Object.keys(NO_PRINT).flatMap((key) => (key in scene ? [[key, String(scene[key])]] : []))),
  });
  useSignalEffect(() => {
    const { paper, dpi, margin } = texts.value;
    lastPrint = { paper, dpi, margin };
  });
  useEffect(() => {
    pause();
    return () => worker.end();
  }, []);

  const has = { animation: Boolean(animation.value), voxels: isSolid };
  const offered = Object.entries(FORMATS).filter(([, { needs }]) => !needs || has[needs]);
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
      const layout = await worker.call("layOut", inked(isFilm ? scene : still), stage, trimmed, isFilm);
      const made = await worker.call("makeFile", { ...chosen, scene: layout.scene });
      const hasPage = chosen.format !== "stl" && chosen.format !== "json";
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

  function choosePaper(paper: string): void {
    const hasOwnMargin = trimmed.margin !== (trimmed.paper ? USUAL_MARGIN : "");
    texts.value = { ...texts.value, paper, margin: hasOwnMargin ? trimmed.margin : paper && USUAL_MARGIN };
  }

  const pageField = (key: keyof PageTexts, label: string, placeholder?: string): JSX.Element => (
    <>
      <label for={`save-${key}`}>{label}</label>
      <input
        id={`save-${key}`}
        placeholder={placeholder}
        autocomplete="off"
        disabled={key === "size" && trimmed.paper !== ""}
        value={texts.value[key]}
        onInput={({ currentTarget }) => (texts.value = { ...texts.value, [key]: currentTarget.value })}
      />
    </>
  );

  return (
    <Dialog title="Save as" isWide onClose={onClose}>
      <div class="saving">
        <PagePreview
          scene={inked(still)}
          stage={stage}
          texts={trimmed}
          isFilm={isFilm}
          isSvg={format.value === "svg"}
          isOutlined={isOutlined}
          problem={problem}
        />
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
            {offered.map(([key, { title }]) => (
              <option key={key} value={key}>
                {title}
              </option>
            ))}
          </select>
          {pageField("size", "Size")}
          <p class="help">In pixels. A width alone, such as 8000, shows this same view in more detail.</p>
          {pageField("paper", "Paper", "a3, a4-landscape, 300x200mm")}
          <PaperChips paper={trimmed.paper} onChoose={choosePaper} />
          {pageField("margin", "Margin", "10mm, 0.5in, 5%")}
          {pageField("dpi", "Dots per inch", "300 with paper")}
          <label class="row wide">
            <input
              type="checkbox"
              checked={isOnWhite.value}
              onChange={({ currentTarget }) => (isOnWhite.value = currentTarget.checked)}
            />
            Dark inks on white, for printing
          </label>
          {isFilm && (
            <>
              <label for="save-animation">Animation</label>
              <select
                id="save-animation"
                name="animation"
                value={film.value}
                onChange={({ currentTarget }) => (film.value = currentTarget.value)}
              >
                {kind.value?.animations.map((other) => (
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
                  Cancel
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
