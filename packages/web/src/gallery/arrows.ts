// The gallery's pictures are one stop for Tab, and the arrow keys move among them.

/** The button in the nearest row above or below, and in that row the nearest across. */
function inNextRow(buttons: HTMLElement[], from: HTMLElement, isDown: boolean): HTMLElement | undefined {
  const start = from.getBoundingClientRect();
  const beyond = buttons
    .map((button) => {
      const { top, left } = button.getBoundingClientRect();
      return { button, ahead: isDown ? top - start.top : start.top - top, aside: Math.abs(left - start.left) };
    })
    .filter(({ ahead }) => ahead > 0);
  return beyond.sort((one, other) => one.ahead - other.ahead || one.aside - other.aside)[0]?.button;
}

/** Where a key leads from one of the buttons, if anywhere. */
export function buttonAfterKey(key: string, buttons: HTMLElement[], from: HTMLElement): HTMLElement | undefined {
  const at = buttons.indexOf(from);
  if (at < 0) return undefined;
  switch (key) {
    case "ArrowLeft":
      return buttons[at - 1];
    case "ArrowRight":
      return buttons[at + 1];
    case "ArrowUp":
    case "ArrowDown":
      return inNextRow(buttons, from, key === "ArrowDown");
    case "Home":
      return buttons[0];
    case "End":
      return buttons.at(-1);
    default:
      return undefined;
  }
}
