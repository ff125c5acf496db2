// Flowers in one and two dimensions.
import { Rational } from "../../exact/rational.ts";
import type { Facts } from "../../facts.ts";
import type { Context, Figure, Layer } from "../../figure/figure.ts";
import { type Home, LatticeView } from "../../figure/latticeView.ts";
import type { RasterLayer } from "../../figure/layers/raster.ts";
import { affine, compose } from "../../geometry/affine.ts";
import { grow } from "../../geometry/rect.ts";
import { type Places, spanOf } from "../../numbers/places.ts";
import { levels, presence } from "../../numbers/readings.ts";
import { formatNumeral, type System } from "../../numbers/system.ts";
import { colouringOf, MULTIPLICITY } from "./colouring.ts";
import { Copies, type Placing } from "./copies.ts";
import { farPicture } from "./far/index.ts";
import { fixedPointsOf } from "./loop.ts";
import { nearestCell } from "./nearest.ts";
import { flowerPlaces, numeralsOf } from "./numerals.ts";
import { chainOf, decimalValue, overlaysOf, type Stage } from "./overlays.ts";
import type { FlowerOptions } from "./parameters.ts";

// Saved scenes depend on these four.
/** The cells along the window on the whole plane, and the rows of the window on the whole line. */
const PLANE_SIDE = 181;
const LINE_ROWS = 31;
/** An iteration on the line is drawn as a strip that reaches up and down by its length over this. */
const LENGTH_TO_HALF_HEIGHT = 12;
/** The space around an iteration, as a share of its longer side. */
const BORDER = 0.03;

/** An iteration that spans less than this share of the window looks lost in it. */
const SPECK = 0.05;

/** The cells of an iteration, or the middle of the plane. Hexagonal rows lean, so a picture measures them upright. */
function homeOf(system: System, level: number | undefined, options: FlowerOptions, hexagonal: boolean): Home {
  const home = { yUpward: true, hexagonal };
  const isLine = system.dimension === 1;
  const lean = hexagonal ? 0.5 : 0;
  if (level === undefined || options.cells) {
    const { width, height } = options.cells ?? { width: PLANE_SIDE, height: isLine ? LINE_ROWS : PLANE_SIDE };
    const top = -Math.floor(height / 2);
    return { ...home, width, height, left: -Math.floor(width / 2) + lean * top, top, endless: true };
  }
  return homeOfCells(system, flowerPlaces(system, options, level), options, hexagonal);
}

/** The window around the numerals of some places. */
export function homeOfCells(system: System, places: Places, options: FlowerOptions, hexagonal: boolean): Home {
  const home = { yUpward: true, hexagonal };
  const isLine = system.dimension === 1;
  const lean = hexagonal ? 0.5 : 0;
  const halfCells = spanOf(places, ([x, y]) => 2n * x + (hexagonal ? y : 0n));
  const width = (halfCells.most - halfCells.least) / 2 + 1;
  const halfHeight = Math.floor(width / LENGTH_TO_HALF_HEIGHT);
  const rows = isLine ? { least: -halfHeight, most: halfHeight } : spanOf(places, ([, y]) => y);
  const height = rows.most - rows.least + 1;
  const border = options.origin || isLine ? 0 : Math.round(BORDER * Math.max(width, height) + lean);
  // Rows of hexagons lean, so the column of the top-left corner moves with the height of the top row.
  const left = halfCells.least / 2 - lean * (rows.most - 0.5);
  return { ...home, width, height, left, top: -rows.most, border };
}

export const isHexagonal = (system: System, options: FlowerOptions): boolean =>
  options.system === "gosper" && system.dimension === 2;

/** The scene's window, or else the one that fits iteration `level`. */
export const flatView = (system: System, level: number | undefined, options: FlowerOptions): LatticeView =>
  new LatticeView(options, homeOf(system, level, options, isHexagonal(system, options)));

/**
 * The pixels along a cell below which a view is far. Encoded squares are quick to add up one by one. Other flowers may
 * be dust, which soon needs the brightening of a far view. Hexagons are sampled, which is fair only while they are large.
 */
function farScaleOf({ view, numerals }: Stage): number {
  if (view.isHexagonal || view.isTurned) return 1;
  return numerals.areEncoded ? 1 / 4 : 1 / 2;
}

/** A line is placed in the first row of pixels, with cells one pixel high. */
function placingOf({ system, view }: Stage): Placing {
  const toPixels = compose(view.placement, affine({ xx: 1, tx: 0.5, yy: -1, ty: 0.5 }));
  if (system.dimension > 1) return { anchor: [view.x, -view.y], toPixels };
  return { anchor: [view.x], toPixels: affine({ ...toPixels, yy: -1, ty: 0.5 }) };
}

/** The first row of a layer, in every row. */
function striped(layer: RasterLayer): RasterLayer {
  return {
    type: "raster",
    draw(area, pixels, ground, backend) {
      layer.draw({ ...area, top: 0, height: 1 }, pixels, ground, backend);
      for (let row = 1; row < area.height; row++) pixels.copyWithin(row * area.width, 0, area.width);
    },
  };
}

function cellsOf(stage: Stage, { vector }: Context): { layer: Layer; notes: string[] } {
  const { system, numerals, view, options } = stage;
  const { question, colours } = colouringOf(system, options);
  if (vector || view.scale >= farScaleOf(stage))
    return { layer: view.layer(numerals.lattice(question), colours), notes: [] };
  const isLine = system.dimension === 1;
  const { layer, notes } = farPicture(
    {
      system,
      placing: placingOf(stage),
      picture: { width: view.width, height: isLine ? 1 : view.height },
      reading: question === MULTIPLICITY ? presence : question,
      colours: options.colour === "digit" ? colours.slice(0, system.digits.length) : colours,
      showsMultiplicity: question === MULTIPLICITY,
      digitPlace: options.colour === "digit" ? options.place : undefined,
    },
    numerals,
  );
  return { layer: isLine ? striped(layer) : layer, notes };
}

/** For a flower that ends. A window that has not been moved holds the cell 0. */
function emptyNotes(stage: Stage): string[] {
  const { system, numerals, view, options } = stage;
  if (!numerals.flower || !options.origin) return [];
  const area = system.dimension > 1 ? view.frame : { ...view.frame, top: 0, height: 1 };
  const copies = new Copies({ ...numerals.flower(), reading: presence }, placingOf(stage));
  // The search knows the middles of cells, which may lie outside a window that they reach into.
  if (!copies.misses(grow(area, view.scale))) return [];
  return [
    `This view is empty: iteration ${numerals.level} has no cell here. Leave out the origin, or raise the level.`,
  ];
}

/** A window suggests the whole plane, which only some systems can draw. */
function usualLevelNotes({ numerals: { level }, options, system, view }: Stage): string[] {
  const isChosen = options.level !== undefined || options.count !== undefined || options.system === "paper";
  if (level === undefined || isChosen || !options.cells) return [];
  const { least, most } = spanOf(flowerPlaces(system, options, level), ([x]) => x);
  if ((most - least) * view.scale > SPECK * view.width) return [];
  return [
    `This system is drawn by iterations, and this is only iteration ${level}. Choose a higher level to fill the window.`,
  ];
}

export function flatFigure(system: System, options: FlowerOptions, context: Context): Figure {
  const numerals = numeralsOf(system, options);
  // A system on the line is always drawn level.
  const view = flatView(
    system,
    numerals.level,
    system.dimension === 1 ? { ...options, rotation: new Rational(0n) } : options,
  );
  const { flower } = numerals;
  const stage = { system, numerals, view, options };
  const overlays = overlaysOf(stage);
  const cells = cellsOf(stage, context);
  const numeralAt = (cell: bigint[]): number[] | undefined => numerals.at(cell.slice(0, system.dimension));
  // The grid is a rectangle in the cells' own coordinates, which for hexagons is not the picture's.
  const window = view.isHexagonal ? new LatticeView(options, homeOf(system, numerals.level, options, false)) : view;
  const bias = numerals.levelBias([window.x, -window.y].slice(0, system.dimension));
  const lattice = numerals.lattice(levels(bias));
  const notes = [...emptyNotes(stage), ...usualLevelNotes(stage), ...cells.notes, ...overlays.notes];
  return {
    ...view.figure([cells.layer, ...overlays.layers], lattice, notes, context),
    grid: { ...window.grid(lattice), bias, ...(system.dimension === 1 && { height: 1 }) },
    describe(cell): Facts {
      const digits = numeralAt(cell);
      return digits
        ? { numeral: formatNumeral(digits), value: decimalValue(system, digits), level: digits.length }
        : {};
    },
    nearest: flower && options.count === undefined ? nearestCell(() => flower().tree, placingOf(stage)) : undefined,
    fixedPoints: () => fixedPointsOf(system, view),
    pathTo: (cell) => chainOf(stage, numeralAt(cell) ?? []),
  };
}
