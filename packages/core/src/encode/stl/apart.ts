// The surface of cubes, parted by a hair wherever they meet only at an edge or a corner.
//
// Four faces at one edge, or two cones at one point, make a mesh that slicers call broken. So the faces round each
// corner are sorted into fans, each a closed ring, and where there are several, each gets a vertex of its own.

import { once } from "../../once.ts";
import type { Corners, Surface } from "./corners.ts";
import { AXES, isFilled, OCTANTS, OWN_OCTANT, PATTERNS } from "./corners.ts";

/** The hair, in cubes. It is far too little to print, and ten times what editors take for one point at 1 mm a cube. */
const USUAL_HAIR = 2 ** -10;

/** Far from the origin it is this share of a coordinate, so that single precision can still show it. */
const RELATIVE_HAIR = 2 ** -22;

/** A face at a corner: the filled octant that it belongs to, and the axis along which it looks at an empty one. */
interface Face {
  octant: number;
  axis: number;
}

const keyOf = ({ octant, axis }: Face): number => 3 * octant + axis;

/** −1 or 1: the side of the corner that an octant is on. */
const sideOf = (octant: number, axis: number): number => 2 * ((octant >> axis) & 1) - 1;

/** The face that goes on from the edge of `face` that lies toward `across`. Cubes that share only the edge stay apart. */
function nextFace(pattern: number, { octant, axis }: Face, across: number): Face {
  const beside = octant ^ (1 << across);
  const diagonal = beside ^ (1 << axis);
  if (!isFilled(pattern, beside)) return { octant, axis: across };
  return isFilled(pattern, diagonal) ? { octant: diagonal, axis: across } : { octant: beside, axis };
}

function fansOf(pattern: number): Face[][] {
  const faces = OCTANTS.flatMap((octant) => AXES.map((axis) => ({ octant, axis }))).filter(
    ({ octant, axis }) => isFilled(pattern, octant) && !isFilled(pattern, octant ^ (1 << axis)),
  );
  const seen = new Set<number>();
  function fanFrom(face: Face): Face[] {
    if (seen.has(keyOf(face))) return [];
    seen.add(keyOf(face));
    const edges = AXES.filter((across) => across !== face.axis);
    return [face, ...edges.flatMap((across) => fanFrom(nextFace(pattern, face, across)))];
  }
  return faces.map(fanFrom).filter((fan) => fan.length > 0);
}

/** By pattern and by face: its vertex, in hairs from the corner. Each fan draws back toward the middle of its faces. */
const vertexShifts = once(() =>
  Array.from({ length: PATTERNS }, (_, pattern) => {
    const fans = fansOf(pattern);
    const shifts: number[][] = [];
    for (const fan of fans) {
      const pull = (along: number): number =>
        fan.reduce((sum, { octant, axis }) => sum + (axis === along ? 0 : sideOf(octant, along)), 0);
      const shift = AXES.map((along) => (fans.length > 1 ? Math.sign(pull(along)) : 0));
      for (const face of fan) shifts[keyOf(face)] = shift;
    }
    return shifts;
  }),
);

/** The face of the cube in `octant` that has `corner` as its lowest point. */
function polygonOf(corners: Corners, corner: number, { octant, axis }: Face, hair: number): number[][] {
  // Seen from outside, the face turns from the first of these axes to the second.
  const others = [(axis + 1) % 3, (axis + 2) % 3];
  const [first, second] = octant === OWN_OCTANT ? others.reverse() : others;
  const stops = [0, 1 << first, (1 << first) | (1 << second), 1 << second];
  const polygon: number[][] = [];
  let apex = 0;
  for (const [turn, stop] of stops.entries()) {
    const here = corners.neighbour(corner, stop, 1);
    const pattern = corners.patternOf(here);
    const position = corners.positionOf(here);
    const cube = octant ^ stop;
    const shift = vertexShifts()[pattern][keyOf({ octant: cube, axis })];
    polygon.push(position.map((coordinate, at) => coordinate + hair * shift[at]));

    // Two cubes that share only the next edge may still be in one fan at each end of it. Bending it inward parts them.
    const across = turn % 2 ? first : second;
    const beside = cube ^ (1 << across);
    if (isFilled(pattern, beside) || !isFilled(pattern, beside ^ (1 << axis))) continue;
    const reach = (at: number): number => (at === axis || at === across ? hair : 0.5);
    apex = polygon.push(position.map((coordinate, at) => coordinate + sideOf(cube, at) * reach(at))) - 1;
  }
  // A fan about the middle of an edge has no triangle that is nearly a line.
  return [...polygon.slice(apex), ...polygon.slice(0, apex)];
}

export function surfaceApart(corners: Corners): Surface {
  const farthest = Math.max(...[...corners.least, ...corners.most].map(Math.abs));
  const hair = Math.max(USUAL_HAIR, RELATIVE_HAIR * farthest);
  function polygonsAt(corner: number): number[][][] {
    const pattern = corners.patternOf(corner);
    const isOwnFilled = isFilled(pattern, OWN_OCTANT);
    const polygons: number[][][] = [];
    for (const axis of AXES) {
      const below = OWN_OCTANT ^ (1 << axis);
      if (isFilled(pattern, below) === isOwnFilled) continue;
      polygons.push(polygonOf(corners, corner, { octant: isOwnFilled ? OWN_OCTANT : below, axis }, hair));
    }
    return polygons;
  }
  return { growth: 0, polygonsAt };
}
