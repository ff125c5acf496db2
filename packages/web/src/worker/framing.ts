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

/** The scene, magnified until what is drawn reaches all sides. That is measured on `small`, a copy of the same shape. */
async function filling(engine: Engine, scene: SavedScene, page: Size, small: SavedScene): Promise<SavedScene> {
  const picture = await engine.render({ ...small, points: undefined });
  const bounds = inkBounds(picture, engine.page(small).background);
  if (!bounds) return scene;
  const [left, top, right, bottom] = bounds;
  const { width, height } = picture;
  // A fitted figure touches its margin somewhere.
  const margin = scene.margin === undefined ? 0 : Math.min(left, top, width - 1 - right, height - 1 - bottom);
  const shortfall = Math.max((width - 2 * margin) / (right + 1 - left), (height - 2 * margin) / (bottom + 1 - top));
  if (shortfall <= 1) return scene;
  // The outer pixels of the copy may be only partly covered, so they are cut off too.
  const zoom = shortfall * (1 + 2 / Math.max(2, Math.min(right - left, bottom - top)));
  const middle = {
    x: ((left + right + 1) / 2 / width) * page.width,
    y: ((top + bottom + 1) / 2 / height) * page.height,
  };
  return asMoved(engine.move(scene, zoomTo(page, middle, zoom)));
}

export async function framed(
  engine: Engine,
  scene: SavedScene,
  small: SavedScene,
  { fills, gesture }: Framing,
): Promise<SavedScene> {
  const page = engine.page(scene);
  const start = fills ? await filling(engine, scene, page, small) : scene;
  const { x, y, zoom } = gesture;
  if (x === 0 && y === 0 && zoom === 1) return start;
  return asMoved(engine.move(start, { x: x * page.width, y: y * page.height, zoom }));
}
