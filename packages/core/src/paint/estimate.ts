import type { Backend } from "../backend/backend.ts";
import { channelsOf } from "../colour/colour.ts";
import { readWindow } from "../figure/cells.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import { invert, place } from "../geometry/affine.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import { intersect } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

const NODES = 12;
const PATCH = 120;

const meshes = new WeakMap<CellsLayer, number[][]>();

/** The mean colour of a patch of cells at each node of a mesh over `area`. */
function measure(layer: CellsLayer, area: Rect, colours: Uint32Array, backend: Backend): number[][] {
  const back = invert(layer.placement);
  const [width, height] = [area.width, area.height].map((side) =>
    Math.max(1, Math.min(PATCH, Math.floor((side * (Math.abs(back.xx) + Math.abs(back.xy))) / NODES))),
  );
  return Array.from({ length: NODES * NODES }, (_, node) => {
    const [across, down] = [node % NODES, Math.floor(node / NODES)].map((index) => (index + 0.5) / NODES);
    const [x, y] = place(back, area.left + across * area.width, area.top + down * area.height);
    const [left, top] = [
      layer.x + BigInt(Math.floor(x)) - BigInt(width >> 1),
      layer.y + BigInt(Math.floor(y)) - BigInt(height >> 1),
    ];
    const tally = new Uint32Array(256);
    backend.scope(() => {
      const cells = readWindow(layer.lattice, left, top, width, height, backend);
      for (let at = 0; at < cells.length; at++) tally[cells[at] & 255]++;
    });
    return [0, 1, 2, 3].map(
      (channel) =>
        tally.reduce((sum, count, value) => sum + (count && count * channelsOf(colours[value])[channel]), 0) /
        (width * height),
    );
  });
}

/** Paints a view with too many cells to visit, as a smooth blend of the mean colours of patches. */
export function estimateCells(layer: CellsLayer, band: Band, picture: Size, colours: Uint32Array): void {
  const whole = { left: 0, top: 0, ...picture };
  const area = intersect(layer.extent ?? whole, whole);
  band.pixels.fill(colours[255]);
  if (area.width === 0 || area.height === 0) return;
  const mesh = meshes.get(layer) ?? measure(layer, area, colours, band.backend);
  meshes.set(layer, mesh);
  const nodeAt = (pixel: number, start: number, side: number): number =>
    Math.max(0, Math.min(NODES - 1.001, ((pixel + 0.5 - start) / side) * NODES - 0.5));
  const shown = intersect(area, band);
  for (let y = Math.floor(shown.top); y < shown.top + shown.height; y++) {
    const down = nodeAt(y, area.top, area.height);
    const first = Math.floor(down) * NODES;
    const row = mesh
      .slice(first, first + NODES)
      .flatMap((upper, node) =>
        upper.map((value, at) => value + (mesh[first + NODES + node][at] - value) * (down % 1)),
      );
    for (let x = Math.floor(shown.left); x < shown.left + shown.width; x++) {
      const across = nodeAt(x, area.left, area.width);
      const share = across - (across | 0);
      let colour = 0;
      for (let channel = 0, at = 4 * (across | 0); channel < 4; channel++, at++) {
        colour |= (row[at] + (row[at + 4] - row[at]) * share + 0.5) << (8 * channel);
      }
      band.pixels[(y - band.top) * band.width + x] = colour;
    }
  }
}
