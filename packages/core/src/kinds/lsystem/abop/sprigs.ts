// A plant in space whose rules have no chance, parameter or context, as a tree for the descent. A letter at a level is
// then always the same sprig, so any level can be drawn at any zoom.
import { Descent } from "../../../descent/descent.ts";
import { nearestIn } from "../../../descent/nearest.ts";
import { PIXEL_BITS, type Piece } from "../../../descent/piece.ts";
import { InputError } from "../../../errors.ts";
import { bitLength } from "../../../exact/integers.ts";
import { Rational } from "../../../exact/rational.ts";
import type { Real } from "../../../exact/real.ts";
import { MarkList, SEGMENT } from "../../../figure/markList.ts";
import type { PlaneView } from "../../../figure/planeView.ts";
import { apply, IDENTITY, ORIGIN, type Vector } from "../../../game/game.ts";
import { outliner } from "../../../game/stage/corners.ts";
import type { FixedVector } from "../../../game/stage/hull.ts";
import { toEyeOf } from "../../../game/tree.ts";
import { dot, lengthOf, transposed } from "../../../game/vector.ts";
import { type Affine, convertAffine } from "../../../geometry/affine.ts";
import { boxOfRect, flatBox, sideOf } from "../../../geometry/box.ts";
import type { Grammar } from "./grammar.ts";
import { Grower, near, type Part, type Sprig } from "./grower.ts";
import type { Plant } from "./plant.ts";
import { type Habits, inkOf } from "./turtle.ts";

/** The turtle's pen, and a piece's place along the word. */
type Tag = Record<"width" | "colour" | "depth" | "start" | "span", number>;

/** A piece of fewer pixels than this is drawn as a dot, and a picture may have so many pieces. */
const SPECK = 0.8;
const MOST_PIECES = 4e7;
const GUARD_BITS = 200;
/** The search for a side of the plant ends at this share of its size, or after so many pieces. */
const SIDE_PRECISION = 1e-7;
const MOST_SEARCHED = 4000;

/** The greatest value of direction · point over a sprig, by opening the part that may reach farthest. */
function reachOf(whole: Sprig, direction: Vector): number {
  const heightOf = (sprig: Sprig, towards: Vector, offset: number) => {
    const own = sprig.points && sprig.corners.map((corner) => dot(towards, corner));
    return {
      sprig,
      towards,
      offset,
      most: offset + (own ? Math.max(...own) : dot(towards, sprig.centre) + lengthOf(towards) * sprig.radius),
    };
  };
  const queue = [heightOf(whole, direction, 0)];
  for (let opened = 0; ; opened++) {
    const { sprig, towards, offset, most } = queue.pop() as ReturnType<typeof heightOf>;
    if (sprig.points || lengthOf(towards) < SIDE_PRECISION || opened > MOST_SEARCHED) return most;
    for (const { shape, map } of sprig.parts) {
      const part = heightOf(shape, transposed(map, towards), offset + dot(towards, apply(map, ORIGIN)));
      queue.splice(queue.findLastIndex((other) => other.most <= part.most) + 1, 0, part);
    }
  }
}

const SHAPES = { branchesOf: ({ parts }: Sprig) => parts, boundsOf: ({ bounds }: Sprig) => bounds };

/** Nothing if it draws nothing. `zoom` sets its precision. */
export function sprigPlant(
  grammar: Grammar,
  habits: Habits,
  angles: Record<"angle" | "rightAngle", Real>,
  level: number,
  zoom: number,
): Plant | undefined {
  const longest = Math.max(grammar.axiom.length, ...grammar.rules.map((rules) => rules?.[0].successor.length ?? 0));
  // The errors of a level's turns add up over the letters of a rule.
  const bits = GUARD_BITS + Math.ceil(Math.log2(Math.max(1, zoom)) + level * Math.log2(longest + 1));
  const grower = new Grower(grammar, habits, angles, bits);
  const { sprig: root, move } = grower.effectOfWord(
    grammar.axiom,
    level,
    grower.turn("x", "y", Rational.of(90 + habits.heading)),
  );
  if (!root) return undefined;
  const unit = new Rational(1n << BigInt(root.exponent));
  const placing = (view: PlaneView, projection: Affine): Affine<Rational> => {
    const toEye = toEyeOf(view, projection);
    return { ...convertAffine(toEye, (entry) => entry.times(unit)), tx: toEye.tx, ty: toEye.ty };
  };
  return {
    ...root,
    unit,
    step: 2 ** -root.exponent,
    end: [move.tx, move.ty, move.tz].map((value) => near(value, bits)),
    mostZoom: Infinity,
    boundsIn({ xx, xy, xz, yx, yy, yz }) {
      const [maxX, minX, maxY, minY] = [
        [xx, xy, xz],
        [yx, yy, yz],
      ].flatMap(([x, y, z]) => [1, -1].map((sign) => sign * reachOf(root, { x: sign * x, y: sign * y, z: sign * z })));
      return flatBox({ minX, maxX, minY, maxY });
    },
    nearestIn: (view, projection) => nearestIn(view, SHAPES, root, placing(view, projection)),
    trace(view, projection, area, use) {
      const tagOf = ({ tag }: Piece<Sprig, Tag>, part: Part): Tag => ({
        width: tag.width * habits.narrowing ** part.narrowings,
        colour: tag.colour + part.colours,
        depth: tag.depth + part.depth,
        start: tag.start + tag.span * part.start,
        span: tag.span * part.span,
      });
      const descent = new Descent({ ...SHAPES, tagOf }, placing(view, projection));
      const precision = bitLength(view.scale.floor()) + 2 * PIXEL_BITS;
      function pointsOf(piece: Piece<Sprig, Tag>): number[] {
        const { shape, map, fixedMap } = piece;
        const { corners, points } = shape;
        const { x, y, z } = apply(map, shape.centre);
        if (!points) return [x, y, z, x, y, z];
        if (!fixedMap) return corners.flatMap((corner) => Object.values(apply(map, corner)));
        const fixedCorners = (wanted: number): FixedVector[] => {
          const shift = BigInt(wanted - bits - shape.exponent);
          return points.map((point) => ({ x: point.x << shift, y: point.y << shift, z: point.z << shift }));
        };
        const clipped = outliner({ corners, fixedCorners, overhang: 0 }, false, precision)(piece);
        return clipped.flatMap((value, at) => (at % 2 ? [value, z] : [value]));
      }
      let start = 0;
      const list = new MarkList((marks) => use({ marks, map: IDENTITY, start, each: 0 }));
      descent.walk(
        descent.root(root, { width: -1, colour: 0, depth: 0, start: 0, span: 1 }),
        boxOfRect(area),
        (piece) => {
          const { shape, box, tag } = piece;
          if (descent.work > MOST_PIECES)
            throw new InputError("level", "too much of this plant lies in view. Choose a lower level, or zoom in.");
          if (!shape.points && sideOf(box) > SPECK) return "open";
          const points = pointsOf(piece);
          const ink = inkOf(tag.colour, tag.depth);
          if (shape.points && shape.corners.length > 2) {
            if (points.length > SEGMENT) list.add(points, 0, ink);
          } else
            for (let end = SEGMENT; end <= points.length; end += 3)
              list.add(points.slice(end - SEGMENT, end), tag.width, ink);
          ({ start } = tag);
          list.flush();
          return "done";
        },
      );
    },
  };
}
