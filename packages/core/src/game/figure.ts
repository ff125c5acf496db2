// From a game to a figure: its points, their limit, a few jumps, or a stage of the construction.
import type { Backend } from "../backend/backend.ts";
import { type Colour, fade } from "../colour/colour.ts";
import { contrastOf, distinctInks, ink } from "../colour/palettes.ts";
import { emptyViewNote } from "../descent/nearest.ts";
import { InputError, inField } from "../errors.ts";
import { type Context, type Figure, kept, type Layer } from "../figure/figure.ts";
import { requireHoldable } from "../figure/hitCounts.ts";
import { strokePixels } from "../figure/page.ts";
import { PlaneView } from "../figure/planeView.ts";
import { type Affine, planeDeterminant } from "../geometry/affine.ts";
import { once } from "../once.ts";
import { fittedBounds, measureExtent } from "./extent.ts";
import { viewOfAll } from "./fit.ts";
import { countSeparateGames, type Game } from "./game.ts";
import { jumpsFigure, markerLayers } from "./jumps.ts";
import { labelCount } from "./labels.ts";
import { causeOfNoLimit } from "./limit/cause.ts";
import { limitOf } from "./limit/limit.ts";
import { diveTargetOfGame, nearestOfGame } from "./nearest.ts";
import type { GameOptions } from "./parameters.ts";
import { playedGame } from "./played.ts";
import { type Hull, hullOfAttractor } from "./stage/hull.ts";
import { filledLayers, lineLayers, outlinedLayers } from "./stage/layers.ts";
import { solidsLayer } from "./stage/solids.ts";
import { Stage } from "./stage/stage.ts";
import { MOST_STRETCH } from "./stretch.ts";
import { markUnitOf, POINTS_TO_A_PIXEL, styleOf } from "./style.ts";
import { FLAT, type GameInView, gameTree, toPixelsOf } from "./tree.ts";

/** What a kind knows about its game, besides the moves. */
export interface Setting {
  /** From the attractor's space to the plane, if the game is not flat. */
  projection?: Affine;
  /** What stages are copies of, if not the hull of the attractor. */
  hull?: Hull;
  /** Whether the game's starting points are marked as its targets. */
  hasMarkers?: boolean;
}

/** One way to draw a game. */
type Drawn = Pick<Figure, "layers" | "notes" | "weigh" | "nearest" | "detail">;

/** Pixels to the unit past which the sizes of pieces leave the range of a double. */
const MOST_SCALE = 1e280;

/** The game that stands in for a limit has this many points to a pixel, up to what takes some seconds. */
const STAND_IN_POINTS_TO_A_PIXEL = 100;
const MOST_STAND_IN_POINTS = 2e9;

/** An outline is this wide, in units of `markUnitOf`, but takes at most a share of its copy. */
const OUTLINE_WIDTH = 1.5;
const OUTLINE_SHARE = 1 / 8;
const THINNEST_OUTLINE = 0.4;
/** A copy without area has only its line to show it, which must not fade as an outline may. */
const THINNEST_LINE = 1;
const OVERLAY_OPACITY = 0.75;
/** A stage under a game of jumps is this faint. */
const BACKDROP_OPACITY = 0.25;
/** A stage has nothing more to show once this few of its copies lie across the view. */
const FEWEST_COPIES_ACROSS = 8;

const UNCHECKED =
  "So many copies cross each pixel that this limit was not compared with a finer one, so its error is not known.";

const STACKED =
  "An SVG stacks shaded faces by their middles, so where copies cut through or lean past each other, the wrong one may show. A PNG has no such fault.";

function playedFigure(seen: GameInView, options: GameOptions, points: number): Drawn {
  requireHoldable(seen.view);
  const style = styleOf(options, labelCount(seen.game), seen.view, points);
  return { layers: [{ type: "hits", style, game: playedGame(seen, points, `${options.seed}`) }] };
}

function limitFigure(seen: GameInView, options: GameOptions, backend: Backend): Drawn {
  const { game, view } = seen;
  const limit = limitOf(seen, backend);
  if (limit) {
    return {
      layers: [limit.layer(styleOf(options, labelCount(game), view, Infinity))],
      weigh: (rows, out, backend) => limit.weigh(rows, out, backend),
      notes: limit.isEmpty ? [emptyViewNote(view, nearestOfGame(seen))] : limit.isChecked ? [] : [UNCHECKED],
    };
  }
  const problem = `${causeOfNoLimit(seen)} for the limit to be worked out in this view`;
  requireHoldable(view, "size", `A game has to be played, since ${problem}. Choose fewer.`);
  const points = Math.min(MOST_STAND_IN_POINTS, STAND_IN_POINTS_TO_A_PIXEL * view.width * view.height);
  return { ...playedFigure(seen, options, points), notes: [`This is a game of ${points} points: ${problem}.`] };
}

function strokeWidthOf({ census }: Stage, { view }: GameInView, options: GameOptions, thinnest: number): number {
  const own = Math.min(OUTLINE_WIDTH * markUnitOf(view), OUTLINE_SHARE * census.side);
  return strokePixels(options, view) ?? Math.max(thinnest, own);
}

function notesOn({ level, census: { stopLevel } }: Stage): string[] {
  if (stopLevel === undefined) return [];
  return [
    `Some copies of level ${level} are too small to see here, so from level ${stopLevel} on, a copy of about 2 pixels stands for those in it. Zoom in, or choose a larger size.`,
  ];
}

/** A turn for symmetry takes the hull to itself, so every filled stage is the whole hull, and looks like a mistake. */
function notesOnTurns({ maps, moves, solid, sets }: Game, { level }: Stage): string[] {
  const keepsArea = (map: Affine): boolean => Math.abs(planeDeterminant(map)) > MOST_STRETCH;
  const turn = moves[0].find(({ map }) => keepsArea(maps[map]));
  if (solid || sets || level === 0 || !turn) return [];
  return [
    `Map ${turn.map + 1} does not shrink, so at every level its copy is as large as the whole and may hide the others. Choose --copies outlined to see them.`,
  ];
}

function stageFigure(seen: GameInView, options: GameOptions, stage: Stage, opacity: number, vector: boolean): Drawn {
  const { game, view } = seen;
  const { census } = stage;
  const inks =
    options.colour === "vertex" || options.colour === "random"
      ? distinctInks(options.palette, labelCount(game))
      : [ink(options.palette, 0)];
  const colourOf = (label: number): Colour => fade(inks[label % inks.length], opacity);
  const isOutlined = options.copies === "outlined";
  const notes = [...notesOn(stage), ...(isOutlined ? [] : notesOnTurns(game, stage))];
  const width = strokeWidthOf(stage, seen, options, isOutlined ? THINNEST_OUTLINE : THINNEST_LINE);
  const copiesAcross = Math.max(view.width, view.height) / census.side;
  const flat = isOutlined
    ? outlinedLayers(stage, colourOf, width)
    : [...filledLayers(stage, colourOf), ...lineLayers(stage, colourOf, width)];
  const solids = game.solid && !isOutlined ? solidsLayer(stage, seen, colourOf, width, flat) : undefined;
  if (solids && vector && census.count > 1) notes.push(STACKED);
  return {
    layers: solids ? [solids] : flat,
    notes: census.count === 0 ? [emptyViewNote(view, nearestOfGame(seen))] : notes,
    detail: census.count > 0 && census.stopLevel === undefined ? copiesAcross / FEWEST_COPIES_ACROSS : undefined,
  };
}

/** Jumps and a level each take the place of the points. Together, the jumps are made on the stage. */
function mainFigure(seen: GameInView, options: GameOptions, hull: () => Hull, { backend, vector }: Context): Drawn {
  const { jumps, level, opacity, points } = options;
  const stage = level === undefined ? undefined : inField("level", () => new Stage(seen, hull(), level));
  if (jumps !== undefined) {
    const game = jumpsFigure(seen, options, jumps, hull);
    const backdrop = stage && stageFigure(seen, options, stage, BACKDROP_OPACITY, vector);
    return { ...game, layers: [...(backdrop?.layers ?? []), ...game.layers], notes: backdrop?.notes };
  }
  if (stage) return stageFigure(seen, options, stage, opacity, vector);
  if (points === Infinity) return limitFigure(seen, options, backend);
  return playedFigure(seen, options, points ?? POINTS_TO_A_PIXEL * seen.view.width * seen.view.height);
}

function notesOnRule(game: Game, { jumps }: GameOptions): string[] {
  const count = countSeparateGames(game);
  if (count === 1 || game.sets) return [];
  const shown = jumps === undefined ? "This picture shows them all." : "The jumps are those of one.";
  return [`This rule makes ${count} separate games, and the first pick decides which is played. ${shown}`];
}

function overlayOf(seen: GameInView, options: GameOptions, stage: Stage): Layer[] {
  const colour = fade(contrastOf(options), OVERLAY_OPACITY);
  return outlinedLayers(stage, () => colour, strokeWidthOf(stage, seen, options, THINNEST_OUTLINE));
}

export function gameFigure(game: Game, options: GameOptions, setting: Setting, context: Context): Figure {
  const { projection = FLAT } = setting;
  const extent = measureExtent(game);
  const usual = new PlaneView(options, fittedBounds(extent, projection));
  if (usual.scale.toNumber() > MOST_SCALE) {
    throw new InputError("zoom", "this is too deep for so small an attractor. Zoom out.");
  }
  const hull = once(() => setting.hull ?? kept(context, "hull", () => hullOfAttractor(game, extent)));
  const stage = options.level === undefined ? undefined : { hull: hull(), level: options.level };
  const view = game.hull || game.sets ? usual : viewOfAll({ game, extent, projection, view: usual }, stage);
  const seen = { game, extent, projection, view };
  const { layers, notes = [], ...rest } = mainFigure(seen, options, hull, context);
  const { outlines } = options;
  const outlined = outlines === undefined ? undefined : inField("outlines", () => new Stage(seen, hull(), outlines));
  const overlay = outlined ? overlayOf(seen, options, outlined) : [];
  const markers = setting.hasMarkers ? markerLayers(seen, options) : [];
  return {
    ...view.figure([...layers, ...overlay, ...markers]),
    nearest: nearestOfGame(seen),
    diveTarget: diveTargetOfGame(seen),
    tree() {
      const shapes = gameTree(game, extent.box);
      return { shapes, root: shapes.root, toPixels: toPixelsOf(view, projection) };
    },
    ...rest,
    notes: [...notesOnRule(game, options), ...notes, ...(outlined ? notesOn(outlined) : [])],
  };
}
