import { writeSync } from "node:fs";

const WIDTH = 30;
const REDRAW_MILLISECONDS = 100;

/** A bar on standard error, once the work has taken a noticeable time, and only on a terminal. */
export function progressBar(): { show(fraction: number): void; clear(): void } {
  const started = Date.now();
  let shown = started + REDRAW_MILLISECONDS;
  let isVisible = false;
  return {
    show(fraction) {
      const now = Date.now();
      if (now - shown < REDRAW_MILLISECONDS || !process.stderr.isTTY) return;
      const left = fraction > 0 ? `, ${Math.ceil(((now - started) * (1 - fraction)) / fraction / 1000)} s left` : "";
      writeSync(
        2,
        `\r[${"#".repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, "-")}] ${Math.floor(100 * fraction)}%${left}\x1b[K`,
      );
      shown = now;
      isVisible = true;
    },
    clear() {
      if (isVisible) writeSync(2, "\r\x1b[K");
      isVisible = false;
    },
  };
}
