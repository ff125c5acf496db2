// From one table of maps to another. A straight mix of two matrices would collapse between a turn of 0° and one of
// 180°, so each is split into a turn and a stretch, its polar decomposition, and those are mixed.
import type { Game } from "../../game/game.ts";
import { rowsOf } from "./maps.ts";

const mixed = (from: number[], to: number[], share: number): number[] =>
  from.map((entry, at) => entry + (to[at] - entry) * share);

/** A matrix a b c d, after it has been turned by an angle. */
function turned([a, b, c, d]: number[], angle: number): number[] {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return [cosine * a - sine * c, cosine * b - sine * d, sine * a + cosine * c, sine * b + cosine * d];
}

const mirrors = ([a, b, c, d]: number[]): boolean => a * d - b * c < 0;

/** The turn that leaves a symmetric matrix. One that mirrors is first given a flip of y, which stays in its stretch. */
const turnOf = ([a, b, c, d]: number[]): number =>
  mirrors([a, b, c, d]) ? Math.atan2(c + b, a - d) : Math.atan2(c - b, a + d);

function flatBetween(from: number[], to: number[], share: number): number[] {
  const [start, end] = [turnOf(from), turnOf(to)];
  const shorterWay = Math.atan2(Math.sin(end - start), Math.cos(end - start));
  const stretch = mixed(turned(from, -start), turned(to, -end), share);
  return [...turned(stretch, start + shorterWay * share), ...mixed(from.slice(4), to.slice(4), share)];
}

/** In space the matrices are mixed as they are, which is sound while they turn less than a right angle apart. */
const areAlike = (from: number[], to: number[]): boolean =>
  [0, 1, 2].every((column) => [0, 3, 6].reduce((sum, row) => sum + from[row + column] * to[row + column], 0) >= 0);

const linksOf = ({ sets }: Game): string[] | undefined =>
  sets?.links.map(({ from, to }) => `${sets.names[from]}->${sets.names[to]}`);

/** A map that only one end has fades in from the weight 0. */
export function mapsBetween(from: Game, to: Game, share: number): string | undefined {
  if (String(linksOf(from)) !== String(linksOf(to))) return undefined;
  const [first, second] = [rowsOf(from), rowsOf(to)];
  const pairs = Array.from({ length: Math.max(first.length, second.length) }, (_, at) => [
    first[at] ?? second[at].with(-1, 0),
    second[at] ?? first[at].with(-1, 0),
  ]);
  if (from.solid !== to.solid || (from.solid && !pairs.every(([start, end]) => areAlike(start, end)))) return undefined;
  const rows = pairs.map(([start, end]) => (from.solid ? mixed : flatBetween)(start, end, share));
  return rows
    .flatMap((row, at) =>
      row[row.length - 1] >= 1e-9
        ? [[...(linksOf(from)?.slice(at, at + 1) ?? []), ...row.map((entry) => +entry.toFixed(9))].join(" ")]
        : [],
    )
    .join("; ");
}
