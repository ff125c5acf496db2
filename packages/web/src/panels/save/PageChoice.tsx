// The size of a file: for a screen, for a post, or on paper.
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { PageTexts } from "../../worker/layout.ts";
import type { Size } from "../../worker/page.ts";

const SCREENS: Record<string, [number, number]> = {
  "Phone wallpaper": [1290, 2796],
  "Desktop wallpaper": [3840, 2160],
  "Square post": [1080, 1080],
  "Upright post": [1080, 1350],
};
const PAPERS = { a4: "A4", a3: "A3", a2: "A2", letter: "Letter" };
const LANDSCAPE = "-landscape";
/** A paper that is chosen by its button gets this margin, since few printers reach nearer to the edge. */
const USUAL_MARGIN = "10mm";

export const NO_PRINT = { paper: "", dpi: "", margin: "" };

interface Props {
  texts: Signal<PageTexts>;
  stage: Size;
}

export function PageField({
  texts,
  name,
  label,
  hint,
}: Pick<Props, "texts"> & { name: keyof PageTexts; label: string; hint: string }): JSX.Element {
  return (
    <>
      <label for={`save-${name}`}>{label}</label>
      <input
        id={`save-${name}`}
        placeholder={hint}
        autocomplete="off"
        disabled={name === "size" && texts.value.paper.trim() !== ""}
        value={texts.value[name]}
        onInput={({ currentTarget }) => (texts.value = { ...texts.value, [name]: currentTarget.value })}
      />
    </>
  );
}

export function PageChoice({ texts, stage }: Props): JSX.Element {
  const { size, paper, margin } = texts.value;
  const paperName = paper.replace(LANDSCAPE, "");
  const isLandscape = paper ? paper.endsWith(LANDSCAPE) : stage.width > stage.height;
  const hasOwnMargin = margin !== (paper ? USUAL_MARGIN : "");

  function choose(page: Partial<PageTexts> & { paper: string }): void {
    texts.value = { ...texts.value, ...page, margin: hasOwnMargin ? margin : page.paper && USUAL_MARGIN };
  }
  const shape = (title: string, [width, height]: number[], isChosen: boolean, onClick: () => void): JSX.Element => (
    <button type="button" key={title} aria-pressed={isChosen} onClick={onClick}>
      <span>
        <i style={{ aspectRatio: `${width} / ${height}`, [width > height ? "width" : "height"]: "100%" }} />
      </span>
      {title}
    </button>
  );

  return (
    <>
      <div class="shapes wide">
        {Object.entries({ "As on screen": [stage.width, stage.height], ...SCREENS }).map(([title, sides]) =>
          shape(title, sides, !paper && size === sides.join("x"), () => choose({ size: sides.join("x"), paper: "" })),
        )}
        {shape("On paper", [210, 297], paper !== "", () =>
          choose({ paper: paper || `a4${isLandscape ? LANDSCAPE : ""}` }),
        )}
      </div>
      {paper && (
        <div class="chips wide">
          {Object.entries(PAPERS).map(([key, title]) => (
            <button
              type="button"
              key={key}
              aria-pressed={key === paperName}
              onClick={() => choose({ paper: isLandscape ? key + LANDSCAPE : key })}
            >
              {title}
            </button>
          ))}
          {/^[a-z]\w+$/i.test(paperName) && (
            <button
              type="button"
              aria-pressed={isLandscape}
              onClick={() => choose({ paper: isLandscape ? paperName : paperName + LANDSCAPE })}
            >
              Landscape
            </button>
          )}
        </div>
      )}
    </>
  );
}
