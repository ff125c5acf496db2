// Views with too many cells to visit. Each pixel is the mean of a few of its own cells, every one of which is as likely
// to be picked as any other. So its expected colour is its true mean, and its error is grain.
import type { Backend } from "../backend/backend.ts";
import { EDGE_BITS } from "../exact/edge.ts";
import { stir } from "../exact/hash.ts";
import { bitLength } from "../exact/integers.ts";
import { type Axis, edgesOf } from "../figure/axis.ts";
import { probeOf, readWindow } from "../figure/cells.ts";
import type { CellsLayer, Probe } from "../figure/layers/cells.ts";
import { invert, place } from "../geometry/affine.ts";
import { nearestHexagon } from "../geometry/cells.ts";
import { checkpoint } from "../interruption.ts";
import type { Band } from "./surface.ts";

interface Sampler {
  /** The start of a pixel's own random numbers, which is the same in any band. */
  seedOf(x: number, y: number): number;
  /** The value of the cell of a pixel that a random number picks. */
  read(x: number, y: number, hash: number): number;
}

/**
 * Turns a 32-bit hash into a number from 0 to below `span`. All of its digits vary, as they must: a double this large
 * would always be even, and would only ever see one colour of a chequerboard.
 */
function scatterBelow(span: bigint): (hash: number) => bigint {
  let multiplier = 1n;
  for (let bits = 0; bits < bitLength(span) + 32; bits += 32) {
    multiplier = (multiplier << 32n) | BigInt(stir(1, bits) >>> 0);
  }
  // The multiplier stands for a random fraction, and the result is the fractional part of its multiple, times `span`.
  const precision = BigInt(bitLength(multiplier) - 1);
  const fractionalPart = (1n << precision) - 1n;
  return (hash) => (((BigInt(hash >>> 0) * multiplier) & fractionalPart) * span) >> precision;
}

/**
 * A column of pixels picks from this many columns of cells, one at random from each equal part of its width, and rows
 * likewise. What the pool adds to the error is shared along the column, but is at most 1/16 of one sample's.
 */
const POOL = 256;

/** Pools are kept for this many lines of pixels, which covers a screen and bounds their memory in a poster. */
const MOST_POOLS = 4096;

/** The lines of cells that stand for each line of pixels along one axis. They are prepared when first picked. */
class Pools {
  /** Counts pixels from the lattice's own origin, so that two windows agree on the pixels that they share. */
  readonly firstPixel: number;
  private readonly edgeOf: (pixel: number) => bigint;
  private readonly span: bigint;
  private readonly scatter: (hash: number) => bigint;
  private readonly pools: { pixel: number; edge: bigint; lines: unknown[] }[] = [];

  constructor(
    axis: Axis,
    private readonly salt: number,
    private readonly prepare: (line: bigint) => unknown,
  ) {
    this.firstPixel = Number(BigInt.asIntN(32, axis.start.over(axis.pitch).floor()));
    this.edgeOf = edgesOf(axis);
    this.span = axis.pitch.fixed(Number(EDGE_BITS));
    this.scatter = scatterBelow(this.span);
  }

  pick(pixel: number, part: number): unknown {
    let pool = this.pools[pixel % MOST_POOLS];
    if (pool?.pixel !== pixel) {
      pool = { pixel, edge: this.edgeOf(pixel), lines: new Array(POOL) };
      this.pools[pixel % MOST_POOLS] = pool;
    }
    if (pool.lines[part] === undefined) {
      checkpoint();
      const hash = stir(stir(this.salt, (this.firstPixel + pixel) | 0), part);
      const offset = (BigInt(part) * this.span + this.scatter(hash)) / BigInt(POOL);
      pool.lines[part] = this.prepare((pool.edge + offset) >> EDGE_BITS);
    }
    return pool.lines[part];
  }
}

function uprightSampler(axes: { across: Axis; down: Axis }, probe: Probe): Sampler {
  const columns = new Pools(axes.across, 1, (x) => probe.column(x));
  const rows = new Pools(axes.down, 2, (y) => probe.row(y));
  return {
    seedOf: (x, y) => stir(stir(0, (columns.firstPixel + x) | 0), (rows.firstPixel + y) | 0),
    read: (x, y, hash) => probe.cell(columns.pick(x, hash & (POOL - 1)), rows.pick(y, (hash >>> 16) & (POOL - 1))),
  };
}

/** A place within a pixel has 16 bits each way. The cells between two such places are reached by scattering. */
const PLACES = 2 ** 16;

/** For cells that are turned, sheared or hexagonal. */
function slantedSampler(layer: CellsLayer, probe: Probe): Sampler {
  const back = invert(layer.placement);
  const between = (first: number, second: number): ((hash: number) => bigint) =>
    scatterBelow(BigInt(Math.ceil((Math.abs(first) + Math.abs(second)) / PLACES)));
  const scatterX = between(back.xx, back.xy);
  const scatterY = between(back.yx, back.yy);
  const corner = stir(Number(BigInt.asIntN(32, layer.x)), Number(BigInt.asIntN(32, layer.y)));
  return {
    seedOf: (x, y) => stir(stir(corner, x), y),
    read(x, y, hash) {
      const spot = place(back, x + (hash & (PLACES - 1)) / PLACES, y + (hash >>> 16) / PLACES);
      const [column, row] = layer.hexagonal ? nearestHexagon(...spot) : spot.map(Math.floor);
      return probe.cell(
        probe.column(layer.x + BigInt(column) + scatterX(stir(hash, 1))),
        probe.row(layer.y + BigInt(row) + scatterY(stir(hash, 2))),
      );
    },
  };
}

function windowProbe({ lattice }: CellsLayer, backend: Backend): Probe {
  return { ...probeOf((x, y) => backend.scope(() => readWindow(lattice, x, y, 1, 1, backend)[0])), samples: 1 };
}

/** Every band of a picture has the same columns, so a layer keeps its pools. */
const samplers = new WeakMap<CellsLayer, Sampler>();

/** A sample can take some tens of microseconds. */
const PIXELS_BETWEEN_CHECKPOINTS = 64;

export function estimateCells(layer: CellsLayer, band: Band, colours: Uint32Array): void {
  const probe = layer.probe ?? windowProbe(layer, band.backend);
  const { samples } = probe;
  const sampler =
    samplers.get(layer) ?? (layer.axes ? uprightSampler(layer.axes, probe) : slantedSampler(layer, probe));
  samplers.set(layer, sampler);
  const meanOf = (sum: number): number => Math.round(sum / samples);
  for (let y = band.top, at = 0; y < band.top + band.height; y++) {
    for (let x = band.left; x < band.left + band.width; x++, at++) {
      if (at % PIXELS_BETWEEN_CHECKPOINTS === 0) checkpoint();
      const seed = sampler.seedOf(x, y);
      // Two channels are added at once, each in its own 16 bits.
      let redAndBlue = 0;
      let greenAndAlpha = 0;
      for (let sample = 0; sample < samples; sample++) {
        const colour = colours[sampler.read(x, y, stir(seed, sample)) & 255];
        redAndBlue += colour & 0xff00ff;
        greenAndAlpha += (colour >>> 8) & 0xff00ff;
      }
      band.pixels[at] =
        meanOf(redAndBlue & 0xffff) |
        (meanOf(greenAndAlpha & 0xffff) << 8) |
        (meanOf(redAndBlue >>> 16) << 16) |
        (meanOf(greenAndAlpha >>> 16) << 24);
    }
  }
}
