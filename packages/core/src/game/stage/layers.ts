// The layers that draw a stage.
import type { Colour } from "../../colour/colour.ts";
import type { PolygonsLayer } from "../../figure/layers/polygons.ts";
import type { StrokesLayer } from "../../figure/layers/strokes.ts";
import { closedLine, strokes } from "../../figure/strokes.ts";
import { isThin } from "./corners.ts";
import type { Stage } from "./stage.ts";

/** The labels in view, by their colours. */
function byColour(stage: Stage, colourOf: (label: number) => Colour): [Colour, number[]][] {
  const groups = new Map<Colour, number[]>();
  for (const label of stage.labels) groups.set(colourOf(label), [...(groups.get(colourOf(label)) ?? []), label]);
  return [...groups];
}

export function outlinedLayers(stage: Stage, colourOf: (label: number) => Colour, width: number): StrokesLayer[] {
  return byColour(stage, colourOf).map(([colour, labels]) =>
    strokes(colour, width, (pen, area) => stage.eachOutline(labels, area, (corners) => closedLine(pen, corners))),
  );
}

export function filledLayers(stage: Stage, colourOf: (label: number) => Colour): PolygonsLayer[] {
  return byColour(stage, colourOf).map(([colour, labels]) => ({
    type: "polygons",
    colour,
    draw: (fill, area) => stage.eachOutline(labels, area, fill),
  }));
}

/** Strokes for the copies that have no area, such as the stem of a fern. */
export function lineLayers(stage: Stage, colourOf: (label: number) => Colour, width: number): StrokesLayer[] {
  if (!stage.mayHaveLines) return [];
  return byColour(stage, colourOf).map(([colour, labels]) =>
    strokes(colour, width, (pen, area) => {
      stage.eachOutline(labels, area, (corners) => {
        if (isThin(corners)) closedLine(pen, corners);
      });
    }),
  );
}
