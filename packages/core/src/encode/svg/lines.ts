// Strokes and dots.

import type { Backend } from "../../backend/backend.ts";
import { InputError } from "../../errors.ts";
import { BLOCK } from "../../figure/hitCounts.ts";
import type { HitsLayer } from "../../figure/layers/hits.ts";
import type { Pen, StrokesLayer } from "../../figure/layers/strokes.ts";
import { dot } from "../../figure/strokes.ts";
import type { Rect } from "../../geometry/rect.ts";
import { grow } from "../../geometry/rect.ts";
import { clipSegment } from "../../geometry/segment.ts";
import { checkpoint } from "../../interruption.ts";
import { checkpointAt } from "../pace.ts";
import type { Paths } from "./paths.ts";
import { GRAIN, toGrains } from "./paths.ts";
import type { Line } from "./shape.ts";
import { Trails } from "./trails.ts";

/** In pixels. A stroke along the window's edge is kept, whichever way its rounding errors fall. */
const EDGE_TOLERANCE = 0.1 / GRAIN;

/** Strokes are cut at the window itself, because plotters ignore clipping paths. */
function strokePaths(layer: StrokesLayer, window: Rect, backend: Backend): Paths {
  const trails = new Trails();
  const area = grow(window, EDGE_TOLERANCE);
  const grainX = (x: number): number => toGrains(Math.max(window.left, Math.min(window.left + window.width, x)));
  const grainY = (y: number): number => toGrains(Math.max(window.top, Math.min(window.top + window.height, y)));
  let segments = 0;
  const pen: Pen = {
    line(x0, y0, x1, y1) {
      checkpointAt(segments++);
      const ends = clipSegment(area, x0, y0, x1, y1);
      if (!ends?.every(Number.isFinite)) return;
      const [fromX, fromY, toX, toY] = ends;
      const isCut = fromX !== x0 || fromY !== y0 || toX !== x1 || toY !== y1;
      // A stroke that only touches the window from outside would leave a dot.
      if (isCut && Math.abs(toX - fromX) + Math.abs(toY - fromY) < 2 / GRAIN) return;
      trails.add(grainX(fromX), grainY(fromY), grainX(toX), grainY(toY));
    },
  };
  backend.scope(() => layer.draw(pen, grow(window, 0.5), backend));
  return trails.paths();
}

export function strokeLine(layer: StrokesLayer, window: Rect, backend: Backend): Line {
  return { type: "line", colour: layer.colour, width: layer.width, paths: () => strokePaths(layer, window, backend) };
}

/** A dot in the middle of each pixel that was hit. */
export function dotLines({ counts, style }: HitsLayer, window: Rect, backend: Backend): Line[] {
  if (!counts)
    throw new InputError(
      "format",
      "a cloud of random points has no outlines for an SVG. Use png, or draw a stage with a level.",
    );
  const spots = style.colours.map((): number[][] => []);
  counts.blocks.forEach((block, index) => {
    checkpoint();
    const left = (index % counts.blocksAcross) * BLOCK + 0.5;
    const top = Math.floor(index / counts.blocksAcross) * BLOCK + 0.5;
    for (const [label, counters] of block ?? []) {
      for (const [at, hits] of counters.entries()) {
        if (hits > 0) spots[label % spots.length].push([left + (at % BLOCK), top + Math.floor(at / BLOCK)]);
      }
    }
  });
  return spots.map((points, label) => strokeLine(dot(style.colours[label], style.dotSize, points), window, backend));
}
