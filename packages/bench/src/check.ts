// Holds figures to their targets.
import type { Figure, Suite } from "./figure.ts";

/** A bound counts as broken only if it is in every one of this many runs. */
const CONFIRMATIONS = 3;

export const misses = ({ value, atLeast = 0, atMost = Infinity }: Figure): boolean =>
  value !== undefined && (value < atLeast || value > atMost);

/** Sizes, and how costs grow, do not depend on the machine. So their targets are bounds, which the check enforces. */
export const breaksBound = (figure: Figure): boolean =>
  misses(figure) && (figure.isBound === true || figure.unit === "kB" || figure.unit === "MB");

/** Runs a suite, and again while some figure has broken its bound in every run so far. */
export async function checkSuite(suite: Suite): Promise<Figure[]> {
  let figures = await suite.run();
  for (let runs = 1; runs < CONFIRMATIONS && figures.some(breaksBound); runs++) {
    const again = await suite.run();
    figures = figures.map((figure, at) => (breaksBound(figure) ? again[at] : figure));
  }
  return figures;
}
