// A figure as an SVG that machines can follow: nothing lies off the page, and nothing relies on clipping or transforms.

import type { Backend } from "../../backend/backend.ts";
import { alphaOf, hexOf } from "../../colour/colour.ts";
import { visibleOnWhite } from "../../colour/contrast.ts";
import { backgroundOf, PALETTES } from "../../colour/palettes.ts";
import { findName, InputError } from "../../errors.ts";
import type { Length } from "../../exact/length.ts";
import type { Figure, Layer } from "../../figure/figure.ts";
import type { PictureValues } from "../../figure/page.ts";
import { pageOf, printedSize, strokePixels } from "../../figure/page.ts";
import type { Rect } from "../../geometry/rect.ts";
import { intersect } from "../../geometry/rect.ts";
import type { Settings } from "../../settings.ts";
import { sceneElement } from "../embedded.ts";
import type { Outline } from "../options.ts";
import { cellRegions } from "./cells.ts";
import { layerElements, opacityOf } from "./layers.ts";
import { dotLines, strokeLine } from "./lines.ts";
import { outlinesOfLayers } from "./outline.ts";
import { numberText, toGrains } from "./paths.ts";
import { polygonRegion } from "./polygons.ts";
import type { Shape } from "./shape.ts";
import { solidElements } from "./solids.ts";
import { voxelElements } from "./voxels.ts";

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"';

/** The width of outlines unless the scene has one: about that of a laser's cut, and still to be seen on a screen. */
const HAIRLINE: Length = { amount: 0.1, unit: "mm" };

function shapesOf(layer: Layer, window: Rect, backend: Backend): Shape[] {
  switch (layer.type) {
    case "strokes":
      return [strokeLine(layer, window, backend)];
    case "cells":
      return cellRegions(layer, window, backend);
    case "hits":
      return dotLines(layer, window, backend);
    case "polygons":
      return [polygonRegion(layer, window)];
    case "solids":
      return layer.shadows.flatMap((shadow) => shapesOf(shadow, window, backend));
    case "voxels":
      throw new InputError("outline", "cubes hide each other's edges, so they have no flat outline. Use stl.");
    default:
      throw new InputError("format", "this picture is shaded pixel by pixel, and has no outlines for an SVG. Use png.");
  }
}

const text = (value: number): string => numberText(toGrains(value));

export function* svgText(
  { figure, saved, options }: { figure: Figure; saved: Settings; options: PictureValues & { strokeWidth?: Length } },
  outline: Outline | undefined,
  backend: Backend,
): Generator<string> {
  const page = pageOf(options, figure);
  const window = intersect(figure.clip ?? page, page);
  const inSpace = outline
    ? undefined
    : figure.layers.find((layer) => layer.type === "voxels" || layer.type === "solids");
  const flatLayers = figure.layers.filter((layer) => layer !== inSpace);
  const layers = flatLayers.map((layer) => shapesOf(layer, window, backend));
  let shapes = layers.flat();
  if (outline) {
    const strokeWidth = outline.width ?? options.strokeWidth ?? HAIRLINE;
    shapes = outlinesOfLayers(layers, strokePixels({ ...options, strokeWidth }, figure) as number);
    // Cutters show a file on white. They also tell cuts apart by colour, so colours that the user listed are kept.
    const isNamed = !saved.palette || findName(String(saved.palette), Object.keys(PALETTES));
    if (isNamed) shapes = shapes.map((shape) => ({ ...shape, colour: visibleOnWhite(shape.colour) }));
  }

  const printed = printedSize(options, figure);
  const pixels = `width="${text(page.width)}" height="${text(page.height)}"`;
  const size = printed ? `width="${text(printed.width)}mm" height="${text(printed.height)}mm"` : pixels;
  yield `<svg ${NAMESPACES} ${size} viewBox="0 0 ${text(page.width)} ${text(page.height)}">\n${sceneElement(saved)}\n`;
  const background = backgroundOf(options);
  if (alphaOf(background) > 0 && !outline) {
    yield `<rect ${pixels} fill="${hexOf(background)}"${opacityOf(background)}/>\n`;
  }
  if (inSpace) yield* inSpace.type === "voxels" ? voxelElements(inSpace, figure) : solidElements(inSpace, window);
  yield* layerElements(shapes);
  yield "</svg>\n";
}
