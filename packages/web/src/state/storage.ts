import { type Signal, signal } from "@preact/signals";

/** A text that this tab keeps through a reload. Where the browser allows no storage, it lasts until then. */
export function sessionText(key: string): Signal<string> {
  const text = signal("");
  try {
    text.value = sessionStorage.getItem(key) ?? "";
  } catch {
    return text;
  }
  text.subscribe((value) => {
    try {
      sessionStorage.setItem(key, value);
    } catch {
      // It is too long to keep, and is still there to read.
    }
  });
  return text;
}
