import type { Backend } from "../backend/backend.ts";
import { alphaOf, type Colour, channelsOf } from "../colour/colour.ts";
import { backgroundOf } from "../colour/palettes.ts";
import { InputError } from "../errors.ts";
import { visitCells } from "../figure/cells.ts";
import { openFaces, projectionOf } from "../figure/faces.ts";
import type { Figure } from "../figure/figure.ts";
import { BLOCK } from "../figure/hitCounts.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import type { HitsLayer } from "../figure/layers/hits.ts";
import type { Pen, StrokesLayer } from "../figure/layers/strokes.ts";
import type { VoxelsLayer } from "../figure/layers/voxels.ts";
import type { PictureValues } from "../figure/page.ts";
import { printedDpi } from "../figure/page.ts";
import { requireDrawableParts } from "../figure/parts.ts";
import { dot } from "../figure/strokes.ts";
import { place } from "../geometry/affine.ts";
import { cellEdges, cellsUnder } from "../geometry/cells.ts";
import type { Rect } from "../geometry/rect.ts";
import { eachCell, grow, intersect } from "../geometry/rect.ts";
import { clipSegment } from "../geometry/segment.ts";
import { joinPoints } from "../paint/strokes.ts";
import type { Settings } from "../settings.ts";
import { sceneElement } from "./embedded.ts";
import { GRAIN, Trails } from "./trails.ts";

const short = (value: number): number => +value.toFixed(3);

function paintOf(attribute: string, colour: Colour): string {
  const hex = channelsOf(colour)
    .slice(0, 3)
    .map((channel) => channel.toString(16).padStart(2, "0"))
    .join("");
  return `${attribute}="#${hex}"${alphaOf(colour) < 255 ? ` ${attribute}-opacity="${short(alphaOf(colour) / 255)}"` : ""}`;
}

function pathData(path: number[]): string {
  const isClosed = path.length > 4 && path[0] === path[path.length - 2] && path[1] === path[path.length - 1];
  const points: string[] = [];
  for (let at = 0; at < path.length - (isClosed ? 2 : 0); at += 2)
    points.push(`${path[at] / GRAIN} ${path[at + 1] / GRAIN}`);
  return `M${points.join("L")}${isClosed || path.length === 2 ? "Z" : ""}`;
}

/** Strokes are cut at the window itself, because plotters ignore clipping paths. */
function* strokeElements(layer: StrokesLayer, window: Rect, backend: Backend): Generator<string> {
  const trails = new Trails();
  const area = grow(window, 0.5);
  const pen: Pen = {
    line(...given: number[]) {
      const ends = clipSegment(area, given[0], given[1], given[2], given[3]);
      if (!ends?.every(Number.isFinite)) return;
      const isStub =
        ends.some((end, at) => end !== given[at]) &&
        Math.max(Math.abs(ends[2] - ends[0]), Math.abs(ends[3] - ends[1])) <= 1.01;
      if (!isStub) trails.add(ends[0], ends[1], ends[2], ends[3]);
    },
    path: (points, count, placement) => joinPoints(pen, points, count, placement),
  };
  backend.scope(() => layer.draw(pen, area, backend));
  yield `<g fill="none" ${paintOf("stroke", layer.colour)} stroke-width="${short(layer.width)}" stroke-linecap="round" stroke-linejoin="round">\n`;
  for (const path of trails.paths()) yield `<path d="${pathData(path)}"/>\n`;
  yield "</g>\n";
}

/** One path for each colour, of the edges between its cells and the others. */
function* cellElements(layer: CellsLayer, window: Rect, backend: Backend): Generator<string> {
  const { placement, hexagonal } = layer;
  const isUpright = placement.xy === 0 && placement.yx === 0;
  const area = grow(cellsUnder(placement, intersect(window, layer.extent ?? window)), hexagonal ? 1 : 0);
  requireDrawableParts((area.width * area.height) / (isUpright ? 1 : 2));
  const colours = [...new Set(layer.colours)].filter((colour) => alphaOf(colour) > 0);
  const shadeOf = layer.colours.map((colour) => colours.indexOf(colour));
  const padded = grow(area, 2);
  const shades = new Int8Array(padded.width * padded.height).fill(-1);
  const indexOf = (column: number, row: number): number => (row - padded.top) * padded.width + column - padded.left;
  visitCells(layer.lattice, layer.x, layer.y, area, backend, (column, row, value) => {
    shades[indexOf(column, row)] = shadeOf[value] ?? -1;
  });
  const corner = (column: number, row: number): [number, number] => {
    const [x, y] = place(placement, column, row);
    const within = (value: number, start: number, side: number): number =>
      Math.max(start, Math.min(start + side, value));
    return isUpright ? [within(x, window.left, window.width), within(y, window.top, window.height)] : [x, y];
  };
  const outlines = colours.map(() => new Trails());
  eachCell(grow(area, 1), (column, row) => {
    for (const [right, down, x0, y0, x1, y1] of cellEdges(hexagonal)) {
      const sides = [shades[indexOf(column, row)], shades[indexOf(column + right, row + down)]];
      if (sides[0] !== sides[1])
        for (const shade of sides)
          outlines[shade]?.add(...corner(column + x0, row + y0), ...corner(column + x1, row + y1));
    }
  });
  yield `<g fill-rule="evenodd" ${isUpright ? 'shape-rendering="crispEdges"' : 'clip-path="url(#window)"'}>\n`;
  for (const [shade, outline] of outlines.entries()) {
    const loops = [...outline.paths()].filter((path) => path.length > 2);
    if (loops.length > 0) yield `<path ${paintOf("fill", colours[shade])} d="${loops.map(pathData).join("\n")}"/>\n`;
  }
  yield "</g>\n";
}

function* dotElements({ counts, style }: HitsLayer, window: Rect, backend: Backend): Generator<string> {
  if (!counts) throw new InputError("format", "a cloud of random points has no outlines for an SVG. Use png.");
  const spots = style.colours.map((): number[][] => []);
  counts.blocks.forEach((block, index) => {
    const [left, top] = [
      (index % counts.blocksAcross) * BLOCK + 0.5,
      Math.floor(index / counts.blocksAcross) * BLOCK + 0.5,
    ];
    for (const [label, counters] of block ?? []) {
      for (const [at, hits] of counters.entries())
        if (hits > 0) spots[label % spots.length].push([left + (at % BLOCK), top + Math.floor(at / BLOCK)]);
    }
  });
  for (const [label, points] of spots.entries())
    yield* strokeElements(dot(style.colours[label], style.dotSize, points), window, backend);
}

/** The faces toward the eye, from the back to the front. */
function* voxelElements(layer: VoxelsLayer, figure: Figure): Generator<string> {
  const { project, facets } = projectionOf(layer, figure);
  const voxels = layer.voxels();
  const open = openFaces(voxels);
  requireDrawableParts(8 * open.length);
  const centres = Array.from(open, (_, voxel) =>
    project(voxels[4 * voxel], voxels[4 * voxel + 1], voxels[4 * voxel + 2]),
  );
  for (const voxel of [...open.keys()].sort((first, second) => centres[first][2] - centres[second][2])) {
    for (const { corner, edges, colours } of facets.filter(({ bit }) => open[voxel] & bit)) {
      const [[x, y], [ax, ay], [bx, by]] = [corner.map((part, axis) => part + centres[voxel][axis]), ...edges].map(
        (point) => point.map(short),
      );
      const colour = colours[voxels[4 * voxel + 3]];
      yield `<path ${paintOf("fill", colour)} stroke="#000" stroke-opacity=".3" stroke-width=".5" d="M${x} ${y}l${ax} ${ay}l${bx} ${by}l${-ax} ${-ay}Z"/>\n`;
    }
  }
}

export function* svgText(
  figure: Figure,
  { saved, options }: { saved: Settings; options: PictureValues },
  backend: Backend,
): Generator<string> {
  const { width, height } = figure;
  const dpi = printedDpi(options, figure);
  const page = options.paper ?? (dpi ? { width: (width * 25.4) / dpi, height: (height * 25.4) / dpi } : undefined);
  const size = page
    ? `width="${short(page.width)}mm" height="${short(page.height)}mm"`
    : `width="${width}" height="${height}"`;
  const whole = { left: 0, top: 0, width, height };
  const window = intersect(figure.clip ?? whole, whole);
  yield `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">\n${sceneElement(saved)}\n`;
  if (figure.layers.some((layer) => layer.type === "cells" && layer.placement.xy !== 0)) {
    yield `<clipPath id="window"><rect x="${window.left}" y="${window.top}" width="${window.width}" height="${window.height}"/></clipPath>\n`;
  }
  if (alphaOf(backgroundOf(options)) > 0)
    yield `<rect width="${width}" height="${height}" ${paintOf("fill", backgroundOf(options))}/>\n`;
  for (const layer of figure.layers) {
    if (layer.type === "strokes") yield* strokeElements(layer, window, backend);
    else if (layer.type === "cells") yield* cellElements(layer, window, backend);
    else if (layer.type === "hits") yield* dotElements(layer, window, backend);
    else if (layer.type === "voxels") yield* voxelElements(layer, figure);
    else
      throw new InputError("format", "this picture is shaded pixel by pixel, and has no outlines for an SVG. Use png.");
  }
  yield "</svg>\n";
}
