import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface Props {
  label: string;
  /** What each is called, by its value. */
  choices: Record<string, string>;
  chosen: string;
  id?: string;
  class?: string;
  onChoose(value: string): void;
}

/** A few choices, all in sight. */
export function Pills({ label, choices, chosen, id, class: look = "pills", onChoose }: Props): JSX.Element {
  const name = useId();
  return (
    <div id={id} class={look} role="radiogroup" aria-label={label}>
      {Object.entries(choices).map(([value, title]) => (
        <label key={value}>
          <input type="radio" name={name} value={value} checked={value === chosen} onChange={() => onChoose(value)} />
          {title}
        </label>
      ))}
    </div>
  );
}
