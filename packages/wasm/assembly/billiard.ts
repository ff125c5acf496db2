import { hoisted } from "./hoisted";

export function weaveRows(falling: usize, rising: usize, oddShift: i32, width: i32, rows: i32, out: usize): void {
  for (let row = 0; row < rows; row++, out += width) {
    const shift = (row & 1) * oddShift;
    const down = falling + shift + rows - 1 - row;
    const up = rising + shift + row;
    v128.store(out, v128.or(v128.load(down), v128.load(up)));
    // The rest is stored on whole vectors, since a store across two cache lines costs double.
    for (let x = 16 - ((out as i32) & 15); x < width; x += 64) {
      v128.store(out + x, v128.or(v128.load(down + x), v128.load(up + x)));
      v128.store(out + x, v128.or(v128.load(down + x, 16), v128.load(up + x, 16)), 16);
      v128.store(out + x, v128.or(v128.load(down + x, 32), v128.load(up + x, 32)), 32);
      v128.store(out + x, v128.or(v128.load(down + x, 48), v128.load(up + x, 48)), 48);
    }
  }
}

/** phase + step, modulo period, for a step below the period. */
function advance(phase: v128, step: v128, period: v128): v128 {
  const next = i32x4.add(phase, step);
  return i32x4.min_u(next, i32x4.sub(next, period));
}

function phases(period: i32): v128 {
  return i32x4(0, 1 % period, 2 % period, 3 % period);
}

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
