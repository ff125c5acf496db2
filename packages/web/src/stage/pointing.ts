// What is under the pointer, and what a tap on it does.
import type { Location } from "@fractaloom/core";
import { signal } from "@preact/signals";
import { chooseAddend } from "../play/Adder.tsx";
import { edit, open } from "../state/actions.ts";
import { stageThread } from "../state/drawing.ts";
import { backend, kind, report, textOf, view } from "../state/signals.ts";
import type { Spot } from "./pointers.ts";

export const pointed = signal<Location | undefined>(undefined);

let wanted: Spot | undefined;
let isAsking = false;

async function locate(spot: Spot): Promise<Location | undefined> {
  const current = view.value;
  return current && stageThread.call("locate", current.shown, backend.value, ...spot);
}

/** Asks about one spot at a time, and then about the newest. */
export async function hover(spot: Spot | undefined): Promise<void> {
  wanted = spot;
  if (!spot) pointed.value = undefined;
  if (!spot || isAsking) return;
  isAsking = true;
  const found = await locate(spot).catch(() => undefined);
  isAsking = false;
  if (wanted) pointed.value = found;
  if (wanted !== spot) await hover(wanted);
}

export async function tap(spot: Spot): Promise<void> {
  const found = await locate(spot).catch(report);
  if (!found) return;
  pointed.value = found;
  const { at, facts } = found;
  if (facts.table) await open({ kind: "billiard", table: facts.table });
  else if (kind.value?.name === "flower" && facts.numeral) chooseAddend(facts.numeral);
  else if (kind.value?.parameters.some(({ key }) => key === "highlight")) {
    await edit({ highlight: textOf("highlight") === at ? "" : at }, "");
  }
}
