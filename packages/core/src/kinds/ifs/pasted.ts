// The text of a file or a paste, as tables of maps.
import { refuse } from "../../errors.ts";
import type { Entry } from "../notation.ts";
import { entryOf, ifsEntries } from "./fractint.ts";
import { linkedTable } from "./plain.ts";
import { readTable } from "./readers/index.ts";
import type { Table } from "./table/cells.ts";
import { GIVE_MAPS } from "./table/limits.ts";

function bareTable(text: string): Entry[] | undefined {
  const table = linkedTable(text) ?? readTable(text);
  return table && [{ name: "", read: () => entryOf(table) }];
}

/** The entries of a Fractint file, or else one without a name for a bare table. */
export const entriesOfMaps = (text: string): Entry[] | undefined => ifsEntries(text) ?? bareTable(text);

/** The maps of one entry or table, with its notes. */
export function readMaps(text: string): Table {
  const entries = entriesOfMaps(text) ?? refuse(GIVE_MAPS);
  if (entries.length > 1) refuse(`there are ${entries.length} entries here. Give one, or open them as a file.`);
  const { scene, notes } = entries[0].read();
  const maps = String(scene.maps).split("; ");
  return { ...(linkedTable(String(scene.maps)) ?? { rows: maps.map((map) => map.split(" ")) }), notes };
}
