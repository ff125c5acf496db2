// A cloud is a list of weighted points that stands for the measure of a shape.
import type { Affine } from "../../geometry/affine.ts";
import { checkpoint } from "../../interruption.ts";

/** x, y, z and weight for each point. Points that are near in the list are near in space, and the weights sum to 1. */
export type Cloud = Float32Array;

export const sizeOf = (cloud: Cloud): number => cloud.length / 4;

/** A copy of a cloud, as a part of a larger one. */
export interface Part {
  cloud: Cloud;
  map: Affine;
  weight: number;
}

export const sizeOfParts = (parts: Part[]): number => parts.reduce((sum, { cloud }) => sum + sizeOf(cloud), 0);

/** Writes the points of a part to `out`, from the number at `start` on. */
function placePart({ cloud, map, weight }: Part, out: Float32Array, start: number): void {
  for (let at = 0; at < cloud.length; at += 4) {
    const x = cloud[at];
    const y = cloud[at + 1];
    const z = cloud[at + 2];
    out[start + at] = map.xx * x + map.xy * y + map.xz * z + map.tx;
    out[start + at + 1] = map.yx * x + map.yy * y + map.yz * z + map.ty;
    out[start + at + 2] = map.zx * x + map.zy * y + map.zz * z + map.tz;
    out[start + at + 3] = weight * cloud[at + 3];
  }
}

/** Every point of every part. */
export function joined(parts: Part[]): Cloud {
  const cloud = new Float32Array(4 * sizeOfParts(parts));
  let start = 0;
  for (const part of parts) {
    placePart(part, cloud, start);
    start += part.cloud.length;
  }
  return cloud;
}

/** A grid is kept in blocks of 8×8 or 4×4×4 cells, which are made as points fall in them. */
const BLOCK_CELLS = 64;
/** 24 MB of cells. */
const MOST_BLOCKS = 24_000;
/** Bits for each coordinate of a block. Two of them make a small integer, which is quick to look up. */
const AXIS_BITS = 15;
const MIDDLE = 2 ** (AXIS_BITS - 1);
/**
 * The grid is turned to the slope 1/φ, which no short lattice vector has. Merged points lie in its rows, and rows that
 * ran along the pixels' would beat against them.
 */
const SKEW_COSINE = 0.8507;
const SKEW_SINE = 0.5257;
/** Points that are placed at once, few enough to stay in the cache. */
const BATCH = 4096;

interface Block {
  /** Its place along Morton's curve, on which neighbours are mostly neighbours in space. */
  order: number;
  /** Where its cells begin in the grid's sums. */
  start: number;
}

function mortonOrder(x: number, y: number, z: number): number {
  let order = 0;
  for (let bit = AXIS_BITS - 1; bit >= 0; bit--) {
    order = 8 * order + 4 * ((z >> bit) & 1) + 2 * ((y >> bit) & 1) + ((x >> bit) & 1);
  }
  return order;
}

/** Gathers points in the cells of a grid. Each cell keeps their weight, at their centre of mass. */
class MergingGrid {
  private readonly blocks = new Map<number, Block>();
  /** For each cell, a point as in a cloud. */
  private cells = new Float32Array(4 * BLOCK_CELLS * 64);
  private count = 0;
  private readonly sideBits: number;

  constructor(
    private readonly cellsToAUnit: number,
    solid: boolean,
  ) {
    this.sideBits = solid ? 2 : 3;
  }

  get isFull(): boolean {
    return this.blocks.size >= MOST_BLOCKS;
  }

  private addBlock(key: number, order: number): Block {
    const block = { order, start: 4 * BLOCK_CELLS * this.blocks.size };
    this.blocks.set(key, block);
    if (block.start === this.cells.length) {
      const grown = new Float32Array(Math.min(4 * this.cells.length, 4 * BLOCK_CELLS * MOST_BLOCKS));
      grown.set(this.cells);
      this.cells = grown;
    }
    return block;
  }

  /** Adds the points in the first `length` numbers of `points`, unless the grid fills up. */
  add(points: Float32Array, length: number): void {
    const { cellsToAUnit, sideBits } = this;
    const inBlock = (1 << sideBits) - 1;
    let lastKey = -1;
    let start = 0;
    for (let at = 0; at < length; at += 4) {
      const weight = points[at + 3];
      if (weight === 0) continue;
      const column = Math.floor((SKEW_COSINE * points[at] + SKEW_SINE * points[at + 1]) * cellsToAUnit);
      const row = Math.floor((SKEW_COSINE * points[at + 1] - SKEW_SINE * points[at]) * cellsToAUnit);
      const layer = Math.floor(points[at + 2] * cellsToAUnit);
      const blockX = (column >> sideBits) + MIDDLE;
      const blockY = (row >> sideBits) + MIDDLE;
      const blockZ = layer >> sideBits;
      const key = blockX + (blockY << AXIS_BITS) + blockZ * (1 << (2 * AXIS_BITS));
      if (key !== lastKey) {
        if (this.isFull) return;
        ({ start } = this.blocks.get(key) ?? this.addBlock(key, mortonOrder(blockX, blockY, blockZ + MIDDLE)));
        lastKey = key;
      }
      const { cells } = this;
      const cell = start + 4 * (((((layer & inBlock) << sideBits) + (row & inBlock)) << sideBits) + (column & inBlock));
      if (cells[cell + 3] === 0) this.count++;
      const total = cells[cell + 3] + weight;
      const pull = weight / total;
      cells[cell] += pull * (points[at] - cells[cell]);
      cells[cell + 1] += pull * (points[at + 1] - cells[cell + 1]);
      cells[cell + 2] += pull * (points[at + 2] - cells[cell + 2]);
      cells[cell + 3] = total;
    }
  }

  toCloud(): Cloud {
    const { cells } = this;
    const cloud = new Float32Array(4 * this.count);
    let length = 0;
    for (const { start } of [...this.blocks.values()].sort((first, second) => first.order - second.order)) {
      for (let cell = start; cell < start + 4 * BLOCK_CELLS; cell += 4) {
        if (cells[cell + 3] === 0) continue;
        for (let entry = 0; entry < 4; entry++) cloud[length++] = cells[cell + entry];
      }
    }
    return cloud;
  }
}

/**
 * The parts as one point for each cell of a grid, or nothing if that grid is too large. No centre of mass moves, so
 * the error is of the second order in a cell's side, as it is when a piece is taken for a point.
 */
export function merged(parts: Part[], cellsToAUnit: number, solid: boolean): Cloud | undefined {
  const grid = new MergingGrid(cellsToAUnit, solid);
  const placed = new Float32Array(4 * BATCH);
  for (const part of parts) {
    checkpoint();
    for (let start = 0; start < part.cloud.length; start += 4 * BATCH) {
      const cloud = part.cloud.subarray(start, start + 4 * BATCH);
      placePart({ ...part, cloud }, placed, 0);
      grid.add(placed, cloud.length);
      if (grid.isFull) return undefined;
    }
  }
  return grid.toCloud();
}
