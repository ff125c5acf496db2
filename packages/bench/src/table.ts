import { misses } from "./check.ts";
import type { Figure } from "./figure.ts";
import type { Comparison } from "./gate.ts";

const NAME_WIDTH = 78;

const formatValue = ({ value, unit }: Figure): string =>
  value === undefined ? "absent" : `${+value.toPrecision(3)}${unit ? ` ${unit}` : ""}`;

export const row = (name: string, ...cells: string[]): string =>
  name.padEnd(NAME_WIDTH) + cells.map((cell) => cell.padStart(11)).join("");

export function figureRow(figure: Figure): string {
  const { name, atLeast = 0, atMost = Infinity } = figure;
  const target = atLeast > 0 ? `≥ ${atLeast}` : atMost < Infinity ? `≤ ${atMost}` : "";
  return row(name, formatValue(figure), target) + (misses(figure) ? "  missed" : "");
}

export const comparisonRow = ({ name, ratio, rounds }: Comparison): string =>
  row(name, ratio?.toFixed(2) ?? "new", String(rounds));
