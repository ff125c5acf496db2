// A stage in space, as solids.
import { type Colour, mix } from "../../colour/colour.ts";
import { InputError } from "../../errors.ts";
import { lit } from "../../figure/faces.ts";
import type { SolidsLayer } from "../../figure/layers/solids.ts";
import type { MarkList } from "../../figure/markList.ts";
import { type Affine, affine, affineInDoubles, compose } from "../../geometry/affine.ts";
import { type Box, sideOf, widened } from "../../geometry/box.ts";
import { grow } from "../../geometry/rect.ts";
import { cross, dot, lengthOf, middleOf, minus, type Point3, type Solid } from "../../geometry/space.ts";
import { apply } from "../game.ts";
import { type GameInView, toEyeOf } from "../tree.ts";
import { convexHull, type Hull } from "./hull.ts";
import { addRod, isRod } from "./rods.ts";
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

/** The colour of a face, by its unit normal and the depth of its middle. */
type Shading = (normal: Point3, depth: number) => Colour;

const TO_THE_EYE: Point3 = [0, 0, 1];

/** The corners of the copy at hand, as x, y and depth. */
const seenCorners: number[] = [];

/** Adds the faces of a copy that are turned to the eye. `map` takes its hull to pixels and depth. */
function addFaces(hull: Hull, map: Affine, shade: Shading, list: MarkList): void {
  hull.corners.forEach(({ x, y, z }, at) => {
    seenCorners[3 * at] = map.xx * x + map.xy * y + map.xz * z + map.tx;
    seenCorners[3 * at + 1] = map.yx * x + map.yy * y + map.yz * z + map.ty;
    seenCorners[3 * at + 2] = map.zx * x + map.zy * y + map.zz * z + map.tz;
  });
  const sense = mirrors(map) ? -1 : 1;
  const sideOfFace = (face: number[], to: number): Point3 => [
    seenCorners[3 * face[to]] - seenCorners[3 * face[0]],
    seenCorners[3 * face[to] + 1] - seenCorners[3 * face[0] + 1],
    seenCorners[3 * face[to] + 2] - seenCorners[3 * face[0] + 2],
  ];
  for (const face of facesOf(hull)) {
    const product = cross(sideOfFace(face, 1), sideOfFace(face, 2));
    const length = sense * lengthOf(product);
    if (!(product[2] / length > FLAT)) continue;
    let depth = 0;
    for (const corner of face) depth += seenCorners[3 * corner + 2];
    const colour = shade([product[0] / length, product[1] / length, product[2] / length], depth / face.length);
    const start = list.open(3 * face.length, 0, colour);
    for (let at = 0; at < face.length; at++) {
      const corner = face[sense > 0 ? at : face.length - 1 - at];
      for (let axis = 0; axis < 3; axis++) list.numbers[start + 3 * at + axis] = seenCorners[3 * corner + axis];
    }
  }
}

/** A game's space has y upward, and a printer's z. */
const UPRIGHT = affine({ xx: 1, yz: -1, zy: 1 });

/** Nothing for a hull without volume. A copy that is seen as a line is drawn `lineWidth` pixels wide. */
export function solidsLayer(
  stage: Stage,
  seen: GameInView,
  colourOf: (label: number) => Colour,
  lineWidth: number,
  shadows: SolidsLayer["shadows"],
): SolidsLayer | undefined {
  const { projection, view, extent } = seen;
  const hulls = (stage.hull.ofSets ?? [stage.hull]).filter(({ corners }) => corners.length > 0);
  if (view.zoom > DEEPEST || hulls.some((hull) => facesOf(hull).length < 4)) return undefined;
  const toEye = affineInDoubles(toEyeOf(view, projection), (entry) => entry.toNumber());
  const depths = extent.outline.map((point) => apply(toEye, point).z);
  const nearest = depths.reduce((most, depth) => Math.max(most, depth));
  const thickness = nearest - depths.reduce((least, depth) => Math.min(least, depth)) || sideOf(extent.box);
  return {
    type: "solids",
    shadows,
    faces(area, list, isHidden = () => false) {
      // A line reaches past the box of its copy.
      const isAllHidden = (box: Box): boolean => isHidden(widened(box, lineWidth));
      stage.eachSolid(grow(area, lineWidth), isAllHidden, ({ hull, map }, label) => {
        const colour = colourOf(label);
        const shade: Shading = (normal, depth) => {
          const distance = Math.max(0, Math.min(1, (nearest - depth) / thickness));
          const hue = mix(lit(colour, normal), 0, FOG * distance) & 0xffffff;
          return ((colour & 0xff000000) | hue) >>> 0;
        };
        addFaces(hull, map, shade, list);
        if (isRod(map)) addRod(hull, map, lineWidth, (depth) => shade(TO_THE_EYE, depth), list);
      });
    },
    solids() {
      const copies = stage.everySolid(MOST_PRINTED);
      if (!copies) throw new InputError("level", `a model may have ${MOST_PRINTED} copies. Choose a lower level.`);
      return copies.map(({ hull, map }) => placed(hull, compose(UPRIGHT, map)));
    },
  };
}
