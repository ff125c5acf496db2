/**
 * An edge is a place on a line of cells or bits, where number n covers n to n + 1. It is a bigint in fixed point, with
 * this many bits after the point.
 */
export const EDGE_BITS = 32n;
