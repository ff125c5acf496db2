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

/** By the parity of the edges that a ray to the right crosses. */
export function encloses(corners: ArrayLike<number>, x: number, y: number): boolean {
  let isInside = false;
  for (let to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2) {
    if (corners[from + 1] > y === corners[to + 1] > y) continue;
    const share = (y - corners[from + 1]) / (corners[to + 1] - corners[from + 1]);
    if (x < corners[from] + share * (corners[to] - corners[from])) isInside = !isInside;
  }
  return isInside;
}

/** The distance from a point to the nearest edge. It is negative outside. */
export function depthIn(corners: ArrayLike<number>, x: number, y: number): number {
  let least = Infinity;
  for (let to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2) {
    const [right, down] = [corners[to] - corners[from], corners[to + 1] - corners[from + 1]];
    const [offX, offY] = [x - corners[from], y - corners[from + 1]];
    const share = Math.max(0, Math.min(1, (offX * right + offY * down) / (right * right + down * down) || 0));
    least = Math.min(least, Math.hypot(offX - share * right, offY - share * down));
  }
  return encloses(corners, x, y) ? least : -least;
}
