// Short closed forms of numbers that are known to about thirteen digits.

/** So few candidates are tried that the chance of a false match at this tolerance is under one in a million. */
const MATCH = 2e-11;
const MOST_DENOMINATOR = 100;
/** By degree: the largest coefficient that is tried. */
const LARGEST = { 2: 200, 3: 30, 4: 9 };
const POWERS = ["", "x", "x²", "x³", "x⁴"];

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < MATCH * Math.max(1, Math.abs(value));

/** The whole coefficients, from the constant up, with which x^degree is a sum of lower powers. */
function recurrenceOf(
  x: number,
  degree: 2 | 3 | 4,
  rest = x ** degree,
  power: number = degree - 1,
): number[] | undefined {
  if (power === 0) return isWhole(rest) && Math.abs(rest) < LARGEST[degree] ** 2 ? [Math.round(rest)] : undefined;
  for (let coefficient = -LARGEST[degree]; coefficient <= LARGEST[degree]; coefficient++) {
    const lower = recurrenceOf(x, degree, rest - coefficient * x ** power, power - 1);
    if (lower) return [...lower, coefficient];
  }
  return undefined;
}

const factorText = (factor: number, what: string): string => (factor === 1 && what ? what : `${factor}${what}`);

/** The larger or the smaller root of x² = px + q. */
function surdText([q, p]: number[], x: number): string {
  let under = p * p + 4 * q;
  let factor = 1;
  for (let divisor = 2; divisor * divisor <= under; divisor++) {
    for (; under % (divisor * divisor) === 0; under /= divisor * divisor) factor *= divisor;
  }
  const isHalved = p % 2 !== 0 || factor % 2 !== 0;
  const root = factorText(isHalved ? factor : factor / 2, `√${under}`);
  const sum = p === 0 ? root : `${isHalved ? p : p / 2} ${x > p / 2 ? "+" : "−"} ${root}`;
  return isHalved ? `(${sum})/2` : sum;
}

/** A fraction or a quadratic surd. */
function closedForm(x: number): string | undefined {
  for (let denominator = 1; denominator <= MOST_DENOMINATOR; denominator++) {
    if (isWhole(x * denominator)) return `${Math.round(x * denominator)}${denominator > 1 ? `/${denominator}` : ""}`;
  }
  const quadratic = recurrenceOf(x, 2);
  // Close to a whole number, x nearly solves an equation with whole roots.
  return quadratic && !Number.isInteger(Math.sqrt(quadratic[1] ** 2 + 4 * quadratic[0]))
    ? surdText(quadratic, x)
    : undefined;
}

function equationOf(x: number): string | undefined {
  const coefficients = recurrenceOf(x, 3) ?? recurrenceOf(x, 4);
  if (!coefficients) return undefined;
  const terms = coefficients.map((each, power) =>
    each ? ` ${each > 0 ? "−" : "+"} ${factorText(Math.abs(each), POWERS[power])}` : "",
  );
  return `${POWERS[coefficients.length]}${terms.reverse().join("")}`;
}

const logText = (form: string): string => (/^√?\d+$/.test(form) ? `log ${form}` : `log(${form})`);

/** log growth / log magnification, where both have a short form. */
export function quotientFormula(growth: number, magnification: number, factor = 1): string | undefined {
  const below = closedForm(magnification);
  if (!below || growth === 1 || Math.abs(growth ** factor / magnification - 1) < MATCH) return undefined;
  const above = closedForm(growth);
  const quotient = `${factor === 1 ? "" : `${factor} `}${logText(above ?? "x").replace("(x)", " x")} / ${logText(below)}`;
  const equation = above ? undefined : equationOf(growth);
  return above ? quotient : equation && `${quotient}, for the largest root of ${equation}`;
}

/** At most this many different ratios make a short equation. */
const MOST_TERMS = 4;

/** Moran's equation. */
export function sumFormula(ratios: number[]): string | undefined {
  const counts = new Map<number, number>();
  for (const ratio of ratios.map((each) => +each.toPrecision(6))) counts.set(ratio, (counts.get(ratio) ?? 0) + 1);
  const terms = [...counts].map(([ratio, count]) => `${count > 1 ? `${count}·` : ""}${ratio}^s`);
  return terms.length <= MOST_TERMS ? `the s with ${terms.join(" + ")} = 1` : undefined;
}
