import type { Colour } from "../colour/colour.ts";
import { InputError } from "../errors.ts";
import { cosSin } from "../exact/constants.ts";
import type { Point } from "../exact/rational.ts";
import { Rational } from "../exact/rational.ts";
import { parseRational, splitCoordinates } from "../exact/typedNumbers.ts";
import type { Affine } from "../geometry/affine.ts";
import { affine, compose, invert, place } from "../geometry/affine.ts";
import { nearestHexagon } from "../geometry/cells.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import { aboutMiddle } from "../geometry/turning.ts";
import { limits } from "../limits.ts";
import type { Axis } from "./axis.ts";
import { cellMethod } from "./cellMethod.ts";
import { bounded, shifted } from "./cells.ts";
import type { Camera, Context, Figure, Gesture, Layer, View } from "./figure.ts";
import type { CellGrid, CellsLayer, Lattice } from "./layers/cells.ts";
import type { PictureValues } from "./page.ts";
import { areaInsideMargin, fitWindow, requestedSize, wholePixels } from "./page.ts";

/** Cells along a side of a window. The upper limit leaves room for a size that was rounded up. */
export const FEWEST_CELLS = 0.01;
export const MOST_CELLS = 1.001 * 10 ** limits.zoomExponent;

export interface WindowSize extends Size {
  /** The sides as they were given, which a double cannot hold in a far view. */
  exact?: { width: Rational; height: Rational };
}

export interface WindowValues extends PictureValues {
  origin: Point | undefined;
  cells: WindowSize | undefined;
  /** In degrees anticlockwise, for a kind whose layers do not need upright cells. */
  rotation?: Rational;
}

/** The window that a kind shows unless told otherwise. Rows count downward here, whatever the kind's y does. */
export interface Home extends Size {
  left?: number;
  top?: number;
  /** There is more to see on every side, so the window takes the picture's shape. */
  endless?: boolean;
  /** The cells, from (0, 0), of a lattice that ends. A window that shows none of them says so. */
  extent?: { width: bigint; height: bigint };
  yUpward?: boolean;
  hexagonal?: boolean;
  /** Cells' worth of blank space around the window. */
  border?: number;
  /** The border holds labels, so it stays when the window moves. */
  keepsBorder?: boolean;
}

// Saved scenes that leave out their window or their size depend on the numbers from here to `ownScaleFor`.

/** Whoever names an origin in a home wider than this wants to see the cells there, and gets a close window. */
const WIDEST_MOVED_HOME = 8192;
const CLOSE_WINDOW: Size = { width: 128, height: 128 };

/** Pixels along a cell if the scene has no size: a whole number for 900 pixels or more, or else 1024 pixels in all. */
const ownScaleFor = (longestSide: number): number =>
  longestSide <= 2048 ? Math.ceil(900 / longestSide) : 1024 / longestSide;

function windowSizeOf({ cells, origin }: WindowValues, home: Home): WindowSize {
  const size = cells ?? (origin && Math.max(home.width, home.height) > WIDEST_MOVED_HOME ? CLOSE_WINDOW : home);
  if (Math.max(size.width, size.height) <= MOST_CELLS) return size;
  const problem = `the whole is over 1e${limits.zoomExponent} cells across, which is too large to show`;
  throw new InputError("cells", `${problem}. Make it smaller, or choose a window, like 200x200.`);
}

/** Cells along a pixel. It is exact where a side of the window is a whole number of pixels, as in any tile. */
function pitchOf({ width, height, exact }: WindowSize, scale: number): Rational {
  for (const side of exact ? [exact.width, exact.height] : [width, height].map(Rational.of)) {
    const pixels = side.toNumber() * scale;
    const whole = Math.round(pixels);
    if (whole > 0 && Math.abs(pixels - whole) < 1e-9) return side.over(Rational.of(whole));
  }
  return Rational.of(1 / scale);
}

/** The origin is written to a twentieth of a pixel. `sides` have the border in them. */
function windowKeys(origin: Point, sides: number[], scale: number, border: number): Record<string, string> {
  const places = Math.max(0, Math.ceil(Math.log10(scale * 20)));
  const inner = sides.map((side) =>
    Math.min(MOST_CELLS / 1.0005, Math.max(border ? 1 : FEWEST_CELLS, side - 2 * border)),
  );
  return {
    origin: origin.map((value) => value.toDecimal(places)).join(","),
    cells: inner.map((side) => +side.toPrecision(7)).join("x"),
  };
}

const ESTIMATE_NOTE =
  "This picture is an estimate: it has too many cells to visit, so each pixel shows a few of its own, picked at random. Any grain is not part of the pattern, and rare cells may be missed. Zoom in for an exact picture.";
const EVEN_NOTE = "From this far the pattern is flat, because its cells mix evenly everywhere. Zoom in to see them.";
const MISSED_NOTE = "This view is empty: the window lies outside the pattern, which starts at --origin 0,0.";
const SPECK_NOTE = "From this far the whole pattern is thinner than a pixel. Choose fewer cells to see it.";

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
  /** The placement without rounding. It does not hold for hexagons, whose rows lean. */
  readonly axes: { across: Axis; down: Axis };
  /** The window in whole pixels, and in whole cells. */
  readonly frame: Rect;
  readonly cells: Size;
  /** What the margin leaves of the picture. */
  private readonly room: Rect | undefined;
  private readonly clip: Rect | undefined;
  /** In cell widths. */
  private readonly rowHeight: number;
  /** The placement before it is turned about the picture's middle by `rotation`. */
  private readonly upright: Affine;
  private readonly rotation: Rational | undefined;

  constructor(
    options: WindowValues,
    private readonly home: Home,
  ) {
    const { origin } = options;
    const size = requestedSize(options);
    const cells = windowSizeOf(options, home);
    const border = home.border ?? 0;
    this.rowHeight = home.hexagonal ? Math.sqrt(0.75) : 1;

    // The window and its border, measured in cell widths.
    let extent = { width: cells.width + 2 * border, height: (cells.height + 2 * border) * this.rowHeight };
    const longest = Math.max(extent.width, extent.height);
    if (size && home.endless && !options.cells && !border) {
      const shape = areaInsideMargin(options, size) ?? size;
      const perPixel = longest / Math.max(shape.width, shape.height);
      extent = { width: shape.width * perPixel, height: shape.height * perPixel };
    }
    const ownScale = ownScaleFor(longest);
    this.width = size?.width ?? Math.max(1, Math.round(extent.width * ownScale));
    this.height = size?.height ?? Math.max(1, Math.round(extent.height * ownScale));
    const { scale, window } = fitWindow(options, this, extent, border, ownScale);
    this.scale = scale;
    this.frame = wholePixels(window);
    this.room = areaInsideMargin(options, this);
    this.clip = !border && (options.cells || origin || home.endless) ? window : this.room;

    const [left, top] = origin ? this.flipped(origin) : [home.left ?? 0, home.top ?? 0].map(Rational.of);
    this.x = left.floor();
    this.y = top.floor();
    const partX = left.fraction();
    const partY = top.fraction();
    this.cells = { width: Math.ceil(partX + cells.width), height: Math.ceil(partY + cells.height) };
    const shear = home.hexagonal ? -scale / 2 : 0;
    const rise = scale * this.rowHeight;
    this.upright = affine({
      xx: scale,
      xy: shear,
      tx: window.left - partX * scale - partY * shear,
      yy: rise,
      ty: window.top - partY * rise,
    });
    this.rotation = options.rotation?.numerator ? options.rotation : undefined;
    this.placement = this.rotation ? compose(this.turning(1), this.upright) : this.upright;
    const pitch = pitchOf(cells, scale);
    const axis = (corner: Rational, inset: number): Axis => ({
      start: corner.minus(pitch.times(Rational.of(inset))),
      pitch,
    });
    this.axes = { across: axis(left, window.left), down: axis(top, window.top) };
  }

  get isHexagonal(): boolean {
    return Boolean(this.home.hexagonal);
  }

  get isTurned(): boolean {
    return this.rotation !== undefined;
  }

  /** The turn of the picture about its middle, or with `sense` −1 the turn back. */
  private turning(sense: 1 | -1): Affine {
    const [cosine, sine] = this.rotation ? cosSin(this.rotation.over(new Rational(360n))) : [1, 0];
    return aboutMiddle([cosine, sense * sine], this);
  }

  /** As a column and a row. */
  pointUnder(x: number, y: number): Point {
    const [right, down] = place(invert(this.placement), x, y);
    return [new Rational(this.x).plus(Rational.of(right)), new Rational(this.y).plus(Rational.of(down))];
  }

  get camera(): Camera {
    const { width, height } = this.clip ?? this;
    return {
      centre: this.pointUnder(this.width / 2, this.height / 2),
      scale: Rational.of(this.scale),
      rotation: this.rotation?.toNumber() ?? 0,
      shape: width / height,
    };
  }

  keysFor({ centre, scale: exactScale, rotation, shape }: Camera): Record<string, string> {
    const room = this.room ?? { width: this.width, height: this.height };
    const width = Math.min(room.width, room.height * (shape ?? Infinity));
    const height = Math.min(room.height, room.width / (shape ?? 0));
    const scale = exactScale.toNumber();
    const border = this.home.keepsBorder ? (this.home.border ?? 0) : 0;
    const rows = height / scale / this.rowHeight;
    // Rows of hexagons lean, so the column of the top-left corner moves with its height.
    const corner = [-width / scale / 2 - (this.home.hexagonal ? rows / 2 / 2 : 0), -rows / 2];
    const origin = this.flipped(centre.map((value, axis) => value.plus(Rational.of(corner[axis] + border))) as Point);
    return {
      ...windowKeys(origin, [width / scale, rows], scale, border),
      ...((rotation !== 0 || this.rotation) && { rotation: String(+rotation.toFixed(4)) }),
    };
  }

  /** Turns a kind's coordinates into column and row, or back. */
  private flipped([x, y]: Point): Point {
    return [x, this.home.yUpward ? y.negated() : y];
  }

  /** Where a point of a cell falls in the picture; (0.5, 0.5) is its middle. */
  pixelOf(column: bigint, row: bigint, right = 0, down = 0): [number, number] {
    return place(this.placement, Number(column - this.x) + right, Number(row - this.y) + down);
  }

  locate(x: number, y: number): ReturnType<View["locate"]> {
    const spot = place(invert(this.placement), x, y);
    const [right, down] = (this.home.hexagonal ? nearestHexagon(...spot) : spot.map(Math.floor)).map(BigInt);
    const row = this.y + down;
    const cell = [this.x + right, this.home.yUpward ? -row : row];
    return { at: cell.join(","), cell, row };
  }

  /** What a gesture does to the picture before that is turned. */
  private beforeTurning(gesture: Gesture): Gesture {
    if (!this.rotation) return gesture;
    const { zoom, x, y } = gesture;
    const { tx, ty } = compose(
      this.turning(-1),
      compose(affine({ xx: zoom, yy: zoom, tx: x, ty: y }), this.turning(1)),
    );
    return { zoom, x: tx, y: ty };
  }

  move(given: Gesture, target?: string): Record<string, string> {
    const gesture = this.beforeTurning(given);
    const room = this.room ?? { left: 0, top: 0, width: this.width, height: this.height };
    const longest = Math.max(room.width, room.height);
    const scale = Math.min(longest / 2, Math.max(longest / 10 ** limits.zoomExponent, this.scale * gesture.zoom));
    const zoom = scale / this.scale;
    // Past a limit, the point that the gesture holds still stays still.
    const share = gesture.zoom === 1 ? 1 : (1 - zoom) / (1 - gesture.zoom);

    // The new top-left corner is a long `anchor` plus a short `corner`.
    const back = invert(this.upright);
    let anchor = [this.x, this.y].map((value) => new Rational(value));
    let corner = place(back, (room.left - gesture.x * share) / zoom, (room.top - gesture.y * share) / zoom);
    if (target !== undefined) {
      anchor = this.flipped(splitCoordinates(target, 2).map(parseRational) as Point);
      corner = place({ ...back, tx: 0.5, ty: 0.5 }, -room.width / 2 / zoom, -room.height / 2 / zoom);
    }
    const border = this.home.keepsBorder ? (this.home.border ?? 0) : 0;
    const origin = this.flipped(anchor.map((value, axis) => value.plus(Rational.of(corner[axis] + border))) as Point);
    const sides = [room.width / scale, room.height / scale / this.rowHeight];
    return windowKeys(origin, sides, scale, border);
  }

  /** The pixels of a rectangle of cells that starts at (0, 0), less any above the picture or to its left. */
  areaOf(cells: { width: bigint; height: bigint }): Rect {
    const [left, top] = this.pixelOf(0n, 0n).map((value) => Math.max(0, value));
    const [right, bottom] = this.pixelOf(cells.width, cells.height);
    return { left, top, width: right - left, height: bottom - top };
  }

  /** `extent` is the number of cells, from (0, 0), of a lattice that ends. */
  layer(lattice: Lattice, colours: Colour[], extent?: { width: bigint; height: bigint }): CellsLayer {
    const { x, y, placement } = this;
    const { hexagonal } = this.home;
    const axes = hexagonal || this.rotation ? undefined : this.axes;
    return { type: "cells", lattice, x, y, placement, axes, hexagonal, colours, extent: extent && this.areaOf(extent) };
  }

  /** The cells of a lattice that are within the window, and no others. */
  confined(lattice: Lattice): Lattice {
    const window = bounded(shifted(lattice, this.x, this.y), BigInt(this.cells.width), BigInt(this.cells.height));
    return shifted(window, -this.x, -this.y);
  }

  grid(lattice: Lattice): CellGrid {
    return { lattice, x: this.x, y: this.y, ...this.cells };
  }

  /** Why a lattice that ends cannot be seen, if it cannot. */
  private unseenNote(isVector: boolean): string | undefined {
    const { x, y, cells, scale } = this;
    const { extent } = this.home;
    if (!extent) return undefined;
    if (x >= extent.width || y >= extent.height || -x >= cells.width || -y >= cells.height) return MISSED_NOTE;
    const thickness = Math.min(Number(extent.width), Number(extent.height)) * scale;
    return thickness < 1 && !isVector ? SPECK_NOTE : undefined;
  }

  /**
   * The figure's notes are those that are given, and whatever there is to say about how its cells are painted.
   * A vector file has every cell, so in its `context` there is nothing to say.
   */
  figure(layers: Layer[], values: Lattice, givenNotes: readonly string[] = [], context?: Context): Figure {
    const { width, height } = this;
    const methods = context?.vector ? [] : layers.map((layer) => layer.type === "cells" && cellMethod(layer, this));
    const notes = [...givenNotes];
    if (methods.includes("estimate")) notes.push(ESTIMATE_NOTE);
    // Lines may be drawn over an even colour, but other cells or means would give it a pattern.
    const areas = methods.filter((method, at) => method || layers[at].type === "raster");
    if (areas.length > 0 && areas.every((method) => method === "even")) notes.push(EVEN_NOTE);
    const unseen = this.unseenNote(Boolean(context?.vector));
    return {
      width,
      height,
      layers,
      clip: this.clip,
      grid: this.grid(values),
      view: this,
      notes: unseen ? [unseen] : notes,
    };
  }
}
