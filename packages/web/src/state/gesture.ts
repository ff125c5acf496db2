/** Moves the pixel p to zoom · p + (x, y), in device pixels of the stage. */
export interface Gesture {
  x: number;
  y: number;
  zoom: number;
}

export const STILL: Gesture = { x: 0, y: 0, zoom: 1 };

export const followedBy = (first: Gesture, second: Gesture): Gesture =>
  first === STILL || second === STILL
    ? [first, second][Number(first === STILL)]
    : { x: second.zoom * first.x + second.x, y: second.zoom * first.y + second.y, zoom: first.zoom * second.zoom };

/** Magnifies about a pixel that stays where it is. */
export const zoomAbout = (x: number, y: number, zoom: number): Gesture => ({
  x: x * (1 - zoom),
  y: y * (1 - zoom),
  zoom,
});
