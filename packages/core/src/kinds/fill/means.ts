// The true means of far views. A cell of `fill` is 1/2 + Re((1 − i) · i^a(x) · i^a(y)) / 2, so its sum over a rectangle
// needs only the chord X of the rectangle's columns and the chord Y of its rows:
//
//     mean = 1/2 + Re((1 − i) · X · Y) / (2 · area)
//
// That real part is Re X · (Re Y + Im Y) + Im X · (Re Y − Im Y): two products.
import { type Colour, mix, premultiply } from "../../colour/colour.ts";
import { Rational } from "../../exact/rational.ts";
import { type Axis, listEdges } from "../../figure/axis.ts";
import { isFar } from "../../figure/cellMethod.ts";
import type { Context, Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { once } from "../../once.ts";
import type { Sequence } from "../../sequences/sequence.ts";
import { type Complex, canSum, chordsBetween } from "../../sequences/walk.ts";
import { automaticGain, type Gain } from "./contrast.ts";
import { type Factors, productLayer, uprightFactors, variationOf } from "./products.ts";

/** A layer, and what users should know about it. */
export interface NotedLayer {
  layer: Layer;
  notes: string[];
}

export interface Walks {
  columns: Sequence;
  rows: Sequence;
  /** The pattern is turned by 45°: its column is (x − y)/2, and its row is −(x + y)/2. */
  isTurned?: boolean;
}

export interface MeanStyle {
  /** For cells 0 and 1. */
  colours: readonly Colour[];
  /** Absent for the automatic gain. */
  contrast: number | undefined;
}

/** Four to each of 255 steps, so that between black and white a shade is exactly the rounded mean. */
const SHADES = 1020;

/** A picture that varies by less than this share of its range of colours looks flat. */
export const FLAT_VARIATION = 1 / 64;

/** Chords are summed until what is left could move a mean by this much: one pixel in ten million, by one step. */
const TOLERANCE = 2 ** -32;

export const FLAT_NOTE =
  "This source has no pattern at this scale, so its true mean is flat. Zoom in to see its cells.";
const PLAIN_NOTE =
  "This is the plain mean, which fades with distance: random and very long sources have no automatic contrast. Set a contrast, like 20, to see more.";
const FADED_NOTE = "At this contrast the pattern has faded to an even colour. Choose a higher contrast, or auto.";

/** One of the two walks, ready to be summed. */
interface Summed {
  bits: Sequence;
  /** Multiplies a chord to give its part in a shade. */
  weight: number;
  tolerance: number;
}

/** The weighted chord between any two of the first `count` + 1 edges of an axis. */
function chordsAlong(walk: Summed, axis: Axis, count: number): (from: number, to: number) => Complex {
  const chordBetween = chordsBetween(walk.bits, listEdges(axis, count), walk.tolerance);
  return (from, to) => {
    const { real, imaginary } = chordBetween(from, to);
    return { real: real * walk.weight, imaginary: imaginary * walk.weight };
  };
}

function writeColumn({ real, imaginary }: Complex, factors: Float64Array, at: number): void {
  factors[at] = real;
  factors[at + 1] = imaginary;
}

function writeRow({ real, imaginary }: Complex, factors: Float64Array, at: number): void {
  factors[at] = real + imaginary;
  factors[at + 1] = real - imaginary;
}

function uprightMeans(columns: Summed, rows: Summed, view: LatticeView): Factors {
  const across = chordsAlong(columns, view.axes.across, view.width);
  const down = chordsAlong(rows, view.axes.down, view.height);
  const factors = uprightFactors(view);
  for (let x = 0; x < view.width; x++) writeColumn(across(x, x + 1), factors.across, 2 * x);
  for (let y = 0; y < view.height; y++) writeRow(down(y, y + 1), factors.down, 2 * y);
  return factors;
}

/**
 * In the axes of a turned pattern, a pixel stands on its corner. It is cut into small squares, STAIRS of them from its
 * centre to a corner, and those that its edge halves count half. With 3 in place of STAIRS, the weights are
 *
 *         ½ ½
 *       ½ 1 1 ½
 *     ½ 1 1 1 1 ½
 *     ½ 1 1 1 1 ½
 *       ½ 1 1 ½
 *         ½ ½
 *
 * The two columns at each distance from the centre have the same weights, so the sum takes STAIRS products of chords.
 */
const STAIRS = 8;

function turnedMeans(columns: Summed, rows: Summed, { axes, width, height }: LatticeView): Factors {
  const half = new Rational(1n, 2n);
  const lines = width + height;
  const pitch = axes.across.pitch.over(new Rational(BigInt(2 * STAIRS)));
  const left = axes.across.start;
  const right = left.plus(axes.across.pitch.times(Rational.of(width)));
  const bottom = axes.down.start.plus(axes.down.pitch.times(Rational.of(height)));
  // The pattern's columns start at the picture's bottom-left corner, and its rows at the bottom-right one.
  const across = chordsAlong(columns, { start: left.minus(bottom).times(half).reduced(), pitch }, lines * STAIRS);
  const down = chordsAlong(rows, { start: right.plus(bottom).negated().times(half).reduced(), pitch }, lines * STAIRS);

  const terms = 2 * STAIRS;
  const factors = { across: new Float64Array(lines * terms), down: new Float64Array(lines * terms) };
  const sum = (first: Complex, second: Complex): Complex => ({
    real: first.real + second.real,
    imaginary: first.imaginary + second.imaginary,
  });
  for (let line = 0; line < lines - 1; line++) {
    const column = (line + 1) * STAIRS;
    const row = (lines - 1 - line) * STAIRS;
    for (let stair = 0; stair < STAIRS; stair++) {
      const pair = sum(across(column - stair - 1, column - stair), across(column + stair, column + stair + 1));
      // Adding the rows with the halves to the rows without doubles the weights. A pixel's area in these axes is half
      // of its own, so that is the factor wanted.
      const tall = STAIRS - stair;
      const doubled = sum(down(row - tall, row + tall), down(row - tall + 1, row + tall - 1));
      writeColumn(pair, factors.across, line * terms + 2 * stair);
      writeRow(doubled, factors.down, line * terms + 2 * stair);
    }
  }
  return {
    terms,
    across: factors.across.subarray(0, -terms),
    down: factors.down.subarray(0, -terms),
    linesOf: (x, y) => ({ across: x - y + height - 1, down: x + y }),
    isDiagonal: true,
  };
}

function gainsOf({ columns, rows }: Walks, pitch: number): Gain[] | undefined {
  if (!isFar(pitch) || !columns.word || !rows.word) return undefined;
  const across = automaticGain(columns, pitch);
  return [across, rows === columns ? across : automaticGain(rows, pitch)];
}

/** The layer of true means, unless the view is near enough to paint its cells, or its sources cannot be summed. */
export function meansLayer(
  walks: Walks,
  view: LatticeView,
  style: MeanStyle,
  context: Context,
): NotedLayer | undefined {
  const { contrast } = style;
  const pitch = view.axes.across.pitch.toNumber();
  const isWanted = isFar(pitch) || (pitch > 1 && contrast !== undefined && contrast !== 1);
  // In pixels, how much of each walk is in view.
  const diagonal = (view.width + view.height) / 2;
  const across = walks.isTurned ? diagonal : view.width;
  const down = walks.isTurned ? diagonal : view.height;
  const isPossible = canSum(walks.columns, across * pitch) && canSum(walks.rows, down * pitch);
  if (context.vector || !isWanted || !isPossible) return undefined;

  const gains = gainsOf(walks, pitch);
  const [columns, rows] = [walks.columns, walks.rows].map((bits, axis): Summed => {
    const gain = contrast === undefined ? (gains?.[axis].factor ?? 1) : Math.sqrt(contrast);
    return {
      bits,
      weight: (gain / pitch) * Math.sqrt(SHADES / 2),
      tolerance: (TOLERANCE * pitch) / (contrast ?? gain),
    };
  });
  const factors = once(() => (walks.isTurned ? turnedMeans : uprightMeans)(columns, rows, view));
  const [dark, light] = style.colours.map(premultiply);
  const shades = Array.from({ length: SHADES }, (_, shade) => mix(dark, light, (shade + 0.5) / SHADES));

  const notes: string[] = [];
  const looksFlat = (): boolean => variationOf(factors()) < FLAT_VARIATION * SHADES;
  if (gains?.some((gain) => !gain.hasPattern)) {
    if (looksFlat()) notes.push(FLAT_NOTE);
  } else if (gains && contrast !== undefined && looksFlat()) notes.push(FADED_NOTE);
  if (!gains && contrast === undefined) notes.push(PLAIN_NOTE);
  return { layer: productLayer(factors, SHADES / 2, shades), notes };
}
