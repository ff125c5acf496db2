import { nearestIn } from "../../descent/nearest.ts";
import { Rational } from "../../exact/rational.ts";
import type { Figure } from "../../figure/figure.ts";
import { affineOver, invert, place } from "../../geometry/affine.ts";
import { once } from "../../once.ts";
import type { Placing } from "./copies.ts";
import { type FlowerTree, ITERATIONS } from "./tree.ts";

/**
 * A figure's `nearest`, for a flower that ends. The search sees the cells as upright squares about the anchor, at the
 * picture's scale. That is the picture itself, but for the lean of hexagons.
 */
export function nearestCell(treeOf: () => FlowerTree, { anchor, toPixels }: Placing): Required<Figure>["nearest"] {
  const scale = Math.hypot(toPixels.xx, toPixels.yx);
  const search = once(() => {
    const tree = treeOf();
    const unit = Rational.of(scale);
    const [tx, ty] = [anchor[0], anchor[1] ?? 0n].map((part) => new Rational(-part).times(unit));
    const fromCells = affineOver(new Rational(0n), { xx: unit, yy: unit, tx, ty });
    const { xx, xy, yx, yy } = tree.topToCells();
    const fromTop = { ...fromCells, xx: xx.times(unit), xy: xy.times(unit), yx: yx.times(unit), yy: yy.times(unit) };
    return nearestIn({ width: 0, height: 0, toPixels: fromCells }, ITERATIONS, tree.top, fromTop);
  });
  return (x, y, closer) => {
    const [right, up] = place(invert(toPixels), x, y);
    const isLine = anchor.length === 1;
    const found = search()(right * scale, isLine ? 0 : up * scale, closer);
    const [foundX, foundY] = place(toPixels, found.x / scale, found.y / scale);
    return { at: found.at, x: foundX, y: isLine ? y : foundY };
  };
}
