import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { hasPicture, report } from "../state/stage.ts";

/** If the first picture takes more milliseconds than this, the rest of the page comes without waiting for it. */
const LONGEST_WAIT = 1500;

const hasWaited = signal(false);
setTimeout(() => (hasWaited.value = true), LONGEST_WAIT);

/** A component whose code is fetched when it is first shown, and not before the first picture. */
export function later<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const loaded = signal<ComponentType<Props> | undefined>(undefined);
  let isAsked = false;
  return function Later(props: Props): JSX.Element | null {
    if (!isAsked && (hasPicture.value || hasWaited.value)) {
      isAsked = true;
      load().then(
        (component) => (loaded.value = component),
        () => report(new Error("A part of the explorer could not be loaded. Check the connection, and reload.")),
      );
    }
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
