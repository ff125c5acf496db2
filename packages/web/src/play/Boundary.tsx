import type { JSX } from "preact";
import { kinds, LOOK_KEYS } from "../live/signals.ts";
import { factOfType, facts } from "../state/facts.ts";
import { open, textOf, view, viewKeys } from "../state/stage.ts";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import { BitStrip, widthFor } from "./BitStrip.tsx";
import { tableText } from "./table.ts";
import type { PlayOf, Way } from "./way.ts";

/** The present view and look, as far as another kind takes them. */
function carriedTo(name: string): Record<string, string> {
  const parameters = kinds.value.find((kind) => kind.name === name)?.parameters ?? [];
  const wanted = [...viewKeys.value, ...LOOK_KEYS, "style"];
  const carried = parameters.filter(({ key, control }) => {
    const isSet = key === "palette" || view.value?.scene[key] !== undefined;
    return wanted.includes(key) && isSet && (control.type !== "choice" || control.choices.includes(textOf(key)));
  });
  return Object.fromEntries(carried.map(({ key }) => [key, textOf(key)]));
}

/** A table's boundary sequence, and the turtle curve that it draws. */
function Boundary({ play }: { play: PlayOf<"boundary"> }): JSX.Element | null {
  const table = factOfType("table", facts.value.values[play.fact]);
  if (!table) return null;
  const source = `billiard:${tableText(table)}`;
  const curve = { kind: play.curveOpens, bits: source, palette: textOf("palette") };

  function rebuild(bits: string): void {
    const plays = kinds.value.find(({ name }) => name === play.flipOpens)?.plays ?? [];
    const { key = "bits", widthKey } = plays.find((other) => other.way === "flip") ?? {};
    const width = widthKey ? { [widthKey]: widthFor(bits, table?.width) } : {};
    void open({ kind: play.flipOpens, [key]: bits, ...width, ...carriedTo(play.flipOpens) });
  }

  function openCurve(): void {
    // The button is about to go, and the focus would go with it.
    document.querySelector<HTMLElement>(".surface")?.focus();
    void open(curve);
  }

  return (
    <section class="play">
      <h3>Its sequence</h3>
      <BitStrip source={source} name="Boundary sequence" passesFocusOn onFlip={rebuild} />
      <h3>Its turtle curve</h3>
      <button type="button" class="curve" aria-label="Open the turtle curve" onClick={openCurve}>
        <Thumbnail scene={curve} width={290} height={110} isUrgent />
      </button>
    </section>
  );
}

export const boundary: Way<"boundary"> = { Section: Boundary };
