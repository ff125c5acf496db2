import type { Colour } from "../colour/colour.ts";
import { InputError } from "../errors.ts";
import type { Point } from "../exact/rational.ts";
import { Rational } from "../exact/rational.ts";
import { parseRational, splitCoordinates } from "../exact/typedNumbers.ts";
import type { Affine } from "../geometry/affine.ts";
import { affine, invert, place } from "../geometry/affine.ts";
import { nearestHexagon } from "../geometry/cells.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import { limits } from "../limits.ts";
import { bounded } from "./cells.ts";
import type { Figure, Gesture, Layer, View } from "./figure.ts";
import type { CellGrid, CellsLayer, Lattice } from "./layers/cells.ts";
import type { PictureValues } from "./page.ts";
import { requestedSize } from "./page.ts";

export interface WindowValues extends PictureValues {
  origin: Point | undefined;
  cells: Size | undefined;
}

/** The window that a kind shows unless told otherwise. Rows count downward here, whatever the kind's y does. */
export interface Home extends Size {
  left?: number;
  top?: number;
  /** There is more to see on every side, so the window takes the picture's shape. */
  endless?: boolean;
  yUpward?: boolean;
  hexagonal?: boolean;
  /** Cells' worth of blank space around the window. */
  border?: number;
  /** The border holds labels, so it stays when the window moves. */
  keepsBorder?: boolean;
}

/** Places a window of a lattice in a picture. Everything is relative to one cell, so distance costs no precision. */
export class LatticeView implements View {
  readonly width: number;
  readonly height: number;
  /** The top-left cell, as column and row. */
  readonly x: bigint;
  readonly y: bigint;
  /** Pixels along a cell. */
  readonly scale: number;
  readonly placement: Affine;
  /** The window in pixels, and in whole cells. */
  readonly frame: Rect;
  readonly cells: Size;
  private readonly clipped: boolean;
  private readonly rowHeight: number;

  constructor(
    options: WindowValues,
    private readonly home: Home,
  ) {
    const { origin } = options;
    const size = requestedSize(options);
    const vast = origin && Math.max(home.width, home.height) > 8192;
    const whole = options.cells ?? (vast ? { width: 128, height: 128 } : home);
    if (Math.max(whole.width, whole.height) > 1.001 * 10 ** limits.zoomExponent) {
      throw new InputError("cells", "the whole is too large to show. Choose a window, like 200x200.");
    }
    const [left, top] = origin ? this.flipped(origin) : [home.left ?? 0, home.top ?? 0].map(Rational.of);
    const border = home.border ?? 0;
    this.rowHeight = home.hexagonal ? Math.sqrt(0.75) : 1;
    let [across, down] = [whole.width + 2 * border, (whole.height + 2 * border) * this.rowHeight];
    const longest = Math.max(across, down);
    if (size && home.endless && !options.cells && !border) {
      const perPixel = longest / Math.max(size.width, size.height);
      [across, down] = [size.width * perPixel, size.height * perPixel];
    }

    const ownScale = longest <= 2048 ? Math.ceil(900 / longest) : 1024 / longest;
    this.width = size?.width ?? Math.max(1, Math.round(across * ownScale));
    this.height = size?.height ?? Math.max(1, Math.round(down * ownScale));
    const margin = options.paper ? 0.04 * Math.min(this.width, this.height) : 0;
    const fitted = Math.min((this.width - 2 * margin) / across, (this.height - 2 * margin) / down);
    const scale = size || margin ? fitted : ownScale;
    this.scale = scale;

    const [insetX, insetY] = [this.width - across * scale, this.height - down * scale].map((spare) =>
      Math.max(0, Math.round(spare / 2 + border * scale)),
    );
    const [width, height] = [across, down].map((extent) => Math.max(1, Math.round((extent - 2 * border) * scale)));
    this.frame = { left: insetX, top: insetY, width, height };
    this.clipped = !border && Boolean(options.cells || origin || home.endless);
    [this.x, this.y] = [left.floor(), top.floor()];
    const [partX, partY] = [left.fraction(), top.fraction()];
    const [shear, rise] = [home.hexagonal ? -scale / 2 : 0, scale * this.rowHeight];
    this.placement = affine({
      xx: scale,
      xy: shear,
      tx: insetX - partX * scale - partY * shear,
      yy: rise,
      ty: insetY - partY * rise,
    });
    this.cells = { width: Math.ceil(partX + whole.width), height: Math.ceil(partY + whole.height) };
  }

  get isHexagonal(): boolean {
    return Boolean(this.home.hexagonal);
  }

  /** Turns a kind's coordinates into column and row, or back. */
  private flipped([x, y]: Point): Point {
    return [x, this.home.yUpward ? y.negated() : y];
  }

  /** Where a point of a cell falls in the picture; (0.5, 0.5) is its middle. */
  pixelOf(column: bigint, row: bigint, right = 0, down = 0): [number, number] {
    return place(this.placement, Number(column - this.x) + right, Number(row - this.y) + down);
  }

  locate(x: number, y: number): { at: string; cell: bigint[]; row: bigint } {
    const spot = place(invert(this.placement), x, y);
    const [right, down] = (this.home.hexagonal ? nearestHexagon(...spot) : spot.map(Math.floor)).map(BigInt);
    const row = this.y + down;
    const cell = [this.x + right, this.home.yUpward ? -row : row];
    return { at: cell.join(","), cell, row };
  }

  move(gesture: Gesture, target?: string): Record<string, string> {
    const longest = Math.max(this.width, this.height);
    const scale = Math.min(longest / 2, Math.max(longest / 10 ** limits.zoomExponent, this.scale * gesture.zoom));
    const zoom = scale / this.scale;
    // Past a limit, the point that the gesture holds still stays still.
    const share = gesture.zoom === 1 ? 1 : (1 - zoom) / (1 - gesture.zoom);
    const back = invert(this.placement);
    let anchor = [this.x, this.y].map((value) => new Rational(value));
    let corner = place(back, (-gesture.x * share) / zoom, (-gesture.y * share) / zoom);
    if (target !== undefined) {
      anchor = this.flipped(splitCoordinates(target, 2).map(parseRational) as Point);
      corner = place({ ...back, tx: 0.5, ty: 0.5 }, -this.width / 2 / zoom, -this.height / 2 / zoom);
    }
    const places = Math.max(0, Math.ceil(Math.log10(scale * 20)));
    const border = this.home.keepsBorder ? (this.home.border ?? 0) : 0;
    const origin = this.flipped(anchor.map((value, axis) => value.plus(Rational.of(corner[axis] + border))) as Point);
    const sides = [this.width / scale, this.height / scale / this.rowHeight];
    return {
      origin: origin.map((value) => value.toDecimal(places)).join(","),
      cells: sides.map((side) => +Math.max(border ? 1 : 0.01, side - 2 * border).toPrecision(7)).join("x"),
    };
  }

  /** `extent` is the number of cells, from (0, 0), of a lattice that ends. */
  layer(lattice: Lattice, colours: Colour[], extent?: { width: bigint; height: bigint }): CellsLayer {
    const { x, y, placement } = this;
    const layer: CellsLayer = { type: "cells", lattice, x, y, placement, hexagonal: this.home.hexagonal, colours };
    if (!extent) return layer;
    const [left, top] = this.pixelOf(0n, 0n).map((value) => Math.max(0, value));
    const [right, bottom] = this.pixelOf(extent.width, extent.height);
    return { ...layer, extent: { left, top, width: right - left, height: bottom - top } };
  }

  /** The cells of a lattice that are within the window, and no others. */
  confined(lattice: Lattice): Lattice {
    const moved =
      (inner: Lattice, right: bigint, down: bigint): Lattice =>
      (x, y, ...rest) =>
        inner(x + right, y + down, ...rest);
    return moved(
      bounded(moved(lattice, this.x, this.y), BigInt(this.cells.width), BigInt(this.cells.height)),
      -this.x,
      -this.y,
    );
  }

  grid(lattice: Lattice): CellGrid {
    return { lattice, x: this.x, y: this.y, ...this.cells };
  }

  figure(layers: Layer[], values: Lattice): Figure {
    const { width, height } = this;
    return { width, height, layers, clip: this.clipped ? this.frame : undefined, grid: this.grid(values), view: this };
  }
}
