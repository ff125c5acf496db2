// The flight between two views whose apparent speed is even, after van Wijk and Nuij (2003).
//
// With x along the line between the centres and w the view's width, such a flight is a geodesic of the hyperbolic plane
// (ρ²x, w): the half circle ρ²x = c + R·tanh r, w = R / cosh r, with r changing evenly. Widths and distances may be
// 10^250 apart, so all of it is worked out in logarithms.

/** ρ². The larger it is, the farther a flight draws back. This is the value that its authors found people to like. */
const DRAWING_BACK = 2;
/** Centres that are nearer than this logarithm of the smaller width are one. */
const SAME_PLACE = -12;
/** From here on, sinh, cosh and their inverses are exponentials to the last bit. */
const LARGE = 20;

export interface Path {
  /** In e-folds of zoom, or what looks as fast. */
  length: number;
  /** The logarithms of the width, and of the shares of the distance that are behind and ahead. */
  at(share: number): { width: number; behind: number; ahead: number };
}

const logCosh = (r: number): number => (Math.abs(r) > LARGE ? Math.abs(r) - Math.LN2 : Math.log(Math.cosh(r)));
const logSinh = (r: number): number => (r > LARGE ? r - Math.LN2 : Math.log(Math.sinh(r)));

/** asinh(numerator / e^logDenominator). */
function asinhOf(numerator: number, logDenominator: number): number {
  const log = Math.log(Math.abs(numerator)) - logDenominator;
  return Math.sign(numerator) * (log > LARGE ? log + Math.LN2 : Math.asinh(Math.exp(log)));
}

/** All three are logarithms. */
export function pathBetween(fromWidth: number, toWidth: number, distance: number): Path {
  if (distance < Math.min(fromWidth, toWidth) + SAME_PLACE) {
    return {
      length: Math.abs(toWidth - fromWidth),
      at: (share) => ({
        width: fromWidth + (toWidth - fromWidth) * share,
        behind: Math.log(share),
        ahead: Math.log(1 - share),
      }),
    };
  }
  const apart = distance + Math.log(DRAWING_BACK);
  const unit = Math.max(fromWidth, toWidth, apart);
  const [from, to, gap] = [fromWidth, toWidth, apart].map((log) => Math.exp(2 * (log - unit)));
  const start = -asinhOf(to - from + gap, Math.LN2 + fromWidth + apart - 2 * unit);
  const end = -asinhOf(to - from - gap, Math.LN2 + toWidth + apart - 2 * unit);
  const length = end - start;
  return {
    length,
    at(share) {
      const r = start + length * share;
      // tanh a − tanh b = sinh(a − b) / (cosh a · cosh b)
      const common = logSinh(length) + logCosh(r);
      return {
        width: fromWidth + logCosh(start) - logCosh(r),
        behind: logSinh(length * share) + logCosh(end) - common,
        ahead: logSinh(length * (1 - share)) + logCosh(start) - common,
      };
    },
  };
}
