import type { CellsLayer } from "../figure/layers/cells.ts";
import { tiles } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

const UNIT = 4096;

/** For each pixel along one axis, `taps` weights for the cells from first + starts[pixel]. */
interface Filter {
  first: number;
  span: number;
  taps: number;
  starts: Int32Array;
  weights: Int32Array;
}

/** By width in pixels: the weight of a box, a tent or a bell (B-splines) from its middle to a distance. */
const INTEGRALS: Record<number, (distance: number) => number> = {
  1: (distance) => distance,
  2: (distance) => distance - (distance * distance) / 2,
  3: (distance) => {
    const rest = 1.5 - distance;
    return distance < 0.5 ? 0.75 * distance - (distance * distance * distance) / 3 : 0.5 - (rest * rest * rest) / 6;
  },
};

/**
 * A pixel averages the cells that it covers. Where several cells share a pixel without filling it evenly, that box
 * would beat against regular patterns, so a tent takes its place, and past two cells a bell.
 */
function makeFilter(firstPixel: number, pixels: number, scale: number, shift: number): Filter {
  const ratio = 1 / scale;
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;
  const width = ratio <= 1 || (isWhole(ratio) && isWhole(shift * ratio)) ? 1 : ratio < 2.001 ? 2 : 3;
  const reach = (width * ratio) / 2;
  const before = (offset: number): number =>
    0.5 + Math.sign(offset) * INTEGRALS[width](Math.min(Math.abs(offset) * scale, width / 2));
  const middleOf = (pixel: number): number => (firstPixel + pixel + 0.5 - shift) * ratio;
  const startOf = (pixel: number): number => Math.floor(middleOf(pixel) - reach + 1e-7);
  const aligned = isWhole(shift) && (scale >= 1 ? isWhole(scale) : width === 1);
  const taps = Math.ceil(2 * reach - 1e-7) + (aligned ? 0 : 1);
  const first = startOf(0);
  const [starts, weights] = [new Int32Array(pixels), new Int32Array(pixels * taps)];
  for (let pixel = 0; pixel < pixels; pixel++) {
    starts[pixel] = startOf(pixel) - first;
    const offset = startOf(pixel) + 1 - middleOf(pixel);
    for (let tap = 0, given = 0; tap < taps; tap++) {
      const total = tap === taps - 1 ? UNIT : Math.round(UNIT * before(offset + tap) + 1e-4);
      weights[pixel * taps + tap] = total - given;
      given = total;
    }
  }
  return { first, span: starts[pixels - 1] + taps, taps, starts, weights };
}

/** Paints upright square cells of any size through a separable filter. */
export function averageCells(layer: CellsLayer, band: Band, colours: Uint32Array): void {
  const { backend, pixels } = band;
  const { xx: scale, tx: shiftX, ty: shiftY } = layer.placement;
  for (const tile of tiles(band, Math.min(4096, Math.max(1, Math.floor(4096 * scale))))) {
    backend.scope(() => {
      const across = makeFilter(tile.left, tile.width, scale, shiftX);
      const down = makeFilter(tile.top, tile.height, scale, shiftY);
      const read = layer.lattice(
        layer.x + BigInt(across.first),
        layer.y + BigInt(down.first),
        across.span,
        down.span,
        backend,
      );
      const [starts, weights] = [backend.copy(Int32Array, across.starts), backend.copy(Int32Array, across.weights)];
      const capacity = Math.min(down.span, down.taps + 128);
      const cells = backend.scratch(Int8Array, capacity * across.span);
      const sums = backend.scratch(Int32Array, 4 * across.span);
      let held = -capacity;
      for (let y = 0; y < tile.height; y++) {
        const to = (tile.top - band.top + y) * band.width + tile.left;
        const start = down.starts[y];
        const within = (row: number): boolean => down.weights[row * down.taps] === UNIT;
        if (y > 0 && start === down.starts[y - 1] && within(y) && within(y - 1)) {
          pixels.copyWithin(to, to - band.width, to - band.width + tile.width);
          continue;
        }
        if (start + down.taps > held + capacity) {
          held = start;
          read(held, Math.min(capacity, down.span - held), cells);
        }
        sums.fill(0);
        for (let tap = 0; tap < down.taps; tap++) {
          const weight = down.weights[y * down.taps + tap];
          if (weight)
            backend.kernels.blendRow(cells, (start - held + tap) * across.span, across.span, colours, weight, sums);
        }
        backend.kernels.resolveRow(sums, starts, weights, across.taps, tile.width, pixels.subarray(to));
      }
    });
  }
}
