// The order in which a pen draws paths.

import { IntList } from "../intList.ts";
import { checkpointAt } from "../pace.ts";
import type { Paths } from "./paths.ts";
import { PointTree } from "./pointTree.ts";

/** A closed path may be begun at up to this many of its corners. More would shorten the route by very little. */
const MOST_STARTS = 16;

/** A path, and the point of it at which the pen comes down. */
export interface Leg {
  path: number;
  start: number;
}

/**
 * From the page's top-left corner, the pen always goes on to the nearest place where a path that is left may begin.
 * A k-d tree finds that, so n paths take time of the order of n log n.
 */
export function* shortRoute(paths: Paths): Generator<Leg> {
  // The places where the pen may come down. Those of one path are numbered in a row.
  const points = new IntList();
  const owners = new IntList();
  for (let path = 0; path < paths.count; path++) {
    const first = paths.firstOf(path);
    const steps = paths.lastOf(path) - first;
    const isLoop = steps > 0 && paths.isClosed(path);
    const stride = Math.max(1, isLoop ? Math.ceil(steps / MOST_STARTS) : steps);
    for (let step = 0; step <= steps - Number(isLoop); step += stride) {
      points.push(first + step);
      owners.push(path);
    }
  }
  const xs = paths.xs.items;
  const ys = paths.ys.items;
  const inUse = points.items.subarray(0, points.length);
  const places = new PointTree(
    inUse.map((point) => xs[point]),
    inUse.map((point) => ys[point]),
    points.length,
  );

  let x = 0;
  let y = 0;
  for (let leg = 0; leg < paths.count; leg++) {
    checkpointAt(leg);
    let place = places.nearest(x, y);
    const path = owners.items[place];
    const start = points.items[place];
    while (place > 0 && owners.items[place - 1] === path) place--;
    for (; place < owners.length && owners.items[place] === path; place++) places.remove(place);
    yield { path, start };
    const end = paths.isClosed(path) ? start : paths.firstOf(path) + paths.lastOf(path) - start;
    x = xs[end];
    y = ys[end];
  }
}

/** The paths as they come, each from its first point. */
export function* plainRoute(paths: Paths): Generator<Leg> {
  for (let path = 0; path < paths.count; path++) {
    checkpointAt(path);
    yield { path, start: paths.firstOf(path) };
  }
}
