import type { SavedScene } from "@fractaloom/core";
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { edited } from "../../live/findView.ts";
import { without } from "../../live/signals.ts";
import { isSamePalette, type OwnPalette, ownPalettes } from "../../state/palettes.ts";
import { activity, edit, textOf, view } from "../../state/stage.ts";
import { Thumbnail } from "../../widgets/Thumbnail.tsx";

/** Milliseconds that the stage must rest before the swatches follow it, so that they take no time from a drag. */
const REST = 400;
/** In CSS pixels. */
const SIZE = { width: 66, height: 52 };

/** The present picture in each palette: the named ones, and then the user's own. */
export function Swatches({ names }: { names: string[] }): JSX.Element {
  const figure = useSignal<SavedScene | undefined>(undefined);
  useSignalEffect(() => {
    const scene = view.value?.scene;
    if (!scene || activity.value !== "done") return undefined;
    const follow = (): SavedScene => (figure.value = without(scene, ["palette", "background"]));
    const timer = setTimeout(follow, figure.peek()?.kind === scene.kind ? REST : 0);
    return () => clearTimeout(timer);
  });
  const present = { palette: textOf("palette"), background: textOf("background") };
  // A clear background is no part of a palette, and stays.
  const background = /^(transparent|none)$/i.test(present.background) ? present.background : "";
  const swatch = (colours: OwnPalette, title: string, isChosen: boolean): JSX.Element => (
    <button
      type="button"
      key={title}
      aria-label={title}
      title={title}
      aria-pressed={isChosen}
      onClick={() => edit({ ...colours }, "")}
    >
      {figure.value && <Thumbnail scene={edited(figure.value, { ...colours })} {...SIZE} isSwatch />}
    </button>
  );
  return (
    <>
      {names.map((palette) => swatch({ palette, background }, palette, palette === present.palette))}
      {ownPalettes.value.map((own, at) => swatch(own, `Your palette ${at + 1}`, isSamePalette(own, present)))}
    </>
  );
}
