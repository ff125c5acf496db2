// The layers that draw a stage.
import type { Colour } from "../../colour/colour.ts";
import type { Layer } from "../../figure/figure.ts";
import type { Pen } from "../../figure/layers/strokes.ts";
import { strokes } from "../../figure/strokes.ts";
import { isThin } from "./corners.ts";
import type { Stage } from "./stage.ts";

function outline(pen: Pen, corners: number[]): void {
  for (let to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2) {
    pen.line(corners[from], corners[from + 1], corners[to], corners[to + 1]);
  }
}

/** The labels in view, by their colours. */
function byColour(stage: Stage, colourOf: (label: number) => Colour): [Colour, number[]][] {
  const groups = new Map<Colour, number[]>();
  for (const label of stage.labels) groups.set(colourOf(label), [...(groups.get(colourOf(label)) ?? []), label]);
  return [...groups];
}

export function outlinedLayers(stage: Stage, colourOf: (label: number) => Colour, width: number): Layer[] {
  return byColour(stage, colourOf).map(([colour, labels]) =>
    strokes(colour, width, (pen, area) => stage.eachOutline(labels, area, (corners) => outline(pen, corners))),
  );
}

export function filledLayers(stage: Stage, colourOf: (label: number) => Colour): Layer[] {
  return byColour(stage, colourOf).map(([colour, labels]) => ({
    type: "polygons",
    colour,
    draw: (fill, area) => stage.eachOutline(labels, area, fill),
  }));
}

/** Strokes for the copies that have no area, such as the stem of a fern. */
export function lineLayers(stage: Stage, colourOf: (label: number) => Colour, width: number): Layer[] {
  if (!stage.mayHaveLines) return [];
  return byColour(stage, colourOf).map(([colour, labels]) =>
    strokes(colour, width, (pen, area) => {
      stage.eachOutline(labels, area, (corners) => {
        if (isThin(corners)) outline(pen, corners);
      });
    }),
  );
}
