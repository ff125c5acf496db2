// From a rule and a window to a figure.
import { isLight } from "../../colour/colour.ts";
import { contrastOf, ink } from "../../colour/palettes.ts";
import { placeExactly } from "../../descent/exactMaps.ts";
import type { Context, Figure, Layer } from "../../figure/figure.ts";
import { strokePixels } from "../../figure/page.ts";
import { affine, compose } from "../../geometry/affine.ts";
import { type Ancestors, ancestorsOf } from "./ancestors.ts";
import { inksOf } from "./colours.ts";
import { type Look, mosaicLayer, vectorLayers } from "./mosaic.ts";
import { ruleOf, type TilingOptions } from "./parameters.ts";
import { Patch } from "./patch.ts";
import { piecesAt, rimOfPiece, rimsLayer } from "./rims.ts";
import type { Rule, Supertile } from "./supertile.ts";
import { TABLE_SCALE, tableRows } from "./table.ts";
import { TilingView } from "./view.ts";

/** In square pixels: tiles that are smaller than the first give way to supertiles of at least the second. */
const SMALLEST_TILE = 8;
const SMALLEST_SUPERTILE = 100;
/** A vector file has no pixels to be too small for, and takes this many tiles. */
const VECTOR_TILES = 200_000;
/** A rule that is no tiling is drawn as one supertile of about this many tiles, and of at most the second. */
const USUAL_TILES = 200;
const MOST_PILED_TILES = 1e6;

/** Lines, as shares of the side of a square of a tile's area. Wider ones than the most would eat up narrow tiles. */
const LINE = { usual: 0.045, most: 0.14 };
/** In pixels: a ragged side is followed to this, and a curved edge has a segment for each of these, within limits. */
const RAGGED = 2;
const CURVE = { step: 3, fewest: 6, most: 48, inVectors: 16 };
/** A line round a supertile is this many times as wide as one round a tile, and each higher one wider again. */
const RIM = 2.2;
const MOST_ANCESTORS = 12;

/** The line on a pale palette. */
const DARK_LINE = 0xff3b2222;

export const levelOfTiles = ({ growth }: Rule, tiles: number): number =>
  Math.max(1, Math.round(Math.log(tiles) / Math.log(growth) / 2));

function drawnLevel(rule: Rule, view: TilingView, { vector }: Context): number {
  const logArea = Math.log(rule.tileArea) + 2 * Math.log(view.scale);
  const smallest = vector ? Math.min(SMALLEST_TILE, (view.width * view.height) / VECTOR_TILES) : SMALLEST_TILE;
  return logArea >= Math.log(smallest)
    ? 0
    : Math.ceil((Math.log(SMALLEST_SUPERTILE) - logArea) / Math.log(rule.growth) / 2);
}

/** By tone. */
function shapesAt(ancestors: Ancestors, level: number): Supertile[] {
  const kinds = ancestors.kindsAt(level);
  return level > 0 ? kinds : kinds.flatMap((kind) => (kind.sides ? kind.parts.map(({ shape }) => shape) : [kind]));
}

function lookOf(
  options: TilingOptions,
  ancestors: Ancestors,
  view: TilingView,
  level: number,
  { vector }: Context,
): Look & { usualWidth: number } {
  const { palette, edges, curved } = options;
  const { tileArea, growth } = ancestors.rule;
  const tones = shapesAt(ancestors, level).length;
  const colouring = options.colour ?? (tones > 1 ? "kind" : "direction");
  const side = view.scale * growth ** level * Math.sqrt(tileArea);
  const usualWidth = LINE.usual * side;
  const wanted = strokePixels(options, view) ?? usualWidth;
  const steps = vector
    ? CURVE.inVectors
    : 2 * Math.round(Math.max(CURVE.fewest, Math.min(CURVE.most, view.scale / CURVE.step)) / 2);
  const ownLine = isLight(palette.background) ? DARK_LINE : palette.background;
  return {
    inks: inksOf(colouring, palette, tones, Math.max(...ancestors.kindsAt(1).map(({ parts }) => parts.length))),
    line: colouring === "none" ? ink(palette, 0) : ownLine,
    lineWidth: edges ? Math.min(wanted, vector ? Infinity : LINE.most * side) : 0,
    usualWidth,
    fineness: { smallest: RAGGED, steps: curved ? steps : 1 },
    scale: view.scale,
  };
}

function rimLayers(
  options: TilingOptions,
  patch: Patch,
  view: TilingView,
  look: Look & { usualWidth: number },
  notes: string[],
): Layer[] {
  const widthOf = (rank: number): number => Math.max(1, look.lineWidth || look.usualWidth) * RIM * (1 + rank / 2);
  const levels = (options.outlines ?? []).filter((level) => level >= patch.level && level <= patch.root.shape.level);
  const rims = levels.map((level, rank) => rimsLayer(patch, level, look.line, widthOf(rank), look.fineness));
  if (!options.highlight) return rims;
  const [x, y] = placeExactly(view.fromPlane(), [options.highlight[0], options.highlight[1].negated()]).map((part) =>
    part.toNumber(),
  );
  const ancestors = piecesAt(patch, x, y, look.fineness).slice(0, MOST_ANCESTORS);
  if (ancestors.length === 0) notes.push("No tile of this picture is at the point to highlight.");
  const marks = ancestors.flatMap((piece) => [
    rimOfPiece(patch, piece, look.line, widthOf(2), look.fineness),
    rimOfPiece(patch, piece, contrastOf({ ...options, background: look.line }), widthOf(0) * 0.8, look.fineness),
  ]);
  return [...rims, ...marks];
}

/** Without a level, a rule that cannot fill the plane gets one. Pieces that pile up allow only so many. */
function levelOf(rule: Rule, { level }: TilingOptions): number | undefined {
  if (rule.isEndless) return level;
  const highest = levelOfTiles(rule, MOST_PILED_TILES);
  const overlapsOrGapes = rule.notes.length > 0;
  return Math.min(level ?? levelOfTiles(rule, USUAL_TILES), overlapsOrGapes ? Math.floor(highest / 2) : highest);
}

export function tilingFigure(options: TilingOptions, context: Context): Figure {
  const rule = ruleOf(options);
  const last = levelOf(rule, options);
  const view = new TilingView(rule, last, options);
  const ancestors = ancestorsOf(rule, view.reach);
  const level = Math.min(last ?? Infinity, drawnLevel(rule, view, context));
  const radiusAt = (at: number): number =>
    Math.max(...shapesAt(ancestors, at).map(({ radius, exponent }) => radius * 2 ** exponent));
  const needed = ancestors.levelHolding(view.reach + 2 * radiusAt(level), level, last);
  const top = ancestors.at(
    Math.min(last ?? Infinity, Math.max(needed, Math.min(options.supertile, needed + MOST_ANCESTORS))),
  );
  const hasEdge = top.shape.level === last;
  const page = { left: 0, top: 0, width: view.width, height: view.height };
  const patch = new Patch(
    top,
    view.fromPlane(),
    level,
    radiusAt(level) * view.scale,
    Math.max(level, options.supertile),
    hasEdge,
    page,
  );
  const look = lookOf(options, ancestors, view, level, context);
  const tiles = context.vector
    ? vectorLayers(patch, look, page)
    : [mosaicLayer(patch, shapesAt(ancestors, level), look)];

  const notes = [...rule.notes];
  if (level > 0)
    notes.push(
      `The tiles are too small to see here, so their supertiles of level ${level} are drawn. Choose fewer cells, or a larger size.`,
    );
  if (!rule.isEndless && last !== options.level)
    notes.push(`This rule cannot fill the plane, so its supertile of level ${last} is drawn.`);
  if (options.colour === "none" && !options.edges) notes.push("Without colours and edges, no tile shows.");
  if (hasEdge && options.outlines?.some((outlined) => outlined > top.shape.level))
    notes.push(`This supertile has no outlines above its own level, ${last}.`);
  const { grid: _grid, ...figure } = view.figure(
    [...tiles, ...rimLayers(options, patch, view, look, notes)],
    () => () => {},
    notes,
  );
  const window = figure.clip ?? page;
  return {
    ...figure,
    table() {
      const factor = TABLE_SCALE / view.scale;
      const placement = compose(
        affine({ xx: factor, yy: factor, tx: -window.left * factor, ty: -window.top * factor }),
        view.placement,
      );
      const fine = new Patch(top, view.fromPlane(placement), 0, radiusAt(0) * TABLE_SCALE, 0, hasEdge, {
        ...page,
        width: window.width * factor,
        height: window.height * factor,
      });
      return tableRows(
        fine,
        shapesAt(ancestors, 0),
        { width: window.width / view.scale, height: window.height / view.scale },
        rule,
      );
    },
  };
}
