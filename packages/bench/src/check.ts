import type { Figure, Suite } from "./figure.ts";

/** Ratios by name. */
export type Recorded = Record<string, number>;

const REPORTED = 0.15;
const FAILING = 0.4;
const CONFIRMATIONS = 3;

/** The share of its recorded speed that a figure has lost. Sizes have no record, and lose all by passing their limit. */
function dropOf({ name, value, unit, atMost }: Figure, record: Recorded): number {
  if (value === undefined) return 0;
  if (unit) return unit !== "ms" && value > (atMost ?? Infinity) ? 1 : 0;
  if (!(name in record)) throw new Error(`"${name}" has no recorded ratio. Run: npm run bench -- --record`);
  return 1 - (atMost === undefined ? value / record[name] : record[name] / value);
}

export interface Verdict {
  /** The best of each figure's runs. */
  figures: Figure[];
  reports: string[];
  failures: string[];
}

/** The worst of three runs of each figure, so that a record holds no lucky one. */
export async function worstOfRuns(suite: Suite): Promise<Figure[]> {
  let figures = await suite.run();
  for (let runs = 1; runs < CONFIRMATIONS; runs++) {
    const again = await suite.run();
    const isWorse = ({ value = 0, atMost }: Figure, at: number): boolean =>
      atMost === undefined ? value < (figures[at].value ?? 0) : value > (figures[at].value ?? 0);
    figures = again.map((figure, at) => (isWorse(figure, at) ? figure : figures[at]));
  }
  return figures;
}

/** Runs a suite, and again while some figure has dropped far in every run so far. */
export async function checkSuite(suite: Suite, record: Recorded): Promise<Verdict> {
  const drop = (figure: Figure): number => dropOf(figure, record);
  let figures = await suite.run();
  for (let runs = 1; runs < CONFIRMATIONS && figures.some((figure) => drop(figure) >= FAILING); runs++) {
    const again = await suite.run();
    figures = figures.map((figure, at) => (drop(again[at]) < drop(figure) ? again[at] : figure));
  }
  const dropsOf = (least: number, most: number): string[] =>
    figures
      .filter((figure) => drop(figure) >= least && drop(figure) < most)
      .map(
        (figure) =>
          `${figure.name}: ${figure.unit ? "over its limit" : `${Math.round(100 * drop(figure))}% worse than the record`}`,
      );
  return { figures, reports: dropsOf(REPORTED, FAILING), failures: dropsOf(FAILING, Infinity) };
}
