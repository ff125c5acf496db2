import type { JSX } from "preact";
import { Thumbnail } from "../panels/Thumbnail.tsx";
import { open } from "../state/actions.ts";
import { facts, textOf } from "../state/signals.ts";
import { BitStrip, modulusFor } from "./BitStrip.tsx";

const MOST_STEPS = 300_000;

/** A billiard table's boundary sequence, and the turtle curve that it draws. */
export function Boundary(): JSX.Element | null {
  const { table } = facts.value;
  if (!table) return null;
  const [source, width] = [`billiard:${table}`, table.split("x")[0]];
  const curve = { kind: "turtle", bits: source, ...(Number(width) > 2 * MOST_STEPS && { steps: MOST_STEPS }) };
  const palette = textOf("palette");

  function rebuild(bits: string): void {
    const style = textOf("style").replace("direction", "dashes");
    void open({ kind: "rebuild", bits, modulus: modulusFor(bits, width), style, palette });
  }

  return (
    <section class="play">
      <h3>Its sequence</h3>
      <BitStrip source={source} name="Boundary sequence" onFlip={rebuild} />
      <h3>Its turtle curve</h3>
      <button
        type="button"
        class="curve"
        aria-label="Open the turtle curve"
        onClick={() => open({ ...curve, palette })}
      >
        <Thumbnail scene={{ ...curve, palette }} width={290} height={110} isUrgent />
      </button>
    </section>
  );
}
