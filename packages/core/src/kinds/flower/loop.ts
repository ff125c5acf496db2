// From afar a flower is the same after its base has been applied, about the cell 0.
import type { FixedPoint } from "../../descent/fixedPoints.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { affine, compose, invert } from "../../geometry/affine.ts";
import { power } from "../../numbers/matrix.ts";
import { inDoubles } from "../../numbers/small.ts";
import type { System } from "../../numbers/system.ts";
import type { Settings } from "../../settings.ts";
import { levelOf } from "./numerals.ts";
import { type FlowerOptions, flowerSystem } from "./parameters.ts";

/** So far out that single cells never show, and a level whose flower is far wider than that even in base 2. */
const FAR_CELLS = 1e15;
const HIGH_LEVEL = 130;

/** The first power of a base that is a similarity, and does not mirror, is seldom past this. */
const MOST_POWERS = 6;

export function endlessFlower(options: FlowerOptions): Settings | undefined {
  const system = flowerSystem(options);
  // Solids are drawn cube by cube, and the paper's variant has a last level.
  if (system.dimension > 2 || options.system === "paper") return undefined;
  const isWholePlane = levelOf(system, { ...options, level: undefined, count: undefined }) === undefined;
  const auto = Object.fromEntries(["origin", "count", "residue", "chain", "copies"].map((key) => [key, "auto"]));
  return {
    ...auto,
    labels: "none",
    grids: 0,
    neighbours: false,
    cells: String(FAR_CELLS),
    level: isWholePlane ? "auto" : HIGH_LEVEL,
    // One place's digit would be lost in the distance, and the leading digit never is.
    ...(options.colour === "digit" && { colour: "petal" }),
  };
}

export function fixedPointsOf(system: System, view: LatticeView): FixedPoint[] {
  const [x, y] = view.pixelOf(0n, 0n, 0.5, 0.5);
  // Rows count downward.
  const toPixels = compose(affine({ ...view.placement, tx: 0, ty: 0 }), affine({ xx: 1, yy: -1 }));
  for (let exponent = 1; exponent <= MOST_POWERS; exponent++) {
    const [[xx, xy = 0], [yx, yy] = [0, xx]] = inDoubles(power(system.matrix, exponent));
    const seen = compose(toPixels, compose(affine({ xx, xy, yx, yy }), invert(toPixels)));
    const magnification = Math.hypot(seen.xx, seen.yx);
    const isSimilarity = Math.hypot(seen.xx - seen.yy, seen.xy + seen.yx) < 1e-9 * magnification;
    const turn = (180 * Math.atan2(seen.yx, seen.xx)) / Math.PI;
    if (isSimilarity && (system.dimension > 1 || turn === 0)) return [{ x, y, magnification, turn, reach: Infinity }];
  }
  return [];
}
