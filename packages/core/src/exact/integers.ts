export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

/** Never negative. */
export function mod(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

export function floorDiv(value: bigint, divisor: bigint): bigint {
  const quotient = value / divisor;
  return value < 0n !== divisor < 0n && quotient * divisor !== value ? quotient - 1n : quotient;
}

export const ceilDiv = (value: bigint, divisor: bigint): bigint => -floorDiv(-value, divisor);

export const parityOf = (value: bigint): number => Number(value & 1n);

export function gcd(first: bigint, second: bigint): bigint {
  while (second !== 0n) [first, second] = [second, first % second];
  return abs(first);
}

/** value⁻¹ mod modulus, for coprime arguments. */
export function modInverse(value: bigint, modulus: bigint): bigint {
  // Euclid's algorithm, extended: each remainder is its factor times `value`, modulo `modulus`.
  let remainder = modulus;
  let next = mod(value, modulus);
  let factor = 0n;
  let nextFactor = 1n;
  while (next !== 0n) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return mod(factor, modulus);
}

export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return 4 * hex.length - (Math.clz32(Number.parseInt(hex[0], 16)) - 28);
}

/** floor(√value). The root of the top half of the bits starts Newton's method one or two steps from the end. */
export function isqrt(value: bigint): bigint {
  // Up to here, a double's root cannot round across a whole number.
  if (value < 2n ** 50n) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const shift = BigInt(bitLength(value) >> 2);
  let root = (isqrt(value >> (2n * shift)) + 1n) << shift;
  for (;;) {
    const next = (root + value / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** Σ floor(k · slope / divisor) for 0 ≤ k < count, by counting the lattice points under a line as Euclid would. */
export function floorSum(count: bigint, slope: bigint, divisor: bigint): bigint {
  let sum = 0n;
  let offset = 0n;
  while (count > 0n) {
    sum += floorDiv(slope, divisor) * ((count * (count - 1n)) >> 1n) + (offset / divisor) * count;
    slope = mod(slope, divisor);
    // What is left lies under a line of slope below 1. Counted by rows, it is the same sum with the axes swapped.
    const lineEnd = slope * count + (offset % divisor);
    count = lineEnd / divisor;
    offset = lineEnd % divisor;
    [slope, divisor] = [divisor, slope];
  }
  return sum;
}
