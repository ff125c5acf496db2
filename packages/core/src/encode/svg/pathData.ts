// The text of paths. It is put together as bytes, since joining millions of short strings takes several times as long.

import { GRAIN, type Paths } from "./paths.ts";

const [MOVE, LINE, HORIZONTAL, VERTICAL, CLOSE, SPACE, MINUS, POINT, ZERO] = Array.from("Mlhvz -.0", (letter) =>
  letter.charCodeAt(0),
);

/** A letter, and two numbers of up to ten digits, each with a sign or a space and a point. */
const MOST_STEP_BYTES = 25;

const decoder = new TextDecoder();

/** The `d` attribute of an element, as it is being written. */
export class PathData {
  private bytes = new Uint8Array(1024);
  length = 0;

  /**
   * Adds a path, drawn from its point `start`: either end of an open path, or any point of a closed one. Only the steps
   * from `firstStep` up to `endStep` are added. Steps are differences of whole grains, so no rounding adds up.
   */
  add(paths: Paths, path: number, start: number, firstStep = 0, endStep = paths.stepsOf(path)): void {
    const xs = paths.xs.items;
    const ys = paths.ys.items;
    const first = paths.firstOf(path);
    const last = paths.lastOf(path);
    const isClosed = paths.isClosed(path);
    const direction = !isClosed && start === last ? -1 : 1;
    const endsInZ = isClosed && endStep - firstStep === last - first;
    this.reserve((endStep - firstStep + 2) * MOST_STEP_BYTES);

    let from = start + direction * firstStep;
    if (isClosed && from >= last) from -= last - first;
    this.putPair(MOVE, xs[from], ys[from]);
    for (let step = firstStep; step < endStep - Number(endsInZ); step++) {
      const to = isClosed && from + 1 === last ? first : from + direction;
      const right = xs[to] - xs[from];
      const down = ys[to] - ys[from];
      if (down === 0) this.putNumber(HORIZONTAL, right);
      else if (right === 0) this.putNumber(VERTICAL, down);
      else this.putPair(LINE, right, down);
      from = to;
    }
    if (endsInZ) this.bytes[this.length++] = CLOSE;
  }

  /** Returns the text, and starts afresh. */
  take(): string {
    const text = decoder.decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  /** A minus sign parts two numbers as well as a space does. */
  private putPair(letter: number, x: number, y: number): void {
    this.putNumber(letter, x);
    this.putNumber(y < 0 ? MINUS : SPACE, Math.abs(y));
  }

  /** Writes the character `lead`, and then grains as pixels, without a leading or a trailing zero. */
  private putNumber(lead: number, grains: number): void {
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = lead;
    if (grains < 0) bytes[at++] = MINUS;
    let whole = (Math.abs(grains) / GRAIN) | 0;
    let fraction = Math.abs(grains) - whole * GRAIN;
    if (grains === 0) bytes[at++] = ZERO;
    for (let rest = whole; rest > 0; rest = (rest / 10) | 0) at++;
    for (let digit = at - 1; whole > 0; whole = (whole / 10) | 0) bytes[digit--] = ZERO + (whole % 10);
    if (fraction > 0) bytes[at++] = POINT;
    for (; fraction > 0; fraction = (fraction * 10) % GRAIN) bytes[at++] = ZERO + (((fraction * 10) / GRAIN) | 0);
    this.length = at;
  }
}
