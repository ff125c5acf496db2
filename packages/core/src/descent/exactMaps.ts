// Affine maps in fractions.

import { type Point, Rational } from "../exact/rational.ts";
import { type Affine, affineOver } from "../geometry/affine.ts";

const ZERO = new Rational(0n);

/** Sums of fractions are not reduced, so terms that are zero are left out, to keep them short. */
function sumOfProducts(first: Rational, second: Rational, third: Rational, fourth: Rational): Rational {
  const isZero = (left: Rational, right: Rational): boolean => left.numerator === 0n || right.numerator === 0n;
  if (isZero(third, fourth)) return isZero(first, second) ? ZERO : first.times(second);
  return isZero(first, second) ? third.times(fourth) : first.times(second).plus(third.times(fourth));
}

/** The image of a point of the plane. */
export const placeExactly = (map: Affine<Rational>, [x, y]: Point): Point => [
  sumOfProducts(map.xx, x, map.xy, y).plus(map.tx),
  sumOfProducts(map.yx, x, map.yy, y).plus(map.ty),
];

/** The point of the plane whose image is given. */
export function unplaceExactly({ xx, xy, tx, yx, yy, ty }: Affine<Rational>, [x, y]: Point): Point {
  const [right, down] = [x.minus(tx), y.minus(ty)];
  if (xy.numerator === 0n && yx.numerator === 0n) return [right.over(xx), down.over(yy)];
  const determinant = sumOfProducts(xx, yy, xy.negated(), yx);
  return [
    sumOfProducts(yy, right, xy.negated(), down).over(determinant),
    sumOfProducts(xx, down, yx.negated(), right).over(determinant),
  ];
}

/** `inner`, which goes to the plane, and then `outer`. */
export function composeExactly(outer: Affine<Rational>, inner: Affine<Rational>): Affine<Rational> {
  const [tx, ty] = placeExactly(outer, [inner.tx, inner.ty]);
  return affineOver(ZERO, {
    xx: sumOfProducts(outer.xx, inner.xx, outer.xy, inner.yx),
    xy: sumOfProducts(outer.xx, inner.xy, outer.xy, inner.yy),
    xz: sumOfProducts(outer.xx, inner.xz, outer.xy, inner.yz),
    tx,
    yx: sumOfProducts(outer.yx, inner.xx, outer.yy, inner.yx),
    yy: sumOfProducts(outer.yx, inner.xy, outer.yy, inner.yy),
    yz: sumOfProducts(outer.yx, inner.xz, outer.yy, inner.yz),
    ty,
  });
}
