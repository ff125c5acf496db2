// How a curve's segments look. A segment has a tone, which picks one of 256 colours, and a nib, which picks a width.
import { along, type Colour } from "../colour/colour.ts";
import { backgroundOf, type Colouring as Colours, distinctInks } from "../colour/palettes.ts";
import { TONES } from "../figure/layers/strokes.ts";
import type { Size } from "../geometry/rect.ts";
import { COLOUR_INDICES, type ColourChange, FIRST_INDEX } from "./colours.ts";

export const COLOURINGS = ["plain", "distance", "depth", "index"] as const;
export type Colouring = (typeof COLOURINGS)[number];

/** Branches deeper than this look alike. They are too small to tell apart in a view of the whole. */
export const DEEPEST_SHOWN = 12;

/** The screens that Fractint's files were written for had this many colours, and most files keep to them. */
const USUAL_INDICES = 16;

/** A named palette's ramp is too near the background for a thin line before this point, and too pale after that. */
const VISIBLE_RAMP = { from: 0.3, to: 0.85 };

/** Detail under this many pixels is merged in a picture. It cannot show through the smoothing of a line. */
const FINEST_GRAIN = 0.5;

/** Nor can detail under this share of the line's width. */
const GRAIN_OF_WIDTH = 1 / 4;

/** A coarse picture has lines of at least this many grains, so that what was solid stays solid. */
const COARSE_WIDTH = 1.5;

/** The longer side of a picture on a screen. Larger pictures are drawn as enlargements of one. */
export const SCREEN_SIDE = 1024;

/** On a screen, in pixels: a line that looks solid, the width in a tight fold, and the thinnest twig. */
const WIDTHS = { usual: 1.4, crowded: 1, twig: 1 };

/** The part of the turtle's state that shows in its ink. What a style does not show is kept at 0. */
export interface Ink {
  depth: number;
  index: number;
}

/** One number for some other whole number and an ink, for keys. */
export const withInk = (number: number, { depth, index }: Ink): number =>
  (number * (DEEPEST_SHOWN + 1) + depth) * COLOUR_INDICES + index;

export const enlargementOf = ({ width, height }: Size): number =>
  Math.max(1, width / SCREEN_SIDE, height / SCREEN_SIDE);

/** The width for segments of `step` pixels. It grows with them, so that a short curve is bold. */
export function usualWidth(step: number, picture: Size): number {
  const enlargement = enlargementOf(picture);
  const side = Math.max(picture.width, picture.height) / enlargement;
  const screenStep = step / enlargement;
  // Where a step is about a pixel long, a thicker line would fill the gaps between its own folds.
  const least = screenStep < 0.4 || screenStep > 2 ? WIDTHS.usual : WIDTHS.crowded;
  return enlargement * Math.min(Math.max(WIDTHS.usual, side / 170), Math.max(0.3 * screenStep, least));
}

/** So many colours for thin lines, evenly spaced. A list of the user's own colours is used from end to end. */
export function tonesAlongRamp({ ramp, inks }: Colours["palette"], count: number): Colour[] {
  const { from, to } = ramp === inks ? { from: 0, to: 1 } : VISIBLE_RAMP;
  return Array.from({ length: count }, (_, tone) => along(ramp, from + ((to - from) * tone) / (count - 1)));
}

const toneOfIndex = (index: number): number => (index + COLOUR_INDICES - 1) % COLOUR_INDICES;

/** By tone. Indices go round 16 inks, unless two that are in use would then share one. Each then gets an ink of its own. */
function indexedColours(look: Colours, inUse: number[]): Colour[] {
  const placeOf = (index: number): number => (index + COLOUR_INDICES - FIRST_INDEX) % COLOUR_INDICES;
  const places = inUse
    .filter((index) => index > 0)
    .map(placeOf)
    .sort((first, second) => first - second);
  const areApart = new Set(places.map((place) => place % USUAL_INDICES)).size === places.length;
  const inks = distinctInks(look.palette, areApart ? USUAL_INDICES : places.length);
  const colours = new Array<Colour>(TONES).fill(backgroundOf(look));
  for (let index = 1; index < COLOUR_INDICES; index++) {
    const ink = areApart ? placeOf(index) % USUAL_INDICES : Math.max(0, places.indexOf(placeOf(index)));
    colours[toneOfIndex(index)] = inks[ink];
  }
  return colours;
}

export interface StyleOptions {
  colouring: Colouring;
  /** Of the trunk, in pixels. */
  width: number;
  /** The factor by which each depth of branching is thinner. */
  taper: number;
  deepest: number;
  isVector: boolean;
  picture: Size;
  /** 1, unless the curve has too much detail for that. Then the grain is so many times larger. */
  coarseness: number;
  /** The last resort: only as many passes of the curve are drawn as can be afforded. */
  isPartial?: boolean;
  /** What one try tells the coarser ones: that the pieces are too many at any size, so that no grain can help. */
  findings: { isTooCrowded?: boolean };
}

export class Style {
  readonly colouring: Colouring;
  readonly isVector: boolean;
  /** By nib, in pixels. */
  readonly widths: number[];
  /** The size of the finest detail that is kept, in pixels. */
  readonly grain: number;
  readonly isCoarse: boolean;
  readonly isPartial: boolean;
  readonly firstInk: Ink;
  readonly findings: StyleOptions["findings"];
  private readonly deepest: number;

  constructor(options: StyleOptions) {
    const { colouring, width, taper, deepest, isVector, picture, coarseness, isPartial = false } = options;
    this.findings = options.findings;
    this.colouring = colouring;
    this.isVector = isVector;
    this.deepest = colouring === "depth" || taper < 1 ? Math.min(deepest, DEEPEST_SHOWN) : 0;
    const thinnest = Math.min(width, WIDTHS.twig * enlargementOf(picture));
    const widths = [width];
    for (let last = width; taper < 1 && last > thinnest && widths.length <= this.deepest; ) {
      last = Math.max(thinnest, last * taper);
      widths.push(last);
    }
    this.isPartial = isPartial;
    this.isCoarse = coarseness > 1;
    this.grain = coarseness * Math.max(FINEST_GRAIN, isVector ? 0 : GRAIN_OF_WIDTH * Math.min(...widths));
    this.widths = this.isCoarse ? widths.map((fine) => Math.max(fine, COARSE_WIDTH * this.grain)) : widths;
    this.firstInk = { depth: 0, index: colouring === "index" ? FIRST_INDEX : 0 };
  }

  /** The ink after going so many branches deeper, and a change of colour. */
  changed({ depth, index }: Ink, deeper: number, colour: ColourChange): Ink {
    return {
      depth: Math.min(depth + deeper, this.deepest),
      index: this.colouring === "index" ? colour[index] : 0,
    };
  }

  nibOf({ depth }: Ink): number {
    return Math.min(depth, this.widths.length - 1);
  }

  /** The tone of a segment that lies a share of the way along some stretch, as if that were the whole curve. */
  toneOf({ depth, index }: Ink, share: number): number {
    if (this.colouring === "distance") return (TONES - 1) * share;
    if (this.colouring === "depth") return Math.round(((TONES - 1) * depth) / Math.max(1, this.deepest));
    // The background comes last, so that it hides no other line.
    return this.colouring === "index" ? toneOfIndex(index) : 0;
  }

  /** What turns the tones of a sketch into those of a longer stretch, in which it has the share `span` after `start`. */
  tonesOver(start: number, span: number): { toneBase: number; toneGain: number } {
    return this.colouring === "distance"
      ? { toneBase: (TONES - 1) * start, toneGain: span }
      : { toneBase: 0, toneGain: 1 };
  }

  /** By tone. A plain curve has only the colour of its layer. */
  colours(look: Colours, indicesInUse: () => number[]): Colour[] | undefined {
    if (this.colouring === "plain") return undefined;
    if (this.colouring === "index") return indexedColours(look, indicesInUse());
    return tonesAlongRamp(look.palette, TONES);
  }
}

/** The colours of the palette that so many curves show. */
export function coloursOfCurves({ palette, colouring }: Colours & { colouring?: Colouring }, curves = 1): Colour[] {
  if (colouring === "distance" || colouring === "depth") return palette.ramp;
  return colouring === "index" ? palette.inks : palette.inks.slice(0, curves);
}
