import { edited } from "../live/findView.ts";
import { factOfType } from "../state/facts.ts";
import { drafts, edit, problems, report, stageWorker, view } from "../state/stage.ts";

export interface Table {
  width: bigint;
  height: bigint;
}

export function tableText({ width, height }: Table): string {
  return [width, height].map((side) => (side < 1n ? 1n : side)).join("x");
}

let changes = Promise.resolve();

/** Sets `key` from the table that it holds. Changes take turns, so that quick presses each start from the last. */
export function changeTable(key: string, next: (table: Table) => string | Promise<string>): void {
  const change = async (): Promise<void> => {
    if (!view.value) return;
    const isDrafted = key in drafts.value && !(key in problems.value);
    const scene = edited(view.value.scene, isDrafted ? { [key]: drafts.value[key] } : {});
    const table = factOfType("table", (await stageWorker.call("facts", scene)).values[key]);
    if (table) void edit({ [key]: await next(table) });
  };
  changes = changes.then(change).catch(report);
}
