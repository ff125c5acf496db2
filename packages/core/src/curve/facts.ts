import { Rational } from "../exact/rational.ts";
import type { Facts } from "../facts.ts";
import { heightOf, sideOf, widthOf } from "../geometry/box.ts";
import type { Curve } from "./curve.ts";
import { powerOfTwo } from "./turns.ts";

/** Facts are written to this many places. */
const PLACES = 6;

/** Bounds are doubles, so a curve that is larger or smaller than this has its extent written with an exponent. */
const WRITTEN_IN_FULL = { least: 1e-3, most: 1e14 };

/** A side of less than this share of the other may be nothing but rounding. */
const THINNEST = 1e-12;

/** To ten digits, at any size. */
function withExponent(length: Rational): string {
  const power = String(length.numerator).length - String(length.denominator).length;
  const ten = new Rational(10n ** BigInt(Math.abs(power)));
  const [digits, rest] = (power < 0 ? length.times(ten) : length.over(ten)).toNumber().toExponential(9).split("e");
  return `${+digits}e${power + Number(rest)}`;
}

function extentOf({ bounds, exponent }: Curve): string {
  const lengthOf = (side: number): Rational => Rational.of(side).times(powerOfTwo(exponent));
  const longer = sideOf(bounds);
  const near = lengthOf(longer).toNumber();
  const isInFull = longer === 0 || (near >= WRITTEN_IN_FULL.least && near < WRITTEN_IN_FULL.most);
  const textOf = (side: number): string => {
    if (isInFull) return String(+lengthOf(side).toNumber().toFixed(PLACES));
    return side < THINNEST * longer
      ? `under ${withExponent(lengthOf(THINNEST * longer))}`
      : withExponent(lengthOf(side));
  };
  return `${textOf(widthOf(bounds))} by ${textOf(heightOf(bounds))}`;
}

export function curveFacts(curve: Curve): Facts {
  const { segments } = curve;
  const coordinates = curve.end().map((coordinate) => {
    const text = coordinate.toDecimal(PLACES);
    return text.includes(".") ? text : BigInt(text);
  });
  const end = { type: "point", coordinates } as const;
  return segments === 0n ? { segments, end } : { segments, extent: extentOf(curve), end };
}
