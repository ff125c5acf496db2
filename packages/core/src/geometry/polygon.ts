// Polygons as x, y, x, y, ...

/** Twice the area, positive if the corners run clockwise on the screen. It is taken about the first, to lose no digits. */
export function signedArea(corners: ArrayLike<number>): number {
  let area = 0;
  for (let at = 2; at + 2 < corners.length; at += 2) {
    area += (corners[at] - corners[0]) * (corners[at + 3] - corners[1]);
    area -= (corners[at + 2] - corners[0]) * (corners[at + 1] - corners[1]);
  }
  return area;
}
