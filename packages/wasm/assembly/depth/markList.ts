// A list of marks has three doubles for a mark's head, and then three for each point.
import { greater, lesser, whole } from "../scalars";

export const HEAD_BYTES = 24;
export const POINT_BYTES = 24;

export function endOfMark(mark: usize): usize {
  return mark + HEAD_BYTES + (whole(load<f64>(mark)) << 3);
}

/** What `measurePolygon` finds: the least y, the greatest y, the least and the greatest depth, and the two slopes. */
export const measured = memory.data(48, 16);

export function measurePolygon(mark: usize): void {
  const end = endOfMark(mark);
  let highest = Infinity;
  let lowest = -Infinity;
  let farthest = Infinity;
  let nearest = -Infinity;
  let normalX: f64 = 0;
  let normalY: f64 = 0;
  let normalZ: f64 = 0;
  const z0 = load<f64>(mark, HEAD_BYTES + 16);
  for (let to = mark + HEAD_BYTES, from = end - POINT_BYTES; to < end; from = to, to += POINT_BYTES) {
    const x = load<f64>(to);
    const y = load<f64>(to, 8);
    const z = load<f64>(to, 16);
    highest = lesser(highest, y);
    lowest = greater(lowest, y);
    farthest = lesser(farthest, z);
    nearest = greater(nearest, z);
    normalX += (load<f64>(from, 8) - y) * (load<f64>(from, 16) - z0 + (z - z0));
    normalY += (load<f64>(from, 16) - z) * (load<f64>(from) + x);
    normalZ += (load<f64>(from) - x) * (load<f64>(from, 8) + y);
  }
  store<f64>(measured, highest);
  store<f64>(measured, lowest, 8);
  store<f64>(measured, farthest, 16);
  store<f64>(measured, nearest, 24);
  store<f64>(measured, -normalX / normalZ, 32);
  store<f64>(measured, -normalY / normalZ, 40);
}
