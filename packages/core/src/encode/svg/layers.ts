// Shapes as the elements of an SVG, in Inkscape's layers: one for each pen.

import { alphaOf, type Colour, hexOf, nearestName } from "../../colour/colour.ts";
import { PathData } from "./pathData.ts";
import { plainRoute, shortRoute } from "./route.ts";
import type { Line, Region, Shape } from "./shape.ts";

/**
 * The edges in one element. XML parsers refuse an attribute of 10 MB, and an edge takes up to 20 bytes. The borders of
 * 512 by 512 cells, which is more than anyone cuts or plots, are nearly always in one piece.
 */
const MOST_EDGES = 2 ** 18;

/** Editors and cutters like an element for each path, but librsvg refuses a million. Past this many, paths share. */
const MOST_ELEMENTS = 10_000;
const SHARED_ELEMENT_BYTES = 2 ** 12;

/**
 * libxml2 lets go of what it has read only if its buffer of 4000 bytes runs out between two elements, and gives up once
 * it holds 10 MB. Short elements soon bring that about. After a long one, a longer blank makes sure of it.
 */
const LONG_ELEMENT_BYTES = 2 ** 16;
const BLANK = `${" ".repeat(8192)}\n`;

const element = (data: string): string => `<path d="${data}"/>\n${data.length > LONG_ELEMENT_BYTES ? BLANK : ""}`;

function* lineElements(line: Line): Generator<string> {
  const paths = line.paths();
  const enough = paths.count > MOST_ELEMENTS ? SHARED_ELEMENT_BYTES : 0;
  const data = new PathData();
  for (const { path, start } of shortRoute(paths)) {
    const steps = paths.stepsOf(path);
    // A dot has no steps, and is written all the same.
    for (let step = 0; step < Math.max(1, steps); step += MOST_EDGES) {
      data.add(paths, path, start, step, Math.min(steps, step + MOST_EDGES));
      if (data.length > enough) yield element(data.take());
    }
  }
  if (data.length > 0) yield element(data.take());
}

function* regionElements(region: Region): Generator<string> {
  const data = new PathData();
  let isFirst = true;
  for (const paths of region.pieces(MOST_EDGES)) {
    // Nobody plots a region that needs several pieces, so it is not worth putting in order.
    const isWhole = isFirst && paths.xs.length - paths.count < MOST_EDGES;
    const route = isWhole ? shortRoute(paths) : plainRoute(paths);
    for (const { path, start } of route) {
      data.add(paths, path, start);
      if (region.areSeparate) yield element(data.take());
    }
    if (data.length > 0) yield element(data.take());
    isFirst = false;
  }
}

/** A group is faded as a whole, so its paths may overlap without showing it. */
export const opacityOf = (colour: Colour): string =>
  alphaOf(colour) < 255 ? ` opacity="${+(alphaOf(colour) / 255).toFixed(3)}"` : "";

function styleOf(shape: Shape): string {
  const paint = `"${hexOf(shape.colour)}"${opacityOf(shape.colour)}`;
  if (shape.type === "region") return `fill=${paint}${shape.isUpright ? ' shape-rendering="crispEdges"' : ""}`;
  const width = +shape.width.toPrecision(6);
  return `fill="none" stroke=${paint} stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"`;
}

/** The start of a layer's tag. `index` counts the layers of the file. */
export const layerOpening = (label: string, index: number): string =>
  `<g inkscape:groupmode="layer" inkscape:label="${label}" id="layer${index}"`;

/** Shapes that follow each other and need the same pen, however wide or faint they are. */
function runsOfOnePen(shapes: Shape[]): Shape[][] {
  const runs: Shape[][] = [];
  for (const shape of shapes) {
    const run = runs.at(-1);
    if (run && hexOf(run[0].colour) === hexOf(shape.colour)) run.push(shape);
    else runs.push([shape]);
  }
  return runs;
}

/** Puts elements in a group, unless there are none. */
function* grouped(opening: () => string, elements: Iterable<string>): Generator<string> {
  let isOpen = false;
  for (const text of elements) {
    if (!isOpen) yield `${opening()}>\n`;
    isOpen = true;
    yield text;
  }
  if (isOpen) yield "</g>\n";
}

const elementsOf = (shape: Shape): Iterable<string> =>
  shape.type === "line" ? lineElements(shape) : regionElements(shape);

function* styledGroups(shapes: Shape[]): Generator<string> {
  for (const shape of shapes) yield* grouped(() => `<g ${styleOf(shape)}`, elementsOf(shape));
}

/**
 * Plotter software picks layers by the number that begins their name, and some would read any later digit as part of
 * it, so the colour is given in words. A colour that comes back above another keeps its number.
 */
export function* layerElements(shapes: Shape[]): Generator<string> {
  const pens = new Map<string, number>();
  let layers = 0;
  function opening(colour: Colour): string {
    const pen = pens.get(hexOf(colour)) ?? pens.size + 1;
    pens.set(hexOf(colour), pen);
    return layerOpening(`${pen} ${nearestName(colour)}`, ++layers);
  }
  for (const run of runsOfOnePen(shapes.filter(({ colour }) => alphaOf(colour) > 0))) {
    const [first] = run;
    if (run.length === 1) yield* grouped(() => `${opening(first.colour)} ${styleOf(first)}`, elementsOf(first));
    else yield* grouped(() => opening(first.colour), styledGroups(run));
  }
}
