// Zooming that keeps the figure in sight. A small picture shows where there is most to see: where there are edges. A
// figure in the plane also knows its nearest point, which keeps the centre on it at any depth.
import { type Engine, InputError, type SavedScene } from "@fractaloom/core";
import { type Size, sidesOf } from "./page.ts";
import type { Point } from "./placement.ts";
import { Edges, probe } from "./probe.ts";

/** A centre that is this many pixels from the figure, or fewer, is on it. Moving it would only round what was typed. */
const ON_FIGURE = 1.5;
/** A figure whose detail ends is entered this many times further, and always to this zoom. Beyond, one stroke is left. */
const PAST_DETAIL = 4;
const ALWAYS_ALLOWED_ZOOM = 16;
/** A lattice is entered until its window's longer side has this many cells. Fewer are blocks, and no pattern. */
const FEWEST_CELLS = 8;
/** With less room than this factor, a zoom would only nudge the picture. */
const LEAST_ROOM = 1.1;
/** A probe with fewer edge pixels is blank, or a speck. */
const FEWEST_EDGES = 120;
/**
 * A place is worth zooming to if it has the share `busyEnough` of the edges of the busiest place. `longestStride` is the
 * most that one probe can guide: what is a few of its pixels fills the stage after that.
 */
const BOLD = { busyEnough: 0.3, longestStride: 10 };
/** For a curve whose detail ends. Within a few pixels, a tree's bare bough has as many edges as its twigs. */
const CAREFUL = { busyEnough: 0.8, longestStride: 2 };
/** Detail that ends within this magnification takes few careful strides to reach. */
const NEAR_END = 1000;
/** Probes for the way out of an empty view. After `SHORT_STRIDES` of them the strides grow, to cross any distance. */
const MOST_PROBES = 24;
const SHORT_STRIDES = 12;

type Gesture = Point & { zoom: number };

/** Magnifies, and brings a pixel to the middle. */
const zoomTo = ({ width, height }: Size, { x, y }: Point, zoom: number): Gesture => ({
  x: width / 2 - zoom * x,
  y: height / 2 - zoom * y,
  zoom,
});

export const zoomAboutMiddle = (stage: Size, zoom: number): Gesture =>
  zoomTo(stage, { x: stage.width / 2, y: stage.height / 2 }, zoom);

const edgesOf = async (engine: Engine, scene: SavedScene, stage: Size): Promise<Edges> =>
  new Edges(await probe(engine, scene, stage));

/** The pixel nearest to the middle that is busy enough, counting what will be well inside the stage after the zoom. */
function busyPixel(edges: Edges, stage: Size, zoom: number, busyEnough: number): Point {
  const { width, height } = edges;
  const reach = Math.ceil(Math.min(width, height) / zoom / 4);
  let most = 0;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) most = Math.max(most, edges.around(x, y, reach));

  const middle = { x: width >> 1, y: height >> 1 };
  let best = { right: 0, down: 0, distance: Infinity };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const right = x - middle.x;
      const down = y - middle.y;
      const distance = right * right + down * down;
      if (distance < best.distance && edges.around(x, y, reach) >= busyEnough * most) best = { right, down, distance };
    }
  }
  const scale = stage.width / width;
  return { x: stage.width / 2 + scale * best.right, y: stage.height / 2 + scale * best.down };
}

/** Zooms in on the drawn point that is nearest to a pixel, but not far past the end of the figure's detail. */
function zoomToNearest(
  engine: Engine,
  scene: SavedScene,
  stage: Size,
  zoom: number,
  pixel?: Point,
): SavedScene | undefined {
  const present = Number(engine.move(scene, {}).zoom);
  // A lattice has no zoom, and its nearest cell may lie deep inside one colour.
  const nearest = present > 0 && engine.nearest(scene, { ...pixel, closer: zoom });
  if (!nearest) return undefined;
  const room = Math.max(1, PAST_DETAIL * (nearest.detail ?? Infinity), ALWAYS_ALLOWED_ZOOM / present);
  if (room < LEAST_ROOM) return scene;
  const allowed = Math.min(zoom, room);
  const distance = allowed * Math.hypot(nearest.x - stage.width / 2, nearest.y - stage.height / 2);
  return engine.move(scene, { ...zoomAboutMiddle(stage, allowed), to: distance > ON_FIGURE ? nearest.at : undefined });
}

function endsSoon(engine: Engine, scene: SavedScene): boolean {
  const isPlane = engine.move(scene, {}).zoom !== undefined;
  return isPlane && (engine.nearest(scene)?.detail ?? Infinity) < NEAR_END;
}

/** Zooms in by strides, each toward edges, and stops where the next stride would lose them all. */
async function zoomInByPicture(engine: Engine, start: SavedScene, stage: Size, zoom: number): Promise<SavedScene> {
  let scene = start;
  let edges = await edgesOf(engine, scene, stage);
  const { busyEnough, longestStride } = endsSoon(engine, scene) ? CAREFUL : BOLD;
  for (let left = zoom; left > 1; left /= longestStride) {
    const stride = Math.min(left, longestStride);
    const target = busyPixel(edges, stage, stride, busyEnough);
    const closer =
      zoomToNearest(engine, scene, stage, stride, target) ?? engine.move(scene, zoomTo(stage, target, stride));
    if (closer === scene) break;
    const closerEdges = await edgesOf(engine, closer, stage);
    if (closerEdges.total === 0 && edges.total > 0) break;
    scene = closer;
    edges = closerEdges;
  }
  return scene;
}

/** Zooms out, but not so far that the pattern blends into one colour or shrinks to a speck. */
async function zoomOutByPicture(engine: Engine, scene: SavedScene, stage: Size, zoom: number): Promise<SavedScene> {
  async function hasSight(tried: SavedScene): Promise<boolean> {
    try {
      return (await edgesOf(engine, tried, stage)).total >= FEWEST_EDGES;
    } catch (error) {
      // Some scenes cannot be drawn from so far away.
      if (error instanceof InputError) return false;
      throw error;
    }
  }
  const farthest = engine.move(scene, zoomAboutMiddle(stage, zoom));
  if ((await hasSight(farthest)) || !(await hasSight(scene))) return farthest;
  let last = scene;
  for (let tried = 1 / 2; tried > zoom; tried /= 2) {
    const farther = engine.move(scene, zoomAboutMiddle(stage, tried));
    if (!(await hasSight(farther))) break;
    last = farther;
  }
  return last;
}

/** The centre that steering last chose. Any other was the user's choice, and is left only for the nearest drawn point. */
let steeredCentre: unknown;

export async function zoomSteered(engine: Engine, scene: SavedScene, stage: Size, zoom: number): Promise<SavedScene> {
  const straight = zoomAboutMiddle(stage, zoom);
  const { cells } = engine.move(scene, {});
  if (zoom <= 1) {
    // The plane's zoom has a floor at which the figure is still in sight.
    return cells !== undefined ? zoomOutByPicture(engine, scene, stage, zoom) : engine.move(scene, straight);
  }
  if (cells !== undefined) {
    const room = Math.max(...sidesOf(cells)) / FEWEST_CELLS;
    return room < LEAST_ROOM ? scene : zoomInByPicture(engine, scene, stage, Math.min(zoom, room));
  }
  const isAimed = scene.center !== undefined && scene.center !== steeredCentre;
  const aimed = isAimed && zoomToNearest(engine, scene, stage, zoom);
  if (aimed) return aimed;
  const steered = await zoomInByPicture(engine, scene, stage, zoom);
  steeredCentre = steered.center;
  return steered;
}

/** The nearest view that shows something, as close as this one if it can be. Failing that, the whole figure. */
export async function backToFigure(engine: Engine, scene: SavedScene, stage: Size): Promise<SavedScene> {
  const isInSight = async (tried: SavedScene): Promise<boolean> => (await edgesOf(engine, tried, stage)).total > 0;
  const nearest = engine.nearest(scene);
  let found = nearest ? engine.move(scene, { to: nearest.at }) : scene;
  // Inside a solid part, and in a lattice, rise until there are edges and then come down on them.
  let risen = 1;
  for (let probes = 0; probes < MOST_PROBES; probes++) {
    if (await isInSight(found)) return risen > 1 ? zoomInByPicture(engine, found, stage, risen) : found;
    const stride = 4 ** Math.max(1, probes - SHORT_STRIDES);
    found = engine.move(found, zoomAboutMiddle(stage, 1 / stride));
    risen *= stride;
  }
  const { center: _center, zoom: _zoom, origin: _origin, cells: _cells, ...whole } = scene;
  return whole as SavedScene;
}
