/**
 * Turns and steps once for each bit, writing count + 1 positions to `points`. `state` is the position, the least and
 * the greatest position so far, and the heading. A heading is a whole number below `headings`, so it cannot drift;
 * its direction is fine[heading mod 2^15] turned by coarse[heading div 2^15].
 */
export function walkTurtle(
  state: Float64Array,
  bits: Uint8Array,
  count: number,
  turnOnZero: number,
  turnOnOne: number,
  headings: number,
  coarse: Float64Array,
  fine: Float64Array,
  points: Float64Array,
): void {
  let [x, y, leastX, leastY, mostX, mostY] = state;
  let heading = state[6] | 0;
  const difference = turnOnOne - turnOnZero;
  points[0] = x;
  points[1] = y;
  for (let step = 0; step < count; step++) {
    heading = (heading + turnOnZero + Math.imul(difference, bits[step])) | 0;
    // The shift gives all ones exactly when the heading has come full circle.
    heading -= headings & ((headings - 1 - heading) >> 31);
    const dx = fine[(heading & 0x7fff) << 1];
    const dy = fine[((heading & 0x7fff) << 1) + 1];
    if (heading > 0x7fff) {
      const turn = (heading >> 15) << 1;
      x += dx * coarse[turn] - dy * coarse[turn + 1];
      y += dy * coarse[turn] + dx * coarse[turn + 1];
    } else {
      x += dx;
      y += dy;
    }
    if (x < leastX) leastX = x;
    if (y < leastY) leastY = y;
    if (x > mostX) mostX = x;
    if (y > mostY) mostY = y;
    points[2 * step + 2] = x;
    points[2 * step + 3] = y;
  }
  state.set([x, y, leastX, leastY, mostX, mostY, heading]);
}

/**
 * Takes `count` strides of four steps, writing only their ends. `bits` holds four bits to an element, a byte each.
 * Entry 16 · heading + (the bits, first lowest) of `strides` is eight doubles: the state that `walkTurtle` reaches from
 * the origin, and then, as an integer, the byte at which the entries of its heading start.
 */
export function strideTurtle(
  state: Float64Array,
  bits: Int32Array,
  count: number,
  strides: Float64Array,
  points: Float64Array,
): void {
  let [x, y, leastX, leastY, mostX, mostY] = state;
  let heading = state[6] | 0;
  points[0] = x;
  points[1] = y;
  for (let step = 0; step < count; step++) {
    // The product gathers the low bits of the four bytes in its top byte.
    const at = ((Math.imul(bits[step], 0x01020408) >>> 24) << 3) + (heading << 7);
    if (x + strides[at + 2] < leastX) leastX = x + strides[at + 2];
    if (y + strides[at + 3] < leastY) leastY = y + strides[at + 3];
    if (x + strides[at + 4] > mostX) mostX = x + strides[at + 4];
    if (y + strides[at + 5] > mostY) mostY = y + strides[at + 5];
    x += strides[at];
    y += strides[at + 1];
    heading = strides[at + 6] | 0;
    points[2 * step + 2] = x;
    points[2 * step + 3] = y;
  }
  state.set([x, y, leastX, leastY, mostX, mostY, heading]);
}
