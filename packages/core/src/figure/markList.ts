// Segments and polygons in space, as one list of numbers. No mark is an object, so millions cost little, and a kernel
// can read them.
import { HEAD, INK, SEGMENT, WIDTH } from "../backend/js/depth/markList.ts";

export { HEAD, INK, SEGMENT, WIDTH };

/** So many numbers stay in the first-level cache, and their marks in a small part of a picture. */
const BATCH = 2048;

export class MarkList {
  /** `open` may put another array in its place. */
  numbers = new Float64Array(BATCH);
  private length = 0;

  /** `use` gets the marks in batches, and may not keep the array. */
  constructor(private readonly use: (marks: Float64Array) => void) {}

  /** Adds a mark, and says where in `numbers` the caller has to write the `count` numbers of its points. */
  open(count: number, width: number, ink: number): number {
    if (this.length + HEAD + count > this.numbers.length) this.makeRoom(HEAD + count);
    const { numbers, length } = this;
    numbers[length] = count;
    numbers[length + WIDTH] = width;
    numbers[length + INK] = ink;
    this.length = length + HEAD + count;
    return length + HEAD;
  }

  add(points: ArrayLike<number>, width: number, ink: number): void {
    const start = this.open(points.length, width, ink);
    for (let at = 0; at < points.length; at++) this.numbers[start + at] = points[at];
  }

  /** Call it after the last mark. */
  flush(): void {
    const marks = this.numbers.subarray(0, this.length);
    this.length = 0;
    if (marks.length > 0) this.use(marks);
  }

  private makeRoom(length: number): void {
    this.flush();
    if (length > this.numbers.length) this.numbers = new Float64Array(length);
  }
}

export interface Mark {
  points: number[];
  width: number;
  ink: number;
}

/** Points as x, y, x, y, ... */
export const inPlane = (points: number[]): number[] => points.filter((_, at) => at % 3 < 2);

export const meanDepthOf = ({ points }: Mark): number =>
  points.reduce((sum, value, at) => (at % 3 === 2 ? sum + value : sum), 0) / (points.length / 3);

/** Gives `use` each mark that `write` adds to a list, as an object. */
export function eachMark(write: (list: MarkList) => void, use: (mark: Mark) => void): void {
  const list = new MarkList((marks) => {
    for (let at = 0; at < marks.length; at += HEAD + marks[at]) {
      const points = Array.from(marks.subarray(at + HEAD, at + HEAD + marks[at]));
      use({ points, width: marks[at + WIDTH], ink: marks[at + INK] });
    }
  });
  write(list);
  list.flush();
}
