// Every change of the browser's address. Safari throws past 100 in 30 seconds, so they are rationed.

/** This many may come at once, and one more after each gap, in milliseconds. That makes at most 95 in 30 seconds. */
const BURST = 20;
const WRITE_GAP = 400;

/** When the changes so far will have been paid for, at one for each gap. */
let paidUntil = 0;
let pending: { link: string; isNewEntry: boolean; timer: number } | undefined;

/** Returns whether the browser took it. */
export function changeAddress(link: string | URL, isNewEntry: boolean): boolean {
  paidUntil = Math.max(paidUntil, performance.now()) + WRITE_GAP;
  try {
    history[isNewEntry ? "pushState" : "replaceState"](null, "", link);
    return true;
  } catch {
    return false;
  }
}

export function forgetAddress(): void {
  clearTimeout(pending?.timer);
  pending = undefined;
}

function defer(link: string, isNewEntry: boolean): void {
  const timer = pending?.timer ?? window.setTimeout(flushAddress, WRITE_GAP);
  pending = { link, isNewEntry: isNewEntry || Boolean(pending?.isNewEntry), timer };
}

export function flushAddress(): void {
  const due = pending;
  forgetAddress();
  if (due && !changeAddress(due.link, due.isNewEntry)) defer(due.link, due.isNewEntry);
}

/** A step gets an entry of the history at once, while the ration lasts. The changes within one wait a moment. */
export function writeAddress(link: string, isNewStep: boolean): void {
  if (link === (pending?.link ?? location.hash)) return;
  const isAffordable = paidUntil - performance.now() < (BURST - 2) * WRITE_GAP;
  if (isNewStep && isAffordable) flushAddress();
  defer(link, isNewStep);
  if (isNewStep && isAffordable) flushAddress();
}
