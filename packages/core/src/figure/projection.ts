import { cosSin } from "../exact/constants.ts";
import { Rational } from "../exact/rational.ts";
import { type Affine, affine } from "../geometry/affine.ts";

/** Space has y upward, and the eye is on the z axis at direction 0,0. */
export function projectionFrom([azimuth, elevation]: [number, number]): Affine {
  const [cosTurn, sinTurn] = cosSin(Rational.of(azimuth / 360));
  const [cosTilt, sinTilt] = cosSin(Rational.of(elevation / 360));
  return affine({ xx: cosTurn, xz: -sinTurn, yx: -sinTurn * sinTilt, yy: cosTilt, yz: -cosTurn * sinTilt });
}
