// The window on a tiling.

import { composeExactly } from "../../descent/exactMaps.ts";
import { InputError } from "../../errors.ts";
import { cosSin } from "../../exact/constants.ts";
import { Rational } from "../../exact/rational.ts";
import { type Home, LatticeView } from "../../figure/latticeView.ts";
import { type Affine, affineInDoubles, affineOver, convertAffine } from "../../geometry/affine.ts";
import { limits } from "../../limits.ts";
import { ancestorsOf } from "./ancestors.ts";
import { outlineOf } from "./outlines.ts";
import type { TilingOptions } from "./parameters.ts";
import type { Rule } from "./supertile.ts";

// Saved scenes depend on these three.
/** The usual window is a square of so many tiles' area. */
const USUAL_TILES = 500;
/** The space around a supertile, as a share of its longer side, and the share of its radius to which that is measured. */
const BORDER = 0.03;
const FITTING = 1 / 50;

/** A window may start this far out, which leaves room for its own width. */
const FARTHEST = 10 ** (limits.zoomExponent + 5);

function homeOf(rule: Rule, level: number | undefined, { cells, rotation }: TilingOptions): Home {
  if (level === undefined || cells) {
    const side = Math.round(Math.sqrt(USUAL_TILES * rule.tileArea));
    const { width, height } = cells ?? { width: side, height: side };
    return { width, height, left: -width / 2, top: -height / 2, endless: true };
  }
  if (rule.growth ** level > FARTHEST) return { width: Infinity, height: Infinity };
  const { shape, toPlane } = ancestorsOf(rule, 1).at(level);
  // The outline is measured in the supertile's own unit, where squares of lengths fit a double.
  const unit = 2 ** shape.exponent;
  const outline = outlineOf(
    shape,
    affineInDoubles(toPlane, (entry) => entry.toNumber() / unit),
    { smallest: FITTING * shape.radius, steps: 1 },
  );
  // The box is that of the outline as the picture will have turned it, with y upward.
  const [cosine, sine] = rotation ? cosSin(rotation.over(new Rational(360n))) : [1, 0];
  const corners = Array.from({ length: outline.length / 2 }, (_, at) => [
    outline[2 * at] * unit,
    outline[2 * at + 1] * unit,
  ]);
  const xs = corners.map(([x, y]) => cosine * x - sine * y);
  const ys = corners.map(([x, y]) => sine * x + cosine * y);
  const [width, height] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
  const [across, up] = [Math.min(...xs) + width / 2, Math.min(...ys) + height / 2];
  const middle = { x: cosine * across + sine * up, y: cosine * up - sine * across };
  return {
    width,
    height,
    left: middle.x - width / 2,
    top: -middle.y - height / 2,
    border: BORDER * Math.max(width, height),
  };
}

export class TilingView extends LatticeView {
  /** No part of the picture is farther from the origin, in edges. */
  readonly reach: number;

  constructor(rule: Rule, level: number | undefined, options: TilingOptions) {
    super(options, homeOf(rule, level, options));
    this.reach = Math.hypot(Number(this.x), Number(this.y)) + (2 * Math.hypot(this.width, this.height)) / this.scale;
    if (!(this.reach < FARTHEST))
      throw new InputError("origin", `this is too far out. Stay within 1e${limits.zoomExponent}.`);
  }

  /** The exact map from the plane, with y upward, to where `placement` puts the window's first cell. */
  fromPlane(placement: Affine = this.placement): Affine<Rational> {
    const [xx, yy, tx, ty] = [1n, -1n, -this.x, -this.y].map((entry) => new Rational(entry));
    return composeExactly(convertAffine(placement, Rational.of), affineOver(new Rational(0n), { xx, yy, tx, ty }));
  }

  /** Tiles do not keep to cells, so this is a point. */
  override locate(x: number, y: number): ReturnType<LatticeView["locate"]> {
    const places = Math.max(0, Math.ceil(Math.log10(this.scale)) + 1);
    return {
      at: this.pointUnder(x, y)
        .map((part) => part.toDecimal(places))
        .join(","),
    };
  }
}
