import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { edit, kind, stageWorker, textOf, view } from "../state/stage.ts";
import { labelOf } from "../words.ts";
import type { PlayOf, Way } from "./way.ts";

/** Four rows of buttons. */
const SHOWN_BITS = 48;
/** A longer source is cut to this many bits when one of them is flipped. */
const EDITABLE_BITS = 2048;

/** Written-out bits do not say how wide their table is. It keeps its `width` if that fits them, and is otherwise even. */
export function widthFor(bits: string, width: bigint | string | undefined): string {
  const odd = 2 * bits.length - 1;
  return String(Number(width) === odd ? odd : odd + 1);
}

/** The bit that had the focus in a strip that a flip has replaced with another. */
let orphanedFocus: number | undefined;

interface Props {
  source: string;
  name: string;
  /** A flip opens another kind, whose strip should then have the focus. */
  passesFocusOn?: boolean;
  /** Gets the source written out, with one bit flipped. */
  onFlip(bits: string): void;
}

/** The first bits of a source, as buttons. They are one stop for Tab, and the arrow keys move among them. */
export function BitStrip({ source, name, passesFocusOn, onFlip }: Props): JSX.Element {
  const strip = useRef<HTMLDivElement>(null);
  const bits = useSignal("");
  const focus = useSignal(0);
  const shown = [...bits.value.slice(0, SHOWN_BITS)];

  function focusOn(at: number): void {
    focus.value = at;
    (strip.current?.children[at] as HTMLElement | undefined)?.focus();
  }

  // Written-out bits are shown at once, so that an answer about older ones cannot undo a flip.
  useLayoutEffect(() => {
    let isWanted = true;
    if (/^[01]+$/.test(source)) bits.value = source.slice(0, EDITABLE_BITS);
    else {
      // Bad text is explained beside its field, and the last good bits stay.
      stageWorker.call("editableBits", source, EDITABLE_BITS).then(
        (found) => {
          if (isWanted) bits.value = found;
        },
        () => {},
      );
    }
    return () => {
      isWanted = false;
    };
  }, [source]);
  useEffect(() => {
    if (orphanedFocus === undefined || passesFocusOn || shown.length === 0) return;
    focusOn(orphanedFocus);
    orphanedFocus = undefined;
  }, [shown.length]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    focusOn((focus.value + step + shown.length) % shown.length);
  }

  function flipAt(at: number): void {
    bits.value = bits.value.slice(0, at) + (1 - Number(shown[at])) + bits.value.slice(at + 1);
    focus.value = at;
    if (passesFocusOn) orphanedFocus = at;
    onFlip(bits.value);
  }

  return (
    <div class="bits" ref={strip} role="toolbar" aria-label={`${name}: click a bit to flip it`} onKeyDown={onKeyDown}>
      {shown.map((bit, at) => (
        <button
          type="button"
          key={at}
          tabIndex={at === Math.min(focus.value, shown.length - 1) ? 0 : -1}
          aria-label={`${bit}, bit ${at}`}
          aria-pressed={bit === "1"}
          onClick={() => flipAt(at)}
        >
          {bit}
        </button>
      ))}
    </div>
  );
}

function TheirTable({ bits }: { bits: string }): JSX.Element {
  const told = useSignal({ bits: "", table: undefined as string | undefined });
  useEffect(() => {
    stageWorker.call("tableOf", bits).then(
      (table) => (told.value = { bits, table }),
      () => {},
    );
  }, [bits]);
  const { table } = told.value;
  return (
    <p class="their-table" aria-live="polite">
      {table ? (
        <>
          These bits start the boundary of{" "}
          <a href={`#kind=billiard&table=${table}`}>the table {table.replace("x", " × ")}</a>.
        </>
      ) : (
        told.value.bits && "No billiard table's boundary starts with these bits."
      )}
    </p>
  );
}

function SourceBits({ play: { key, widthKey } }: { play: PlayOf<"flip"> }): JSX.Element | null {
  const fallback = kind.value?.parameters.find((parameter) => parameter.key === key)?.default;
  const drafted = /^[01]+$/.exec(textOf(key))?.[0];
  const source = drafted ?? String(view.value?.scene[key] ?? fallback ?? "");

  function onFlip(bits: string): void {
    if (!widthKey) return void edit({ [key]: bits }, "");
    // A table's own boundary names its width, which is lost as the bits are written out.
    const width = textOf(widthKey) || /^billiard:(\d+)/.exec(source)?.[1];
    void edit({ [key]: bits, [widthKey]: widthFor(bits, width) }, "");
  }

  if (!source) return null;
  return (
    <>
      <BitStrip source={source} name={labelOf(key)} onFlip={onFlip} />
      {drafted && key !== "word" && <TheirTable bits={drafted} />}
    </>
  );
}

export const flip: Way<"flip"> = { Field: SourceBits };
