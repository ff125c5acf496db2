// What gestures and the stage's buttons do to the view.
import { computed, signal } from "@preact/signals";
import { edit } from "./actions.ts";
import { request } from "./drawing.ts";
import { mapsFact } from "./facts.ts";
import { type Gesture, zoomAbout } from "./gesture.ts";
import { kind, middle, textOf, view, viewKeys } from "./signals.ts";

const DEGREES_TO_A_PIXEL = 0.4;
const CLOSENESS = { least: 0.5, most: 20 };
/** Closer than this, turning would swing the figure out of the view, so dragging pans. */
const CLOSEST_TURNING_ZOOM = 3;

/** A closer look at voxels, which only the WebGL view has. It is not part of the scene. */
export const closeness = signal(1);

/** The figure is a flat picture of maps in space. */
const isProjected = computed(() =>
  kind.value?.plays.some((play) => play.way === "maps" && mapsFact(play.key)?.dimensions === 3),
);

/** Where the eye is, in degrees. While the field holds half-typed text, it is where it last was. */
export function direction(): { azimuth: number; elevation: number } {
  const read = (text: string): number[] => text.split(",").map(Number);
  const typed = read(textOf("direction"));
  const isWhole = typed.length === 2 && typed.every(Number.isFinite);
  const [azimuth, elevation] = isWhole ? typed : read(String(view.value?.scene.direction ?? "0,0"));
  return { azimuth, elevation };
}

function turn({ x, y }: Gesture): void {
  const { azimuth, elevation } = direction();
  const rate = DEGREES_TO_A_PIXEL / devicePixelRatio;
  const turned = [(azimuth - x * rate) % 360, Math.max(-90, Math.min(90, elevation + y * rate))];
  void edit({ direction: turned.map((angle) => Number(angle.toFixed(1))).join(",") });
}

/** Pans and zooms a flat figure, and turns one in space. */
export function navigate(gesture: Gesture): void {
  const { isSolid, zoom = 1 } = view.value ?? {};
  const turns = isSolid || (isProjected.value && zoom < CLOSEST_TURNING_ZOOM);
  if (turns && gesture.zoom === 1) turn(gesture);
  else if (isSolid)
    closeness.value = Math.max(CLOSENESS.least, Math.min(CLOSENESS.most, closeness.value * gesture.zoom));
  else void request({ moves: [{ type: "gesture", ...gesture }], cause: "gesture" });
}

/** A zoom that was aimed at nothing, and so steers to the figure. */
export const zoomBy = (zoom: number): void => navigate({ ...zoomAbout(middle(), zoom), steers: true });

export const goTo = (to: string): Promise<void> => request({ moves: [{ type: "go", to }], cause: "" });

export const returnToFigure = (): Promise<void> => request({ moves: [{ type: "return" }], cause: "" });

export function resetView(): Promise<void> {
  closeness.value = 1;
  const keys = view.value?.isSolid ? ["direction"] : viewKeys.value;
  return edit(Object.fromEntries(keys.map((key) => [key, ""])), "");
}
