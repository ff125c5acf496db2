import type { JSX } from "preact";
import { type ControlProps, Text } from "./Text.tsx";

interface Props extends ControlProps {
  label: string;
  range: { min: number; max: number; step: number; logarithmic?: boolean };
  /** The value that the engine worked out, for text that is not a plain number. */
  known?: number;
}

/** Counts below this are written in full. */
const LONG_COUNT = 1e5;

const countText = (count: number): string =>
  count < LONG_COUNT ? String(Math.round(count)) : count.toExponential().replace("e+", "e");

export function Slider({ label, range, known, ...control }: Props): JSX.Element {
  const { min, max, step, logarithmic } = range;
  const value = [Number(control.text || Number.NaN), known].find(Number.isFinite);
  const scaled = (amount: number): number => (logarithmic ? Math.log10(Math.max(1, amount)) : amount);
  const share = value === undefined ? 0 : (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
  return (
    <div class="slider">
      <input
        type="range"
        class={value === undefined ? "unset" : ""}
        style={{ "--share": Math.max(0, Math.min(1, share)) }}
        aria-label={`${label} slider`}
        aria-valuetext={control.text || "auto"}
        min={scaled(min)}
        max={scaled(max)}
        step={logarithmic ? 0.25 : step}
        value={value === undefined ? (scaled(min) + scaled(max)) / 2 : scaled(value)}
        onInput={({ currentTarget: { valueAsNumber: at } }) =>
          control.set(logarithmic ? countText(Math.min(max, +(10 ** at).toPrecision(2))) : String(at))
        }
      />
      <Text {...control} />
    </div>
  );
}
