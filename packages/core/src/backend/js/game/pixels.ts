/** Floats near 1.5 · 2^23 are whole numbers, so adding it rounds a position to the nearest pixel. */
const ROUNDER = 12582912;

/** The column or row of a position. It is only right near the area, and is far outside it otherwise. */
export const pixelOf = (position: number): number => Math.fround(position + ROUNDER) - ROUNDER;
