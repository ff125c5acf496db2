import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { openPasted } from "../../state/pasting.ts";
import { edit } from "../../state/stage.ts";
import { IconButton } from "../../widgets/IconButton.tsx";
import { CROSS } from "../../widgets/icons.ts";
import type { PlayOf } from "../way.ts";
import { columnsOf, type Row, rowsOf, selected, setRows, weighted, withNewMap } from "./table.ts";

/** A longer table is edited as text, since a field for each of its numbers would make the page slow. */
const MOST_ROWS = 60;
/** A paste with this many numbers is a table, and one with fewer belongs to the cell. */
const NUMBERS_IN_A_MAP = 6;

interface CellProps {
  label: string;
  text: string;
  onText(text: string): void;
}

/** It keeps what is typed while it has the focus. A row cannot have a gap, so an empty cell is not passed on. */
function Cell({ label, text, onText }: CellProps): JSX.Element {
  const typed = useSignal<string | undefined>(undefined);
  return (
    <input
      aria-label={label}
      title={text}
      disabled={!text}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      value={typed.value ?? text.replace(/^(-?)0\./, "$1.")}
      onInput={({ currentTarget }) => {
        typed.value = currentTarget.value;
        const entry = typed.value.replace(/[\s;]/g, "").replace(",", ".");
        if (entry) onText(entry);
      }}
      onBlur={() => (typed.value = undefined)}
      onPaste={() => (typed.value = undefined)}
    />
  );
}

/** The maps as a table of fields. Pasting a whole table into any of them replaces it. */
export function MapTable({ play: { key } }: { play: PlayOf<"maps"> }): JSX.Element | null {
  const addButton = useRef<HTMLButtonElement>(null);
  const rows = rowsOf(key);
  if (!rows || rows.length > MOST_ROWS) return null;
  const columns = [...columnsOf(rows), "p"];
  const shown = weighted(key, rows);

  async function onPaste(event: ClipboardEvent): Promise<void> {
    const text = event.clipboardData?.getData("text") ?? "";
    if ((text.match(/[\d.]+/g) ?? []).length < NUMBERS_IN_A_MAP) return;
    event.preventDefault();
    // What cannot be read goes into the field as it is, where the engine says why, and it can be mended.
    if (!(await openPasted(key, text, true))) await edit({ [key]: text }, "");
  }

  function setEntry(all: Row[], map: number, at: number, text: string): void {
    const base = at < all[map].length ? all : shown;
    setRows(key, base.with(map, base[map].with(at, text)));
  }

  function remove(all: Row[], map: number): void {
    selected.value = 0;
    addButton.current?.focus();
    setRows(key, all.toSpliced(map, 1), "");
  }

  function add(all: Row[]): void {
    selected.value = all.length;
    setRows(key, withNewMap(key, all), "");
  }

  return (
    <div class="map-table">
      <div class="scroller">
        <table onPaste={onPaste} style={{ minWidth: `${columns.length * 2.2}rem` }}>
          <thead>
            <tr>
              <th scope="col">
                <span class="unseen">Map</span>
              </th>
              {columns.map((column) => (
                <th scope="col" key={column}>
                  {column}
                </th>
              ))}
              <th scope="col">
                <span class="unseen">Remove</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row, map) => (
              <tr key={map} class={map === selected.value ? "selected" : ""} onFocusIn={() => (selected.value = map)}>
                <th scope="row">{map + 1}</th>
                {row.map((text, at) => (
                  <td key={at}>
                    <Cell
                      label={`Map ${map + 1}, ${columns[at]}`}
                      text={text}
                      onText={(entry) => setEntry(rows, map, at, entry)}
                    />
                  </td>
                ))}
                <td>
                  <IconButton
                    label={`Remove map ${map + 1}`}
                    icon={CROSS}
                    isIdle={rows.length === 1}
                    onClick={() => remove(rows, map)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row">
        <button type="button" ref={addButton} onClick={() => add(rows)}>
          Add a map
        </button>
        <span class="help">or paste a table into any cell</span>
      </div>
    </div>
  );
}
