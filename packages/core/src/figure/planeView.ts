import type { Point } from "../exact/rational.ts";
import { Rational } from "../exact/rational.ts";
import { parseRational, splitCoordinates } from "../exact/typedNumbers.ts";
import type { Affine } from "../geometry/affine.ts";
import { affineOver } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import { limits } from "../limits.ts";
import type { Figure, Gesture, Layer, View } from "./figure.ts";
import type { PictureValues } from "./page.ts";
import { requestedSize } from "./page.ts";

export interface ZoomValues extends PictureValues {
  center: Point | undefined;
  zoom: Rational;
}

/** The share of the picture that the whole figure takes at zoom 1. Saved views depend on it. */
const FILL = 0.94;

/** Places a region of the plane, with y upward, in a picture. */
export class PlaneView implements View {
  readonly width: number;
  readonly height: number;
  readonly centre: Point;
  readonly zoom: number;
  /** Pixels to the unit. */
  readonly scale: Rational;

  /** Unless the scene has a size, the picture is square, or as near the figure's shape as `longestAspect` allows. */
  constructor(options: ZoomValues, bounds: Box, longestAspect = 1) {
    const { minX: left, maxX: right, minY: bottom, maxY: top } = bounds;
    const longest = Math.max(right - left, top - bottom) || 1;
    const [across, up] = [right - left, top - bottom].map((side) => Math.max(side, longest / 1000));
    const ownSide = (side: number): number =>
      Math.round(1024 * Math.max(side / Math.max(across, up), 1 / longestAspect));
    const size = requestedSize(options) ?? { width: ownSide(across), height: ownSide(up) };
    [this.width, this.height] = [size.width, size.height];
    this.centre = options.center ?? [Rational.of((left + right) / 2), Rational.of((bottom + top) / 2)];
    this.zoom = options.zoom.toNumber();
    this.scale = options.zoom.times(Rational.of(FILL * Math.min(size.width / across, size.height / up)));
  }

  /** The exact map from the plane to the picture's pixels. */
  get toPixels(): Affine<Rational> {
    const [x, y] = this.centre;
    return affineOver(new Rational(0n), {
      xx: this.scale,
      tx: Rational.of(this.width / 2).minus(x.times(this.scale)),
      yy: this.scale.negated(),
      ty: Rational.of(this.height / 2).plus(y.times(this.scale)),
    });
  }

  pixelOf([x, y]: Point): [number, number] {
    return [
      this.width / 2 + x.minus(this.centre[0]).times(this.scale).toNumber(),
      this.height / 2 - y.minus(this.centre[1]).times(this.scale).toNumber(),
    ];
  }

  /** The point under a pixel, written finely enough for a view magnified by `zoom`. */
  private pointAt(x: number, y: number, zoom = 1): string {
    const places = Math.max(0, Math.ceil(Math.log10(this.scale.toNumber() * zoom)) + 2);
    return [x - this.width / 2, this.height / 2 - y]
      .map((offset, axis) => this.centre[axis].plus(Rational.of(offset).over(this.scale)).toDecimal(places))
      .join(",");
  }

  locate(x: number, y: number): { at: string } {
    return { at: this.pointAt(x, y) };
  }

  move(gesture: Gesture, target?: string): Record<string, string> {
    const total = +Math.min(10 ** limits.zoomExponent, Math.max(0.05, this.zoom * gesture.zoom)).toPrecision(7);
    const zoom = total / this.zoom;
    // Past a limit, the point that the gesture holds still stays still.
    const share = Math.abs(zoom / gesture.zoom - 1) < 1e-6 ? 1 : (1 - zoom) / (1 - gesture.zoom || 1);
    if (target !== undefined) splitCoordinates(target, 2).forEach(parseRational);
    const [x, y] = [(this.width / 2 - gesture.x * share) / zoom, (this.height / 2 - gesture.y * share) / zoom];
    // Writing the centre again would round it, and a deep zoom about it would then miss.
    const staysPut = Math.hypot(x - this.width / 2, y - this.height / 2) * zoom < 1e-3;
    if (staysPut && target === undefined) return { zoom: String(total) };
    return { center: target ?? this.pointAt(x, y, zoom), zoom: String(total) };
  }

  figure(layers: Layer[]): Figure {
    return { width: this.width, height: this.height, layers, view: this };
  }
}
