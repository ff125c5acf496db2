// Notes on a page or colours that are valid, and probably not what was meant.

import { alphaOf, type Colour, hexOf } from "../colour/colour.ts";
import { hardlyShows } from "../colour/contrast.ts";
import { backgroundOf } from "../colour/palettes.ts";
import type { Figure } from "../figure/figure.ts";
import type { PictureValues } from "../figure/page.ts";
import type { Settings } from "../settings.ts";

/** Sides without a unit up to the first of these are likelier inches or centimetres, and from the second, pixels. */
const SMALLEST_LIKELY_PAPER = 48;
const LARGEST_LIKELY_PAPER = 1200;

/** In pixels on paper, where they usually come to 4 mm and to less than a tenth of one. */
const SMALLEST_LIKELY_MARGIN = 50;
const THINNEST_LIKELY_STROKE = 1;

const SCREENS: Record<string, string> = {
  "2k": "2048x1080 or 2560x1440",
  "4k": "3840x2160",
  "5k": "5120x2880",
  "6k": "6144x3456",
  "8k": "7680x4320",
  "16k": "15360x8640",
};

function paperNote(typed: string, { paper }: PictureValues): string | undefined {
  if (!paper || !/^[\d\s.x×*/]+$/i.test(typed)) return undefined;
  const sides = `${paper.width}x${paper.height}`;
  const reading = `the paper has no unit, so it is ${paper.width} by ${paper.height} millimetres.`;
  const longer = Math.max(paper.width, paper.height);
  if (longer <= SMALLEST_LIKELY_PAPER) return `${reading} For inches write ${sides}in, or for centimetres ${sides}cm.`;
  if (longer >= LARGEST_LIKELY_PAPER) return `${reading} For pixels, give it as size; or write ${sides}mm.`;
  return undefined;
}

function sizeNote(typed: string, { size }: PictureValues): string | undefined {
  const name = typed.replace(/\s/g, "").toLowerCase();
  if (!size || !Object.hasOwn(SCREENS, name)) return undefined;
  return `the size ${name} is a square of ${size.width} pixels. For a ${name.toUpperCase()} screen, write ${SCREENS[name]}.`;
}

/** A bare number is pixels, but on paper, whose own bare numbers are millimetres, it is seldom meant so. */
function bareLengthNote(name: string, typed: unknown, below: number, { paper }: PictureValues): string | undefined {
  const amount = Number(typed);
  if (!paper || !(amount > 0 && amount < below)) return undefined;
  return `the ${name} has no unit, so it is ${amount} pixels. For millimetres write ${amount}mm, or else ${amount}px.`;
}

/** An ink of the palette that the figure puts straight on the background, and that is lost there. */
function lostInk({ layers }: Figure, options: PictureValues): Colour | undefined {
  const isLost = (colour: Colour): boolean => hardlyShows(colour, backgroundOf(options));
  const isLostInk = (colour: Colour): boolean => options.palette.inks.includes(colour) && isLost(colour);
  for (const layer of layers) {
    if ("colour" in layer && isLostInk(layer.colour)) return layer.colour;
    if (layer.type === "hits") {
      const { by, colours } = layer.style;
      // A ramp is meant to start near the background.
      const lost = (by === "density" ? colours.slice(-1) : colours).find(isLost);
      if (lost !== undefined) return lost;
    }
    if (layer.type !== "cells" || layer.colours.some((colour) => alphaOf(colour) > 0 && alphaOf(colour) < 255))
      continue;
    // One colour of cells may well be the background's, and later layers are seen against the cells.
    const drawn = layer.colours.filter((colour) => alphaOf(colour) > 0);
    return drawn.every(isLost) ? drawn[0] : undefined;
  }
  return undefined;
}

function inkNote(figure: Figure, options: PictureValues): string | undefined {
  const background = backgroundOf(options);
  const ink = lostInk(figure, options);
  if (ink === undefined) return undefined;
  return `the ink ${hexOf(ink)} hardly shows on the background ${hexOf(background)}. Choose another palette or background.`;
}

/** `saved` is the scene as it was written, and `options` is what that was read as. */
export function pictureNotes(saved: Settings, options: PictureValues, figure: Figure): string[] {
  return [
    paperNote(String(saved.paper), options),
    sizeNote(String(saved.size), options),
    bareLengthNote("margin", saved.margin, SMALLEST_LIKELY_MARGIN, options),
    bareLengthNote("stroke width", saved.strokeWidth, THINNEST_LIKELY_STROKE, options),
    inkNote(figure, options),
  ].filter((note) => note !== undefined);
}
