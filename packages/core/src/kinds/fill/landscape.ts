// a(x) + a(y) as a landscape. Its mean over a pixel is the mean of a over the pixel's columns plus that over its rows.
import { along, type Colour, premultiply } from "../../colour/colour.ts";
import { refuse } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { type Axis, listEdges } from "../../figure/axis.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { once } from "../../once.ts";
import type { Sequence } from "../../sequences/sequence.ts";
import { canSum, MOST_SCANNED, meanHeights } from "../../sequences/walk.ts";
import { FLAT_NOTE, FLAT_VARIATION, type NotedLayer, type Walks } from "./means.ts";
import { type Factors, productLayer, uprightFactors, variationOf } from "./products.ts";

/**
 * The ramp spans the heights of a picture of this many pixels a side, at the view's scale, whose corner is the origin.
 * No window has a say, so tiles join. Past either end, the ramp runs back the way it came.
 */
const SURVEYED_PIXELS = 1024;

/** A close view keeps the colours of the usual window. */
const FEWEST_SURVEYED_CELLS = 200;

/** The ramp spans at least this many heights, so that level ground is not magnified into noise. */
const LEAST_RELIEF = 4;

/** Shades from one end of the ramp to the other, and there and back. */
const RAMP = 510;
const CYCLE = 2 * RAMP;

/** The middle of the surveyed heights along one axis, and the difference between their extremes. */
function survey(bits: Sequence, pitch: Rational): { middle: number; relief: number } {
  const cells = Math.max(FEWEST_SURVEYED_CELLS, SURVEYED_PIXELS * pitch.toNumber());
  const surveyed = canSum(bits, cells) ? cells : MOST_SCANNED;
  const axis = { start: new Rational(0n), pitch: Rational.of(surveyed / SURVEYED_PIXELS) };
  const { base, means } = meanHeights(bits, listEdges(axis, SURVEYED_PIXELS));
  const lowest = Math.min(...means);
  const highest = Math.max(...means);
  return { middle: Number(base) + (lowest + highest) / 2, relief: highest - lowest };
}

/** A height is a count of all the ones since the origin, and without a grammar each of them has to be read. */
function requireCountable(bits: Sequence, { start, pitch }: Axis, pixels: number): void {
  const first = start.toNumber();
  if (canSum(bits, Math.max(-first, first + pixels * pitch.toNumber()))) return;
  refuse(
    `the heights of a random or very long source are known within ${MOST_SCANNED} cells of the origin. Move closer, or colour by cell.`,
  );
}

export function landscapeLayer({ columns, rows }: Walks, view: LatticeView, ramp: Colour[], contrast = 1): NotedLayer {
  const { axes, width, height } = view;
  requireCountable(columns, axes.across, width);
  requireCountable(rows, axes.down, height);
  const across = survey(columns, axes.across.pitch);
  const down = rows === columns ? across : survey(rows, axes.down.pitch);
  const relief = across.relief + down.relief;
  const cyclesToAHeight = contrast / (2 * Math.max(LEAST_RELIEF, relief));

  /** Each line's height above `middle`, in cycles of the shades. */
  function placesAlong(bits: Sequence, axis: Axis, pixels: number, middle: number): number[] {
    const { base, means } = meanHeights(bits, listEdges(axis, pixels));
    const start = new Rational(base).minus(Rational.of(middle)).times(Rational.of(cyclesToAHeight)).fraction();
    return means.map((mean) => start + mean * cyclesToAHeight);
  }
  const places = once(() => [
    placesAlong(columns, axes.across, width, across.middle),
    placesAlong(rows, axes.down, height, down.middle),
  ]);
  function asFactors(shadeOf: (cycles: number) => number): Factors {
    // A sum is two products with 1.
    const factors = uprightFactors(view);
    const [ofColumns, ofRows] = places();
    for (const [x, cycles] of ofColumns.entries()) factors.across.set([shadeOf(cycles), 1], 2 * x);
    for (const [y, cycles] of ofRows.entries()) factors.down.set([1, shadeOf(cycles)], 2 * y);
    return factors;
  }

  // Shade 0 is the middle of the ramp, on the way up. Each axis gives less than one cycle, so two cycles are listed.
  const shades = Array.from({ length: 2 * CYCLE }, (_, shade) => {
    const place = ((shade + 0.5 + RAMP / 2) % CYCLE) / RAMP;
    return premultiply(along(ramp, Math.min(place, 2 - place)));
  });
  const factors = once(() => asFactors((cycles) => CYCLE * (cycles - Math.floor(cycles))));
  const isFlat =
    relief < FLAT_VARIATION * LEAST_RELIEF && variationOf(asFactors((cycles) => 2 * cycles)) < FLAT_VARIATION;
  return { layer: productLayer(factors, 0, shades), notes: isFlat ? [FLAT_NOTE] : [] };
}
