// Zooms as the gestures that `engine.move` takes.
import type { Size } from "./page.ts";
import type { Point } from "./placement.ts";

type Gesture = Point & { zoom: number };

/** Magnifies, and brings a pixel to the middle. */
export const zoomTo = ({ width, height }: Size, { x, y }: Point, zoom: number): Gesture => ({
  x: width / 2 - zoom * x,
  y: height / 2 - zoom * y,
  zoom,
});

export const zoomAboutMiddle = (stage: Size, zoom: number): Gesture =>
  zoomTo(stage, { x: stage.width / 2, y: stage.height / 2 }, zoom);
