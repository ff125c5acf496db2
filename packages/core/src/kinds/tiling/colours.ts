// Which colour a tile gets.
import { along, type Colour, mix } from "../../colour/colour.ts";
import { ink, type Palette } from "../../colour/palettes.ts";
import { wholeOutlineOf } from "./outlines.ts";
import type { Placed } from "./patch.ts";
import type { Supertile } from "./supertile.ts";

export const COLOURINGS = ["kind", "direction", "mirroring", "supertile", "none"] as const;
export type Colouring = (typeof COLOURINGS)[number];

export interface Inks {
  colours: Colour[];
  indexOf(tile: Placed): number;
}

/** Steps of 3°, among which are all the directions of the named tilings but the pinwheel. */
const DIRECTIONS = 120;
/** In steps. A direction halfway between two would otherwise get either colour, as its last bit fell. */
const OFF_A_TIE = 0.137;

/** Tiles are shaded along a named ramp, as if lit from a direction that none has, so that no two directions look alike. */
const SHADES = { darkest: 0.17, lightest: 0.92 };
const LIGHT = 0.0625;
/** Inks that come round again are this much paler. */
const PALER = 0.55;

/** The way that a tile points, and how often a turn of it round a circle brings it back. */
function axisOf(shape: Supertile): { x: number; y: number; folds: number } {
  if (shape.sides || shape.corners.length > 8) return { x: 1, y: 0, folds: 1 };
  const points = wholeOutlineOf(shape, { smallest: 0, steps: 1 });
  const middle = [0, 1].map(
    (axis) => points.reduce((sum, value, at) => sum + (at % 2 === axis ? value : 0), 0) / (points.length / 2),
  );
  const half = points.length / 2;
  const isOwnOpposite =
    half % 2 === 0 &&
    points.every((value, at) => Math.abs(value + points[(at + half) % points.length] - 2 * middle[at % 2]) < 1e-9);
  return { x: middle[0] - points[0], y: middle[1] - points[1], folds: isOwnOpposite ? 2 : 1 };
}

function byDirection({ inks, ramp }: Palette): Inks {
  const axes = new Map<Supertile, ReturnType<typeof axisOf>>();
  const shadeAt = (turns: number): Colour =>
    ramp === inks
      ? along([...inks, inks[0]], turns)
      : along(ramp, SHADES.darkest + (SHADES.lightest - SHADES.darkest) * Math.abs(2 * ((turns + LIGHT) % 1) - 1));
  return {
    colours: Array.from({ length: DIRECTIONS }, (_, step) => shadeAt(step / DIRECTIONS)),
    indexOf({ shape, xx, xy, yx, yy }) {
      const axis = axes.get(shape) ?? axisOf(shape);
      axes.set(shape, axis);
      const turns = (axis.folds * Math.atan2(yx * axis.x + yy * axis.y, xx * axis.x + xy * axis.y)) / (2 * Math.PI);
      return Math.round((turns + 2) * DIRECTIONS + OFF_A_TIE) % DIRECTIONS;
    },
  };
}

/** `tones` is how many kinds of tile there are, and `siblings` the most parts of a supertile. */
export function inksOf(colouring: Colouring, palette: Palette, tones: number, siblings: number): Inks {
  const cycled = (count: number, numberOf: (tile: Placed) => number): Inks => ({
    colours: Array.from({ length: count }, (_, at) =>
      mix(ink(palette, at), 0xffffffff, Math.floor(at / palette.inks.length) % 2 ? PALER : 0),
    ),
    indexOf: numberOf,
  });
  switch (colouring) {
    case "kind":
      return cycled(tones, ({ shape }) => shape.tone);
    case "direction":
      return byDirection(palette);
    case "mirroring":
      // The picture's y runs downward, which mirrors every tile once. A whole of two halves is its own mirror image.
      return cycled(2, ({ shape, xx, xy, yx, yy }) => Number(!shape.isHalf && xx * yy > xy * yx));
    case "supertile":
      return cycled(siblings, ({ tag }) => tag);
    case "none":
      return { colours: [0], indexOf: () => 0 };
  }
}
