import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { forgetPalette, isSamePalette, keepPalette, ownPalettes } from "../../state/palettes.ts";
import { drafts, edit, report, textOf, view } from "../../state/stage.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { IconButton } from "../../widgets/IconButton.tsx";
import { BOOKMARK, LEFT, PLUS, RIGHT } from "../../widgets/icons.ts";

const HEX = /^#[\da-f]{6}$/i;
/** Colours to add, of which the first that is not yet there is taken. */
const FRESH = ["#ff5d73", "#4cc9f0", "#ffc15e", "#7ae2a0", "#b57bff", "#ffffff"];

const hexOf = (channels: number[]): string =>
  `#${channels
    .slice(0, 3)
    .map((channel) => channel.toString(16).padStart(2, "0"))
    .join("")}`;

/** A list that is on its way to the engine, so that quick presses each start from the last. */
function draftedColours(): string[] | undefined {
  const colours = drafts.value.palette?.split(",");
  return colours?.every((colour) => HEX.test(colour)) ? colours : undefined;
}

/** The picture's own colours, and its background. `isOpen` adds the buttons that arrange and keep them. */
export function Pickers({ isOpen, onUse }: { isOpen: boolean; onUse(): void }): JSX.Element | null {
  const selected = useSignal(0);
  if (!view.value) return null;
  const { colours: shown, ownColours, background } = view.value;
  const colours = draftedColours() ?? ownColours ?? shown;
  const at = Math.min(selected.value, colours.length - 1);
  const unused = ownColours?.filter((colour) => !shown.includes(colour)) ?? [];
  // A list has no background of its own, so it is given the one that the picture has now.
  const own = { palette: colours.join(), background: textOf("background") || hexOf(background) };
  const isKept = ownPalettes.value.some((other) => isSamePalette(own, other));

  function change(list: string[], select = at, cause = ""): void {
    selected.value = select;
    void edit({ ...own, palette: list.join() }, cause);
  }
  const move = (to: number): void => change(colours.with(at, colours[to]).with(to, colours[at]), to);
  function keepOrForget(): void {
    try {
      (isKept ? forgetPalette : keepPalette)(own);
      change(colours);
    } catch (error) {
      report(error);
    }
  }

  return (
    <>
      <div class="pickers">
        {colours.map((colour, index) => (
          <input
            key={index}
            type="color"
            class={[isOpen && index === at && "selected", unused.includes(colour) && "unused"]
              .filter(Boolean)
              .join(" ")}
            aria-label={`Colour ${index + 1}`}
            title={`Colour ${index + 1}`}
            value={colour}
            onFocus={() => (selected.value = index)}
            onClick={onUse}
            onInput={({ currentTarget }) => change(colours.with(index, currentTarget.value), index, `colour ${index}`)}
          />
        ))}
        <IconButton
          label="Add a colour"
          icon={PLUS}
          onClick={() => {
            change([...colours, FRESH.find((colour) => !colours.includes(colour)) ?? FRESH[0]], colours.length);
            onUse();
          }}
        />
        <input
          type="color"
          class="ground"
          aria-label="Background picker"
          title="Background"
          value={HEX.test(textOf("background")) ? textOf("background") : hexOf(background)}
          onInput={({ currentTarget }) => edit({ background: currentTarget.value })}
        />
      </div>
      {unused.length > 0 && (
        <p class="help">
          The faded colours have no part in this picture. Another choice of Colour, Colouring or Style may use them.
        </p>
      )}
      {isOpen && (
        <div class="arranging">
          <IconButton label="Move the colour left" icon={LEFT} isIdle={at === 0} onClick={() => move(at - 1)} />
          <IconButton
            label="Move the colour right"
            icon={RIGHT}
            isIdle={at === colours.length - 1}
            onClick={() => move(at + 1)}
          />
          <IconButton
            label="Remove the colour"
            icon="M4 6h12M8 6V3h4v3M6 6l1 11h6l1-11"
            isIdle={colours.length === 1}
            onClick={() => change(colours.toSpliced(at, 1))}
          />
          <IconButton
            label="Reverse the colours"
            icon="M3 7h13l-3-3M17 13H4l3 3"
            onClick={() => change(colours.toReversed(), colours.length - 1 - at)}
          />
          <button
            type="button"
            aria-label={isKept ? "Forget this palette" : "Keep this palette"}
            onClick={keepOrForget}
          >
            <Icon path={BOOKMARK} />
            {isKept ? "Forget" : "Keep"}
          </button>
        </div>
      )}
    </>
  );
}
