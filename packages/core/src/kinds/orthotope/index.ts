import type { Backend } from "../../backend/backend.ts";
import { along, type Colour } from "../../colour/colour.ts";
import { cell, direction, level } from "../../declare/common.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { choice, custom, integer } from "../../declare/parameter.ts";
import { windowParameters } from "../../declare/window.ts";
import { InputError, quote, refuse } from "../../errors.ts";
import type { Facts } from "../../facts.ts";
import { visitCells } from "../../figure/cells.ts";
import type { Figure } from "../../figure/figure.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import { requestedSize } from "../../figure/page.ts";
import { systemFacts } from "../../numbers/diagnosis.ts";
import { parseRows, systemOf } from "../../numbers/named.ts";
import { levels, upToLevel } from "../../numbers/readings.ts";
import { formatNumeral } from "../../numbers/system.ts";
import { levelBias } from "../../numbers/window.ts";
import { once } from "../../once.ts";
import { MOST_LEVELS } from "../../sequences/source.ts";
import { cellAt, gridOfGrids, type Hypercube, quilt, sideOf } from "./grids.ts";

const LARGEST_SLICED_RADIUS = 18;

function parseAxes(text: string): number[] {
  const axes = [...text.toLowerCase().replace(/[\s,/;]/g, "")].map((letter) => "xyzw".indexOf(letter));
  return [...axes].sort().join("") === "0123"
    ? axes
    : refuse(`${quote(text)} is no order of the four axes. Write one like xzyw.`);
}

function parsePatches(text: string): bigint[][] {
  const patches = parseRows(text);
  return patches.length <= 32 && patches.every((patch) => patch.length === 2)
    ? patches
    : refuse("name up to 32 small grids by two coordinates each, like 0,0; 1,0.");
}

const parameters = {
  radius: integer("the window's reach along each axis", { min: 0, max: 200, default: 7, usualMax: 31 }),
  level: level("the longest numerals drawn (all)", MOST_LEVELS, 10),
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

type OrthotopeOptions = Options<typeof parameters>;

function cubeOf(
  { center = [0n, 0n, 0n, 0n], radius, axes }: OrthotopeOptions,
  limit: number | undefined,
): Hypercube & { bias: number } {
  const system = systemOf("orthotope");
  const bias = levelBias(system, center);
  return { system, centre: center, radius, axes, reading: upToLevel(levels(bias), limit), bias };
}

/** A numeral of n digits reaches about √3^n, which gives the level that the window's edge has. */
const usualLevel = (radius: number): number => Math.ceil(Math.log(2 * radius + 1) / Math.log(Math.sqrt(3))) + 1;

/** From the strong end of the ramp at level 0 to the faint end at the window's edge, and back again beyond. */
function levelColours({ palette, radius, level: limit }: OrthotopeOptions, bias: number): Colour[] {
  const last = usualLevel(radius);
  const weakest = limit === undefined ? 0 : 0.15;
  return Array.from({ length: 128 }, (_, value) =>
    along(palette.ramp, weakest + (1 - weakest) * Math.abs(1 - (((value + bias) / last) % 2))),
  );
}

function sliceVoxels(cube: Hypercube, backend: Backend): Int32Array {
  const [side, whole] = [2 * cube.radius + 1, sideOf(cube, 0)];
  const voxels: number[] = [];
  visitCells(
    gridOfGrids(cube, 0),
    0n,
    0n,
    { left: 0, top: 0, width: whole, height: whole },
    backend,
    (column, row, value) => {
      const slice = side - 1 - Math.floor(row / side);
      if (value >= 0)
        voxels.push(
          (column % side) + slice * Math.ceil(1.35 * side),
          side - 1 - (row % side),
          Math.floor(column / side),
          value,
        );
    },
  );
  return Int32Array.from(voxels);
}

function slicesFigure(options: OrthotopeOptions, backend: Backend): Figure {
  if (options.radius > LARGEST_SLICED_RADIUS)
    throw new InputError("radius", `slices are drawn up to radius ${LARGEST_SLICED_RADIUS}. Choose a smaller one.`);
  // With every level the slices would be solid cubes.
  const limit = options.level ?? (options.center ? undefined : Math.max(1, usualLevel(options.radius) - 2));
  const cube = cubeOf(options, limit);
  const [side, whole] = [2 * cube.radius, sideOf(cube, 0)];
  const ends = [0, side + side * Math.ceil(1.35 * (side + 1))];
  const framed = (): Int32Array =>
    Int32Array.from(ends.flatMap((x) => [0, side].flatMap((y) => [x, y, 0, 0, x, y, side, 0])));
  const colours = levelColours({ ...options, level: limit }, cube.bias);
  return {
    ...(requestedSize(options) ?? { width: 1600, height: 480 }),
    layers: [
      { type: "voxels", voxels: once(() => sliceVoxels(cube, backend)), framed, colours, direction: options.direction },
    ],
    grid: { lattice: gridOfGrids(cube, 0), x: 0n, y: 0n, width: whole, height: whole, bias: cube.bias },
  };
}

export const orthotope = defineKind({
  name: "orthotope",
  title: "Orthotopeflower",
  about:
    "The flower in four dimensions, where the base is the quaternion i + j + k. Each small grid is a plane of x and y, and the grids are laid out by z and w. Change the radius, pair the axes differently, or orbit the 3D slices.",
  palette: "ember",
  parameters,
  presets: {
    "orthotope-3": { title: "4D flower, radius 3", scene: { radius: 3 } },
    "orthotope-15": { title: "4D flower, radius 15", scene: { radius: 15 } },
    quilt: { title: "Orthotope quilt", scene: { radius: 15, layout: "quilt", gutter: 0, palette: "lagoon" } },
    slices: { title: "Slices along w", scene: { radius: 3, layout: "slices" } },
  },

  figure(options, { backend }) {
    const { layout, gutter, radius, patches } = options;
    if (layout === "slices") return slicesFigure(options, backend);
    const cube = cubeOf(options, options.level);
    const isQuilt = layout === "quilt";
    const [[view, lattice], [plainView, plain]] = [gutter, 0].map((gap) => {
      const side = isQuilt ? 5 * (2 * radius + 1 + gap) - gap : sideOf(cube, gap);
      return [
        new LatticeView(options, { width: side, height: side, endless: isQuilt }),
        isQuilt ? quilt(cube, patches, gap) : gridOfGrids(cube, gap),
      ] as const;
    });
    const whole = BigInt(sideOf(cube, gutter));
    return {
      ...view.figure(
        [view.layer(lattice, levelColours(options, cube.bias), isQuilt ? undefined : { width: whole, height: whole })],
        lattice,
      ),
      grid: { ...plainView.grid(plain), bias: cube.bias },
      describe(spot): Facts {
        const found = !isQuilt && cellAt(cube, gutter, spot);
        const digits = found && cube.system.encode(found);
        return digits
          ? { "4D cell": found.join(","), numeral: formatNumeral(digits), level: String(digits.length) }
          : {};
      },
    };
  },

  info: () => systemFacts(systemOf("orthotope")),

  animations: {
    growth({ level: limit, radius }, time) {
      const last = limit ?? usualLevel(radius) + 1;
      return { level: Math.min(last, Math.floor(time * (last + 1))) };
    },
  },
});
