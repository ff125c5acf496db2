// Zooming that keeps the figure in sight. A small picture shows where there is most to see: where there are edges. A
// figure in the plane also knows its nearest point, which keeps the centre on it at any depth.
import type { Engine, SavedScene } from "@fractaloom/core";
import { type Size, sidesOf } from "./page.ts";
import type { Point } from "./placement.ts";
import { BOLD_STEP, contrastOf, Edges, probe } from "./probe.ts";
import { zoomOutByPicture } from "./steeringOut.ts";
import { zoomAboutMiddle, zoomTo } from "./zooms.ts";

/** A centre that is this many pixels from the figure, or fewer, is on it. Moving it would only round what was typed. */
const ON_FIGURE = 1.5;
/** A figure whose detail ends is entered this many times further, and always to this zoom. Beyond, one stroke is left. */
const PAST_DETAIL = 2.5;
const ALWAYS_ALLOWED_ZOOM = 4;
/** Below this zoom, a figure in the plane is a speck. */
const SMALLEST_ZOOM = 0.25;
/** A lattice is entered until its window's longer side has this many cells. Fewer are blocks, and no pattern. */
const FEWEST_CELLS = 8;
/** With less room than this factor, a zoom would only nudge the picture. */
const LEAST_ROOM = 1.1;
/** A bold stride from a window of this many cells across still leaves dozens. */
const FEW_CELLS = 500;
/** A view with less than this share of another's edges or contrast has clearly less to see. */
const THINNING = 0.7;
/** A probe with this many edges has a pattern: they would cross it some six times. */
const EDGES_OF_A_PATTERN = 1150;
/** A place is worth zooming to if it has this share of the edges of the busiest place. */
const BUSY_ENOUGH = 0.3;
/** For a curve whose detail ends. Within a few pixels, a tree's bare bough has as many edges as its twigs. */
const NEARLY_BUSIEST = 0.8;
/** The first is the most that one probe can guide: what is a few of its pixels fills the stage after that. */
const BOLD_STRIDE = 10;
const CAREFUL_STRIDE = 2;
/** Detail that ends within this magnification takes few careful strides to reach. */
const NEAR_END = 1000;
/** Probes for the way out of an empty view. After `SHORT_STRIDES` of them the strides grow, to cross any distance. */
const MOST_PROBES = 24;
const SHORT_STRIDES = 12;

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

/** Where a stride has led, and what is to be seen there. */
interface Sighting {
  scene: SavedScene;
  edges: Edges;
  boldEdges: Edges;
  contrast: number;
}

async function sightingOf(engine: Engine, scene: SavedScene, stage: Size): Promise<Sighting> {
  const picture = await probe(engine, scene, stage);
  return { scene, edges: new Edges(picture), boldEdges: new Edges(picture, BOLD_STEP), contrast: contrastOf(picture) };
}

/** Zooms toward a pixel. Nothing if the figure's detail has ended. */
async function strideTo(
  engine: Engine,
  scene: SavedScene,
  stage: Size,
  zoom: number,
  target: Point,
): Promise<Sighting | undefined> {
  const closer = zoomToNearest(engine, scene, stage, zoom, target) ?? engine.move(scene, zoomTo(stage, target, zoom));
  return closer === scene ? undefined : sightingOf(engine, closer, stage);
}

/**
 * Among few cells, the middle may be a gradient or a flat block while there is a pattern beside it. The stride then
 * goes to the boldest place, and is not made if even that would lose the pattern.
 */
async function strideAmongFewCells(
  engine: Engine,
  { scene, edges, boldEdges, contrast }: Sighting,
  stage: Size,
  zoom: number,
): Promise<Sighting | undefined> {
  const usual = await strideTo(engine, scene, stage, zoom, busyPixel(edges, stage, zoom, BUSY_ENOUGH));
  if (hasPattern(usual?.boldEdges)) return usual;
  const boldest = await strideTo(engine, scene, stage, zoom, busyPixel(boldEdges, stage, zoom, 1));
  if (hasPattern(boldest?.boldEdges)) return boldest;
  // A picture of gradients never had a pattern, and has only its range of colours to lose.
  const fades = boldEdges.total === 0 && (usual?.contrast ?? 0) < THINNING * contrast;
  return hasPattern(boldEdges) || fades ? undefined : usual;
}

const hasPattern = (edges: Edges | undefined): boolean => (edges?.total ?? 0) >= EDGES_OF_A_PATTERN;

/** The nearest busy place may be a bare line, such as a fern's stem. If it turns out so, the busiest is tried too. */
async function strideAmongDetail(
  engine: Engine,
  { scene, edges }: Sighting,
  stage: Size,
  zoom: number,
): Promise<Sighting | undefined> {
  const usual = await strideTo(engine, scene, stage, zoom, busyPixel(edges, stage, zoom, BUSY_ENOUGH));
  if (!usual || hasPattern(usual.edges) || usual.edges.total >= THINNING * edges.total) return usual;
  const busiest = await strideTo(engine, scene, stage, zoom, busyPixel(edges, stage, zoom, 1));
  return busiest && THINNING * busiest.edges.total > usual.edges.total ? busiest : usual;
}

/** For a figure whose detail ends. */
const strideNearEnd = (
  engine: Engine,
  { scene, edges }: Sighting,
  stage: Size,
  zoom: number,
): Promise<Sighting | undefined> => strideTo(engine, scene, stage, zoom, busyPixel(edges, stage, zoom, NEARLY_BUSIEST));

/** How to go on from a view, and how far at most. */
function nextStride(engine: Engine, scene: SavedScene): { take: typeof strideNearEnd; longest: number } {
  const { cells } = engine.move(scene, {});
  if (cells !== undefined && Math.max(...sidesOf(cells)) < FEW_CELLS)
    return { take: strideAmongFewCells, longest: CAREFUL_STRIDE };
  if (cells === undefined && (engine.nearest(scene)?.detail ?? Infinity) < NEAR_END)
    return { take: strideNearEnd, longest: CAREFUL_STRIDE };
  return { take: strideAmongDetail, longest: BOLD_STRIDE };
}

/** Zooms in by strides, each toward edges, and stops where the next stride would lose them all. */
async function zoomInByPicture(engine: Engine, start: SavedScene, stage: Size, zoom: number): Promise<SavedScene> {
  let here = await sightingOf(engine, start, stage);
  for (let left = zoom; left > 1; ) {
    const { take, longest } = nextStride(engine, here.scene);
    const stride = Math.min(left, longest);
    const next = await take(engine, here, stage, stride);
    if (!next || (next.edges.total === 0 && here.edges.total > 0)) break;
    here = next;
    left /= stride;
  }
  return here.scene;
}

/** The centre that steering last chose. Any other was the user's choice, and is left only for the nearest drawn point. */
let steeredCentre: unknown;

export async function zoomSteered(engine: Engine, scene: SavedScene, stage: Size, zoom: number): Promise<SavedScene> {
  const { cells } = engine.move(scene, {});
  if (zoom <= 1) {
    if (cells !== undefined) return zoomOutByPicture(engine, scene, stage, zoom);
    const room = Math.min(1, SMALLEST_ZOOM / Number(engine.move(scene, {}).zoom));
    return engine.move(scene, zoomAboutMiddle(stage, Math.max(zoom, room)));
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
