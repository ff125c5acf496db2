const spot = memory.data(16, 16);

/**
 * A vector for use in a loop. V8 would rebuild a splat or a constant on every turn; one that has been through memory
 * stays in its register.
 */
export function hoisted(value: v128): v128 {
  v128.store(spot, value);
  return v128.load(spot);
}
