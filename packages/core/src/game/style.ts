// How the points of a game look.
import type { Colour } from "../colour/colour.ts";
import { distinctInks, ink, type Palette } from "../colour/palettes.ts";
import type { HitStyle } from "../figure/layers/hits.ts";
import type { Size } from "../geometry/rect.ts";
import { type GameOptions, MOST_DOT_SIZE } from "./parameters.ts";

export const POINTS_TO_A_PIXEL = 10;

/** Dots are sized for a picture of this shorter side, and grow with a larger one. */
const USUAL_SIDE = 1024;
/** Few points get larger dots: this many pixels times the root of the distance between them, up to a limit. */
const SPARSE_DOT = 0.7;
const LARGEST_SPARSE_DOT = 8;
/** A smaller dot would only blur its pixel. */
const SMALLEST_ROUND_DOT = 1.3;
/** A dot of this many enlarged pixels lights about as much as one such pixel does. */
const DENSE_DOT = 0.9;
/** The tent filter spreads a point further. */
const DOT_OF_A_LIMIT = 1;
/** Every lit pixel is stamped, which past this diameter would take longer than the game. */
const LARGEST_DENSE_DOT = 12;

/**
 * Most attractors have no area, so the share of the pixels that they light falls as the picture grows. Dots that grow
 * with the picture keep that share, and a poster is then as bright as the screen.
 */
function ownDotSize({ width, height }: Size, points: number): number {
  const enlargement = Math.max(1, Math.min(width, height) / USUAL_SIDE);
  const usualPixels = (width * height) / (enlargement * enlargement);
  const sparse = Math.min(LARGEST_SPARSE_DOT, SPARSE_DOT * Math.sqrt(Math.sqrt(usualPixels / Math.max(1, points))));
  if (sparse >= SMALLEST_ROUND_DOT) return Math.min(MOST_DOT_SIZE, sparse * enlargement);
  const dense = Math.min(LARGEST_DENSE_DOT, (points === Infinity ? DOT_OF_A_LIMIT : DENSE_DOT) * enlargement);
  return dense < SMALLEST_ROUND_DOT ? 1 : dense;
}

/** The colours of the palette that a game of so many maps shows. */
export function coloursOfGame({ colour, palette, level, jumps }: GameOptions, maps: number): Colour[] {
  const isStage = level !== undefined && jumps === undefined;
  if (colour === "density" && !isStage) return palette.ramp;
  if (colour === "random" && !isStage) return palette.inks;
  return palette.inks.slice(0, colour === "single" || colour === "density" ? 1 : maps);
}

/** A named ramp starts near its background. The user's first colour is there to be seen, so it outlasts the fade-in. */
function rampOf({ ramp, inks }: Palette): Colour[] {
  if (ramp !== inks || ramp.length === 1) return ramp;
  const held = Math.ceil((ramp.length - 1) / 2);
  return [...new Array<Colour>(held).fill(ramp[0]), ...ramp];
}

export function styleOf(options: GameOptions, maps: number, picture: Size, points: number): HitStyle {
  const { colour, palette, gamma, opacity } = options;
  const colours = {
    vertex: distinctInks(palette, maps),
    density: rampOf(palette),
    single: [ink(palette, 0)],
    random: palette.inks,
  }[colour];
  const by = ({ vertex: "label", density: "density", single: "label", random: "pixel" } as const)[colour];
  return { by, colours, gamma, opacity, dotSize: options.dotSize ?? ownDotSize(picture, points) };
}

/** Marks and lines are sized for a picture of this shorter side, and grow with a larger one. */
const MARKED_SIDE = 700;

/** The pixels in a unit of the size of marks. */
export const markUnitOf = ({ width, height }: Size): number => Math.max(1, Math.min(width, height) / MARKED_SIDE);
