// The last resort for a complete system whose copies are such thin needles that thousands cross every pixel.
import { over } from "../../../backend/js/picture/colour.ts";
import { type Colour, premultiply } from "../../../colour/colour.ts";
import { stir } from "../../../exact/hash.ts";
import type { RasterLayer } from "../../../figure/layers/raster.ts";
import { checkpoint } from "../../../interruption.ts";
import { neighbourhood } from "../../../numbers/neighbourhood.ts";
import { upToLevel } from "../../../numbers/readings.ts";
import { once } from "../../../once.ts";
import { ancestorsAt } from "./ancestors.ts";
import { type FarView, meanColour } from "./view.ts";

/**
 * A sample is the ancestor nearest to a random point of the pixel, at the level where a pixel spans this many. Its
 * digits are those that vary between pixels, with a few to spare, and the many below are never worked out.
 */
const ANCESTORS_TO_A_PIXEL = 64;

/** A sample takes about a microsecond. */
const SAMPLES_IN_ALL = 2 ** 20;
const MOST_SAMPLES_TO_A_PIXEL = 16;

/** Each pixel is the mean of a few cells taken at random from it, so its error is grain. */
export function sampledLayer(view: FarView, level: number | undefined): RasterLayer {
  const { system, placing, picture, reading, digitPlace } = view;
  const affordable = Math.floor(SAMPLES_IN_ALL / (picture.width * picture.height));
  const samples = Math.max(1, Math.min(MOST_SAMPLES_TO_A_PIXEL, affordable));
  const sampler = once(() => {
    const ancestors = ancestorsAt(system, placing, 1, ANCESTORS_TO_A_PIXEL);
    const isBlended = digitPlace !== undefined && digitPlace < ancestors.level;
    return {
      fromPixels: ancestors.fromPixels,
      read: neighbourhood(system, ancestors.anchor, upToLevel(reading, level), ancestors.level),
      colours: isBlended ? [meanColour(view.colours)] : view.colours.map(premultiply),
    };
  });

  const offset = new Float64Array(system.dimension);
  function colourAt(x: number, y: number): Colour {
    const { fromPixels, read, colours } = sampler();
    // Two channels to a word, each starting from a half so that the mean is rounded.
    let even = (samples >> 1) * 0x010001;
    let odd = even;
    for (let sample = 0; sample < samples; sample++) {
      const random = stir(stir(stir(0, x), y), sample);
      const across = x + (random & 0xffff) / 0x10000;
      const down = y + (random >>> 16) / 0x10000;
      offset[0] = Math.round(fromPixels.xx * across + fromPixels.xy * down + fromPixels.tx);
      if (offset.length > 1) offset[1] = Math.round(fromPixels.yx * across + fromPixels.yy * down + fromPixels.ty);
      const value = read(offset);
      if (value < 0) continue;
      even += colours[value] & 0xff00ff;
      odd += (colours[value] >>> 8) & 0xff00ff;
    }
    const mean = (sum: number): number => Math.floor(sum / samples);
    return mean(even & 0xffff) | (mean(odd & 0xffff) << 8) | (mean(even >>> 16) << 16) | (mean(odd >>> 16) << 24);
  }

  return {
    type: "raster",
    draw({ left, top, width, height }, pixels, ground) {
      for (let row = 0; row < height; row++) {
        checkpoint();
        for (let column = 0; column < width; column++)
          pixels[row * width + column] = over(colourAt(left + column, top + row), ground);
      }
    },
  };
}
