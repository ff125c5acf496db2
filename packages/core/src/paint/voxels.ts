import { over } from "../backend/js/picture/colour.ts";
import { mix } from "../colour/colour.ts";
import { openFaces, type Projection, projectionOf } from "../figure/faces.ts";
import type { VoxelsLayer } from "../figure/layers/voxels.ts";
import type { Size } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

const projections = new WeakMap<VoxelsLayer, Projection>();

/** Draws the open faces through a depth buffer with four samples to a pixel. */
export function paintVoxels(layer: VoxelsLayer, band: Band, picture: Size): void {
  const projection = projections.get(layer) ?? projectionOf(layer, picture);
  projections.set(layer, projection);
  const { project, facets, scale } = projection;
  const voxels = layer.voxels();
  const open = openFaces(voxels);
  const [width, height] = [2 * band.width, 2 * band.height];
  const samples = new Uint32Array(width * height);
  const depths = new Float32Array(width * height).fill(-Infinity);
  // Large cubes get darker rims, which keep apart the faces that lie in one plane.
  const rim = scale < 5 ? 0 : Math.max(0.4 / scale, 0.02);

  for (const { bit, corner, edges, colours } of facets) {
    const [[ax, ay, az], [bx, by, bz]] = edges.map((edge) => edge.map((part) => 2 * part));
    const area = ax * by - ay * bx;
    if (Math.abs(area) < 1e-9) continue;
    const rims = colours.map((colour) => mix(colour, 0xff000000, 0.3));
    for (let voxel = 0; voxel < open.length; voxel++) {
      if (!(open[voxel] & bit)) continue;
      const centre = project(voxels[4 * voxel], voxels[4 * voxel + 1], voxels[4 * voxel + 2]);
      const x0 = 2 * (centre[0] + corner[0]) - 0.5;
      const y0 = 2 * (centre[1] + corner[1] - band.top) - 0.5;
      const z0 = 2 * (centre[2] + corner[2]);
      const value = voxels[4 * voxel + 3];
      const firstX = Math.max(0, Math.ceil(x0 + Math.min(ax, 0) + Math.min(bx, 0) - 1e-6));
      const lastX = Math.min(width - 1, x0 + Math.max(ax, 0) + Math.max(bx, 0) + 1e-6);
      const lastY = Math.min(height - 1, y0 + Math.max(ay, 0) + Math.max(by, 0) + 1e-6);
      for (let y = Math.max(0, Math.ceil(y0 + Math.min(ay, 0) + Math.min(by, 0) - 1e-6)); y <= lastY; y++) {
        for (let x = firstX; x <= lastX; x++) {
          const first = ((x - x0) * by - (y - y0) * bx) / area;
          const second = ((y - y0) * ax - (x - x0) * ay) / area;
          const inset = 0.5 - Math.max(Math.abs(first - 0.5), Math.abs(second - 0.5));
          const depth = z0 + first * az + second * bz;
          if (inset < -1e-7 || depth <= depths[y * width + x]) continue;
          depths[y * width + x] = depth;
          samples[y * width + x] = inset < rim ? rims[value] : colours[value];
        }
      }
    }
  }

  for (let y = 0, to = 0; y < height; y += 2) {
    for (let at = y * width; at < (y + 1) * width; at += 2, to++) {
      let even = 0x020002;
      let odd = 0x020002;
      for (let sample = 0; sample < 4; sample++) {
        const colour = samples[at + (sample & 1) + (sample >> 1) * width];
        even += colour & 0xff00ff;
        odd += (colour >>> 8) & 0xff00ff;
      }
      band.pixels[to] = over(((even >> 2) & 0xff00ff) | ((odd << 6) & 0xff00ff00), band.pixels[to]);
    }
  }
}
