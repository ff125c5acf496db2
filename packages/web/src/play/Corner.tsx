import type { SavedScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { type Spot, spotOf } from "../stage/pointers.ts";
import { edit } from "../state/actions.ts";
import { stageThread } from "../state/drawing.ts";
import { STILL } from "../state/gesture.ts";
import { backend, type Edits, facts, offset, report, stageSize, textOf, view } from "../state/signals.ts";

const KEY_STEPS: Record<string, bigint[]> = {
  ArrowLeft: [-1n, 0n],
  ArrowRight: [1n, 0n],
  ArrowUp: [0n, -1n],
  ArrowDown: [0n, 1n],
};
/** CSS pixels between the handle's middle and the edge of the stage. */
const INSET = 13;

const tableOf = (sides: bigint[]): string => sides.map((side) => (side < 1n ? 1n : side)).join("x");

interface Drag {
  /** The view as it was at the start. It holds still, so that the corner stays under the pointer. */
  pinned: Promise<SavedScene>;
  /** Set if the view fitted the whole table, as it will again at the end. */
  home?: Edits;
  /** From the pointer to the corner's cell. */
  reach: number[];
  spot?: Spot;
  work?: Promise<void>;
}

async function follow(drag: Drag): Promise<void> {
  const pinned = await drag.pinned;
  while (drag.spot) {
    const [x, y] = drag.spot.map((part, axis) => part + drag.reach[axis]);
    drag.spot = undefined;
    const cell = (await stageThread.call("locate", pinned, backend.value, x, y))?.at.split(",") ?? [];
    const isOutside = x > (stageSize.value?.width ?? 0) || y > (stageSize.value?.height ?? 0);
    const window = (isOutside && drag.home) || { origin: String(pinned.origin), cells: String(pinned.cells) };
    await edit({ table: tableOf(cell.map((part) => BigInt(part) + 1n)), ...window }, "corner");
  }
  drag.work = undefined;
}

/** The handle at a billiard table's far corner. */
export function Corner(): JSX.Element | null {
  const drag = useRef<Drag | undefined>(undefined);
  const [current, size] = [view.value, stageSize.value];
  if (!current?.corner || !size) return null;
  const { corner, scene, shown } = current;
  const sides = [size.width, size.height];
  const isInView = offset.value === STILL && corner.every((part, axis) => part >= 0 && part <= sides[axis] + 1);
  const [left, top] = corner.map(
    (part, axis) => `${Math.min(part / devicePixelRatio, sides[axis] / devicePixelRatio - INSET)}px`,
  );
  const spotIn = (event: PointerEvent): Spot =>
    spotOf((event.currentTarget as Element).parentElement as Element, event);

  async function release(): Promise<void> {
    const ended = drag.current;
    drag.current = undefined;
    await ended?.work;
    if (ended?.home) await edit(ended.home, "corner");
  }

  return (
    <button
      type="button"
      class="corner"
      hidden={!isInView && !drag.current}
      style={{ left, top }}
      aria-label="The table's corner. Drag it, or use the arrow keys."
      title="Drag the corner"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = {
          pinned: stageThread.call("pinned", shown),
          home: scene.origin === undefined && scene.cells === undefined ? { origin: "", cells: "" } : undefined,
          reach: spotIn(event).map((part, axis) => corner[axis] - 1 - part),
        };
      }}
      onPointerMove={(event) => {
        if (!drag.current) return;
        drag.current.spot = spotIn(event);
        drag.current.work ??= follow(drag.current).catch(report);
      }}
      onLostPointerCapture={release}
      onKeyDown={(event) => {
        const table = [textOf("table"), facts.value.table].find((text) => /^\d+x\d+$/.test(text));
        if (!(event.key in KEY_STEPS) || !table) return;
        event.preventDefault();
        void edit({ table: tableOf(table.split("x").map((side, axis) => BigInt(side) + KEY_STEPS[event.key][axis])) });
      }}
    />
  );
}
