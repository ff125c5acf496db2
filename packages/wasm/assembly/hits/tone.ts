export function addLabel(hits: usize, count: i32, colour: u32, totals: usize, sums: usize): void {
  const channels = f32x4.convert_i32x4_s(
    i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(colour as i32))),
  );
  for (let at = 0; at < count; at++) {
    const own = load<f32>(hits + (at << 2));
    if (own === 0) continue;
    store<f32>(totals + (at << 2), load<f32>(totals + (at << 2)) + own);
    v128.store(sums + (at << 4), f32x4.add(v128.load(sums + (at << 4)), f32x4.mul(channels, f32x4.splat(own))));
  }
}

export function toneTotals(
  totals: usize,
  sums: usize,
  count: i32,
  perHit: f64,
  levels: usize,
  steps: i32,
  strengths: usize,
  hues: usize,
): void {
  for (let at = 0; at < count; at++) {
    const total = load<f32>(totals + (at << 2));
    if (total === 0) {
      store<u8>(strengths + at, 0);
      continue;
    }
    const step = min(steps as f64, ceil(sqrt((total as f64) * perHit))) as i32;
    store<u8>(strengths + at, load<u8>(levels + step));
    const mean = f32x4.add(f32x4.div(v128.load(sums + (at << 4)), f32x4.splat(total)), f32x4.splat(0.5));
    const words = i32x4.trunc_sat_f32x4_s(mean);
    const halves = i16x8.narrow_i32x4_u(words, words);
    v128.store32_lane(hues + (at << 2), i8x16.narrow_i16x8_u(halves, halves), 0);
    store<f32>(totals + (at << 2), 0);
    v128.store(sums + (at << 4), f32x4.splat(0));
  }
}
