import type { JSX } from "preact";
import { facts, matrixFact } from "../state/facts.ts";
import { type ControlProps, Text } from "../widgets/Text.tsx";

/** The base as a grid of entries, with the engine's diagnosis. Until it is edited, it shows the named system's. */
export function Matrix(control: ControlProps): JSX.Element {
  const { determinant, diagnosis } = facts.value.texts;
  const typed = control.text.split(";").map((row) => row.split(",").map((entry) => entry.trim()));
  const isSquare = control.text !== "" && typed.length <= 3 && typed.every((row) => row.length === typed.length);
  const rows = isSquare ? typed : (matrixFact("matrix")?.rows ?? []).map((row) => row.map(String));
  const change = (row: number, column: number, entry: string): void =>
    control.set(rows.with(row, rows[row].with(column, entry)).join(";").replaceAll(";", "; "));
  return (
    <>
      <div class="row">
        <div class="matrix" style={{ gridTemplateColumns: `repeat(${rows.length}, 1fr)` }}>
          {rows.flatMap((entries, row) =>
            entries.map((entry, column) => (
              <input
                key={`${row},${column}`}
                type="number"
                aria-label={`Row ${row + 1}, column ${column + 1}`}
                value={entry}
                onInput={({ currentTarget: { value } }) => value && change(row, column, value)}
              />
            )),
          )}
        </div>
        <Text {...control} />
      </div>
      <output class="diagnosis">{diagnosis && `det ${determinant}: ${diagnosis}`}</output>
    </>
  );
}
