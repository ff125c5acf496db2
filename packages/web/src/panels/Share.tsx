import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { CONTENTS, lessonPlace } from "../state/lesson.ts";
import { view } from "../state/stage.ts";
import { Dialog, type DialogProps } from "../widgets/Dialog.tsx";
import { codeFor, commandFor } from "../words.ts";
import type { View } from "../worker/view.ts";

function Copyable({ name, text, rows }: { name: string; text: string; rows: number }): JSX.Element {
  const outcome = useSignal("");
  const id = useId();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
    } catch {
      outcome.value = "Select the text to copy it";
    }
  }
  return (
    <div class="copyable">
      <label for={id}>{name}</label>
      <output>{outcome}</output>
      <button type="button" aria-label={`Copy ${name.toLowerCase()}`} onClick={copy}>
        Copy
      </button>
      <textarea id={id} readOnly rows={rows} value={text} />
    </div>
  );
}

export function Share({ onClose }: DialogProps): JSX.Element {
  const { shown, name, stillLink } = view.value as View;
  const linkWith = (search: string): string => new URL(location.pathname + search + stillLink, location.href).href;
  const step = lessonPlace.value === CONTENTS ? undefined : lessonPlace.value;
  return (
    <Dialog title="Share this view" onClose={onClose}>
      {step && <Copyable name="Lesson step" rows={2} text={linkWith(`?lesson=${step}`)} />}
      <Copyable name="Link" rows={2} text={linkWith("")} />
      <Copyable name="Command" rows={3} text={commandFor(shown, name)} />
      <Copyable name="Code" rows={9} text={codeFor(shown)} />
    </Dialog>
  );
}
