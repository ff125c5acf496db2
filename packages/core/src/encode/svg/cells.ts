// The borders of the cells of each colour.

import type { Backend } from "../../backend/backend.ts";
import { alphaOf } from "../../colour/colour.ts";
import { visitCells } from "../../figure/cells.ts";
import type { CellsLayer } from "../../figure/layers/cells.ts";
import { requireDrawableParts } from "../../figure/parts.ts";
import { planeDeterminant } from "../../geometry/affine.ts";
import { cellsUnder } from "../../geometry/cells.ts";
import type { Rect } from "../../geometry/rect.ts";
import { grow, intersect } from "../../geometry/rect.ts";
import { checkpoint } from "../../interruption.ts";
import { RegionClipper, reversed } from "./clip.ts";
import { Paths } from "./paths.ts";
import type { Region } from "./shape.ts";
import { BLANK, hasUprightSquares, Squares } from "./squares.ts";

/** A side of a cell: the step to the neighbour beyond it, and the corner where it begins, going clockwise. */
interface Side {
  right: number;
  down: number;
  x: number;
  y: number;
}

const SQUARE: Side[] = [
  { right: 0, down: -1, x: 0, y: 0 },
  { right: 1, down: 0, x: 1, y: 0 },
  { right: 0, down: 1, x: 1, y: 1 },
  { right: -1, down: 0, x: 0, y: 1 },
];

/** In the lattice's own coordinates, whose rows lean left as they go down. */
const HEXAGON: Side[] = [
  { right: 0, down: -1, x: 1 / 6, y: -1 / 6 },
  { right: 1, down: 0, x: 5 / 6, y: 1 / 6 },
  { right: 1, down: 1, x: 7 / 6, y: 5 / 6 },
  { right: 0, down: 1, x: 5 / 6, y: 7 / 6 },
  { right: -1, down: 0, x: 1 / 6, y: 5 / 6 },
  { right: -1, down: -1, x: -1 / 6, y: 1 / 6 },
];

/** The cells under a window, each as the index of its colour: its shade. */
class Shades {
  private readonly sides: Side[];
  /** The cells, and a ring of blank ones, so that every cell that is drawn has all its neighbours. */
  private readonly padded: Rect;
  private readonly shades: Int8Array;
  /** For each side, how far on in `shades` the neighbour is. */
  private readonly steps: number[];
  /** For each shade, by row: how many straight stretches of its border end there. */
  private readonly edgeCounts: Int32Array[];
  readonly squares: Squares | undefined;

  constructor(
    private readonly layer: CellsLayer,
    area: Rect,
    private readonly window: Rect,
    shadeOf: number[],
    backend: Backend,
  ) {
    this.sides = layer.hexagonal ? HEXAGON : SQUARE;
    this.padded = grow(area, 1);
    const { left, top, width, height } = this.padded;
    const shades = new Int8Array(width * height).fill(BLANK);
    visitCells(layer.lattice, layer.x, layer.y, area, backend, (column, row, value) => {
      shades[(row - top) * width + column - left] = value < 0 ? BLANK : (shadeOf[value] ?? BLANK);
    });
    this.shades = shades;
    this.squares = hasUprightSquares(layer) ? new Squares(shades, this.padded, layer, window) : undefined;
    this.steps = this.sides.map(({ right, down }) => down * width + right);
    this.edgeCounts = Array.from({ length: Math.max(...shadeOf) + 1 }, () => new Int32Array(height));
    for (let row = 1; row < height - 1; row++) this.countEdges(row);
  }

  private countEdges(row: number): void {
    checkpoint();
    const { shades, steps, edgeCounts } = this;
    const { width } = this.padded;
    const isSquare = this.sides === SQUARE;
    for (let side = 0; side < steps.length; side++) {
      const beyond = steps[side];
      const ahead = steps[(side + 1) % steps.length];
      for (let cell = row * width; cell < (row + 1) * width; cell++) {
        const shade = shades[cell];
        if (shade === BLANK || shades[cell + beyond] === shade) continue;
        const goesOn = isSquare && shades[cell + ahead] === shade && shades[cell + ahead + beyond] !== shade;
        if (!goesOn) edgeCounts[shade][row]++;
      }
    }
  }

  /**
   * A shade's borders, in bands of rows that have about `mostEdges` each. A band repeats the last row of the one
   * before, so that no renderer can let the background through between them.
   */
  *bands(shade: number, mostEdges: number): Generator<Paths> {
    const { height } = this.padded;
    for (let first = 1, end = 1; end < height - 1; first = end - 1) {
      for (let edges = 0; end < height - 1 && edges < mostEdges; end++) edges += this.edgeCounts[shade][end];
      yield this.squares?.loops(shade, first, end) ?? this.clippedLoops(shade, first, end);
    }
  }

  /** The loops round a shade's cells in the rows from `firstRow` up to `endRow`, whatever their shape and slant. */
  private clippedLoops(shade: number, firstRow: number, endRow: number): Paths {
    const paths = new Paths();
    const clipper = new RegionClipper(this.window, paths);
    const { shades, steps, sides } = this;
    const { left, top, width } = this.padded;
    const { xx, xy, tx, yx, yy, ty } = this.layer.placement;
    const isMirrored = planeDeterminant(this.layer.placement) < 0;
    const following = sides.map((_, side) => (side + 1) % sides.length);
    const afterOpposite = sides.map((_, side) => (side + sides.length / 2 + 1) % sides.length);
    const first = firstRow * width;
    const end = endRow * width;
    const isInside = (cell: number): boolean => cell >= first && cell < end && shades[cell] === shade;
    // Every loop passes along the top of some cell, which is side 0. It is begun there, and those it passes are marked.
    const isTraced = new Uint8Array(end - first);

    /**
     * At the end of a side, the border tries the cell's next side. While the region goes on beyond that, it crosses
     * into the neighbour and tries the side after the one that it came through: it turns about the corner.
     */
    function loopFrom(start: number): number[] {
      const loop: number[] = [];
      let cell = start;
      let side = 0;
      do {
        if (side === 0) isTraced[cell - first] = 1;
        const heading = side;
        side = following[side];
        while (isInside(cell + steps[side])) {
          cell += steps[side];
          side = afterOpposite[side];
        }
        if (side === heading) continue;
        const row = Math.floor(cell / width);
        const x = left + cell - row * width + sides[side].x;
        const y = top + row + sides[side].y;
        loop.push(xx * x + xy * y + tx, yx * x + yy * y + ty);
      } while (cell !== start || side !== 0);
      return loop;
    }

    for (let row = firstRow; row < endRow; row++) {
      checkpoint();
      for (let cell = row * width; cell < (row + 1) * width; cell++) {
        if (shades[cell] !== shade || isTraced[cell - first] || isInside(cell - width)) continue;
        clipper.add(isMirrored ? reversed(loopFrom(cell)) : loopFrom(cell));
      }
    }
    clipper.finish();
    return paths;
  }
}

export function cellRegions(layer: CellsLayer, figureWindow: Rect, backend: Backend): Region[] {
  const { placement, hexagonal } = layer;
  const window = intersect(figureWindow, layer.extent ?? figureWindow);
  if (window.width === 0 || window.height === 0) return [];
  const isUpright = placement.xy === 0 && placement.yx === 0;
  // A hexagon reaches beyond its cell of the lattice.
  const area = grow(cellsUnder(placement, window), hexagonal ? 1 : 0);
  // Of a slanted lattice, only about half of that area is in the window.
  requireDrawableParts((area.width * area.height) / (isUpright ? 1 : 2));
  const colours = [...new Set(layer.colours)].filter((colour) => alphaOf(colour) > 0);
  const shadeOf = layer.colours.map((colour) => colours.indexOf(colour));
  const shades = new Shades(layer, area, window, shadeOf, backend);
  const { squares } = shades;
  return colours.map((colour, shade) => ({
    type: "region",
    colour,
    isUpright,
    isTiled: false,
    pieces: (mostEdges) => shades.bands(shade, mostEdges),
    outline: squares && (() => squares.outline(shade)),
  }));
}
