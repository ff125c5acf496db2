/** `min` and `max` of floats look for NaN and −0, which takes several instructions. These are one each. */
export function lesser(first: f64, second: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(first), f64x2.splat(second)), 0);
}

export function greater(first: f64, second: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(first), f64x2.splat(second)), 0);
}

/** A whole number as an i32: adding 1.5 · 2^52 puts it in the low bits. */
export function whole(value: f64): i32 {
  return reinterpret<i64>(value + 6755399441055744.0) as i32;
}

/** The integral of max(0, min(1, t)). */
export function rampIntegral(t: f64): f64 {
  const within = lesser(1, greater(0, t));
  return select<f64>(t - 0.5, within * within * 0.5, t >= 1);
}
