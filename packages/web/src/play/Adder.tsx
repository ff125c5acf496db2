import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { edit } from "../state/actions.ts";
import { stageThread } from "../state/drawing.ts";
import { facts, view } from "../state/signals.ts";
import type { Refusal } from "../thread.ts";
import { shortened } from "../words.ts";
import type { Addition } from "../worker/mathematics.ts";

const addends = signal(["", ""]);

/** Taps fill the first addend, then the second, and then start again. */
export function chooseAddend(numeral: string): void {
  const [first, second] = addends.value;
  addends.value = first && !second ? [first, numeral] : [numeral, ""];
}

/** The sum in columns, with each carry above the column that it goes to. */
function Working({ sum, carries, cells, numerals }: Addition & { numerals: string[] }): JSX.Element {
  const rows = [...numerals, sum].map((numeral) => [...numeral].reverse());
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
              {["", "+ ", "= "][at]}({shortened(cells[at], 20)})
            </th>
            {columns(row)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Adder(): JSX.Element {
  const result = useSignal<(Addition & { numerals: string[] }) | string>("");
  const { matrix, digits } = facts.value;
  const numerals = addends.value.map((numeral) => numeral.trim());

  useEffect(() => {
    result.value = "";
    if (!matrix || !numerals.every(Boolean)) return;
    stageThread.call("addition", matrix, digits, numerals[0], numerals[1]).then(
      (found) => {
        result.value = { ...found, numerals };
        if (/^\w{1,100}$/.test(found.sum) && !view.value?.isSolid) void edit({ chain: found.sum });
      },
      (error: Refusal) => (result.value = error.problem ?? ""),
    );
  }, [addends.value]);

  // Numerals mean nothing in another system.
  useEffect(() => {
    addends.value = ["", ""];
  }, [matrix, digits]);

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
      <output>
        {typeof result.value === "string" ? <p class="problem">{result.value}</p> : <Working {...result.value} />}
      </output>
    </section>
  );
}
