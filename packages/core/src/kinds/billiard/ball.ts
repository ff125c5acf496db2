// The ball under way: where it is, where it is heading, and when it bounces.
import { backgroundOf, type Colouring, contrastOf } from "../../colour/palettes.ts";
import type { Step } from "../../declare/kind.ts";
import { Rational } from "../../exact/rational.ts";
import { pathLength, type Table } from "../../exact/table.ts";
import type { Layer } from "../../figure/figure.ts";
import { arrow, dot, strokes } from "../../figure/strokes.ts";
import type { Look } from "./styles.ts";

/** Along one side of the table: the grid line that the ball is on, and the way that it goes next. */
function placeAfter(steps: bigint, side: bigint): { line: bigint; heading: number } {
  const phase = steps % (2n * side);
  return phase < side ? { line: phase, heading: 1 } : { line: 2n * side - phase, heading: -1 };
}

/** From the ball's centre to the rim of its halo, in diameters. */
const REACH_OF_HALO = 5 / 8;

/**
 * Along one axis, where to draw a ball whose centre is at `place`. A wall is often the picture's very edge, which would
 * cut the ball in half, so there it touches the edge with its rim, as a real ball does.
 */
function keptWhole(place: number, side: number, radius: number): number {
  // The picture's edges are rounded to pixels.
  const isInView = place >= -1 && place <= side + 1;
  return isInView ? Math.max(radius, Math.min(side - radius, place)) : place;
}

/** The ball, with an arrow for its heading. It stays large enough to find when cells are small. */
export function ballLayers(table: Table, steps: bigint, colouring: Colouring, { view, context }: Look): Layer[] {
  const across = placeAfter(steps, table.width);
  const down = placeAfter(steps, table.height);
  const longest = Math.max(view.width, view.height);
  const diameter = Math.min(200, Math.max(3, longest / 80, Math.min(0.6 * view.scale, longest / 20)));
  const [exactX, exactY] = view.pixelOf(across.line, down.line);
  const x = keptWhole(exactX, view.width, REACH_OF_HALO * diameter);
  const y = keptWhole(exactY, view.height, REACH_OF_HALO * diameter);
  const tip = [x + 1.6 * diameter * across.heading, y + 1.6 * diameter * down.heading];
  if (!Number.isFinite(x + y)) return [];
  const drawn = (colour: number, extra: number): Layer[] => [
    strokes(colour, diameter / 5 + extra, (pen) => arrow(pen, [x, y], tip, 0.7 * diameter)),
    dot(colour, diameter + extra, [[x, y]]),
  ];
  // A halo lifts the ball off the pattern. A plotter would only draw it twice.
  const halo = context.vector ? [] : drawn(backgroundOf(colouring) | 0xff000000, diameter / 4);
  return [...halo, ...drawn(contrastOf(colouring), 0)];
}

/** Rounds up by a few parts in 2^50, since a time like 0.3 is a little short of the decimal that it stands for. */
const ROUND_UP = new Rational(2n ** 50n + 1n, 2n ** 50n);

/** Steps to the film that the ball makes from the start: one a frame, or fewer on a small table. */
const firstPace = (total: bigint): number => Math.min(60, Number(total) / 4);

/** The steps taken at a time from 0 to 1. The ball starts slowly, so that its first bounces can be followed. */
export function stepsAt(table: Table, time: number): bigint {
  const total = pathLength(table);
  if (time >= 1) return total;
  const exact = Rational.of(time);
  const quickening = exact.times(exact).times(ROUND_UP).times(new Rational(total)).floor();
  const steady = BigInt(Math.floor(time * firstPace(total)));
  return quickening > steady ? quickening : steady;
}

/** The usual table, 233x144, has 375. */
const MOST_BOUNCES = 400;

export function bounces(table: Table): Step[] {
  const total = pathLength(table);
  const found: Step[] = [{ time: 0, name: "Start" }];
  let step = 0n;
  for (let bounce = 1; bounce <= MOST_BOUNCES; bounce++) {
    // The ball meets a side wall at every multiple of M, and an end wall at every multiple of N.
    const toSide = table.width - (step % table.width);
    const toEnd = table.height - (step % table.height);
    step += toSide - toEnd < 0n ? toSide : toEnd;
    if (step >= total) break;
    // Aim at the middle of the step. Past about 2^48 steps, no double is fine enough to name one.
    const quickening = Math.sqrt(new Rational(2n * step + 1n, 2n * total).toNumber());
    const time = Math.min(quickening, (Number(step) + 0.5) / firstPace(total));
    if (stepsAt(table, time) !== step) break;
    found.push({ time, name: `Bounce ${bounce}` });
  }
  return [...found, { time: 1, name: "Corner" }];
}
