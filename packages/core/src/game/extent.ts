import { refuse } from "../errors.ts";
import type { Affine } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import { apply as applyTo, type Game, playPlainly, type Vector } from "./game.ts";

/** Where a game's attractor lies. */
export interface Extent {
  mean: Vector;
  /** Points to fit a view to. */
  outline: Vector[];
  box: Box;
  /** False where some map does not contract: stray points may then fall outside any box. */
  certain: boolean;
  /** Jumps until a chain has forgotten its start, to the precision of the kernels. */
  burnIn: number;
}

const AXES = [0, 1, 2];
const SAMPLES = 20_000;
/** Where every map contracts and any may follow any, fixed points give the tips, and fewer samples do for the rest. */
const FEW_SAMPLES = 3000;
const DIVERGES = "the system diverges: on average its maps do not shrink, so points fly off. Scale the maps down.";

const dot = (first: number[], second: number[]): number =>
  first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
const length = (vector: number[]): number => Math.sqrt(dot(vector, vector));
const column = (map: Affine, axis: number): number[] =>
  [
    [map.xx, map.yx, map.zx],
    [map.xy, map.yy, map.zy],
    [map.xz, map.yz, map.zz],
    [map.tx, map.ty, map.tz],
  ][axis];
const vectorOf = ([x, y, z]: number[]): Vector => ({ x, y, z });
const partsOf = ({ x, y, z }: Vector): number[] => [x, y, z];
const apply = (map: Affine, point: number[]): number[] => partsOf(applyTo(map, vectorOf(point)));

/** The smallest box that holds some points. */
export function boxAround(points: readonly Vector[]): Box {
  const box = { minX: Infinity, maxX: -Infinity, minY: Infinity, maxY: -Infinity, minZ: Infinity, maxZ: -Infinity };
  for (const { x, y, z } of points) {
    box.minX = Math.min(box.minX, x);
    box.maxX = Math.max(box.maxX, x);
    box.minY = Math.min(box.minY, y);
    box.maxY = Math.max(box.maxY, y);
    box.minZ = Math.min(box.minZ, z);
    box.maxZ = Math.max(box.maxZ, z);
  }
  return box;
}

/** The part of the plane that a view is fitted to. Saved scenes depend on it. */
export function fittedBounds({ outline }: Extent, projection: Affine): Box {
  return boxAround(outline.map((point) => applyTo(projection, point)));
}

/** An upper bound on how much a map stretches: the 32nd root of the row norm of (AᵀA)^16. */
function stretch(map: Affine): number {
  let gram = AXES.map((row) => AXES.map((other) => dot(column(map, row), column(map, other))));
  for (let round = 0; round < 4; round++) gram = gram.map((row, _, rows) => rows.map((other) => dot(row, other)));
  let norm = Math.max(...gram.map((row) => Math.abs(row[0]) + Math.abs(row[1]) + Math.abs(row[2])));
  for (let round = 0; round < 5; round++) norm = Math.sqrt(norm);
  return norm;
}

/** The mean of log(stretch) along a long game. It is negative exactly when the game settles. */
function lyapunov(game: Game): number {
  const fresh = [0.6, 0.64, game.solid ? 0.48 : 0];
  let [vector, sum] = [fresh, 0];
  playPlainly(game, "lyapunov", SAMPLES, (_, index) => {
    const map = game.maps[index];
    const image = apply({ ...map, tx: 0, ty: 0, tz: 0 }, vector);
    const gain = length(image);
    sum += Math.log(Math.max(gain, 1e-300));
    vector = gain > 1e-100 ? image.map((part) => part / gain) : fresh;
  });
  return sum / SAMPLES;
}

/** An upper bound on direction · point over an attractor inside a ball, by splitting the piece that reaches farthest. */
function support(maps: Affine[], centre: number[], radius: number, direction: number[]): number {
  const piece = (towards: number[], offset: number): { towards: number[]; offset: number; reach: number } => ({
    towards,
    offset,
    reach: offset + dot(towards, centre) + length(towards) * radius,
  });
  const columns = maps.map((map) => [0, 1, 2, 3].map((axis) => column(map, axis)));
  const pieces = [piece(direction, 0)];
  // In order of reach, the farthest last.
  for (let made = 0; made < 1500 && length(pieces[pieces.length - 1].towards) > 0.004; made += maps.length + 4) {
    const [{ towards, offset }] = pieces.splice(-1);
    for (const [x, y, z, shift] of columns) {
      const child = piece([dot(towards, x), dot(towards, y), dot(towards, z)], offset + dot(towards, shift));
      let at = pieces.length;
      while (at > 0 && pieces[at - 1].reach > child.reach) at--;
      pieces.splice(at, 0, child);
    }
  }
  return pieces[pieces.length - 1].reach;
}

/** The point that a contracting map leaves still. Tips of an attractor are such points, and a game rarely gets there. */
function fixedPoint(map: Affine): number[] {
  let point = [0, 0, 0];
  for (let step = 0; step < 300; step++) point = apply(map, point);
  return point;
}

export function measureExtent(game: Game): Extent {
  const used = [...new Set(game.moves.flat().map((move) => move.map))].map((index) => game.maps[index]);
  const stretches = used.map(stretch);
  const certain = stretches.every((value) => value < 1);
  const rate = certain || game.hull ? Math.log(Math.max(...stretches)) : lyapunov(game) / 4;
  if (!(rate < -1e-4) && !certain && !game.hull) refuse(DIVERGES);
  const burnIn = rate < -1e-3 ? 8 + Math.ceil(-17 / rate) : 17_000;
  if (game.hull) {
    const { minX, maxX, minY, maxY } = game.hull;
    const outline = [vectorOf([minX, minY, 0]), vectorOf([maxX, maxY, 0])];
    return { mean: vectorOf([0, 0, 0]), outline, box: game.hull, certain: true, burnIn };
  }

  // Several games, since a restricted one may never leave the part where it starts.
  let outline: number[][] = [];
  const games = Math.min(game.moves.length, 4) ** 2;
  const samples = certain && games === 1 && used.length <= 16 ? FEW_SAMPLES : SAMPLES;
  for (let round = 0; round < games; round++) {
    let jump = 0;
    playPlainly(
      game,
      `extent ${round}`,
      burnIn + samples / games,
      (point) => jump++ > burnIn && outline.push(partsOf(point)),
    );
  }
  if (!outline.every((point) => length(point) < 1e30)) refuse(DIVERGES);
  if (!certain) {
    const middle = AXES.map((axis) => Float64Array.from(outline, (point) => point[axis]).sort()[outline.length >> 1]);
    const distance = (point: number[]): number => length(point.map((part, axis) => part - middle[axis]));
    const usual = Float64Array.from(outline, distance).sort()[Math.floor(outline.length * 0.98)];
    outline = outline.filter((point) => distance(point) <= 2 * usual);
  }
  const mean = AXES.map((axis) => outline.reduce((sum, point) => sum + point[axis], 0) / outline.length);
  const tips = games === 1 ? used.filter((_, index) => stretches[index] < 0.97).map(fixedPoint) : [];
  outline.push(...tips);
  if (samples === FEW_SAMPLES) outline.push(...used.flatMap((map) => tips.map((tip) => apply(map, tip))));

  const radius = Math.max(
    ...used.map(
      (map, index) => length(apply(map, mean).map((part, axis) => part - mean[axis])) / (1 - stretches[index]),
    ),
  );
  const reach = (axis: number, sign: number): number => {
    if (axis === 2 && !game.solid) return 0;
    if (certain)
      return (
        sign *
        support(
          used,
          mean,
          radius,
          AXES.map((other) => (other === axis ? sign : 0)),
        )
      );
    return (
      mean[axis] + 1.5 * sign * outline.reduce((most, point) => Math.max(most, sign * (point[axis] - mean[axis])), 0)
    );
  };
  const box = {
    minX: reach(0, -1),
    maxX: reach(0, 1),
    minY: reach(1, -1),
    maxY: reach(1, 1),
    minZ: reach(2, -1),
    maxZ: reach(2, 1),
  };
  return { mean: vectorOf(mean), outline: outline.map(vectorOf), box, certain, burnIn };
}
