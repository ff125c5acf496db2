// Where one step of the user's ends and the next begins. A whole drag is one, and so is a typed word.

/** Milliseconds without a change that end a run of other changes, such as turns of the wheel. */
const RUN_GAP = 1000;

let last = { cause: "", time: 0 };
/** A pointer is down, or a word is being typed, so no pause ends the step. */
let isHeld = false;

export function endStep(): void {
  last = { cause: "", time: 0 };
  isHeld = false;
}

function onPress({ isPrimary }: PointerEvent): void {
  if (isPrimary) endStep();
  isHeld = true;
}

function onRelease(): void {
  last.time = performance.now();
  isHeld = false;
}

function onTyping({ target, data, inputType }: InputEvent): void {
  const { selectionStart, selectionEnd } = target as HTMLInputElement;
  const isLetter = inputType.startsWith("delete") || /^\S$/.test(data ?? "");
  if (!isLetter || selectionStart !== selectionEnd) endStep();
  isHeld = true;
}

addEventListener("pointerdown", onPress, true);
addEventListener("pointerup", onRelease, true);
addEventListener("pointercancel", onRelease, true);
addEventListener("beforeinput", onTyping, true);
// A text field's `change` comes as it is left.
addEventListener("change", onRelease, true);
addEventListener("popstate", endStep);

/** An empty cause always starts a step. */
export function startsStep(cause: string): boolean {
  const time = performance.now();
  const goesOn = cause !== "" && cause === last.cause && (isHeld || time - last.time < RUN_GAP);
  last = { cause, time };
  return !goesOn;
}
