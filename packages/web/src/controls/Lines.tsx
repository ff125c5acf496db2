import type { JSX } from "preact";
import { openPasted } from "../state/pasting.ts";
import { type ControlProps, Text } from "../widgets/Text.tsx";

/** Semicolons part the lines of a value, unless it came with lines of its own. */
const inLines = (text: string): string => (text.includes("\n") ? text : text.replace(/;\s*/g, "\n"));

/** A value of several lines. A paste may be more than the value: a table in any layout, or a whole system. */
export function Lines({ name, ...control }: ControlProps & { name: string }): JSX.Element {
  function onPaste(event: ClipboardEvent): void {
    const field = event.currentTarget as HTMLTextAreaElement;
    const replacesAll = field.selectionEnd - field.selectionStart === field.value.length;
    // The text goes in as usual, and is then replaced if it can be read as more.
    void openPasted(name, event.clipboardData?.getData("text") ?? "", replacesAll).then((wasRead) => {
      if (!wasRead) return;
      field.blur();
      field.focus();
    });
  }
  return (
    <Text
      {...control}
      text={inLines(control.text)}
      rows={Math.max(2, Math.min(6, inLines(control.text).split("\n").length))}
      onPaste={onPaste}
    />
  );
}
