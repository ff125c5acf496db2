// The same picture on another page: a saved file's on the stage, or the stage's in a file.
import { type AnyScene, type Engine, InputError, type SavedScene } from "@fractaloom/core";

export interface Size {
  width: number;
  height: number;
}

export interface Page extends Size {
  dpi?: number;
}

/** Keys that count pixels, and the ranges that the engine takes. */
const IN_PIXELS = {
  strokeWidth: { least: 0.05, most: 200 },
  dotSize: { least: 1, most: 32 },
};

/** The engine measures lengths such as 0.3mm at this resolution, unless a scene has its own. */
export const SCREEN_DPI = 96;
const DPI_RANGE = { least: 1, most: 9600 };

/** Windows are written with seven digits, so beyond this many cells one that was panned may look whole. */
const LARGEST_COUNTED_WINDOW = 1e5;
/** Two shapes that differ by less than this share leave no bar that can be seen. */
const SAME_SHAPE = 0.002;

/** Two widths that differ by less than this share look alike. */
const SAME_WEIGHT = 0.05;

export const sizeText = ({ width, height }: Size): string => `${width}x${height}`;

export const sidesOf = (text: unknown): number[] => String(text).split("x").map(Number);

/**
 * How much larger a picture is on one page than on another. It goes by the shorter sides, so that the way there and
 * the way back always multiply to 1, and saving and opening a picture over and over leaves it as it was.
 */
export const growthBetween = (from: Size, to: Size): number =>
  Math.min(to.width, to.height) / Math.min(from.width, from.height);

const within = (value: number, { least, most }: { least: number; most: number }): number =>
  Number(Math.max(least, Math.min(most, value)).toPrecision(5));

/** A scene that was made for the page `from`, with its strokes and dots grown to keep their weight on `to`. */
export function grown(scene: SavedScene, from: Page, to: Size): SavedScene {
  const growth = growthBetween(from, to);
  const result = { ...scene };
  for (const [key, range] of Object.entries(IN_PIXELS)) {
    if (Number(scene[key]) > 0 && growth !== 1) result[key] = within(Number(scene[key]) * growth, range);
  }
  // A stroke in millimetres keeps its length, and the resolution grows instead. On paper it is already settled.
  const isPrinted = /(mm|cm|pt|in)\s*$/i.test(String(scene.strokeWidth));
  if (isPrinted && scene.paper === undefined) result.dpi ??= within((from.dpi ?? SCREEN_DPI) * growth, DPI_RANGE);
  return result;
}

/**
 * The sizes that a kind chooses have a least value, so on a small stage its lines and dots are heavier than on a large
 * page. This gives the keys that keep their weight: none where the page's own sizes already do.
 */
export function sizesOfStage(engine: Engine, staged: SavedScene, placed: SavedScene): Record<string, number> {
  const stage = engine.page(staged);
  const page = engine.page(placed);
  const sizes = Object.entries(IN_PIXELS).flatMap(([key, range]) => {
    const onStage = stage.usualSizes?.[key as keyof typeof IN_PIXELS];
    const onPage = page.usualSizes?.[key as keyof typeof IN_PIXELS];
    if (!onStage || !onPage) return [];
    const wanted = onStage * growthBetween(stage, page);
    // On a poster the kind's own size may be past what a scene can ask for.
    const isNeeded = Math.abs(wanted / onPage - 1) > SAME_WEIGHT && onPage <= range.most;
    return isNeeded ? [[key, within(wanted, range)]] : [];
  });
  return Object.fromEntries(sizes);
}

const isCounted = (cells: unknown): boolean =>
  /^[^.]+x[^.]+$/.test(String(cells)) && sidesOf(cells).every((side) => side < LARGEST_COUNTED_WINDOW);

/** A move may end on whole cells by chance. A decimal point then tells its window from one that was counted out. */
export const asMoved = (scene: SavedScene): SavedScene =>
  isCounted(scene.cells) ? { ...scene, cells: `${scene.cells}.0` } : scene;

/**
 * A window that came from panning and zooming has the shape of the stage that it was made on. On a page of another
 * shape it is widened, so that no bars stand beside it. A window of whole cells was counted out, and stays as it is.
 */
export function filled(engine: Engine, scene: SavedScene): SavedScene {
  const sides = sidesOf(scene.cells);
  if (scene.origin === undefined || sides.length < 2 || isCounted(scene.cells)) return scene;
  const widened = engine.move(scene, {});
  const isWider = sidesOf(widened.cells).some((side, axis) => side > sides[axis] * (1 + SAME_SHAPE));
  return isWider ? widened : scene;
}

/** The page that a scene asks for, if that matters to its look and it can be made. */
export function ownPage(engine: Engine, scene: SavedScene): Page | undefined {
  const hasPage = scene.size !== undefined || scene.paper !== undefined;
  if (!hasPage || !Object.keys(IN_PIXELS).some((key) => key in scene)) return undefined;
  try {
    return engine.page(scene);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function withoutPage(scene: SavedScene): SavedScene {
  const { size: _size, paper: _paper, dpi: _dpi, margin: _margin, ...rest } = scene;
  return rest as SavedScene;
}

/** The scene at a small size, without what would be too slow or too heavy for that. */
export const asThumbnail = (scene: AnyScene, size: Size): AnyScene => ({
  ...scene,
  size: sizeText(size),
  paper: undefined,
  margin: undefined,
  points: undefined,
  strokeWidth: undefined,
  dotSize: undefined,
});

/** The scene at the stage's size, looking as it does on its own page. */
export function onStage(engine: Engine, scene: SavedScene, stage: Size): SavedScene {
  const own = ownPage(engine, scene);
  const sized = { ...withoutPage(scene), size: sizeText(stage) };
  return filled(engine, own ? grown(sized, own, stage) : sized);
}
