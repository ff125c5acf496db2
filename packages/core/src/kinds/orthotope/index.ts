import type { Backend } from "../../backend/backend.ts";
import { along, type Colour } from "../../colour/colour.ts";
import { cell, direction, level } from "../../declare/common.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { levelAtTime, levelSteps, turningTo } from "../../declare/levels.ts";
import { choice, custom, integer, optional } from "../../declare/parameter.ts";
import { windowParameters } from "../../declare/window.ts";
import { InputError, quote, refuse } from "../../errors.ts";
import type { Facts } from "../../facts.ts";
import { visitCells } from "../../figure/cells.ts";
import type { Context, Figure } from "../../figure/figure.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { areaInsideMargin, requestedSize } from "../../figure/page.ts";
import { diagnose, systemFacts } from "../../numbers/diagnosis.ts";
import { parseMatrix, parseRows, systemOf } from "../../numbers/named.ts";
import { placesOf, spanOf } from "../../numbers/places.ts";
import { GREATEST_VALUE, levels, upToLevel } from "../../numbers/readings.ts";
import { formatNumeral, type System } from "../../numbers/system.ts";
import { levelBias } from "../../numbers/window.ts";
import { once } from "../../once.ts";
import { MOST_LEVELS } from "../../sequences/source.ts";
import type { Settings } from "../../settings.ts";
import { cellAt, gridOfGrids, type Hypercube, quilt, sideOf } from "./grids.ts";
import { gridsProbe, quiltProbe } from "./probes.ts";

/** The largest cube of at most `limits.listedCells` voxels. */
const LARGEST_SLICED_RADIUS = 18;

const MOST_PATCHES = 32;

// Saved scenes depend on these three.
/** The small grids along a side of the quilt's window. */
const QUILT_GRIDS = 5;
/** From one slice to the next, in sides of a slice. */
const SLICE_SPACING = 1.35;
const SLICES_SIZE = { width: 1600, height: 480 };

function parseAxes(text: string): number[] {
  const axes = [...text.toLowerCase().replace(/[\s,/;]/g, "")].map((letter) => "xyzw".indexOf(letter));
  return [...axes].sort().join("") === "0123"
    ? axes
    : refuse(`${quote(text)} is no order of the four axes. Write one like xzyw.`);
}

function parsePatches(text: string): bigint[][] {
  const patches = parseRows(text);
  return patches.length <= MOST_PATCHES && patches.every((patch) => patch.length === 2)
    ? patches
    : refuse(`name up to ${MOST_PATCHES} small grids by two coordinates each, like 0,0; 1,0.`);
}

const parameters = {
  radius: integer("the window's reach along each axis", { min: 0, max: 200, default: 7, usualMax: 31 }),
  level: level("the longest numerals drawn (all)", MOST_LEVELS, 10),
  matrix: optional(custom("your own base, by rows; search 4 lists some", undefined, parseMatrix)),
  digits: optional(custom("your own digits, from 0; one of each class", undefined, parseRows)),
  layout: choice("a grid of grids, a repeating quilt, or a row of 3D slices", ["grids", "quilt", "slices"]),
  center: cell("the cell in the middle, X,Y,Z,W", 4),
  axes: custom("the two axes within a small grid, then the two across them", "xyzw", parseAxes, {
    type: "text",
    suggestions: ["xyzw", "xzyw", "xwyz"],
  }),
  gutter: integer("cells of space between small grids", { min: 0, max: 20, default: 1, usualMax: 4 }),
  patches: custom("the small grids of the quilt, by their offsets from the centre", "0,0; 1,1", parsePatches),
  direction: direction("14,22"),
  ...windowParameters,
};

export type OrthotopeOptions = Options<typeof parameters>;

export function orthotopeSystem({ matrix, digits }: OrthotopeOptions): System {
  if (matrix && matrix.length !== 4)
    throw new InputError("matrix", "this kind has four dimensions. Give 4 rows, or use the kind flower.");
  const system = systemOf("orthotope", matrix, digits);
  if (system.isComplete) return system;
  const problem = "the base must expand, and the digits have one of each class";
  throw new InputError(
    digits ? "digits" : "matrix",
    `${problem}, but ${diagnose(system).reason}. See fractaloom search 4.`,
  );
}

function cubeOf(options: OrthotopeOptions, limit: number | undefined): Hypercube & { bias: number } {
  const { center = [0n, 0n, 0n, 0n], radius, axes } = options;
  const system = orthotopeSystem(options);
  const bias = levelBias(system, center);
  return { system, centre: center, radius, axes, reading: upToLevel(levels(bias), limit), bias };
}

/** A numeral of n digits reaches about |det|^(n/4), which gives the level that the window's edge has. */
function usualLevel(options: OrthotopeOptions): number {
  const stretch = Math.sqrt(Math.sqrt(orthotopeSystem(options).digits.length));
  return Math.ceil(Math.log(2 * options.radius + 1) / Math.log(stretch)) + 1;
}

/** From the strong end of the ramp at level 0 to the faint end at the window's edge, and back again beyond. */
function levelColours(options: OrthotopeOptions, bias: number): Colour[] {
  const { palette, level: limit } = options;
  const last = usualLevel(options);
  const weakest = limit === undefined ? 0 : 0.15;
  return Array.from({ length: GREATEST_VALUE + 1 }, (_, value) =>
    along(palette.ramp, weakest + (1 - weakest) * Math.abs(1 - (((value + bias) / last) % 2))),
  );
}

const slicePitch = (side: number): number => Math.ceil(SLICE_SPACING * side);

/** A row of small grids is a solid, with the grids stacked upward. The solids stand side by side along x. */
function sliceVoxels(cube: Hypercube, backend: Backend): Int32Array {
  const side = 2 * cube.radius + 1;
  const whole = { left: 0, top: 0, width: sideOf(cube, 0), height: sideOf(cube, 0) };
  const voxels: number[] = [];
  visitCells(gridOfGrids(cube, 0), 0n, 0n, whole, backend, (column, row, value) => {
    if (value < 0) return;
    const slice = side - 1 - Math.floor(row / side);
    voxels.push((column % side) + slice * slicePitch(side), side - 1 - (row % side), Math.floor(column / side), value);
  });
  return Int32Array.from(voxels);
}

/** The eight corners of the row of slices, as voxels. */
function sliceCorners({ radius }: Hypercube): Int32Array {
  const last = 2 * radius;
  const ends = [0, last + last * slicePitch(last + 1)];
  return Int32Array.from(ends.flatMap((x) => [0, last].flatMap((y) => [0, last].flatMap((z) => [x, y, z, 0]))));
}

function slicesFigure(options: OrthotopeOptions, backend: Backend): Figure {
  if (options.radius > LARGEST_SLICED_RADIUS)
    throw new InputError("radius", `slices are drawn up to radius ${LARGEST_SLICED_RADIUS}. Choose a smaller one.`);
  // With every level the slices would be solid cubes.
  const limit = options.level ?? (options.center ? undefined : Math.max(1, usualLevel(options) - 2));
  const cube = cubeOf(options, limit);
  const whole = sideOf(cube, 0);
  const size = requestedSize(options) ?? SLICES_SIZE;
  return {
    ...size,
    clip: areaInsideMargin(options, size),
    layers: [
      {
        type: "voxels",
        voxels: once(() => sliceVoxels(cube, backend)),
        framed: () => sliceCorners(cube),
        colours: levelColours({ ...options, level: limit }, cube.bias),
        direction: options.direction,
      },
    ],
    grid: { lattice: gridOfGrids(cube, 0), x: 0n, y: 0n, width: whole, height: whole, bias: cube.bias },
  };
}

/** A flat layout with this gutter, and the view of it. */
function laidOut(options: OrthotopeOptions, cube: Hypercube, gutter: number): { view: LatticeView; lattice: Lattice } {
  const isQuilt = options.layout === "quilt";
  const side = isQuilt ? QUILT_GRIDS * (2 * cube.radius + 1 + gutter) - gutter : sideOf(cube, gutter);
  return {
    view: new LatticeView(options, { width: side, height: side, endless: isQuilt }),
    lattice: isQuilt ? quilt(cube, options.patches, gutter) : gridOfGrids(cube, gutter),
  };
}

function flatFigure(options: OrthotopeOptions, context: Context): Figure {
  const { gutter } = options;
  const cube = cubeOf(options, options.level);
  const isQuilt = options.layout === "quilt";
  const { view, lattice } = laidOut(options, cube, gutter);
  const gutterless = laidOut(options, cube, 0);
  const whole = BigInt(sideOf(cube, gutter));
  const extent = isQuilt ? undefined : { width: whole, height: whole };
  const probe = isQuilt ? quiltProbe(cube, options.patches, gutter, context.backend) : gridsProbe(cube, gutter);
  return {
    ...view.figure([{ ...view.layer(lattice, levelColours(options, cube.bias), extent), probe }], lattice, [], context),
    grid: { ...gutterless.view.grid(gutterless.lattice), bias: cube.bias },
    describe(spot): Facts {
      const coordinates = isQuilt ? undefined : cellAt(cube, gutter, spot);
      const digits = coordinates && cube.system.encode(coordinates);
      if (!digits) return {};
      return { "4D cell": { type: "point", coordinates }, numeral: formatNumeral(digits), level: digits.length };
    },
  };
}

const lastLevel = (options: OrthotopeOptions): number => options.level ?? usualLevel(options) + 1;

/** A low level is a few specks in a wide cube, so the cube grows with the level, unless the scene has chosen a view. */
function growth(options: OrthotopeOptions, time: number): Settings {
  const last = lastLevel(options);
  const shown = levelAtTime(time, last).level;
  const frame = { level: shown, ...(options.layout === "slices" && turningTo(options.direction, time)) };
  if (shown === last || options.center || options.origin || options.cells) return frame;
  const reach = spanOf(placesOf(orthotopeSystem(options), shown), ([x]) => x).most;
  return { ...frame, radius: Math.min(options.radius, Math.max(1, reach)) };
}

export const orthotope = defineKind({
  name: "orthotope",
  title: "Orthotopeflower",
  about:
    "The flower in four dimensions, where the base is the quaternion i + j + k. Each small grid is a plane of x and y, and the grids are laid out by z and w. Change the radius, pair the axes differently, or orbit the 3D slices.",
  palette: "ember",
  parameters,
  controls: {
    main: ["radius", "level", "layout", "palette"],
    idle: ({ layout }) => ({
      patches: layout !== "quilt",
      direction: layout !== "slices",
      gutter: layout === "slices",
      origin: layout === "slices",
      cells: layout === "slices",
    }),
    colours: ({ palette }) => palette.ramp,
  },
  presets: {
    "orthotope-3": { title: "4D flower, radius 3", scene: { radius: 3 } },
    "orthotope-15": { title: "4D flower, radius 15", scene: { radius: 15 } },
    quilt: { title: "Orthotope quilt", scene: { radius: 15, layout: "quilt", gutter: 0, palette: "lagoon" } },
    slices: { title: "Slices along w", scene: { radius: 3, layout: "slices" } },
    "three-slices": {
      title: "Three slices along w",
      scene: { radius: 1, level: 2, layout: "slices", direction: "38,35" },
    },
  },

  figure: (options, context) =>
    options.layout === "slices" ? slicesFigure(options, context.backend) : flatFigure(options, context),

  info: (options) => systemFacts(orthotopeSystem(options)),

  animations: { growth },
  steps: { growth: (options) => levelSteps(lastLevel(options)) },
});
