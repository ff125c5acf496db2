import type { Picture, Progress } from "@fractaloom/core";

/** What a worker says while a task is under way. */
export type WorkerMessage = { picture: ImageBitmap } | { progress: Pace };

/** How much is done, and how long that took. */
export interface Pace extends Pick<Progress, "fraction" | "done" | "unit"> {
  milliseconds: number;
}

/** Milliseconds between reports of progress. Nobody reads faster. */
const REPORT_GAP = 100;

let page: MessagePort;

export function reportTo(port: MessagePort): void {
  page = port;
}

export const bitmapOf = ({ data, width, height }: Picture): Promise<ImageBitmap> =>
  createImageBitmap(new ImageData(data, width, height));

export async function sendPicture(made: Picture): Promise<void> {
  const picture = await bitmapOf(made);
  page.postMessage({ picture } satisfies WorkerMessage, { transfer: [picture] });
}

/** Passes progress on a few times a second. A game is measured in its points, even while it is being painted. */
export function progressReporter(): { report(progress: Omit<Progress, "total">): void; pace(): Pace } {
  const started = performance.now();
  let reported = started;
  let pace: Pace = { fraction: 0, done: 0, unit: "pixels", milliseconds: 0 };
  return {
    report({ fraction, done, unit }) {
      const now = performance.now();
      const isPaintingGame = pace.unit === "points" && unit !== "points";
      pace = isPaintingGame ? { ...pace, fraction } : { fraction, done, unit, milliseconds: now - started };
      if (now - reported < REPORT_GAP) return;
      reported = now;
      page.postMessage({ progress: pace } satisfies WorkerMessage);
    },
    pace: () => pace,
  };
}
