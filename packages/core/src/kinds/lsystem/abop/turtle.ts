// The turtle in space. It has a heading H, a left L and an up U, and starts with H along y and U toward the eye.
import { InputError } from "../../../errors.ts";
import { type MarkList, SEGMENT } from "../../../figure/markList.ts";
import { sineOfDegrees } from "../../../geometry/turning.ts";
import type { Reader } from "./derive.ts";
import type { Module } from "./grammar.ts";

export interface Habits {
  /** In degrees. */
  angle: number;
  rightAngle: number;
  /** Anticlockwise from upward. */
  heading: number;
  lengthFactor: number;
  /** What a bare ! multiplies the width by. */
  narrowing: number;
  /** The unit of !(w), in steps. */
  widthUnit: number;
  /** The direction that segments bend toward, times their susceptibility. */
  tropism: number[] | undefined;
  draws: Set<string>;
  moves: Set<string>;
}

/** Branches this deep or deeper have one ink. */
const DEEPEST = 0x7fff;

/** A mark's ink has its colour, and how many branches it is in. */
export const inkOf = (colour: number, depth: number): number => (colour & 0xffff) | (Math.min(depth, DEEPEST) << 16);
export const colourOfInk = (ink: number): number => ink & 0xffff;
export const depthOfInk = (ink: number): number => ink >> 16;

// The usual commands. Those from LEFT to COLOUR only turn the turtle or change its pen.
const SAVE = 0;
const RESTORE = 1;
const DRAW = 2;
const MOVE = 3;
const DRAW_ONLY = 4;
const LEFT = 5;
const RIGHT = 6;
const DOWN = 7;
const UP = 8;
const ROLL_LEFT = 9;
const ROLL_RIGHT = 10;
const NARROW = 11;
const COLOUR = 12;
/** In the order of the commands. The rest are rare, and go by their signs. */
const SIGNS = [..."[]FfG+-&^\\/!'|$%{.}><"];

export const isSign = (symbol: string): boolean => SIGNS.includes(symbol);

/** Places in the state: the three axes, the position, the length of a step, and the pen. */
const H = 0;
const L = 3;
const U = 6;
const X = 9;
const STEP = 12;
/** In steps. A negative one is a share of the trunk's, which is chosen for the picture. */
const WIDTH = 13;
const INK = 14;
const STATE = 15;

/** Most plants turn by a few angles, again and again. It is a power of two. */
const KEPT_TURNS = 64;

const MOST_BRANCHES = 1e6;
/** A polygon has to fit the kernels' memory beside the canvas. */
const MOST_CORNERS = 2e5;

export class Turtle implements Reader {
  /** How many branches it is in. */
  private depth = 0;
  /** The states of the open branches, and last the present one. */
  private states = new Float64Array(64 * STATE);
  private top = 0;
  private readonly commands: Int8Array;
  private readonly polygons: number[][] = [];
  /** While the rest of a branch is cut off: how many branches deep in it the word is. */
  private skipping = 0;
  /** For the turns that came last: the degrees, the cosine and the sine. A turn's place follows from its whole degrees. */
  private readonly turns = new Float64Array(3 * KEPT_TURNS).fill(Number.NaN);

  constructor(
    symbols: string[],
    private readonly habits: Habits,
    private readonly marks: MarkList,
  ) {
    const commandOf = (symbol: string): number =>
      habits.moves.has(symbol) ? MOVE : habits.draws.has(symbol) && symbol !== "G" ? DRAW : SIGNS.indexOf(symbol);
    this.commands = Int8Array.from(symbols, commandOf);
    this.states.set([0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 1, -1, 0]);
    this.turn(H, L, habits.heading);
  }

  get place(): number[] {
    return [...this.states.subarray(this.top + X, this.top + X + 3)];
  }

  /** Turns the axis `first` toward `second`. */
  private turn(first: number, second: number, degrees: number): void {
    const { states, top, turns } = this;
    const size = Math.abs(degrees);
    const at = 3 * (size & (KEPT_TURNS - 1));
    if (size !== turns[at]) {
      turns[at] = size;
      turns[at + 1] = sineOfDegrees(size + 90);
      turns[at + 2] = sineOfDegrees(size);
    }
    const cosine = turns[at + 1];
    const sine = degrees < 0 ? -turns[at + 2] : turns[at + 2];
    for (let axis = top; axis < top + 3; axis++) {
      const along = states[axis + first];
      const aside = states[axis + second];
      states[axis + first] = cosine * along + sine * aside;
      states[axis + second] = cosine * aside - sine * along;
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
    const { states, top, marks } = this;
    const isOnPolygon = command !== DRAW_ONLY && this.polygons.length > 0;
    if (isOnPolygon && this.polygons[this.polygons.length - 1].length === 0) this.noteCorner();
    const stride = length * states[top + STEP];
    if (command === MOVE)
      for (let axis = 0; axis < 3; axis++) states[top + X + axis] += stride * states[top + H + axis];
    else {
      const start = marks.open(SEGMENT, states[top + WIDTH], inkOf(states[top + INK], this.depth));
      const { numbers } = marks;
      for (let axis = 0; axis < 3; axis++) {
        numbers[start + axis] = states[top + X + axis];
        states[top + X + axis] += stride * states[top + H + axis];
        numbers[start + 3 + axis] = states[top + X + axis];
      }
      if (this.habits.tropism) this.bend(this.habits.tropism);
    }
    if (isOnPolygon) this.noteCorner();
  }

  private noteCorner(): void {
    const { states, top, polygons } = this;
    if (polygons.length === 0) return;
    const length = polygons[polygons.length - 1].push(states[top + X], states[top + X + 1], states[top + X + 2]);
    if (length > 3 * MOST_CORNERS)
      throw new InputError(
        "rules",
        `a polygon may have ${MOST_CORNERS} corners. Close it with }, or choose a lower level.`,
      );
  }

  private closePolygon(): void {
    const points = this.polygons.pop();
    if (!points) throw new InputError("rules", "a } has no { before it. Give each { its }.");
    if (points.length > SEGMENT) this.marks.add(points, 0, inkOf(this.states[this.top + INK], this.depth));
  }

  private makeRoom(): void {
    if (this.depth > MOST_BRANCHES)
      throw new InputError("rules", "too many branches are open at once. Give each [ its ].");
    const larger = new Float64Array(2 * this.states.length);
    larger.set(this.states);
    this.states = larger;
  }

  private save(): void {
    if (this.top + 2 * STATE > this.states.length) this.makeRoom();
    const { states, top } = this;
    for (let at = top; at < top + STATE; at++) states[at + STATE] = states[at];
    this.top += STATE;
    this.depth++;
  }

  private restore(): void {
    if (this.depth === 0)
      throw new InputError("rules", "the brackets are unbalanced: a ] has no [ before it. Give each [ its ].");
    this.top -= STATE;
    this.depth--;
  }

  /** Leaves out the letters that it passes over, and the branches that only turn or change the pen. */
  trimmed(word: Module[]): Module[] {
    const kept: Module[] = [];
    const commandOf = ({ symbol }: Module): number => this.commands[symbol];
    const leavesMarks = (module: Module): boolean => commandOf(module) < LEFT || commandOf(module) > COLOUR;
    for (const module of word) {
      const last = commandOf(module) === RESTORE ? kept.findLastIndex(leavesMarks) : -1;
      if (last >= 0 && commandOf(kept[last]) === SAVE) kept.length = last;
      else if (commandOf(module) >= 0) kept.push(module);
    }
    return kept;
  }

  /** Call it after the last letter. */
  finish(): void {
    if (this.depth > 0)
      throw new InputError(
        "rules",
        `the brackets are unbalanced: the word has ${this.depth} [ with no ] after. Give each [ its ].`,
      );
    if (this.polygons.length > 0) throw new InputError("rules", "a polygon is never closed. Give each { its }.");
    this.marks.flush();
  }

  read(symbol: number, count: number, values: Float64Array, first: number): void {
    const command = this.commands[symbol];
    if (command < 0) return;
    if (this.skipping > 0) {
      this.skipping += Number(command === SAVE) - Number(command === RESTORE);
      if (this.skipping > 0) return;
    }
    const { habits, states, top } = this;
    const given = values[first];
    switch (command) {
      case SAVE:
        this.save();
        break;
      case RESTORE:
        this.restore();
        break;
      case DRAW:
      case MOVE:
      case DRAW_ONLY:
        this.step(count > 0 ? given : 1, command);
        break;
      case NARROW:
        states[top + WIDTH] =
          count > 0 ? Math.max(0, given) * habits.widthUnit : states[top + WIDTH] * habits.narrowing;
        break;
      case COLOUR:
        states[top + INK] = count > 0 ? given : states[top + INK] + 1;
        break;
      case LEFT:
      case RIGHT:
      case DOWN:
      case UP:
      case ROLL_LEFT:
      case ROLL_RIGHT: {
        const angle = count > 0 ? given : command === RIGHT ? habits.rightAngle : habits.angle;
        const isBackward = command === RIGHT || command === DOWN || command === ROLL_LEFT;
        this.turn(command >= ROLL_LEFT ? L : H, command >= DOWN ? U : L, isBackward ? -angle : angle);
        break;
      }
      default:
        this.readRare(SIGNS[command], count > 0 ? given : habits.lengthFactor);
    }
  }

  private readRare(sign: string, factor: number): void {
    const { states, top } = this;
    if (sign === "{") this.polygons.push([]);
    else if (sign === ".") this.noteCorner();
    else if (sign === "}") this.closePolygon();
    else if (sign === "|") this.turn(H, L, 180);
    else if (sign === ">") states[top + STEP] *= factor;
    else if (sign === "<") states[top + STEP] *= 1 / factor;
    else if (sign === "%") this.skipping = 1;
    else {
      // The sign $ rolls until the left is level.
      const [left, up] = [states[top + L + 1], states[top + U + 1]];
      if (left * left + up * up > 1e-24) this.rollBy(up, -left);
    }
  }
}
