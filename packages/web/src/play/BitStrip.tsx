import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { stageThread } from "../state/drawing.ts";

const SHOWN = 48;

/** Written-out bits do not say how wide their table is. It keeps its `width` if that fits them, and is otherwise even. */
export const modulusFor = (bits: string, width: string | undefined): string =>
  String(2 * bits.length - Number(Number(width) === 2 * bits.length - 1));

interface Props {
  source: string;
  name: string;
  /** Gets the source written out, with one bit flipped. */
  onFlip(bits: string): void;
}

/** The first bits of a source, as buttons. They are one stop for Tab, and the arrow keys move among them. */
export function BitStrip({ source, name, onFlip }: Props): JSX.Element {
  const [bits, focus] = [useSignal(""), useSignal(0)];
  useEffect(() => {
    // Bad text is explained beside its field, and the last good bits stay.
    stageThread.call("editableBits", source).then(
      (found) => (bits.value = found),
      () => {},
    );
  }, [source]);
  const shown = [...bits.value.slice(0, SHOWN)];

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    focus.value = (focus.value + step + shown.length) % shown.length;
    ((event.currentTarget as Element).children[focus.value] as HTMLElement).focus();
  }

  return (
    <div class="bits" role="toolbar" aria-label={`${name}: click a bit to flip it`} onKeyDown={onKeyDown}>
      {shown.map((bit, at) => (
        <button
          type="button"
          key={at}
          tabIndex={at === Math.min(focus.value, shown.length - 1) ? 0 : -1}
          aria-label={`${bit}, bit ${at}`}
          aria-pressed={bit === "1"}
          onClick={() => {
            bits.value = bits.value.slice(0, at) + (1 - Number(bit)) + bits.value.slice(at + 1);
            focus.value = at;
            onFlip(bits.value);
          }}
        >
          {bit}
        </button>
      ))}
    </div>
  );
}
