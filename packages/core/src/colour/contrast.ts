// Whether ink shows on a background, and how to make it.

import { alphaOf, type Colour, channelsOf, mix } from "./colour.ts";
import type { Colouring, Palette } from "./palettes.ts";

const BLACK = 0xff000000;
const WHITE = 0xffffffff;

/** Ink with less contrast than this is changed, in a palette that nobody chose. */
const WEAK_CONTRAST = 2;

/** It is changed until it has the contrast that WCAG asks of graphics, or of text if it is the main ink. */
const GOOD_CONTRAST = 3;
const MAIN_CONTRAST = 4.5;

/** Ink hardly shows when its contrast and its distance in colour are both below these. Yellow on white just is. */
const FAINT_CONTRAST = 1.5;
const FAINT_DISTANCE = 90;

/** Relative luminance, with squares for the sRGB curve: a power might round differently in another engine. */
function luminanceOf(colour: Colour): number {
  const [red, green, blue] = channelsOf(colour);
  return (0.2126 * red * red + 0.7152 * green * green + 0.0722 * blue * blue) / (255 * 255);
}

/** WCAG's ratio, from 1 for equal lightness to 21 for black and white. */
function contrast(first: Colour, second: Colour): number {
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** A background that is mostly clear says nothing about what the ink will be seen on. */
export const isSolid = (background: Colour): boolean => alphaOf(background) >= 128;

export function hardlyShows(ink: Colour, background: Colour): boolean {
  const ground = channelsOf(background);
  const [red, green, blue] = channelsOf(ink).map((channel, at) => channel - ground[at]);
  const distance = Math.sqrt(0.3 * red * red + 0.59 * green * green + 0.11 * blue * blue);
  return contrast(ink, background) < FAINT_CONTRAST && distance < FAINT_DISTANCE;
}

/** The ink, darkened or lightened just enough to have the wanted contrast. Black or white always has 4.5. */
function strengthened(ink: Colour, background: Colour, wanted: number): Colour {
  const extreme = contrast(BLACK, background) > contrast(WHITE, background) ? BLACK : WHITE;
  for (let percent = 0; percent < 100; percent++) {
    const mixed = mix(ink, extreme, percent / 100);
    if (contrast(mixed, background) >= wanted) return mixed;
  }
  return extreme;
}

/** A ramp ends in its strongest colour. If that is lost in the background, it runs the other way. */
function visibleRamp(ramp: Colour[], background: Colour): Colour[] {
  const last = ramp.length - 1;
  if (contrast(ramp[last], background) >= WEAK_CONTRAST) return ramp;
  const turned = contrast(ramp[0], background) > contrast(ramp[last], background) ? [...ramp].reverse() : ramp;
  return turned.map((colour, at) => (at === last ? strengthened(colour, background, MAIN_CONTRAST) : colour));
}

/**
 * A kind's own palette, changed where it would not show on the scene's background. The two colours of bits stay as they
 * are, since they are seen against each other.
 */
export function visiblePalette({ palette, background }: Colouring): Palette {
  if (background === undefined || !isSolid(background)) return palette;
  const inks = palette.inks.map((ink, index) => {
    if (contrast(ink, background) >= WEAK_CONTRAST) return ink;
    return strengthened(ink, background, index === 0 ? MAIN_CONTRAST : GOOD_CONTRAST);
  });
  return { ...palette, inks, ramp: visibleRamp(palette.ramp, background) };
}
