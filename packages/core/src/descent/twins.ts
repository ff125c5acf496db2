// Different ways down a tree may lead to the same piece, as turns by 60° do. One of them then does for all, at no loss.
import { PIXEL_BITS, type Piece } from "./piece.ts";

/** Twins agree to 2^−7 of a pixel, which is coarser than any rounding, and finer than can be seen. */
const TWIN_BITS = 7;

/** Equal for maps that put a shape of the given size in the same place, the same way round. */
export function placeOf({ map, fixedMap }: Piece<unknown, unknown>, size = 1): string {
  const bits = TWIN_BITS + Math.max(0, Math.ceil(Math.log2(size)));
  // An offset of 3/8 keeps round coordinates from the places where rounding could go either way.
  if (!fixedMap) {
    const steps = 2 ** bits;
    const near = (entry: number): number => Math.floor(entry * steps + 3 / 8);
    const { xx, xy, xz, tx, yx, yy, yz, ty } = map;
    const inPlane = `${near(xx)},${near(xy)},${near(tx)},${near(yx)},${near(yy)},${near(ty)}`;
    return near(xz) === 0 && near(yz) === 0 ? inPlane : `${inPlane},${near(xz)},${near(yz)}`;
  }
  const shift = BigInt(PIXEL_BITS - bits);
  const rounded = (entry: bigint): string => ((entry + (3n << (shift - 3n))) >> shift).toString(32);
  const { xx, xy, xz, tx, yx, yy, yz, ty } = fixedMap;
  return `long ${[xx, xy, xz, tx, yx, yy, yz, ty].map(rounded)}`;
}

/** One item for each key, in the place of the first that has it. `join` adds a later twin to that first one. */
export function merged<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  join: (first: Item, twin: Item) => Item,
): Item[] {
  const byKey = new Map<string, Item>();
  for (const item of items) {
    const key = keyOf(item);
    const first = byKey.get(key);
    byKey.set(key, first ? join(first, item) : item);
  }
  return [...byKey.values()];
}
