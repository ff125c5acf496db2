import { hoisted } from "../hoisted";

export function strokeSegments(
  segments: usize,
  count: i32,
  reach: f64,
  ink: f64,
  coverage: usize,
  width: i32,
  height: i32,
): void {
  const zero = hoisted(f64x2.splat(0));
  const one = hoisted(f64x2.splat(1));
  const magic = hoisted(f64x2.splat(6755399441055744));
  for (const end = segments + (count << 5); segments < end; segments += 32) {
    const x0 = load<f64>(segments, 0);
    const y0 = load<f64>(segments, 8);
    const dx = load<f64>(segments, 16) - x0;
    const dy = load<f64>(segments, 24) - y0;
    const squared = dx * dx + dy * dy;
    const inverse = f64x2.splat(squared > 0 ? 1 / squared : 0);
    const slope = dy === 0 ? 0 : dx / dy;
    const spread = dy === 0 ? abs(dx) + reach : abs(slope) * reach + reach;
    const leftmost = max(0, ceil(x0 + min(dx, 0) - reach));
    const rightmost = min((width - 1) as f64, floor(x0 + max(dx, 0) + reach));
    const lastRow = min((height - 1) as f64, floor(y0 + max(dy, 0) + reach)) as i32;
    for (let y = max(0, ceil(y0 + min(dy, 0) - reach)) as i32; y <= lastRow; y++) {
      const down = (y as f64) - y0;
      const middle = x0 + down * slope;
      const first = ceil(middle - spread) as i32;
      const last = min(rightmost as i32, floor(middle + spread) as i32);
      const row = coverage + y * width;
      let x = max(leftmost as i32, first);
      let across = f64x2((x as f64) - x0, ((x + 1) as f64) - x0);
      for (; x <= last; x += 2, across = f64x2.add(across, f64x2.splat(2))) {
        const dot = f64x2.add(f64x2.mul(across, f64x2.splat(dx)), f64x2.splat(down * dy));
        const along = f64x2.pmin(f64x2.pmax(f64x2.mul(dot, inverse), zero), one);
        const gapX = f64x2.sub(across, f64x2.mul(along, f64x2.splat(dx)));
        const gapY = f64x2.sub(f64x2.splat(down), f64x2.mul(along, f64x2.splat(dy)));
        const distance = f64x2.sqrt(f64x2.add(f64x2.mul(gapX, gapX), f64x2.mul(gapY, gapY)));
        const share = f64x2.pmin(f64x2.pmax(f64x2.sub(f64x2.splat(reach), distance), zero), one);
        // Adding 1.5 · 2^52 leaves the integer in the low bits.
        const value = f64x2.add(f64x2.floor(f64x2.mul(share, f64x2.splat(ink))), magic);
        store<u8>(row + x, max(load<u8>(row + x) as i32, i32x4.extract_lane(value, 0)));
        if (x < last) store<u8>(row + x, max(load<u8>(row + x, 1) as i32, i32x4.extract_lane(value, 2)), 1);
      }
    }
  }
}

export function markDots(
  points: usize,
  count: i32,
  every: i32,
  placement: usize,
  seen: usize,
  width: i32,
  height: i32,
  dots: usize,
): i32 {
  const scale = v128.load(placement, 0);
  const shift = v128.load(placement, 16);
  const magic = hoisted(f64x2.splat(6755399441055744));
  let found = 0;
  for (const end = points + (count << 4); points < end; points += every << 4) {
    const spot = f64x2.floor(f64x2.add(f64x2.mul(v128.load(points), scale), shift));
    const whole = f64x2.add(spot, magic);
    const x = i32x4.extract_lane(whole, 0);
    const y = i32x4.extract_lane(whole, 2);
    if ((x as u32) >= (width as u32) || (y as u32) >= (height as u32)) continue;
    const at = seen + y * width + x;
    v128.store(dots + (found << 4), spot);
    found += 1 - load<u8>(at);
    store<u8>(at, 1);
  }
  return found;
}
