// A camera on its way from one view to another.
import { expOf, logOf } from "../../exact/logarithm.ts";
import { type Point, Rational } from "../../exact/rational.ts";
import type { Camera } from "../../figure/figure.ts";
import { type Path, pathBetween } from "./path.ts";

export interface Flight {
  path: Path;
  at(share: number): Camera;
}

/** `side` is the picture's shorter one, in pixels. */
export function flightBetween(from: Camera, to: Camera, side: number): Flight {
  const shift = to.centre.map((end, axis) => end.minus(from.centre[axis]));
  const distance = logOf(shift[0].times(shift[0]).plus(shift[1].times(shift[1]))) / 2;
  const widthOf = ({ scale }: Camera): number => Math.log(side) - logOf(scale);
  const path = pathBetween(widthOf(from), widthOf(to), distance);
  return {
    path,
    at(share) {
      const { width, behind, ahead } = path.at(share);
      // A share is good to a dozen digits, so the centre is measured from the nearer end, which is within a few views.
      const [end, way] = behind < ahead ? [from, expOf(behind)] : [to, expOf(ahead).negated()];
      return {
        centre: end.centre.map((coordinate, axis) => coordinate.plus(shift[axis].times(way))) as Point,
        scale: expOf(Math.log(side) - width),
        rotation: from.rotation + (to.rotation - from.rotation) * share,
        shape: from.shape && to.shape && from.shape * (to.shape / from.shape) ** share,
      };
    },
  };
}

/** A camera as seen in the pixels of a fitted one, so that the cameras of different figures can be compared. */
export const relativeTo = (fitted: Camera, camera: Camera): Camera => ({
  ...camera,
  centre: camera.centre.map((coordinate, axis) => coordinate.minus(fitted.centre[axis]).times(fitted.scale)) as Point,
  scale: camera.scale.over(fitted.scale),
});

export const placedIn = (fitted: Camera, relative: Camera): Camera => ({
  ...relative,
  centre: relative.centre.map((offset, axis) => fitted.centre[axis].plus(offset.over(fitted.scale))) as Point,
  scale: relative.scale.times(fitted.scale),
});

/** A smooth way through cameras at even times, by a Catmull–Rom spline. */
export function splineThrough(knots: Camera[], share: number): Camera {
  const last = knots.length - 1;
  const index = Math.min(last - 1, Math.floor(share * last));
  const t = share * last - index;
  const weights = [t * (-1 + t * (2 - t)), 2 + t * t * (3 * t - 5), t * (1 + t * (4 - 3 * t)), t * t * (t - 1)];
  const near = weights.map((weight, at) => ({
    weight: weight / 2,
    knot: knots[Math.max(0, Math.min(last, index - 1 + at))],
  }));
  // Differences from one knot are summed, so that the rounding of the weights moves nothing that stands still.
  const base = knots[index];
  const sum = (axis: number): Rational =>
    near.reduce(
      (total, { weight, knot }) => total.plus(knot.centre[axis].minus(base.centre[axis]).times(Rational.of(weight))),
      base.centre[axis],
    );
  const growth = near.reduce((total, { weight, knot }) => total + weight * logOf(knot.scale.over(base.scale)), 0);
  return { centre: [sum(0), sum(1)], scale: base.scale.times(expOf(growth)), rotation: 0 };
}
