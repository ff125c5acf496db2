import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";

export function Copyable({ name, text, rows }: { name: string; text: string; rows: number }): JSX.Element {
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
