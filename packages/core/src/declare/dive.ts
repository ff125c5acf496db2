// The animation that every kind with a zoom has.
import { InputError } from "../errors.ts";
import { Rational } from "../exact/rational.ts";
import { parseRational } from "../exact/typedNumbers.ts";
import type { Figure } from "../figure/figure.ts";
import { limits } from "../limits.ts";
import type { Settings } from "../settings.ts";

/** Over the usual 60 frames this magnifies by a quarter each frame, which the eye can follow. */
const DEEPEST = 1e6;
/** A figure whose detail ends sooner is still entered this far. */
const SHALLOWEST = 4;
/** The target has glided to the middle after this share of the time. */
const GLIDE = 0.25;

const coordinatesOf = (text: string): Rational[] => text.split(",").map(parseRational);

const zoomOf = ({ view }: Figure): number => view?.zoom ?? 1;

/** How many times a dive from this view magnifies. */
function diveDepth(figure: Figure): number {
  const wanted = Math.max(SHALLOWEST, Math.min(DEEPEST, figure.detail ?? Infinity));
  return Math.max(1, Math.min(wanted, 10 ** limits.zoomExponent / zoomOf(figure)));
}

/**
 * Flies at a steady rate into the drawn point that is nearest to the middle. At magnification m the centre is
 * target + (start − target) · r / m, so on screen the target keeps the share r of its first offset.
 */
export function diveInto(figure: Figure): (time: number) => Settings {
  const depth = diveDepth(figure);
  const zoom = zoomOf(figure);
  const middleX = figure.width / 2;
  const middleY = figure.height / 2;
  const target = figure.diveTarget?.(middleX, middleY, depth) ?? figure.nearest?.(middleX, middleY, depth);
  if (!target || !figure.view)
    throw new InputError("animation", "this picture has nothing to dive into. Choose another animation.");
  const start = coordinatesOf(figure.view.locate(middleX, middleY).at);
  // The target is written finely enough for the last frame, and so for all of them.
  const places = Math.max(
    ...target.at.split(",").map((part) => part.split(".")[1]?.length ?? 0),
    Math.ceil(Math.log10(zoom * depth)) + 6,
  );
  const ends = coordinatesOf(target.at);
  return (time): Settings => {
    if (time === 0) return {};
    const magnification = depth ** time;
    const remaining = Math.max(0, 1 - time / GLIDE) ** 2;
    const share = Rational.of(remaining / magnification);
    const centre = ends.map((end, axis) => end.plus(start[axis].minus(end).times(share)));
    return {
      center: centre.map((part) => part.toDecimal(places)).join(","),
      zoom: String(+(zoom * magnification).toPrecision(7)),
    };
  };
}

/** A dive that is shallower than this would have only a step or two of tenfold. */
const SHALLOW_DIVE = 1000;

/** A step for each tenfold magnification, or in a shallow dive for each doubling. */
export function diveSteps(figure: Figure): { time: number; name: string }[] {
  const depth = diveDepth(figure);
  const factor = depth < SHALLOW_DIVE ? 2 : 10;
  const steps = [{ time: 0, name: "The start" }];
  for (let closer = factor; closer < Math.round(depth); closer *= factor)
    steps.push({ time: Math.log10(closer) / Math.log10(depth), name: `${closer} times closer` });
  return [...steps, { time: 1, name: `${Math.round(depth)} times closer` }];
}
