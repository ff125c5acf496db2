import type { Backend } from "../backend/backend.ts";
import type { Colour } from "../colour/colour.ts";
import { SEGMENT_FIELDS, type Stamp, type StrokesLayer, TONES } from "../figure/layers/strokes.ts";
import { requireDrawableParts } from "../figure/parts.ts";
import { strokes } from "../figure/strokes.ts";
import { place } from "../geometry/affine.ts";
import { grow, type Size } from "../geometry/rect.ts";
import type { Tracing } from "./curve.ts";
import type { Style } from "./style.ts";

/** The colours along a curve are cut down to this many, since each is a change of pen. */
const PENS_ALONG = 16;

interface PenWork {
  colour: Colour;
  width: number;
  /** x0, y0, x1, y1 of each segment. */
  ends: number[];
}

/** A tracing as plain lines, for a vector file: a layer for each colour and width. `colours` are by tone. */
export function plotterLayers(
  tracing: Tracing,
  style: Style,
  colours: readonly Colour[],
  { width, height }: Size,
  backend: Backend,
): StrokesLayer[] {
  const tonesToAPen = style.colouring === "distance" ? TONES / PENS_ALONG : 1;
  const byColour = new Map<Colour, PenWork[]>();
  const workFor = (tone: number, nib: number): PenWork => {
    const colour = colours[tonesToAPen * Math.floor(tone / tonesToAPen) + (tonesToAPen >> 1)];
    const byNib = byColour.get(colour) ?? style.widths.map((width) => ({ colour, width, ends: [] }));
    byColour.set(colour, byNib);
    return byNib[nib];
  };
  let count = 0;
  const press = ({ marks: { segments }, map, toneBase, toneGain }: Stamp): void => {
    count += segments.length / SEGMENT_FIELDS;
    requireDrawableParts(count);
    for (let at = 0; at < segments.length; at += SEGMENT_FIELDS) {
      const [x0, y0] = place(map, segments[at], segments[at + 1]);
      const [x1, y1] = place(map, segments[at + 2], segments[at + 3]);
      workFor((toneBase + toneGain * segments[at + 4]) % TONES, segments[at + 5]).ends.push(x0, y0, x1, y1);
    }
  };
  backend.scope(() => tracing.stamps(grow({ left: 0, top: 0, width, height }, 1), press, backend));
  const used = [...byColour.values()].flat().filter(({ ends }) => ends.length > 0);
  return used.map(({ colour, width, ends }) =>
    strokes(colour, width, (pen) => {
      for (let at = 0; at < ends.length; at += 4) pen.line(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
    }),
  );
}
