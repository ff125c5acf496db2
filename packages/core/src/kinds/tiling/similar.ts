// From a written rule to its supertiles.
import { refuse } from "../../errors.ts";
import { isqrt } from "../../exact/integers.ts";
import { type Affine, affine, affineInDoubles, compose, composeFixed, place } from "../../geometry/affine.ts";
import { depthIn, signedArea } from "../../geometry/polygon.ts";
import { parseRule, type WrittenRule } from "./notation.ts";
import { type Fixed, isometryOf, placeFixed, type Rule, type Supertile, supertileOf, toDouble } from "./supertile.ts";

/** A rule's numbers, with the shortest edge as their unit. */
interface Measured<Entry> {
  corners: Entry[][];
  pieces: { kind: number; isometry: Affine<Entry> }[];
}

const DOUBLE_BITS = 128;
const MOST_OVERLAP = 4;
/** In edges: lengths and areas that differ by less are the same. */
const ROUNDING = 1e-7;
/** An edge may be this many times as short as the longest. */
const THINNEST = 1000;

const minus = ([x, y]: Fixed, [left, down]: Fixed): Fixed => [x - left, y - down];
const lengthOf = ([x, y]: Fixed): bigint => isqrt(x * x + y * y);

function measured({ tiles }: WrittenRule, bits: number): Measured<bigint>[] {
  const shift = BigInt(bits);
  const over = (point: Fixed, length: bigint): Fixed => point.map((part) => (part << shift) / length) as Fixed;
  const unitVector = (vector: Fixed): Fixed =>
    lengthOf(vector) > 1n << (shift / 2n)
      ? over(vector, lengthOf(vector))
      : refuse("an edge or a direction has no length. Correct its points.");
  const written = tiles.map(({ corners }) => corners.map((corner) => corner(bits)));
  const edges = written.flatMap((corners, kind) =>
    corners
      .slice(0, tiles[kind].isHalf ? -1 : undefined)
      .map((corner, at) => lengthOf(minus(corners[(at + 1) % corners.length], corner))),
  );
  edges.sort((first, second) => (first < second ? -1 : 1));
  const [unit] = edges;
  if (unit * BigInt(THINNEST) <= edges[edges.length - 1] || unit < 1n << (shift / 2n))
    refuse(`an edge has no length, or under 1/${THINNEST} of the longest. Correct its corners.`);
  const corners = written.map((points) => points.map((point) => over(point, unit)));
  // Takes a tile's first corner to 0, and its first edge along x.
  const levellers = corners.map(([first, second]) => {
    const [cosine, sine] = unitVector(minus(second, first));
    const turn = isometryOf([0n, 0n], [cosine, -sine]);
    return isometryOf(minus([0n, 0n], placeFixed(turn, first, bits)), [cosine, -sine]);
  });
  return tiles.map(({ pieces }, kind) => ({
    corners: corners[kind],
    pieces: pieces.map((piece) => ({
      kind: piece.kind,
      isometry: composeFixed(
        isometryOf(over(piece.at(bits), unit), unitVector(piece.along(bits)), piece.isMirrored),
        levellers[piece.kind],
        shift,
      ),
    })),
  }));
}

function* levelsOf(written: WrittenRule, bits: number): Generator<Supertile[]> {
  const kinds = measured(written, bits);
  const step = written.scale(bits);
  const times = (value: bigint, factor: bigint): bigint => (value * factor) >> BigInt(bits);
  let below: Supertile[] = [];
  for (let level = 0, scale = 1n << BigInt(bits), scaleBelow = 0n; ; level++) {
    below = kinds.map(({ corners, pieces }, tone) => {
      const parts = (level === 0 ? [] : pieces).map(({ kind, isometry }) => ({
        shape: below[kind],
        isometry: { ...isometry, tx: times(isometry.tx, scaleBelow), ty: times(isometry.ty, scaleBelow) },
      }));
      const grown = corners.map((corner) => corner.map((part) => times(part, scale)) as Fixed);
      const { name, isHalf } = written.tiles[tone];
      return supertileOf({ level, name, isHalf, tone, corners: grown, parts }, bits);
    });
    yield below;
    [scaleBelow, scale] = [scale, times(scale, step)];
  }
}

const placed = (corners: number[][], map: Affine): number[] => corners.flatMap(([x, y]) => place(map, x, y));
const scaling = (factor: number): Affine => affine({ xx: factor, yy: factor });
const areaOf = (polygon: number[]): number => Math.abs(signedArea(polygon)) / 2;

/** The integral of cos(k·p + 1) over a polygon, times |k|², by Green's theorem. */
function waveOver(polygon: number[], [kx, ky]: number[]): number {
  let sum = 0;
  for (let to = 0, from = polygon.length - 2; to < polygon.length; from = to, to += 2) {
    const [right, up] = [polygon[to] - polygon[from], polygon[to + 1] - polygon[from + 1]];
    const phaseAt = (at: number): number => kx * polygon[at] + ky * polygon[at + 1] + 1;
    sum += ((kx * up - ky * right) * (Math.cos(phaseAt(from)) - Math.cos(phaseAt(to)))) / (kx * right + ky * up);
  }
  return sum * Math.sign(signedArea(polygon));
}

/** Waves that run along no edge of any likely tile. Pieces that fill a tile once have its integral for every wave. */
const WAVES = [
  [0.7311, 0.2903],
  [-0.4177, 1.3729],
  [2.1931, -1.1213],
];

function faultOf({ corners, pieces }: Measured<number>, kinds: Measured<number>[], scale: number): string | undefined {
  const whole = placed(corners, scaling(scale));
  const parts = pieces.map(({ kind, isometry }) => placed(kinds[kind].corners, isometry));
  const excessOf = (measure: (polygon: number[]) => number): number =>
    parts.reduce((sum, part) => sum + measure(part), -measure(whole)) / areaOf(whole);
  const excess = excessOf(areaOf);
  if (Math.abs(excess) > ROUNDING) return excess > 0 ? "overlap, or stick out of it" : "leave a gap";
  const isFilled = WAVES.every((wave) => Math.abs(excessOf((polygon) => waveOver(polygon, wave))) < ROUNDING);
  return isFilled ? undefined : "have its area, but overlap or stick out, and so leave a gap";
}

/** The search for a chain looks at this many pieces of each kind. */
const MOST_SEARCHED = 20_000;

/**
 * The first way down from a supertile to a piece of its own kind that is clear of its edges. Ways that keep to that kind
 * come before the others. Saved views depend on this choice.
 */
function chainOf(kinds: Measured<number>[], scale: number): Rule["chain"] | undefined {
  for (const isPure of [true, false]) {
    for (const [top, { corners }] of kinds.entries()) {
      const outline = corners.flat();
      const ways = [{ kind: top, map: scaling(1), chain: [] as Rule["chain"] }];
      for (const { kind, map, chain } of ways) {
        const isClear = corners.every(([x, y]) => depthIn(outline, ...place(map, x, y)) > ROUNDING);
        if (kind === top && isClear) return chain;
        if (ways.length > MOST_SEARCHED || scale ** -chain.length < ROUNDING) continue;
        for (const [index, piece] of kinds[kind].pieces.entries()) {
          const inner = compose(map, compose(scaling(1 / scale), piece.isometry));
          if (!isPure || piece.kind === top)
            ways.push({ kind: piece.kind, map: inner, chain: [{ parent: kind, index }, ...chain] });
        }
      }
    }
  }
  return undefined;
}

/** Follows first pieces until a kind comes back, for a rule that has no better chain. */
function anyChain(kinds: Measured<number>[]): Rule["chain"] {
  const met = [0];
  for (;;) {
    const { kind } = kinds[met[0]].pieces[0];
    if (met.includes(kind)) return met.slice(0, met.indexOf(kind) + 1).map((parent) => ({ parent, index: 0 }));
    met.unshift(kind);
  }
}

export function similarRule(text: string): Rule {
  const written = parseRule(text);
  const near = (value: bigint): number => toDouble(value, DOUBLE_BITS);
  const scale = near(written.scale(DOUBLE_BITS));
  const kinds = measured(written, DOUBLE_BITS).map(({ corners, pieces }) => ({
    corners: corners.map((corner) => corner.map(near)),
    pieces: pieces.map(({ kind, isometry }) => ({ kind, isometry: affineInDoubles(isometry, near) })),
  }));
  const areas = kinds.map(({ corners }, kind) => areaOf(corners.flat()) * (written.tiles[kind].isHalf ? 2 : 1));
  if (areas.some((area) => area < ROUNDING)) refuse("a tile has no area. Give its corners in order round it.");
  const notes = kinds.flatMap((kind, at) => {
    const fault = faultOf(kind, kinds, scale);
    return fault ? [`This is no tiling: the pieces of ${written.tiles[at].name} ${fault}.`] : [];
  });
  const covered = kinds.map(({ pieces }) =>
    pieces.reduce((sum, { kind }) => sum + areaOf(kinds[kind].corners.flat()), 0),
  );
  // Pieces that pile up multiply at each level, and could never all be drawn.
  if (covered.some((area, at) => area > MOST_OVERLAP * scale * scale * areaOf(kinds[at].corners.flat())))
    refuse("the pieces of a tile have far more area than it has. Raise the scale, or use fewer.");
  const chain = chainOf(kinds, scale);
  return {
    key: text,
    growth: scale,
    tileArea: Math.max(...areas),
    levels: (bits) => levelsOf(written, bits),
    chain: chain ?? anyChain(kinds),
    isEndless: chain !== undefined && notes.length === 0,
    notes,
  };
}
