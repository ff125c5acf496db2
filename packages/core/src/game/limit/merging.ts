// Makes a cloud smaller, by merging the grains that fall in one cell of a grid.
import { checkpoint } from "../../interruption.ts";
import { absorb, type Cloud, GRAIN, type Part, placePart, WEIGHT, X, Y, Z } from "./cloud.ts";

/** A grid is kept in blocks of 8×8 or 4×4×4 cells, which are made as grains fall in them. */
const BLOCK_CELLS = 64;
/** 12 MB of cells. */
const MOST_BLOCKS = 48_000;
const FIRST_BLOCKS = 64;
/** Bits for each coordinate of a block. Two of them make a small integer, which is quick to look up. */
const AXIS_BITS = 15;
const MIDDLE = 2 ** (AXIS_BITS - 1);
/**
 * The grid is turned to the slope 1/φ, which no short lattice vector has. Merged grains lie in its rows, and rows that
 * ran along the pixels' would beat against them.
 */
const SKEW_COSINE = 0.8507;
const SKEW_SINE = 0.5257;
/** Grains that are placed at once, few enough to stay in the cache. */
const BATCH = 512;
const placed = new Float32Array(GRAIN * BATCH);

interface Block {
  /** Its place along Morton's curve, on which neighbours are mostly neighbours in space. */
  order: number;
  /** Where its cells begin in the grid's. */
  start: number;
}

function mortonOrder(x: number, y: number, z: number): number {
  let order = 0;
  for (let bit = AXIS_BITS - 1; bit >= 0; bit--) {
    order = 8 * order + 4 * ((z >> bit) & 1) + 2 * ((y >> bit) & 1) + ((x >> bit) & 1);
  }
  return order;
}

/** Gathers grains in the cells of a grid, as one grain for each. */
class MergingGrid {
  /** Set once a grain has found no room. */
  isFull = false;
  private readonly blocks = new Map<number, Block>();
  /** For each cell, where its grain ends in `grains`, or 0 if it has none. */
  private cells = new Int32Array(BLOCK_CELLS * FIRST_BLOCKS);
  private readonly grains: Cloud;
  private length = 0;

  constructor(
    private readonly cellsToAUnit: number,
    private readonly solid: boolean,
    mostGrains: number,
  ) {
    this.grains = new Float32Array(GRAIN * mostGrains);
  }

  private addBlock(key: number, order: number): Block {
    const block = { order, start: BLOCK_CELLS * this.blocks.size };
    this.blocks.set(key, block);
    this.isFull ||= this.blocks.size >= MOST_BLOCKS;
    if (block.start === this.cells.length) {
      const grown = new Int32Array(Math.min(4 * this.cells.length, BLOCK_CELLS * MOST_BLOCKS));
      grown.set(this.cells);
      this.cells = grown;
    }
    return block;
  }

  /** Adds the grains in the first `length` numbers of `added`, unless the grid fills up. */
  add(added: Float32Array, length: number): void {
    const { cellsToAUnit, solid, grains } = this;
    const sideBits = solid ? 2 : 3;
    const inBlock = (1 << sideBits) - 1;
    let lastKey = -1;
    let start = 0;
    for (let at = 0; at < length && !this.isFull; at += GRAIN) {
      if (added[at + WEIGHT] === 0) continue;
      const column = Math.floor((SKEW_COSINE * added[at + X] + SKEW_SINE * added[at + Y]) * cellsToAUnit);
      const row = Math.floor((SKEW_COSINE * added[at + Y] - SKEW_SINE * added[at + X]) * cellsToAUnit);
      const layer = solid ? Math.floor(added[at + Z] * cellsToAUnit) : 0;
      const blockX = (column >> sideBits) + MIDDLE;
      const blockY = (row >> sideBits) + MIDDLE;
      const blockZ = layer >> sideBits;
      const key = blockX + (blockY << AXIS_BITS) + blockZ * (1 << (2 * AXIS_BITS));
      if (key !== lastKey) {
        ({ start } = this.blocks.get(key) ?? this.addBlock(key, mortonOrder(blockX, blockY, blockZ + MIDDLE)));
        lastKey = key;
      }
      const { cells } = this;
      const cell = start + (((((layer & inBlock) << sideBits) + (row & inBlock)) << sideBits) + (column & inBlock));
      if (cells[cell] === 0) {
        this.length += GRAIN;
        cells[cell] = this.length;
        this.isFull ||= this.length === grains.length;
      }
      absorb(grains, cells[cell] - GRAIN, added, at, solid);
    }
  }

  toCloud(): Cloud {
    const { cells, grains } = this;
    const cloud = new Float32Array(this.length);
    let length = 0;
    for (const { start } of [...this.blocks.values()].sort((first, second) => first.order - second.order)) {
      for (let cell = start; cell < start + BLOCK_CELLS; cell++) {
        const end = cells[cell];
        if (end === 0) continue;
        for (let at = end - GRAIN; at < end; at++) cloud[length++] = grains[at];
      }
    }
    return cloud;
  }
}

/** The parts as one grain for each cell of a grid, or nothing if that takes over `mostGrains` or too large a grid. */
export function merged(parts: Part[], cellsToAUnit: number, solid: boolean, mostGrains: number): Cloud | undefined {
  const grid = new MergingGrid(cellsToAUnit, solid, Math.floor(mostGrains) + 1);
  for (const { cloud, map, weight } of parts) {
    checkpoint();
    for (let start = 0; start < cloud.length; start += placed.length) {
      const batch = cloud.length <= placed.length ? cloud : cloud.subarray(start, start + placed.length);
      placePart({ cloud: batch, map, weight }, placed, 0);
      grid.add(placed, batch.length);
      if (grid.isFull) return undefined;
    }
  }
  return grid.toCloud();
}
