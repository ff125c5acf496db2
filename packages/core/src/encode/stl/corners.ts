import { IntList } from "../intList.ts";
import { checkpointAt } from "../pace.ts";
import { PointIndex } from "../pointIndex.ts";

export const AXES = [0, 1, 2];

/**
 * The eight cubes round a corner are its octants, numbered with bit k set for those on the upper side along axis k.
 * A cube has the coordinates of its lowest corner, whose last octant it is.
 */
export const OCTANTS = [0, 1, 2, 3, 4, 5, 6, 7];
export const OWN_OCTANT = 7;

/** A pattern says which octants of a corner are filled, a bit for each. */
export const PATTERNS = 256;
export const isFilled = (pattern: number, octant: number): boolean => ((pattern >> octant) & 1) === 1;

/** Every corner of a set of cubes, with its pattern. */
export class Corners {
  private readonly points = new PointIndex(3);
  private readonly patterns = new IntList();
  /** By axis: the coordinates of the outermost corners. */
  readonly least = [Infinity, Infinity, Infinity];
  readonly most = [-Infinity, -Infinity, -Infinity];

  /** `voxels` has x, y, z and a value for each. */
  constructor(voxels: Int32Array) {
    for (let at = 0; at < voxels.length; at += 4) {
      checkpointAt(at);
      for (const axis of AXES) {
        this.least[axis] = Math.min(this.least[axis], voxels[at + axis]);
        this.most[axis] = Math.max(this.most[axis], voxels[at + axis] + 1);
      }
      for (const step of OCTANTS) {
        const x = voxels[at] + (step & 1);
        const y = voxels[at + 1] + ((step >> 1) & 1);
        const corner = this.points.add(x, y, voxels[at + 2] + (step >> 2));
        if (corner === this.patterns.length) this.patterns.push(0);
        this.patterns.items[corner] |= 1 << (OWN_OCTANT ^ step);
      }
    }
  }

  get count(): number {
    return this.points.count;
  }

  patternOf(corner: number): number {
    return this.patterns.items[corner];
  }

  positionOf(corner: number): number[] {
    const { xs, ys, zs } = this.points;
    return [xs.items[corner], ys.items[corner], zs.items[corner]];
  }

  /** The corner that is `step` further on along each axis whose bit is set in `axes`. There must be one. */
  neighbour(corner: number, axes: number, step: 1 | -1): number {
    const { xs, ys, zs } = this.points;
    return this.points.find(
      xs.items[corner] + step * (axes & 1),
      ys.items[corner] + step * ((axes >> 1) & 1),
      zs.items[corner] + step * (axes >> 2),
    );
  }

  /** The number of solid parts, by union-find. Cubes that share a face are joined, and if `touchJoins`, any that meet. */
  countParts(touchJoins: boolean): number {
    // Each cube goes by the number of its lowest corner.
    const parents = new Int32Array(this.count).map((_, corner) => corner);
    function rootOf(cube: number): number {
      while (parents[cube] !== cube) {
        parents[cube] = parents[parents[cube]];
        cube = parents[cube];
      }
      return cube;
    }
    const byFace = [OWN_OCTANT, ...AXES.map((axis) => OWN_OCTANT ^ (1 << axis))];
    let parts = 0;
    for (let corner = 0; corner < this.count; corner++) {
      checkpointAt(corner);
      const pattern = this.patternOf(corner);
      if (isFilled(pattern, OWN_OCTANT)) parts++;
      else if (!touchJoins) continue;
      let shared: number | undefined;
      for (const octant of touchJoins ? OCTANTS : byFace) {
        if (!isFilled(pattern, octant)) continue;
        const root = rootOf(this.neighbour(corner, OWN_OCTANT ^ octant, -1));
        shared ??= root;
        if (root !== shared) parts--;
        parents[root] = shared;
      }
    }
    return parts;
  }
}

/** The surface of a solid, which is made a corner at a time. */
export interface Surface {
  /** How far it stands out beyond the cubes, in their widths. */
  growth: number;
  /** The polygons that belong to a corner, anticlockwise from outside. Each is cut into a fan about its first point. */
  polygonsAt(corner: number): number[][][];
}
