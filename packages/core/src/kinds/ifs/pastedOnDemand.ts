// `#pastedMaps` in the command and the explorer. A saved scene has a plain table, and need not wait for the readers of others.
import { loadPastedMaps } from "virtual:kinds";
import { LatePart } from "../../latePart.ts";
import type { Table } from "./table/cells.ts";

export const pastedMaps = new LatePart(loadPastedMaps);

export const readMaps = (text: string): Table => pastedMaps.get().readMaps(text);
