import { placeExactly, unplaceExactly } from "../descent/exactMaps.ts";
import { cosSin } from "../exact/constants.ts";
import type { Point } from "../exact/rational.ts";
import { Rational } from "../exact/rational.ts";
import { parseRational, splitCoordinates } from "../exact/typedNumbers.ts";
import type { Affine } from "../geometry/affine.ts";
import { affine, affineOver } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import { boxOfRect, flatBox, heightOf, imageOf, union, widthOf } from "../geometry/box.ts";
import type { Rect } from "../geometry/rect.ts";
import { limits } from "../limits.ts";
import type { Camera, Figure, Gesture, Layer, View } from "./figure.ts";
import type { PictureValues } from "./page.ts";
import { areaInsideMargin, requestedSize } from "./page.ts";

export interface ZoomValues extends PictureValues {
  center: Point | undefined;
  zoom: Rational;
  /** In degrees anticlockwise. */
  rotation: Rational;
}

/** The share of the picture, or of what its margin leaves, that the whole figure takes at zoom 1. Saved views depend on it. */
const FILL = 0.94;

/** Pixels along the longer side of a picture that was given no size. */
const USUAL_SIDE = 1024;

/** A figure is fitted as if it were at most this many times as long as wide, so that a straight line has a scale. */
const THINNEST = 1000;

/** A gesture zooms out no further than this. */
const LEAST_ZOOM = 0.05;
/** Nor does a scene. */
export const LEAST_KEY_ZOOM = 1e-3;

const ZERO = new Rational(0n);
const FULL_TURN = new Rational(360n);

/** Past the range of a double, it is rounded up by at most 2. */
function log10(value: Rational): number {
  const near = Math.log10(value.toNumber());
  return Number.isFinite(near) ? near : String(value.numerator).length - String(value.denominator).length + 1;
}

/** A zoom is written with seven digits, so it is off by less than this share. */
const ZOOM_ROUNDING = 1e-6;

/** In pixels. */
const UNSEEN_SHIFT = 1e-3;

/** Places a region of the plane, with y upward, in a picture. */
export class PlaneView implements View {
  readonly width: number;
  readonly height: number;
  readonly centre: Point;
  readonly zoom: number;
  /** Pixels to the unit. */
  readonly scale: Rational;
  readonly camera: Camera;
  readonly fitted: Camera;
  /** The exact map from the plane to the picture's pixels. */
  readonly toPixels: Affine<Rational>;
  /** The pixels inside the margin. */
  readonly room: Box;
  /** Whether the scene leaves the view to be fitted. */
  readonly isWhole: boolean;
  private readonly clip: Rect | undefined;
  /** Set where the centre is one that the scene does not give, so that a moved view has to. */
  private isRefitted = false;

  /**
   * Unless the scene has a size, the picture is square, or as near the figure's shape as `longestAspect` allows.
   * `bounds` count in `unit`s of the plane, from `origin`, so that a figure may be larger or smaller than any double.
   */
  constructor(
    private readonly options: ZoomValues,
    private readonly bounds: Box,
    private readonly longestAspect = 1,
    private readonly unit = new Rational(1n),
    private readonly origin?: Point,
  ) {
    const longest = Math.max(widthOf(bounds), heightOf(bounds)) || 1;
    const across = Math.max(widthOf(bounds), longest / THINNEST);
    const up = Math.max(heightOf(bounds), longest / THINNEST);
    const ownSide = (side: number): number =>
      Math.round(USUAL_SIDE * Math.max(side / Math.max(across, up), 1 / longestAspect));
    const size = requestedSize(options) ?? { width: ownSide(across), height: ownSide(up) };
    this.width = size.width;
    this.height = size.height;
    this.clip = areaInsideMargin(options, size);
    const room = this.clip ?? { left: 0, top: 0, ...size };
    this.room = boxOfRect(room);
    const middle = [(bounds.minX + bounds.maxX) / 2, (bounds.minY + bounds.maxY) / 2].map((part, axis) => {
      const offset = Rational.of(part).times(unit);
      return origin?.[axis].plus(offset) ?? offset;
    }) as Point;
    const fit = (wide: number, high: number): number => FILL * Math.min(room.width / wide, room.height / high);
    this.fitted = { centre: middle, scale: Rational.of(fit(across, up)).over(unit), rotation: 0 };

    const [cosine, sine] = options.rotation.numerator === 0n ? [1, 0] : cosSin(options.rotation.over(FULL_TURN));
    this.isWhole = !options.center && options.zoom.toNumber() === 1;
    let { zoom } = options;
    if (this.isWhole && sine !== 0) {
      // The whole stays in view as it is turned.
      const turned = imageOf(
        flatBox({ minX: 0, maxX: across, minY: 0, maxY: up }),
        affine({ xx: cosine, xy: -sine, yx: sine, yy: cosine }),
      );
      zoom = parseRational((fit(widthOf(turned), heightOf(turned)) / fit(across, up)).toPrecision(7));
    }
    this.centre = options.center ?? middle;
    this.zoom = zoom.toNumber();
    this.scale = zoom.times(this.fitted.scale);
    this.camera = { centre: this.centre, scale: this.scale, rotation: options.rotation.toNumber() };

    const [straight, aside] = [cosine, sine].map((part) => (part === 0 ? ZERO : this.scale.times(Rational.of(part))));
    const linear = affineOver(ZERO, { xx: straight, xy: aside.negated(), yx: aside.negated(), yy: straight.negated() });
    const [x, y] = placeExactly(linear, this.centre);
    this.toPixels = { ...linear, tx: Rational.of(this.width / 2).minus(x), ty: Rational.of(this.height / 2).minus(y) };
  }

  /** Where a box of the plane lies in the picture. */
  pixelsOf({ minX, maxX, minY, maxY }: Box): Box {
    const corners = [minX, maxX].flatMap((x) =>
      [minY, maxY].map((y) => this.pixelOf([Rational.of(x), Rational.of(y)])),
    );
    return corners.map(([x, y]) => flatBox({ minX: x, maxX: x, minY: y, maxY: y })).reduce(union);
  }

  /** The view that a box of these pixels fills, as a scene could give it. */
  refittedTo(box: Box): PlaneView {
    const zoom = this.zoom * FILL * Math.min(widthOf(this.room) / widthOf(box), heightOf(this.room) / heightOf(box));
    const middle = this.pointAt((box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2);
    const center = splitCoordinates(middle, 2).map(parseRational) as Point;
    const options = { ...this.options, center, zoom: parseRational(zoom.toPrecision(7)) };
    const view = new PlaneView(options, this.bounds, this.longestAspect, this.unit, this.origin);
    view.isRefitted = true;
    return view;
  }

  pixelOf([x, y]: Point): [number, number] {
    const [right, down] = placeExactly({ ...this.toPixels, tx: ZERO, ty: ZERO }, [
      x.minus(this.centre[0]),
      y.minus(this.centre[1]),
    ]);
    return [this.width / 2 + right.toNumber(), this.height / 2 + down.toNumber()];
  }

  /** A point as a scene would give it, to a hundredth of a pixel of a view that is `closer` times as deep. */
  textOf(point: Point, closer = 1): string {
    const places = Math.max(0, Math.ceil(log10(this.scale.times(Rational.of(closer)))) + 2);
    return point.map((coordinate) => coordinate.toDecimal(places)).join(",");
  }

  /** The point under a pixel, written finely enough for a view magnified by `zoom`. */
  private pointAt(x: number, y: number, zoom = 1): string {
    return this.textOf(this.pointUnder(x, y), zoom);
  }

  pointUnder(x: number, y: number): Point {
    return unplaceExactly(this.toPixels, [Rational.of(x), Rational.of(y)]);
  }

  keysFor({ centre, scale, rotation }: Camera): Record<string, string> {
    const zoom = Math.min(
      10 ** limits.zoomExponent,
      Math.max(LEAST_KEY_ZOOM, scale.over(this.fitted.scale).toNumber()),
    );
    const places = Math.max(0, Math.ceil(log10(scale)) + 2);
    return {
      center: centre.map((coordinate) => coordinate.toDecimal(places)).join(","),
      zoom: String(+zoom.toPrecision(7)),
      rotation: String(+rotation.toFixed(4)),
    };
  }

  locate(x: number, y: number): { at: string } {
    return { at: this.pointAt(x, y) };
  }

  move(gesture: Gesture, target?: string): Record<string, string> {
    const total = +Math.min(10 ** limits.zoomExponent, Math.max(LEAST_ZOOM, this.zoom * gesture.zoom)).toPrecision(7);
    const zoom = total / this.zoom;
    // A gesture holds the pixel (x, y) / (1 − zoom) still. Past a limit, less of the shift keeps that same pixel still.
    // A pure pan holds none, and would divide by zero.
    const wasClamped = Math.abs(zoom / gesture.zoom - 1) >= ZOOM_ROUNDING;
    const share = wasClamped ? (1 - zoom) / (1 - gesture.zoom || 1) : 1;
    if (target !== undefined) splitCoordinates(target, 2).forEach(parseRational);
    // The pixel that the gesture brings to the middle.
    const x = (this.width / 2 - gesture.x * share) / zoom;
    const y = (this.height / 2 - gesture.y * share) / zoom;
    // Writing the centre again would round it, and a deep zoom about it would then miss.
    const staysPut = Math.hypot(x - this.width / 2, y - this.height / 2) * zoom < UNSEEN_SHIFT;
    if (staysPut && target === undefined && !this.isRefitted) return { zoom: String(total) };
    return { center: target ?? this.pointAt(x, y, zoom), zoom: String(total) };
  }

  figure(layers: Layer[]): Figure {
    return { width: this.width, height: this.height, layers, clip: this.clip, view: this };
  }
}
