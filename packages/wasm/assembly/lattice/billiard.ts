import { hoisted } from "../hoisted";

/**
 * out(x, row) = falling[x − row + rows − 1] | rising[x + row], with both read `oddShift` further on in odd rows. All are
 * bytes, and `out` has `width` of them to a row. It may write up to 15 bytes past the last row.
 */
export function weaveRows(falling: usize, rising: usize, oddShift: i32, width: i32, rows: i32, out: usize): void {
  const paired = width < 64 ? 0 : rows & ~31;
  for (let row = 0; row < rows; row++, out += width) {
    const shift = (row & 1) * oddShift;
    const down = falling + shift + rows - 1 - row;
    const up = rising + shift + row;
    if (row >= paired) for (let x = 0; x < width; x += 16) weave(down + x, up + x, out + x);
    else if ((row & 16) === 0) weavePair(down, up, width, out);
  }
}

function weave(down: usize, up: usize, out: usize): void {
  v128.store(out, v128.or(v128.load(down), v128.load(up)));
}

/** Sixteen rows further on, both sequences have moved by one vector, so two rows share their loads. */
function weavePair(down: usize, up: usize, width: i32, out: usize): void {
  const lower = out + 16 * width;
  // The middle of a row is stored on whole vectors, since a store across two cache lines costs double.
  let x = 16 - ((out as i32) & 15);
  let lastDown = v128.load(down + x - 16);
  let nextUp = v128.load(up + x);
  for (; x + 32 <= width; x += 32) {
    const firstDown = v128.load(down + x);
    const secondUp = v128.load(up + x, 16);
    v128.store(out + x, v128.or(firstDown, nextUp));
    v128.store(lower + x, v128.or(lastDown, secondUp));
    lastDown = v128.load(down + x, 16);
    nextUp = v128.load(up + x, 32);
    v128.store(out + x, v128.or(lastDown, secondUp), 16);
    v128.store(lower + x, v128.or(firstDown, nextUp), 16);
  }
  for (let end = 0; end < 3; end++) {
    x = end === 0 ? 0 : width - 16 * end;
    weave(down + x, up + x, out + x);
    weave(down + x - 16, up + x + 16, lower + x);
  }
}

/** phase + step, modulo period, for a step below the period. */
function advance(phase: v128, step: v128, period: v128): v128 {
  const next = i32x4.add(phase, step);
  return i32x4.min_u(next, i32x4.sub(next, period));
}

/** The phases of the first four steps. */
function phases(period: i32): v128 {
  return i32x4(0, 1 % period, 2 % period, 3 % period);
}

/**
 * Follows the ball four steps at a time, and writes the bits that fall in a window. `out` has width × height bytes by
 * rows, and then a spare one that takes the steps outside the window.
 */
export function walkBall(
  tableWidth: i32,
  tableHeight: i32,
  steps: i32,
  left: i32,
  top: i32,
  width: i32,
  height: i32,
  out: usize,
): void {
  const periodX = hoisted(i32x4.splat(2 * tableWidth));
  const periodY = hoisted(i32x4.splat(2 * tableHeight));
  const stepX = hoisted(i32x4.splat(4 % (2 * tableWidth)));
  const stepY = hoisted(i32x4.splat(4 % (2 * tableHeight)));
  const one = hoisted(i32x4.splat(1));
  const spare = hoisted(i32x4.splat(width * height));
  let phaseX = phases(2 * tableWidth);
  let phaseY = phases(2 * tableHeight);
  for (let remaining = steps; remaining > 0; remaining -= 4) {
    const x = i32x4.sub(i32x4.min_s(phaseX, i32x4.sub(i32x4.sub(periodX, one), phaseX)), i32x4.splat(left));
    const y = i32x4.sub(i32x4.min_s(phaseY, i32x4.sub(i32x4.sub(periodY, one), phaseY)), i32x4.splat(top));
    const inside = v128.and(
      v128.and(i32x4.lt_u(x, i32x4.splat(width)), i32x4.lt_u(y, i32x4.splat(height))),
      i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(remaining)),
    );
    const cell = v128.bitselect(i32x4.add(i32x4.mul(y, i32x4.splat(width)), x), spare, inside);
    store<i8>(out + i32x4.extract_lane(cell, 0), 0);
    store<i8>(out + i32x4.extract_lane(cell, 1), 1);
    store<i8>(out + i32x4.extract_lane(cell, 2), 0);
    store<i8>(out + i32x4.extract_lane(cell, 3), 1);
    phaseX = advance(phaseX, stepX, periodX);
    phaseY = advance(phaseY, stepY, periodY);
  }
}

/**
 * For each of width × rows squares, a byte of `out` counts the samples where its two heights add up to 2 or 3 mod 4.
 * `falling` is indexed by x − row + rows − 1 and `rising` by x + row. Each has `length` bytes of the heights' high bits,
 * one bit for each sample, and then as many of their low bits. It may write up to 15 bytes past the last row.
 */
export function crossDiagonals(falling: usize, rising: usize, length: i32, width: i32, rows: i32, out: usize): void {
  for (let row = 0; row < rows; row++, out += width) {
    const down = falling + rows - 1 - row;
    const up = rising + row;
    for (let x = 0; x < width; x += 16) {
      const carries = v128.and(v128.load(down + length + x), v128.load(up + length + x));
      v128.store(out + x, i8x16.popcnt(v128.xor(v128.xor(v128.load(down + x), v128.load(up + x)), carries)));
    }
  }
}
