import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";

/** What ties an input to its label, its help and its problem. */
export interface Labelling {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

export interface ControlProps {
  labelling: Labelling;
  text: string;
  set(text: string): void;
  /** Changes when another scene is opened, as by undoing. What was typed then gives way. */
  opened: unknown;
}

interface TextProps extends ControlProps {
  rows?: number;
  onPaste?(event: ClipboardEvent): void;
}

/** Text that stays as it was typed while it has the focus, though the scene may hold it in another form. */
export function Text({ labelling, text, set, opened, rows, onPaste }: TextProps): JSX.Element {
  const typed = useSignal<string | undefined>(undefined);
  useEffect(() => {
    typed.value = undefined;
  }, [opened]);
  const props = {
    ...labelling,
    value: typed.value ?? text,
    placeholder: "auto",
    spellcheck: false,
    autocomplete: "off",
    autocapitalize: "off" as const,
    onInput({ currentTarget }: Event): void {
      typed.value = (currentTarget as HTMLInputElement).value;
      set(typed.value.trim());
    },
    onPaste,
    onBlur: () => (typed.value = undefined),
  };
  return rows ? <textarea {...props} rows={rows} wrap="off" /> : <input {...props} />;
}

export function Suggestions({ text, set, choices = [] }: ControlProps & { choices?: string[] }): JSX.Element | null {
  if (choices.length === 0) return null;
  return (
    <div class="chips">
      {choices.map((choice) => (
        <button type="button" key={choice} aria-pressed={choice === text} onClick={() => set(choice)}>
          {choice}
        </button>
      ))}
    </div>
  );
}
