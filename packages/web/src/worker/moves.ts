// The ways in which a view can be moved.
import type { Engine, SavedScene } from "@fractaloom/core";
import { type Size, sidesOf } from "./page.ts";
import { type PlanePlacement, planePlacement } from "./placement.ts";
import { backToFigure, zoomSteered } from "./steering.ts";
import { zoomAboutMiddle } from "./zooms.ts";

/** A zoom that is off by less than this share was only rounded, or had a border to allow for. */
const ROUNDING = 0.3;

export type Move =
  /** Takes the pixel p to zoom · p + (x, y). One that `steers` zooms about the middle, and keeps the figure in sight. */
  | { type: "gesture"; x: number; y: number; zoom: number; steers?: boolean }
  /** Centres the view on coordinates. */
  | { type: "go"; to: string }
  /** From an empty view to the nearest part of the figure. */
  | { type: "return" }
  /** Puts the plane back where it was, after an edit has changed the figure's bounds and so its fitted view. */
  | { type: "hold"; placement: PlanePlacement };

/** Grows in proportion as a view is magnified. */
function closenessOf(engine: Engine, scene: SavedScene): number {
  const { zoom, cells } = engine.move(scene, {});
  return zoom === undefined ? 1 / sidesOf(cells)[0] : Number(zoom);
}

/** Why a steered zoom went less far than it was asked to, if it did. */
export function shortfallOf(engine: Engine, before: SavedScene, after: SavedScene, move: Move): string | undefined {
  if (move.type !== "gesture" || !move.steers) return undefined;
  const share = closenessOf(engine, after) / closenessOf(engine, before) / move.zoom;
  if (share < 1 - ROUNDING) {
    // A lattice's level adds cells around it, and none inside.
    const hasFinerLevels = "level" in after && "zoom" in after;
    return `This is as close as there is detail to see.${hasFinerLevels ? " A higher level has more." : ""}`;
  }
  return share > 1 + ROUNDING ? "This is as far out as there is something to see." : undefined;
}

/** `scene` has the size of `stage`. */
export async function makeMove(engine: Engine, scene: SavedScene, stage: Size, move: Move): Promise<SavedScene> {
  switch (move.type) {
    case "gesture":
      return move.steers ? zoomSteered(engine, scene, stage, move.zoom) : engine.move(scene, move);
    case "go":
      return engine.move(scene, { to: move.to });
    case "return":
      return backToFigure(engine, scene, stage);
    case "hold": {
      const { centre, scale } = move.placement;
      const zoom = scale / planePlacement(engine, scene, stage).scale;
      return engine.move(scene, { ...zoomAboutMiddle(stage, zoom), to: `${centre.x},${centre.y}` });
    }
  }
}
