// What gestures and the stage's buttons do to the view.
import { signal } from "@preact/signals";
import type { Drawing } from "./drawing.ts";
import { type Gesture, zoomAbout } from "./gesture.ts";
import type { Movable } from "./pointers.ts";
import type { Signals } from "./signals.ts";

const DEGREES_TO_A_PIXEL = 0.4;
const CLOSENESS = { least: 0.5, most: 20 };
/** Closer than this, turning would swing the figure out of the view, so dragging pans. */
const CLOSEST_TURNING_ZOOM = 3;

export class Navigation implements Movable {
  /** A closer look at voxels, which only the WebGL view has. It is not part of the scene. */
  readonly closeness = signal(1);

  constructor(
    private readonly state: Signals,
    private readonly drawing: Drawing,
  ) {}

  /** Where the eye is, in degrees. While the field holds half-typed text, it is where it last was. */
  direction(): { azimuth: number; elevation: number } {
    const read = (text: string): number[] => text.split(",").map(Number);
    const typed = read(this.state.textOf("direction"));
    const isWhole = typed.length === 2 && typed.every(Number.isFinite);
    const [azimuth, elevation] = isWhole ? typed : read(String(this.state.view.value?.scene.direction ?? "0,0"));
    return { azimuth, elevation };
  }

  private turn({ x, y }: Gesture): void {
    const { azimuth, elevation } = this.direction();
    const rate = DEGREES_TO_A_PIXEL / devicePixelRatio;
    const turned = [(azimuth - x * rate) % 360, Math.max(-90, Math.min(90, elevation + y * rate))];
    void this.drawing.edit({ direction: turned.map((angle) => Number(angle.toFixed(1))).join(",") });
  }

  /** Pans and zooms a flat figure, and turns one in space. */
  navigate(gesture: Gesture): void {
    const { isSolid, idle = [], zoom = 1 } = this.state.view.value ?? {};
    const hasDirection = this.state.kind.value?.parameters.some(({ key }) => key === "direction");
    const turns = hasDirection && !idle.includes("direction") && zoom < CLOSEST_TURNING_ZOOM;
    const closer = this.closeness.value * gesture.zoom;
    if (turns && gesture.zoom === 1) this.turn(gesture);
    else if (isSolid) this.closeness.value = Math.max(CLOSENESS.least, Math.min(CLOSENESS.most, closer));
    else void this.drawing.request({ moves: [{ type: "gesture", ...gesture }], cause: "gesture" });
  }

  /** A zoom that was aimed at nothing, and so steers to the figure. */
  zoomBy(zoom: number): void {
    this.navigate({ ...zoomAbout(this.state.middle(), zoom), steers: true });
  }

  goTo(to: string): Promise<void> {
    return this.drawing.request({ moves: [{ type: "go", to }], cause: "" });
  }

  returnToFigure(): Promise<void> {
    return this.drawing.request({ moves: [{ type: "return" }], cause: "" });
  }

  reset(): void {
    this.closeness.value = 1;
    const keys = this.state.view.value?.isSolid ? ["direction"] : this.state.viewKeys.value;
    void this.drawing.edit(Object.fromEntries(keys.map((key) => [key, ""])), "");
  }
}
