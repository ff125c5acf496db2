// Keeps the address up with the scene. A run of changes with one cause, such as a drag, is one step of the history.

/** Milliseconds without a change that end a run. */
const RUN_GAP = 1000;
/** Browsers limit how often the address may change. */
const WRITE_GAP = 350;

let last = { cause: "", time: 0 };
let pending: { link: string; timer: number } | undefined;

export function flushAddress(): void {
  if (pending) history.replaceState(null, "", pending.link);
  forgetAddress();
}

export function forgetAddress(): void {
  clearTimeout(pending?.timer);
  pending = undefined;
}

/** The browser has moved to another entry of the history, which the next change must not overwrite. */
addEventListener("popstate", () => {
  last = { cause: "", time: 0 };
});

/** An empty cause always starts a new step. */
export function writeAddress(link: string, cause: string): void {
  if (link === (pending?.link ?? location.hash)) return;
  const time = performance.now();
  if (cause && cause === last.cause && time - last.time < RUN_GAP) {
    pending = { link, timer: pending?.timer ?? window.setTimeout(flushAddress, WRITE_GAP) };
  } else {
    flushAddress();
    history.pushState(null, "", link);
  }
  last = { cause, time };
}
