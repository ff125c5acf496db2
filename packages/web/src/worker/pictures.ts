import {
  type AnyScene,
  type Location,
  readScene,
  type SavedScene,
  sceneLink,
  sceneName,
  type Voxels,
} from "@fractaloom/core";
import { type BackendChoice, engineFor } from "./engines.ts";
import { bitmapOf, type Pace, paceKeeper, sendPicture } from "./news.ts";

export interface Order {
  scene: AnyScene;
  backend: BackendChoice;
  /** The stage, in device pixels. */
  width: number;
  height: number;
  moves: { x?: number; y?: number; zoom?: number; to?: string }[];
  moment?: { animation: string; time: number };
}

export interface View {
  /** The order's scene after its moves. */
  scene: SavedScene;
  link: string;
  /** What the stage shows: that scene at the stage's size, or one frame of it. */
  shown: SavedScene;
  name: string;
  isSolid: boolean;
  corner?: [number, number];
  backend: "wasm" | "js";
  fallbackReason?: string;
}

/** A picture that takes longer than this is shown band by band. */
const PATIENCE = 400;
const MOST_ORBITED_VOXELS = 200_000;

/** Checks an order, and works out its scenes. */
export async function prepare({ scene: given, backend, width, height, moves, moment }: Order): Promise<View> {
  const engine = await engineFor(backend);
  const { size, paper, dpi, ...rest } = readScene(sceneLink(given));
  const sized = { ...rest, size: `${width}x${height}` } as SavedScene;
  const moved = moves.reduce<SavedScene>((scene, move) => engine.move(scene, move), sized);
  const shown = moment ? engine.frame(moved, moment.time, moment.animation) : moved;
  const spot = engine.locate(shown, 0, 0);
  const link = sceneLink({ ...moved, size, paper, dpi });
  return {
    scene: readScene(link),
    link,
    shown,
    name: sceneName({ ...shown, size: undefined }),
    isSolid: !spot,
    corner: spot?.corner,
    backend: engine.backend,
    fallbackReason: (await engineFor("auto")).fallbackReason,
  };
}

let painting = new AbortController();

/** Sends the picture, and earlier ones as it forms. Returns nothing if it was stopped. */
export async function paint(
  scene: SavedScene,
  backend: BackendChoice,
): Promise<{ pace: Pace; notes: string[] } | undefined> {
  painting = new AbortController();
  const { signal } = painting;
  const engine = await engineFor(backend);
  const [keeper, notes] = [paceKeeper(), [] as string[]];
  let [previewed, sending] = [performance.now(), Promise.resolve()];
  try {
    const picture = await engine.render(scene, {
      signal,
      onNote: (note) => notes.push(note),
      onProgress(progress) {
        keeper.hear(progress);
        if (!progress.preview || (progress.unit !== "points" && performance.now() - previewed < PATIENCE)) return;
        const preview = progress.preview();
        sending = sending.then(() => sendPicture(preview));
        previewed = performance.now();
      },
    });
    await sending;
    await sendPicture(picture);
    return { pace: keeper.pace(), notes };
  } catch (error) {
    await sending;
    if (signal.aborted) return undefined;
    throw error;
  }
}

export const stopPainting = (): void => painting.abort();

export const locate = async (
  scene: SavedScene,
  backend: BackendChoice,
  x: number,
  y: number,
): Promise<Location | undefined> => (await engineFor(backend)).locate(scene, x, y);

/** The scene with its present window written out, so that it stays put while the figure changes. */
export const pinned = async (scene: SavedScene): Promise<SavedScene> => (await engineFor("auto")).move(scene, {});

/** Nothing where there are too many to turn smoothly. */
export async function voxels(scene: SavedScene, backend: BackendChoice): Promise<Voxels | undefined> {
  const found = (await engineFor(backend)).voxels(scene);
  return found && found.data.length / 4 <= MOST_ORBITED_VOXELS ? found : undefined;
}

export async function thumbnail(scene: AnyScene, width: number, height: number): Promise<ImageBitmap> {
  const modest = { ...scene, size: `${width}x${height}`, paper: undefined, points: undefined, strokeWidth: undefined };
  return bitmapOf(await (await engineFor("auto")).render(modest));
}
