// Where a figure's coordinates fall on the stage, in doubles: enough for handles and arrows in a view that is not deep.
import type { Engine, SavedScene } from "@fractaloom/core";
import type { Size } from "./page.ts";

export interface Point {
  x: number;
  y: number;
}

export interface PlanePlacement {
  /** The point of the plane that is in the middle of the stage. */
  centre: Point;
  /** Pixels to the unit. */
  scale: number;
}

/** The engine rounds coordinates to a part of a pixel. Measuring over this many pixels makes that error vanish. */
const BASELINE = 1e6;

function pointOf(coordinates: unknown): Point {
  const [x, y] = String(coordinates).split(",").map(Number);
  return { x, y };
}

export function planePlacement(engine: Engine, scene: SavedScene, { width, height }: Size): PlanePlacement {
  const centre = pointOf(engine.locate(scene, width / 2, height / 2)?.at);
  const farRight = pointOf(engine.locate(scene, width / 2 + BASELINE, height / 2)?.at);
  return { centre, scale: BASELINE / (farRight.x - centre.x) };
}

/**
 * The pixel at the middle of a lattice's cell. Going to the cell shifts the window's origin by the cell's offset from
 * the middle of the stage. Panning right and down shows what one pixel adds to the origin, on square and hexagonal
 * lattices alike, so the offset in pixels is the solution of two linear equations.
 */
export function pixelOfCell(engine: Engine, scene: SavedScene, { width, height }: Size, cell: bigint[]): Point {
  const origin = pointOf(engine.move(scene, {}).origin);
  const shiftBy = (move: Parameters<Engine["move"]>[1]): Point => {
    const shifted = pointOf(engine.move(scene, move).origin);
    return { x: shifted.x - origin.x, y: shifted.y - origin.y };
  };
  const right = shiftBy({ x: -BASELINE });
  const down = shiftBy({ y: -BASELINE });
  const offset = shiftBy({ to: cell.join(",") });
  const determinant = right.x * down.y - right.y * down.x;
  return {
    x: width / 2 + (BASELINE * (offset.x * down.y - offset.y * down.x)) / determinant,
    y: height / 2 + (BASELINE * (right.x * offset.y - right.y * offset.x)) / determinant,
  };
}
