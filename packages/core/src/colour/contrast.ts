// Whether ink shows on a background, and how to make it.

import { alphaOf, type Colour, channelsOf, mix, pack } from "./colour.ts";
import type { Colouring, Palette } from "./palettes.ts";

const BLACK = 0xff000000;
const WHITE = 0xffffffff;

/** Ink with less contrast than this is changed, in a palette that nobody chose. */
const WEAK_CONTRAST = 2;

/** It is changed until it has the contrast that WCAG asks of graphics. A grey has no hue to help it, and gets more. */
const GOOD_CONTRAST = 3;
const GREY_CONTRAST = 7;

/** A colour whose channels differ by less than this passes for a grey. */
const GREY_SPREAD = 48;

/** How much faster a colour's weak channels darken than its strongest. With none, gold would turn to mud. */
const DEEPENING = 5;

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
const isSolid = (background: Colour): boolean => alphaOf(background) >= 128;

export const isWeakOn = (ink: Colour, background: Colour): boolean =>
  isSolid(background) && contrast(ink, background) < WEAK_CONTRAST;

export function hardlyShows(ink: Colour, background: Colour): boolean {
  if (!isSolid(background)) return false;
  const ground = channelsOf(background);
  const [red, green, blue] = channelsOf(ink).map((channel, at) => channel - ground[at]);
  const distance = Math.sqrt(0.3 * red * red + 0.59 * green * green + 0.11 * blue * blue);
  return contrast(ink, background) < FAINT_CONTRAST && distance < FAINT_DISTANCE;
}

/** A colour `share` of the way to black, and purer on the way. */
function deepened(colour: Colour, share: number): Colour {
  const channels = channelsOf(colour).slice(0, 3);
  const strongest = Math.max(1, ...channels);
  const kept = (channel: number): number => Math.max(0, 1 - DEEPENING * share * (1 - channel / strongest));
  return pack([...channels.map((channel) => channel * (1 - share) * kept(channel)), 255]);
}

/** The ink, darkened or lightened just enough. Black or white always has a contrast of 4.5. */
function strengthened(ink: Colour, background: Colour): Colour {
  const channels = channelsOf(ink).slice(0, 3);
  const wanted = Math.max(...channels) - Math.min(...channels) < GREY_SPREAD ? GREY_CONTRAST : GOOD_CONTRAST;
  const goesDarker = contrast(BLACK, background) > contrast(WHITE, background);
  for (let percent = 0; percent < 100; percent++) {
    const changed = goesDarker ? deepened(ink, percent / 100) : mix(ink, WHITE, percent / 100);
    if (contrast(changed, background) >= wanted) return changed;
  }
  return goesDarker ? BLACK : WHITE;
}

export const visibleOnWhite = (ink: Colour): Colour =>
  contrast(ink, WHITE) < GOOD_CONTRAST ? strengthened(ink, WHITE) : ink;

/** A ramp ends in its strongest colour. If that is lost in the background, it runs the other way. */
function visibleRamp(ramp: Colour[], background: Colour): Colour[] {
  const last = ramp.length - 1;
  if (!isWeakOn(ramp[last], background)) return ramp;
  const turned = contrast(ramp[0], background) > contrast(ramp[last], background) ? [...ramp].reverse() : ramp;
  return turned.map((colour, at) => (at === last ? strengthened(colour, background) : colour));
}

/**
 * A kind's own palette, changed where it would not show on the scene's background. The two colours of bits stay as they
 * are, since they are seen against each other.
 */
export function visiblePalette({ palette, background }: Colouring): Palette {
  if (background === undefined || !isSolid(background)) return palette;
  const inks = palette.inks.map((ink) => (isWeakOn(ink, background) ? strengthened(ink, background) : ink));
  return { ...palette, inks, ramp: visibleRamp(palette.ramp, background) };
}
