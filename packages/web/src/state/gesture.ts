/** Moves the pixel p to zoom · p + (x, y), in device pixels of the stage. */
export interface Gesture {
  x: number;
  y: number;
  zoom: number;
}

export const STILL: Gesture = { x: 0, y: 0, zoom: 1 };

export const followedBy = (first: Gesture, second: Gesture): Gesture => ({
  x: second.zoom * first.x + second.x,
  y: second.zoom * first.y + second.y,
  zoom: first.zoom * second.zoom,
});

/** Past this factor, doubles would no longer place a gesture within a pixel. */
const WIDEST = 1e9;

/** The same movement in as few gestures as stay precise. */
export function condensed(gestures: Gesture[]): Gesture[] {
  const kept: Gesture[] = [];
  for (const gesture of gestures) {
    const joined = kept.length > 0 && followedBy(kept[kept.length - 1], gesture);
    if (joined && joined.zoom <= WIDEST && joined.zoom >= 1 / WIDEST) kept[kept.length - 1] = joined;
    else kept.push(gesture);
  }
  return kept;
}

/** Magnifies about a pixel that stays where it is. */
export const zoomAbout = (x: number, y: number, zoom: number): Gesture => ({
  x: x * (1 - zoom),
  y: y * (1 - zoom),
  zoom,
});
