import type { Figure } from "./figure.ts";

const NAME_WIDTH = 78;

export const formatValue = ({ value, unit }: Figure): string =>
  value === undefined ? "absent" : `${+value.toPrecision(3)}${unit ? ` ${unit}` : ""}`;

export const row = (name: string, ...cells: string[]): string =>
  name.padEnd(NAME_WIDTH) + cells.map((cell) => cell.padStart(11)).join("");

export function figureRow(figure: Figure): string {
  const { name, value, atLeast = 0, atMost = Infinity } = figure;
  const target = atLeast > 0 ? `≥ ${atLeast}` : atMost < Infinity ? `≤ ${atMost}` : "";
  return (
    row(name, formatValue(figure), target) +
    (value !== undefined && (value < atLeast || value > atMost) ? "  missed" : "")
  );
}
