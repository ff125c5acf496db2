// Adds two numerals: in columns among the controls, and as arrows on the picture.

import { computed, signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { BadInput } from "../engineWorker.ts";
import { STILL } from "../live/gesture.ts";
import { facts, matrixFact } from "../state/facts.ts";
import { edit, offset, report, stageSize, stageWorker, view } from "../state/stage.ts";
import { shortened } from "../words.ts";
import type { Addition } from "../worker/mathematics.ts";
import type { Point } from "../worker/placement.ts";
import type { Way } from "./way.ts";

/** A sum that the engine can spell out as a chain of vectors. */
const DRAWABLE = /^\w{1,100}$/;
/** In CSS pixels: the length of an arrow's head, and how far its label stands off. */
const HEAD = 14;
const LABEL_GAP = 16;
/** Cells farther out than this lose their place in doubles. */
const FARTHEST_CELL = 1e9;

const addends = signal(["", ""]);
const addition = signal<Addition | undefined>(undefined);

/** Taps fill the first addend, then the second, and then start again. */
function chooseAddend(numeral: string): void {
  const [first, second] = addends.value;
  addends.value = first && !second ? [first, numeral] : [numeral, ""];
}

/** The sum in columns, with each carry above the column that it goes to. */
function Working({ numerals, carries, cells }: Addition): JSX.Element {
  const rows = numerals.map((numeral) => [...numeral].reverse());
  const carried = ["", ...carries.map((carry) => (carry === "0" ? "" : carry))];
  const length = Math.max(...rows.map((row) => row.length), carried.findLastIndex(Boolean) + 1);
  const columns = (row: string[]): JSX.Element[] =>
    Array.from({ length }, (_, at) => <td key={at}>{row[length - 1 - at]}</td>);
  return (
    <table class="working">
      <tbody>
        <tr class="carries">
          <th scope="row">carry</th>
          {columns(carried)}
        </tr>
        {rows.map((row, at) => (
          <tr key={at}>
            <th scope="row">
              {["", "+ ", "= "][at]}({shortened(cells[at].join(", "), 20)})
            </th>
            {columns(row)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The number system, once its facts have come. */
const system = computed(() => {
  const { matrix, digits } = facts.value.texts;
  return matrix && `${matrix} with ${digits}`;
});

// Numerals mean nothing in another system. Those that were given before the facts came are added once they have.
let lastSystem: string | undefined;
system.subscribe((next) => {
  if (lastSystem) addends.value = ["", ""];
  lastSystem = next;
});

function Adder(): JSX.Element {
  const problem = useSignal("");

  useEffect(() => {
    const [first, second] = addends.value.map((numeral) => numeral.trim());
    const matrix = matrixFact("matrix")?.rows;
    const digits = matrixFact("digits")?.rows;
    addition.value = undefined;
    problem.value = "";
    if (!matrix || !digits || !first || !second) return;
    stageWorker.call("addition", matrix, digits, first, second).then(
      (found) => {
        addition.value = found;
        const sum = found.numerals[2];
        if (DRAWABLE.test(sum) && !view.value?.isSolid) void edit({ chain: sum });
      },
      (error) => {
        if (error instanceof BadInput) problem.value = error.problem;
        else report(error);
      },
    );
  }, [addends.value, system.value]);

  return (
    <section class="play">
      <h3>Add two cells</h3>
      <div class="row">
        {["First", "Second"].map((name, at) => (
          <input
            key={name}
            aria-label={`${name} numeral`}
            placeholder={at ? "then another" : "click a cell"}
            value={addends.value[at]}
            onInput={({ currentTarget }) => (addends.value = addends.value.with(at, currentTarget.value))}
          />
        ))}
      </div>
      <output>{addition.value ? <Working {...addition.value} /> : <p class="problem">{problem}</p>}</output>
    </section>
  );
}

/** An arrow, with its label on the side that faces away from the point `inside`. */
function Arrow({
  from,
  to,
  inside,
  label,
  part,
}: Record<"from" | "to" | "inside", Point> & Record<"label" | "part", string>): JSX.Element | null {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length < 1) return null;
  const along = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  /** A point that is `back` from the tip, and `aside` from the shaft. */
  const near = (back: number, aside: number): Point => ({
    x: to.x - back * along.x - aside * along.y,
    y: to.y - back * along.y + aside * along.x,
  });
  const head = Math.min(HEAD, length / 2);
  const corners = [from, to, near(head, head / 2), to, near(head, -head / 2)];
  const points = corners.map(({ x, y }) => `${x},${y}`).join(" ");
  const side = along.x * (inside.y - to.y) - along.y * (inside.x - to.x) > 0 ? -1 : 1;
  return (
    <g class={part}>
      <polyline class="halo" points={points} />
      <polyline points={points} />
      <text {...near(length / 2, side * LABEL_GAP)}>{shortened(label, 16)}</text>
    </g>
  );
}

/** The first numeral from zero, the second from its tip, and their sum across. */
function Arrows(): JSX.Element | null {
  const placed = useSignal<{ about: unknown; pixels: Point[] } | undefined>(undefined);
  const current = view.value;
  const added = addition.value;

  useEffect(() => {
    placed.value = undefined;
    const stage = stageSize.value;
    const isFlat = added?.cells.every(
      (cell) => cell.length === 2 && cell.every((part) => Math.abs(Number(part)) < FARTHEST_CELL),
    );
    if (!current || !stage || !added || !isFlat) return;
    const [first, , sum] = added.cells;
    stageWorker.call("pixelsOfCells", current.shown, stage, [[0n, 0n], first, sum]).then((pixels) => {
      placed.value = { about: current, pixels };
    }, report);
  }, [current, added]);

  if (!added || !placed.value || placed.value.about !== current || offset.value !== STILL) return null;
  const [zero, first, sum] = placed.value.pixels.map(({ x, y }) => ({
    x: x / devicePixelRatio,
    y: y / devicePixelRatio,
  }));
  return (
    <svg class="marks arrows" aria-hidden="true">
      <Arrow part="sum" from={zero} to={sum} inside={first} label={added.numerals[2]} />
      <Arrow part="first" from={zero} to={first} inside={sum} label={added.numerals[0]} />
      <Arrow part="second" from={first} to={sum} inside={zero} label={added.numerals[1]} />
    </svg>
  );
}

export const add: Way<"add"> = {
  Section: Adder,
  Marks: Arrows,
  tap(_, { values: { numeral } }) {
    if (typeof numeral === "string") chooseAddend(numeral);
  },
};
