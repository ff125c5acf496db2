// The parameters that several kinds share.

import { quote, refuse } from "../errors.ts";
import type { Point, Rational } from "../exact/rational.ts";
import { approximate, type Real } from "../exact/real.ts";
import { parseInteger, parseRational, splitCoordinates } from "../exact/typedNumbers.ts";
import { LEAST_KEY_ZOOM } from "../figure/planeView.ts";
import { limits } from "../limits.ts";
import type { Sequence } from "../sequences/sequence.ts";
import { parseSource } from "../sequences/source.ts";
import { custom, integer, numberBetween, optional, type Parameter, smooth } from "./parameter.ts";

export const point = (help: string): Parameter<Point | undefined> =>
  optional(custom(help, undefined, (text) => splitCoordinates(text, 2).map(parseRational) as Point));

/** Whole coordinates of any length, in any dimension. */
export const cell = (help: string, dimension?: number): Parameter<bigint[] | undefined> =>
  optional(custom(help, undefined, (text) => splitCoordinates(text, dimension).map(parseInteger)));

function parseZoom(text: string): Rational {
  const zoom = parseRational(text);
  if (zoom.toNumber() >= LEAST_KEY_ZOOM && zoom.toNumber() <= 1.001 * 10 ** limits.zoomExponent) return zoom;
  return refuse(`${quote(text)} is out of range. Choose from 0.001 to 1e${limits.zoomExponent}.`);
}

export const smoothReal = <Value extends Real | undefined>(parameter: Parameter<Value>): Parameter<Value> =>
  smooth(parameter, (value) => approximate(value, 64).toNumber());

const WIDEST_ROTATION = 36_000;

function parseRotation(text: string): Rational {
  const degrees = parseRational(text.trim().replace(/(?:°|deg|degrees?)$/i, ""));
  if (Math.abs(degrees.toNumber()) <= WIDEST_ROTATION) return degrees;
  return refuse(`${quote(text)} is out of range. Choose from -${WIDEST_ROTATION} to ${WIDEST_ROTATION} degrees.`);
}

export const rotation = custom("degrees to turn the picture anticlockwise", "0", parseRotation, {
  type: "slider",
  min: -180,
  max: 180,
  step: 1,
});

export const zoomParameters = {
  center: point("the point in the middle of the picture, X,Y"),
  zoom: custom("the magnification; 1 fits the whole", "1", parseZoom),
  rotation,
};

export const level = (help: string, max: number, usualMax: number): Parameter<number | undefined> =>
  optional(integer(help, { min: 0, max, usualMax }));

const SOURCES = [
  "floor:sqrt(2)",
  "floor:2/phi",
  "floor:pi",
  "billiard:144x89",
  "thue-morse",
  "text:Fractaloom",
  "random:1",
];

export const source = (help: string, fallback?: string): Parameter<Sequence> =>
  custom(help, fallback, parseSource, { type: "bits", suggestions: SOURCES });

function parseDirection(text: string): [number, number] {
  const [azimuth, elevation] = splitCoordinates(text, 2).map((angle) => parseRational(angle).toNumber());
  const fits = Math.abs(azimuth) <= 3600 && Math.abs(elevation) <= 90;
  return fits
    ? [azimuth, elevation]
    : refuse("the elevation runs from -90 to 90 degrees, and the azimuth from -3600 to 3600. Try 30,20.");
}

export const direction = (fallback: string): Parameter<[number, number]> => ({
  ...custom("where a 3D picture is seen from: azimuth,elevation in degrees", fallback, parseDirection),
  between: (from, to, share) => from.map((angle, at) => numberBetween(angle, to[at], share)).join(","),
});
