// The turtle in space. It has a heading H, a left L and an up U, and starts with H along y and U toward the eye.
import { InputError } from "../../../errors.ts";
import { sineOfDegrees } from "../../../geometry/turning.ts";
import type { Reader } from "./derive.ts";

export interface Habits {
  /** In degrees. */
  angle: number;
  rightAngle: number;
  /** Anticlockwise from upward. */
  heading: number;
  lengthFactor: number;
  /** What a bare ! multiplies the width by. */
  narrowing: number;
  /** The direction that segments bend toward, times their susceptibility. */
  tropism: number[] | undefined;
  draws: Set<string>;
  moves: Set<string>;
}

/** What the turtle leaves behind. Points are x, y and z. */
export interface Trail {
  /** `pen` is the turtle's own state, which is good for this call only. */
  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, pen: Pen): void;
  polygon(points: number[], pen: Pen): void;
}

export interface Pen {
  /** In steps. A negative one is a share of the trunk's, which is chosen for the picture. */
  width: number;
  colour: number;
  /** How many branches it is in. */
  depth: number;
}

const SIGNS = [..."[]Ff+-&^\\/|$!'{.}%><G"];
const [
  SAVE,
  RESTORE,
  DRAW,
  MOVE,
  LEFT,
  RIGHT,
  DOWN,
  UP,
  ROLL_LEFT,
  ROLL_RIGHT,
  BACK,
  LEVEL,
  NARROW,
  COLOUR,
  BEGIN,
  CORNER,
  END,
  CUT,
  LONGER,
  SHORTER,
  DRAW_ONLY,
] = SIGNS.keys();

export const isSign = (symbol: string): boolean => SIGNS.includes(symbol);

/** Places in the state, where the three axes come first. */
const [H, L, U, X, Y, Z, STEP, WIDTH, INK, STATE] = [0, 3, 6, 9, 10, 11, 12, 13, 14, 15];

const MOST_BRANCHES = 1e6;
const MOST_CORNERS = 1e6;

export class Turtle implements Reader, Pen {
  width = -1;
  colour = 0;
  depth = 0;
  /** The states of the open branches, and last the present one. */
  private states = new Float64Array(64 * STATE);
  private top = 0;
  private readonly commands: Int8Array;
  private readonly polygons: number[][] = [];
  /** While the rest of a branch is cut off: how many branches deep in it the word is. */
  private skipping = 0;
  private turned = { degrees: 0, cosine: 1, sine: 0 };

  constructor(
    symbols: string[],
    private readonly habits: Habits,
    private readonly trail: Trail,
  ) {
    const commandOf = (symbol: string): number =>
      habits.moves.has(symbol) ? MOVE : habits.draws.has(symbol) && symbol !== "G" ? DRAW : SIGNS.indexOf(symbol);
    this.commands = Int8Array.from(symbols, commandOf);
    this.states.set([0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 1]);
    this.turn(H, L, habits.heading);
  }

  get place(): number[] {
    return [...this.states.subarray(this.top + X, this.top + Z + 1)];
  }

  /** Turns the axis `first` toward `second`. */
  private turn(first: number, second: number, degrees: number): void {
    const { states, top, turned } = this;
    const size = Math.abs(degrees);
    if (size !== turned.degrees) {
      turned.degrees = size;
      turned.cosine = sineOfDegrees(size + 90);
      turned.sine = sineOfDegrees(size);
    }
    const sine = degrees < 0 ? -turned.sine : turned.sine;
    for (let axis = top; axis < top + 3; axis++) {
      const along = states[axis + first];
      const aside = states[axis + second];
      states[axis + first] = turned.cosine * along + sine * aside;
      states[axis + second] = turned.cosine * aside - sine * along;
    }
  }

  private along(axis: number, [x, y, z]: number[]): number {
    const at = this.top + axis;
    return this.states[at] * x + this.states[at + 1] * y + this.states[at + 2] * z;
  }

  /** Rolls by the angle whose cosine and sine are in the ratio of these two. */
  private rollBy(cosine: number, sine: number): void {
    const { states, top } = this;
    const length = Math.sqrt(cosine * cosine + sine * sine);
    for (let axis = top; axis < top + 3; axis++) {
      const left = states[axis + L];
      states[axis + L] = (cosine * left + sine * states[axis + U]) / length;
      states[axis + U] = (cosine * states[axis + U] - sine * left) / length;
    }
  }

  /** Turns about H × T by its length in radians: it rolls until T is on its left, turns left, and rolls back. */
  private bend(tropism: number[]): void {
    const [left, up] = [this.along(L, tropism), this.along(U, tropism)];
    const pull = Math.sqrt(left * left + up * up);
    if (pull < 1e-12) return;
    this.rollBy(left, up);
    this.turn(H, L, (pull * 180) / Math.PI);
    this.rollBy(left, -up);
  }

  private step(length: number, command: number): void {
    const { states, top } = this;
    const x = states[top + X];
    const y = states[top + Y];
    const z = states[top + Z];
    const polygon = command === DRAW_ONLY || this.polygons.length === 0 ? undefined : this.polygons.at(-1);
    if (polygon?.length === 0) this.noteCorner();
    for (let axis = 0; axis < 3; axis++) states[top + X + axis] += length * states[top + STEP] * states[top + H + axis];
    if (polygon) this.noteCorner();
    if (command === MOVE) return;
    this.trail.segment(x, y, z, states[top + X], states[top + Y], states[top + Z], this);
    if (this.habits.tropism) this.bend(this.habits.tropism);
  }

  private noteCorner(): void {
    if ((this.polygons.at(-1)?.push(...this.place) ?? 0) > 3 * MOST_CORNERS)
      throw new InputError(
        "rules",
        `a polygon may have ${MOST_CORNERS} corners. Close it with }, or choose a lower level.`,
      );
  }

  private save(): void {
    if (this.top + 2 * STATE > this.states.length) {
      if (this.depth > MOST_BRANCHES)
        throw new InputError("rules", "too many branches are open at once. Give each [ its ].");
      const larger = new Float64Array(2 * this.states.length);
      larger.set(this.states);
      this.states = larger;
    }
    const { states, top } = this;
    states[top + WIDTH] = this.width;
    states[top + INK] = this.colour;
    for (let at = top; at <= top + STEP; at++) states[at + STATE] = states[at];
    this.top += STATE;
    this.depth++;
  }

  private restore(): void {
    if (this.depth === 0)
      throw new InputError("rules", "the brackets are unbalanced: a ] has no [ before it. Give each [ its ].");
    this.top -= STATE;
    this.depth--;
    this.width = this.states[this.top + WIDTH];
    this.colour = this.states[this.top + INK];
  }

  /** Call it after the last letter. */
  finish(): void {
    if (this.depth > 0)
      throw new InputError(
        "rules",
        `the brackets are unbalanced: the word has ${this.depth} [ with no ] after. Give each [ its ].`,
      );
    if (this.polygons.length > 0) throw new InputError("rules", "a polygon is never closed. Give each { its }.");
  }

  read(symbol: number, count: number, values: Float64Array, first: number): void {
    const command = this.commands[symbol];
    if (command < 0) return;
    if (this.skipping > 0) {
      this.skipping += Number(command === SAVE) - Number(command === RESTORE);
      if (this.skipping > 0) return;
    }
    const { habits } = this;
    const given = values[first];
    const angle = count > 0 ? given : habits.angle;
    if (command === DRAW || command === MOVE || command === DRAW_ONLY) this.step(count > 0 ? given : 1, command);
    else if (command === SAVE) this.save();
    else if (command === RESTORE) this.restore();
    else if (command === LEFT) this.turn(H, L, angle);
    else if (command === RIGHT) this.turn(H, L, count > 0 ? -given : -habits.rightAngle);
    else if (command === DOWN || command === UP) this.turn(H, U, command === UP ? angle : -angle);
    else if (command === ROLL_LEFT || command === ROLL_RIGHT) this.turn(L, U, command === ROLL_RIGHT ? angle : -angle);
    else if (command === NARROW) this.width = count > 0 ? Math.max(0, given) : this.width * habits.narrowing;
    else if (command === COLOUR) this.colour = count > 0 ? given : this.colour + 1;
    else this.readRare(command, count > 0 ? given : habits.lengthFactor);
  }

  private readRare(command: number, factor: number): void {
    if (command === BACK) this.turn(H, L, 180);
    else if (command === LONGER || command === SHORTER)
      this.states[this.top + STEP] *= command === LONGER ? factor : 1 / factor;
    else if (command === CUT) this.skipping = 1;
    else if (command === BEGIN) this.polygons.push([]);
    else if (command === CORNER) this.noteCorner();
    else if (command === END) {
      const points = this.polygons.pop();
      if (!points) throw new InputError("rules", "a } has no { before it. Give each { its }.");
      if (points.length >= 9) this.trail.polygon(points, this);
    } else if (command === LEVEL) {
      const [left, up] = [this.states[this.top + L + 1], this.states[this.top + U + 1]];
      if (left * left + up * up > 1e-24) this.rollBy(up, -left);
    }
  }
}
