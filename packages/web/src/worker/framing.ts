// Where the picture lies on a file's page.
import type { Engine, Picture, SavedScene } from "@fractaloom/core";
import { asMoved, type Size } from "./page.ts";
import { zoomTo } from "./zooms.ts";

export interface Framing {
  /** The figure covers the page, in place of leaving bands. */
  fills: boolean;
  /** What the user then did in the preview. Its x and y are shares of the page's width and height. */
  gesture: { x: number; y: number; zoom: number };
}

/** The first and last column and row that differ from the background, if any do. */
function inkBounds({ width, height, data }: Picture, background: number[]): number[] | undefined {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const isBlank =
      data[4 * pixel + 3] === 0 || background.every((part, channel) => data[4 * pixel + channel] === part);
    if (isBlank) continue;
    left = Math.min(left, pixel % width);
    right = Math.max(right, pixel % width);
    top = Math.min(top, Math.floor(pixel / width));
    bottom = Math.floor(pixel / width);
  }
  return right < 0 ? undefined : [left, top, right, bottom];
}

interface Filling {
  scene: SavedScene;
  /** How many pages wide and high the figure then is, if it left bands. */
  spans?: [number, number];
}

/** The scene, magnified until what is drawn reaches all sides. That is measured on `small`, a copy of the same shape. */
async function filling(engine: Engine, scene: SavedScene, page: Size, small: SavedScene): Promise<Filling> {
  const picture = await engine.render({ ...small, points: undefined });
  const bounds = inkBounds(picture, engine.page(small).background);
  if (!bounds) return { scene };
  const [left, top, right, bottom] = bounds;
  const { width, height } = picture;
  // A fitted figure touches its margin somewhere.
  const margin = scene.margin === undefined ? 0 : Math.min(left, top, width - 1 - right, height - 1 - bottom);
  if (right + 1 - left >= width - 2 * margin && bottom + 1 - top >= height - 2 * margin) return { scene };
  // The outer pixels of the copy may be only partly covered, so they do not count.
  const across = Math.max(1, right - 1 - left) / (width - 2 * margin);
  const down = Math.max(1, bottom - 1 - top) / (height - 2 * margin);
  const zoom = 1 / Math.min(across, down);
  const middle = {
    x: ((left + right + 1) / 2 / width) * page.width,
    y: ((top + bottom + 1) / 2 / height) * page.height,
  };
  return { scene: asMoved(engine.move(scene, zoomTo(page, middle, zoom))), spans: [zoom * across, zoom * down] };
}

/** The nearest gesture that keeps a figure of so many pages over all of the page. */
function keptOverPage(gesture: Framing["gesture"], spans: [number, number]): Framing["gesture"] {
  const zoom = Math.max(1, gesture.zoom);
  // The figure starts at (1 − span) / 2 and ends at (1 + span) / 2.
  const [x, y] = [gesture.x, gesture.y].map((shift, axis) =>
    Math.max(1 - (zoom * (1 + spans[axis])) / 2, Math.min((zoom * (spans[axis] - 1)) / 2, shift)),
  );
  return { x, y, zoom };
}

/** Gives the gesture as it was carried out. */
export async function framed(
  engine: Engine,
  whole: SavedScene,
  small: SavedScene,
  asked: Framing,
): Promise<{ scene: SavedScene; gesture: Framing["gesture"] }> {
  const page = engine.page(whole);
  const { scene, spans } = asked.fills ? await filling(engine, whole, page, small) : { scene: whole, spans: undefined };
  const isStill = asked.gesture.x === 0 && asked.gesture.y === 0 && asked.gesture.zoom === 1;
  if (isStill) return { scene, gesture: asked.gesture };
  const gesture = spans ? keptOverPage(asked.gesture, spans) : asked.gesture;
  const { x, y, zoom } = gesture;
  return { scene: asMoved(engine.move(scene, { x: x * page.width, y: y * page.height, zoom })), gesture };
}
