import { type Colour, fade, premultiply } from "../colour/colour.ts";
import type { Pen, StrokesLayer } from "../figure/layers/strokes.ts";
import type { Affine } from "../geometry/affine.ts";
import type { Rect } from "../geometry/rect.ts";
import { grow } from "../geometry/rect.ts";
import { clipSegment } from "../geometry/segment.ts";
import type { Band } from "./surface.ts";

const BATCH = 4096;

/** The premultiplied ink at each coverage. */
export const strokeTints = ({ colour }: StrokesLayer): Colour[] =>
  Array.from({ length: 256 }, (_, coverage) => premultiply(fade(colour, coverage / 255)));

/** Draws a path segment by segment. */
export function joinPoints(
  pen: Pen,
  points: Float64Array,
  count: number,
  { xx: scaleX, yy: scaleY, tx: shiftX, ty: shiftY }: Affine,
): void {
  for (let at = 2; at < 2 * count; at += 2) {
    pen.line(
      points[at - 2] * scaleX + shiftX,
      points[at - 1] * scaleY + shiftY,
      points[at] * scaleX + shiftX,
      points[at + 1] * scaleY + shiftY,
    );
  }
}

class CoveragePen implements Pen {
  readonly coverage: Uint8Array;
  /** Strokes whose centre lines miss this leave no mark on the band. */
  readonly area: Rect;
  private readonly segments: Float64Array;
  private count = 0;
  /** Half-pixels that already have a dot. */
  private readonly seen: Uint8Array;
  private seenIsClear = false;

  constructor(
    private readonly band: Band,
    private readonly width: number,
  ) {
    this.area = grow(band, Math.ceil(width / 2 + 1));
    this.coverage = band.backend.scratch(Uint8Array, band.pixels.length).fill(0);
    this.segments = band.backend.scratch(Float64Array, 4 * BATCH);
    this.seen = band.backend.scratch(Uint8Array, Math.min(2 ** 24, 4 * this.area.width * this.area.height));
  }

  line(x0: number, y0: number, x1: number, y1: number): void {
    const { left, top, width, height } = this.area;
    if (
      Math.max(y0, y1) < top ||
      Math.min(y0, y1) > top + height ||
      Math.max(x0, x1) < left ||
      Math.min(x0, x1) > left + width
    )
      return;
    if (Math.abs(x1 - x0) + Math.abs(y1 - y0) < 2 ** 18) this.add(x0, y0, x1, y1);
    else {
      const ends = clipSegment(this.area, x0, y0, x1, y1);
      if (ends?.every(Number.isFinite)) this.add(ends[0], ends[1], ends[2], ends[3]);
    }
  }

  /** Ends snap to 1/256 of a pixel, which makes the coverage the same in any band or window. */
  private add(x0: number, y0: number, x1: number, y1: number): void {
    const { segments } = this;
    const top = this.band.top + 0.5;
    const at = 4 * this.count;
    segments[at] = Math.floor(x0 * 256 + 0.501) / 256 - 0.5;
    segments[at + 1] = Math.floor(y0 * 256 + 0.501) / 256 - top;
    segments[at + 2] = Math.floor(x1 * 256 + 0.501) / 256 - 0.5;
    segments[at + 3] = Math.floor(y1 * 256 + 0.501) / 256 - top;
    if (++this.count === BATCH) this.flush();
  }

  /** Steps shorter than half a pixel are drawn as dots, one to each half-pixel however often it is visited. */
  path(points: Float64Array, count: number, placement: Affine, spacing: number): void {
    const { xx: scaleX, yy: scaleY, tx: shiftX, ty: shiftY } = placement;
    const { left, top, width, height } = this.area;
    if (scaleX * spacing > 0.5 || this.seen.length < 4 * width * height) {
      joinPoints(this, points, count, placement);
      return;
    }
    if (!this.seenIsClear) this.seen.fill(0);
    this.seenIsClear = true;
    const { backend } = this.band;
    backend.scope(() => {
      const halves = backend.copy(Float64Array, [2 * scaleX, 2 * scaleY, 2 * (shiftX - left), 2 * (shiftY - top)]);
      const dots = backend.scratch(Float64Array, 2 * count);
      const every = Math.max(1, Math.min(64, Math.floor(0.25 / (scaleX * spacing))));
      const found = backend.kernels.markDots(points, count, every, halves, this.seen, 2 * width, 2 * height, dots);
      for (let at = 0; at < 2 * found; at += 2) {
        const x = left + dots[at] / 2 + 0.25;
        const y = top + dots[at + 1] / 2 + 0.25;
        this.add(x, y, x, y);
      }
    });
  }

  /** A stroke thinner than a pixel is drawn a pixel wide, and fainter. */
  flush(): void {
    const { backend, width, height } = this.band;
    const [reach, ink] = [Math.max(this.width, 1) / 2 + 0.5, 255.5 * Math.min(this.width, 1)];
    backend.kernels.strokeSegments(this.segments, this.count, reach, ink, this.coverage, width, height);
    this.count = 0;
  }
}

export function paintStrokes(layer: StrokesLayer, band: Band): void {
  const { backend, pixels } = band;
  const pen = new CoveragePen(band, layer.width);
  layer.draw(pen, pen.area, backend);
  pen.flush();
  backend.kernels.inkOver(pen.coverage, pixels.length, backend.copy(Uint32Array, strokeTints(layer)), pixels);
}
