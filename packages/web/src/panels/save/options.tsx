// The fields of a format's own options.
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { BadInput } from "../../engineWorker.ts";
import { capitalised } from "../../words.ts";
import type { FileRequest } from "../../worker/files.ts";
import { FORMATS, type Format, type FormatOption } from "./formats.ts";

interface OptionProps {
  option: FormatOption;
  /** The state of each checkbox, by key. */
  checked: Signal<Record<string, boolean>>;
}

export function OptionField({ option, checked }: OptionProps): JSX.Element {
  const { key, label, type, placeholder, initial, needs } = option;
  if (type === "checkbox") {
    return (
      <label class="row wide">
        <input
          type="checkbox"
          name={key}
          checked={checked.value[key] ?? false}
          onChange={({ currentTarget }) => (checked.value = { ...checked.value, [key]: currentTarget.checked })}
        />
        {label}
      </label>
    );
  }
  return (
    <>
      <label for={`save-${key}`}>{label}</label>
      <input
        id={`save-${key}`}
        name={key}
        type={type as "text"}
        placeholder={placeholder}
        defaultValue={initial}
        disabled={needs !== undefined && !checked.value[needs]}
      />
    </>
  );
}

/** The options of a format that the user has given. */
export function optionsIn(form: HTMLFormElement, format: Format): FileRequest["options"] {
  const data = new FormData(form);
  const given = (FORMATS[format].options ?? []).flatMap(({ key, type }) => {
    const text = String(data.get(key) ?? "").trim();
    return text ? [[key, { text, number: Number(text), checkbox: true }[type]]] : [];
  });
  return { ...Object.fromEntries(given), animation: data.get("animation")?.toString() };
}

/** An option that is at fault is named as the form names it. */
export function complaintOf(error: Error, options: FormatOption[]): string {
  const option = error instanceof BadInput && options.find(({ key }) => key === error.field);
  return option ? `${option.label}: ${error.problem}` : capitalised(error.message);
}
