// The controls' card. On a phone it is a sheet at the foot of the screen, which is pulled up.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Controls } from "../controls/Controls.tsx";

/** CSS pixels that a finger must travel for a pull, and not a tap. */
const PULL = 16;

export function Sheet(): JSX.Element {
  const isUp = useSignal(false);
  const pull = useRef({ startY: 0, hasMoved: false }).current;
  function onPointerMove({ currentTarget, pointerId, clientY }: PointerEvent): void {
    if (!(currentTarget as Element).hasPointerCapture(pointerId) || Math.abs(clientY - pull.startY) < PULL) return;
    pull.hasMoved = true;
    isUp.value = clientY < pull.startY;
  }
  return (
    <>
      <button
        type="button"
        class="grip"
        aria-expanded={isUp.value}
        onPointerDown={({ currentTarget, pointerId, clientY }) => {
          currentTarget.setPointerCapture(pointerId);
          Object.assign(pull, { startY: clientY, hasMoved: false });
        }}
        onPointerMove={onPointerMove}
        onClick={({ detail }) => {
          // A click without a count of presses came from a key.
          if (!pull.hasMoved || detail === 0) isUp.value = !isUp.value;
        }}
      >
        <span>Controls</span>
      </button>
      <Controls />
    </>
  );
}
