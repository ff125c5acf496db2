/**
 * An affine map of space. The field `xy` is what y adds to x', and so on:
 *
 *     x' = xx·x + xy·y + xz·z + tx
 *     y' = yx·x + yy·y + yz·z + ty
 *     z' = zx·x + zy·y + zz·z + tz
 *
 * A map of the plane has 0 in every field with a z. Entries are doubles, unless a map has to be exact.
 *
 * Make maps with the functions below, and pass one that is made by spreading another through `affine`. V8 lays an object
 * out by the order of its fields, and a function that has met several layouts reads all of them several times as slowly.
 * Exact maps list their shifts first on purpose: in a layout that they shared, doubles would take twice as long.
 */
export interface Affine<Entry = number> {
  readonly xx: Entry;
  readonly xy: Entry;
  readonly xz: Entry;
  readonly tx: Entry;
  readonly yx: Entry;
  readonly yy: Entry;
  readonly yz: Entry;
  readonly ty: Entry;
  readonly zx: Entry;
  readonly zy: Entry;
  readonly zz: Entry;
  readonly tz: Entry;
}

/** A long number or a fraction. */
type Exact = bigint | object;

/** The map with the given entries, and 0 for the rest. */
export function affine(given: Partial<Affine>): Affine {
  return {
    xx: given.xx ?? 0,
    xy: given.xy ?? 0,
    xz: given.xz ?? 0,
    tx: given.tx ?? 0,
    yx: given.yx ?? 0,
    yy: given.yy ?? 0,
    yz: given.yz ?? 0,
    ty: given.ty ?? 0,
    zx: given.zx ?? 0,
    zy: given.zy ?? 0,
    zz: given.zz ?? 0,
    tz: given.tz ?? 0,
  };
}

/** The exact map with the given entries, and `zero` for the rest. */
export function affineOver<Entry extends Exact>(zero: Entry, given: Partial<Affine<Entry>>): Affine<Entry> {
  return {
    tx: given.tx ?? zero,
    ty: given.ty ?? zero,
    tz: given.tz ?? zero,
    xx: given.xx ?? zero,
    xy: given.xy ?? zero,
    xz: given.xz ?? zero,
    yx: given.yx ?? zero,
    yy: given.yy ?? zero,
    yz: given.yz ?? zero,
    zx: given.zx ?? zero,
    zy: given.zy ?? zero,
    zz: given.zz ?? zero,
  };
}

/** The same map in an exact kind of number. */
export function convertAffine<From, To extends Exact>(map: Affine<From>, convert: (entry: From) => To): Affine<To> {
  return {
    tx: convert(map.tx),
    ty: convert(map.ty),
    tz: convert(map.tz),
    xx: convert(map.xx),
    xy: convert(map.xy),
    xz: convert(map.xz),
    yx: convert(map.yx),
    yy: convert(map.yy),
    yz: convert(map.yz),
    zx: convert(map.zx),
    zy: convert(map.zy),
    zz: convert(map.zz),
  };
}

/** The same map in doubles. */
export function affineInDoubles<From>(map: Affine<From>, convert: (entry: From) => number): Affine {
  return {
    xx: convert(map.xx),
    xy: convert(map.xy),
    xz: convert(map.xz),
    tx: convert(map.tx),
    yx: convert(map.yx),
    yy: convert(map.yy),
    yz: convert(map.yz),
    ty: convert(map.ty),
    zx: convert(map.zx),
    zy: convert(map.zy),
    zz: convert(map.zz),
    tz: convert(map.tz),
  };
}

/** The image of a point of the plane. */
export const place = (map: Affine, x: number, y: number): [number, number] => [
  map.xx * x + map.xy * y + map.tx,
  map.yx * x + map.yy * y + map.ty,
];

/** The factor by which a map of the plane multiplies areas. It is negative for a reflection. */
export const planeDeterminant = (map: Affine): number => map.xx * map.yy - map.xy * map.yx;

export function linearPartOf({ xx, xy, xz, yx, yy, yz, zx, zy, zz }: Affine): Affine {
  return { xx, xy, xz, tx: 0, yx, yy, yz, ty: 0, zx, zy, zz, tz: 0 };
}

/** The transpose of a map's linear part. */
export function transposeOf({ xx, xy, xz, yx, yy, yz, zx, zy, zz }: Affine): Affine {
  return affine({ xx, xy: yx, xz: zx, yx: xy, yy, yz: zy, zx: xz, zy: yz, zz });
}

/** The inverse of a map of the plane. */
export function invert(map: Affine): Affine {
  // Scaling first keeps the determinant within a double at any zoom.
  const unit = Math.max(Math.abs(map.xx), Math.abs(map.xy), Math.abs(map.yx), Math.abs(map.yy));
  const divisor = (map.xx / unit) * map.yy - (map.xy / unit) * map.yx;
  const xx = map.yy / unit / divisor;
  const xy = -map.xy / unit / divisor;
  const yx = -map.yx / unit / divisor;
  const yy = map.xx / unit / divisor;
  return affine({ xx, xy, yx, yy, tx: -(xx * map.tx + xy * map.ty), ty: -(yx * map.tx + yy * map.ty) });
}

/** `inner`, then `outer`. Each entry is read once, since a read may cost more than a product. */
export function compose(outer: Affine, inner: Affine): Affine {
  const { xx, xy, xz, tx, yx, yy, yz, ty, zx, zy, zz, tz } = outer;
  const {
    xx: ixx,
    xy: ixy,
    xz: ixz,
    tx: itx,
    yx: iyx,
    yy: iyy,
    yz: iyz,
    ty: ity,
    zx: izx,
    zy: izy,
    zz: izz,
    tz: itz,
  } = inner;
  return {
    xx: xx * ixx + xy * iyx + xz * izx,
    xy: xx * ixy + xy * iyy + xz * izy,
    xz: xx * ixz + xy * iyz + xz * izz,
    tx: xx * itx + xy * ity + xz * itz + tx,
    yx: yx * ixx + yy * iyx + yz * izx,
    yy: yx * ixy + yy * iyy + yz * izy,
    yz: yx * ixz + yy * iyz + yz * izz,
    ty: yx * itx + yy * ity + yz * itz + ty,
    zx: zx * ixx + zy * iyx + zz * izx,
    zy: zx * ixy + zy * iyy + zz * izy,
    zz: zx * ixz + zy * iyz + zz * izz,
    tz: zx * itx + zy * ity + zz * itz + tz,
  };
}

const isOfThePlane = ({ xz, yz, zx, zy, zz, tz }: Affine<bigint>): boolean => !(xz || yz || zx || zy || zz || tz);

/** The same in fixed point, where `inner` has `bits` bits after the point. The result has as many as `outer`. */
export function composeFixed(outer: Affine<bigint>, inner: Affine<bigint>, bits: bigint): Affine<bigint> {
  // Each product makes a new long number, even of zeros, so maps of the plane are spared two thirds of them.
  if (isOfThePlane(outer) && isOfThePlane(inner)) {
    return affineOver(0n, {
      xx: (outer.xx * inner.xx + outer.xy * inner.yx) >> bits,
      xy: (outer.xx * inner.xy + outer.xy * inner.yy) >> bits,
      tx: ((outer.xx * inner.tx + outer.xy * inner.ty) >> bits) + outer.tx,
      yx: (outer.yx * inner.xx + outer.yy * inner.yx) >> bits,
      yy: (outer.yx * inner.xy + outer.yy * inner.yy) >> bits,
      ty: ((outer.yx * inner.tx + outer.yy * inner.ty) >> bits) + outer.ty,
    });
  }
  return {
    tx: ((outer.xx * inner.tx + outer.xy * inner.ty + outer.xz * inner.tz) >> bits) + outer.tx,
    ty: ((outer.yx * inner.tx + outer.yy * inner.ty + outer.yz * inner.tz) >> bits) + outer.ty,
    tz: ((outer.zx * inner.tx + outer.zy * inner.ty + outer.zz * inner.tz) >> bits) + outer.tz,
    xx: (outer.xx * inner.xx + outer.xy * inner.yx + outer.xz * inner.zx) >> bits,
    xy: (outer.xx * inner.xy + outer.xy * inner.yy + outer.xz * inner.zy) >> bits,
    xz: (outer.xx * inner.xz + outer.xy * inner.yz + outer.xz * inner.zz) >> bits,
    yx: (outer.yx * inner.xx + outer.yy * inner.yx + outer.yz * inner.zx) >> bits,
    yy: (outer.yx * inner.xy + outer.yy * inner.yy + outer.yz * inner.zy) >> bits,
    yz: (outer.yx * inner.xz + outer.yy * inner.yz + outer.yz * inner.zz) >> bits,
    zx: (outer.zx * inner.xx + outer.zy * inner.yx + outer.zz * inner.zx) >> bits,
    zy: (outer.zx * inner.xy + outer.zy * inner.yy + outer.zz * inner.zy) >> bits,
    zz: (outer.zx * inner.xz + outer.zy * inner.yz + outer.zz * inner.zz) >> bits,
  };
}

/** The row that gives the depth toward the eye, for a projection whose two rows are orthonormal. */
export const depthRowOf = ({ xx, xy, xz, yx, yy, yz }: Affine): Pick<Affine, "zx" | "zy" | "zz"> => ({
  zx: xy * yz - xz * yy,
  zy: xz * yx - xx * yz,
  zz: xx * yy - xy * yx,
});
