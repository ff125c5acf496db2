import { hexOf } from "../../colour/colour.ts";
import { openFaces, projectionOf } from "../../figure/faces.ts";
import type { Figure } from "../../figure/figure.ts";
import type { VoxelsLayer } from "../../figure/layers/voxels.ts";
import { requireDrawableParts } from "../../figure/parts.ts";
import { checkpointAt } from "../pace.ts";
import { layerOpening } from "./layers.ts";
import { numberText, toGrains } from "./paths.ts";

/** A cube shows up to three faces, each an element of its own, which weighs about as much as this many cells. */
const PARTS_TO_A_CUBE = 8;

const pointText = (x: number, y: number): string => `${numberText(toGrains(x))} ${numberText(toGrains(y))}`;

/** The faces toward the eye, from the back to the front. Near ones hide far ones, so all are in one layer. */
export function* voxelElements(layer: VoxelsLayer, figure: Figure): Generator<string> {
  const { project, facets } = projectionOf(layer, figure);
  const voxels = layer.voxels();
  const open = openFaces(voxels);
  requireDrawableParts(PARTS_TO_A_CUBE * open.length);
  const cubes = Array.from(open, (faces, voxel) => {
    checkpointAt(voxel);
    const [x, y, depth] = project(voxels[4 * voxel], voxels[4 * voxel + 1], voxels[4 * voxel + 2]);
    return { x, y, depth, faces, value: voxels[4 * voxel + 3] };
  });
  const shown = cubes.filter(({ faces }) => faces !== 0).sort((first, second) => first.depth - second.depth);
  const sides = facets.map(({ edges: [[ax, ay], [bx, by]] }) => {
    return `l${pointText(ax, ay)}l${pointText(bx, by)}l${pointText(-ax, -ay)}z`;
  });
  yield `${layerOpening("1 cubes", 1)} stroke="#000" stroke-opacity=".3" stroke-width=".5">\n`;
  for (const { x, y, faces, value } of shown) {
    for (const [index, { bit, corner, colours }] of facets.entries()) {
      if (!(faces & bit)) continue;
      yield `<path fill="${hexOf(colours[value])}" d="M${pointText(x + corner[0], y + corner[1])}${sides[index]}"/>\n`;
    }
  }
  yield "</g>\n";
}
