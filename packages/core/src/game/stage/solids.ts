// A stage in space, as solids.
import { alphaOf, type Colour, fade, mix } from "../../colour/colour.ts";
import { InputError } from "../../errors.ts";
import { lit } from "../../figure/faces.ts";
import type { SolidsLayer } from "../../figure/layers/solids.ts";
import { type Affine, affine, compose, convertAffine, depthRowOf } from "../../geometry/affine.ts";
import { sideOf } from "../../geometry/box.ts";
import { cross, dot, lengthOf, middleOf, minus, normalOf, type Point3, type Solid } from "../../geometry/space.ts";
import { apply } from "../game.ts";
import { type GameInView, toPixelsOf } from "../tree.ts";
import { convexHull, type Hull } from "./hull.ts";
import type { Stage } from "./stage.ts";

/** A share of a hull's size. Corners that are as near to a plane lie in it. */
const FLAT = 1e-6;
/** Past this zoom, doubles cannot tell which copy is in front, so shadows are drawn. */
const DEEPEST = 1e9;
/** The farthest face is darkened by this much, which parts faces that look the same way. */
const FOG = 0.35;
const MOST_PRINTED = 200_000;

const known = new WeakMap<Hull, number[][]>();

/** The corners of each face. Every plane through three corners is tried, of which a hull has under a hundred. */
function facesOf(hull: Hull): number[][] {
  const found = known.get(hull);
  if (found) return found;
  const points = hull.corners.map(({ x, y, z }) => [x, y, z]);
  const middle = middleOf(points);
  const tolerance = FLAT * Math.max(0, ...points.map((point) => lengthOf(minus(point, middle))));
  const faces = new Map<string, number[]>();
  function tryPlane(origin: Point3, along: Point3, other: Point3): void {
    const product = cross(along, other);
    const inner = dot(product, minus(origin, middle));
    if (lengthOf(product) <= tolerance * lengthOf(along) || Math.abs(inner) <= tolerance * lengthOf(product)) return;
    const normal = product.map((part) => (part * Math.sign(inner)) / lengthOf(product));
    const height = dot(normal, origin);
    if (points.some((point) => dot(normal, point) > height + tolerance)) return;
    const within = [...points.keys()].filter((at) => dot(normal, points[at]) >= height - tolerance);
    // Axes in the plane, askew to its edges so that no two corners tie in the search for their order.
    const first = along.map((part, axis) => 0.8437 * part + 0.5368 * cross(normal, along)[axis]);
    const flat = within.map((at) => ({ x: dot(points[at], first), y: dot(points[at], cross(normal, first)), z: 0 }));
    faces.set(
      within.join(),
      convexHull(flat).map((at) => within[at]),
    );
  }
  for (const [first, origin] of points.entries()) {
    for (let second = first + 1; second < points.length; second++) {
      for (let third = second + 1; third < points.length; third++)
        tryPlane(origin, minus(points[second], origin), minus(points[third], origin));
    }
  }
  known.set(hull, [...faces.values()]);
  return [...faces.values()];
}

const mirrors = ({ xx, xy, xz, yx, yy, yz, zx, zy, zz }: Affine): boolean =>
  dot([xx, xy, xz], cross([yx, yy, yz], [zx, zy, zz])) < 0;

function placed(hull: Hull, map: Affine): Solid {
  const corners = hull.corners.map((corner) => {
    const { x, y, z } = apply(map, corner);
    return [x, y, z];
  });
  const isMirrored = mirrors(map);
  return facesOf(hull).map((face) => face.map((_, at) => corners[face[isMirrored ? face.length - 1 - at : at]]));
}

/** Whether a face in pixels is turned to the eye, by its first three corners. */
const isInFront = ([first, second, third]: Point3[]): boolean =>
  (second[0] - first[0]) * (third[1] - first[1]) > (second[1] - first[1]) * (third[0] - first[0]);

/** A game's space has y upward, and a printer's z. */
const UPRIGHT = affine({ xx: 1, yz: -1, zy: 1 });

/** Nothing for copies without volume. */
export function solidsLayer(
  stage: Stage,
  seen: GameInView,
  colourOf: (label: number) => Colour,
  shadows: SolidsLayer["shadows"],
): SolidsLayer | undefined {
  const { projection, view, extent } = seen;
  const hulls = (stage.hull.ofSets ?? [stage.hull]).filter(({ corners }) => corners.length > 0);
  if (view.zoom > DEEPEST || hulls.some((hull) => facesOf(hull).length < 4)) return undefined;
  const scale = view.scale.toNumber();
  const toEye = {
    ...convertAffine(toPixelsOf(view, projection), (entry) => entry.toNumber()),
    ...depthRowOf(projection, scale),
  };
  const depths = extent.outline.map((point) => apply(toEye, point).z);
  const nearest = depths.reduce((most, depth) => Math.max(most, depth));
  const thickness = nearest - depths.reduce((least, depth) => Math.min(least, depth)) || sideOf(extent.box);
  return {
    type: "solids",
    shadows,
    faces: (area, use) =>
      stage.eachSolid(area, ({ hull, map, label }, toPixels) => {
        const { zx, zy, zz, tz } = compose(toEye, map);
        const colour = colourOf(label);
        for (const corners of placed(hull, affine({ ...toPixels, zx, zy, zz, tz })).filter(isInFront)) {
          const normal = normalOf(corners);
          if (!(normal[2] > FLAT)) continue;
          const distance = Math.max(0, Math.min(1, (nearest - middleOf(corners)[2]) / thickness));
          use({ corners, colour: fade(mix(lit(colour, normal), 0xff000000, FOG * distance), alphaOf(colour) / 255) });
        }
      }),
    solids() {
      const copies = stage.everySolid(MOST_PRINTED);
      if (!copies) throw new InputError("level", `a model may have ${MOST_PRINTED} copies. Choose a lower level.`);
      return copies.map(({ hull, map }) => placed(hull, compose(UPRIGHT, map)));
    },
  };
}
