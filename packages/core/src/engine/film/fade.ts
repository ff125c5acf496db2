// A scene with the key `fade`: its own picture, with a share of another's mixed in.
import type { Backend } from "../../backend/backend.ts";
import { mix, premultiply } from "../../colour/colour.ts";
import { backgroundOf } from "../../colour/palettes.ts";
import { InputError } from "../../errors.ts";
import type { RasterLayer } from "../../figure/layers/raster.ts";
import { readLink } from "../../scene/link.ts";
import { type Drawing, drawingOf, notesOf } from "../jobs.ts";
import type { CallOptions, Picture } from "../types.ts";

const OPAQUE = 0xff000000;

/** The same drawing as one layer of finished pixels. */
export async function faded(
  drawing: Drawing,
  { signal, onNote }: CallOptions,
  backend: Backend,
  render: (drawing: Drawing, options: CallOptions) => Promise<Picture>,
): Promise<Drawing> {
  const { figure, options } = drawing;
  const { width, height } = figure;
  const { share = 0, link = "" } = options.fade ?? {};
  let other: Drawing;
  try {
    other = drawingOf({ ...readLink(link), size: `${width}x${height}`, fade: undefined }, backend);
  } catch (error) {
    throw error instanceof InputError ? new InputError("fade", error.message) : error;
  }
  if (onNote) notesOf(other).forEach(onNote);
  const pixelsOf = async (part: Drawing): Promise<Uint32Array> =>
    new Uint32Array((await render(part, { signal, onNote })).data.buffer);
  const from = await pixelsOf({
    ...drawing,
    options: { ...options, fade: undefined },
    saved: { ...drawing.saved, fade: "auto" },
  });
  const to = await pixelsOf(other);
  const weighted = (colour: number): number => (colour >= OPAQUE ? colour : premultiply(colour));
  const layer: RasterLayer = {
    type: "raster",
    draw({ left, top, width: across, height: down }, pixels) {
      for (let y = 0, out = 0; y < down; y++) {
        for (let at = (top + y) * width + left, end = at + across; at < end; at++)
          pixels[out++] = from[at] === to[at] ? weighted(from[at]) : mix(weighted(from[at]), weighted(to[at]), share);
      }
    },
  };
  const background = mix(backgroundOf(options), backgroundOf(other.options), share);
  return { ...drawing, options: { ...options, background }, figure: { width, height, layers: [layer] } };
}
