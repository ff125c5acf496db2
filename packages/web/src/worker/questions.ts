// What the page asks about a scene.
import type { Location, SavedScene, Step, Voxels } from "@fractaloom/core";
import { type BackendChoice, engineFor } from "./engines.ts";
import type { Size } from "./page.ts";
import { type PlanePlacement, type Point, pixelOfCell, planePlacement } from "./placement.ts";

/** More would not turn smoothly on a modest graphics card. */
const MOST_ORBITED_VOXELS = 200_000;

export const steps = async (scene: SavedScene, animation: string): Promise<Step[]> =>
  (await engineFor("auto")).steps(scene, animation);

export const locate = async (
  scene: SavedScene,
  backend: BackendChoice,
  { x, y }: Point,
): Promise<Location | undefined> => (await engineFor(backend)).locate(scene, x, y);

/** The scene with its present window written out, so that it stays put while the figure changes. */
export const pinned = async (scene: SavedScene): Promise<SavedScene> => (await engineFor("auto")).move(scene, {});

export const placement = async (scene: SavedScene, stage: Size): Promise<PlanePlacement> =>
  planePlacement(await engineFor("auto"), scene, stage);

export async function pixelsOfCells(scene: SavedScene, stage: Size, cells: bigint[][]): Promise<Point[]> {
  const engine = await engineFor("auto");
  return cells.map((cell) => pixelOfCell(engine, scene, stage, cell));
}

/** Nothing where there are too many to turn smoothly. */
export async function voxels(scene: SavedScene, backend: BackendChoice): Promise<Voxels | undefined> {
  const found = (await engineFor(backend)).voxels(scene);
  return found && found.data.length / 4 <= MOST_ORBITED_VOXELS ? found : undefined;
}
