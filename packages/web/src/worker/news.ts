import type { Picture, Progress } from "@fractaloom/core";

/** What a worker says while a task is under way. */
export type News = { picture: ImageBitmap } | { progress: Pace };

export interface Pace extends Pick<Progress, "fraction" | "done" | "unit"> {
  milliseconds: number;
}

const GAP = 100;

export const bitmapOf = ({ data, width, height }: Picture): Promise<ImageBitmap> =>
  createImageBitmap(new ImageData(data, width, height));

export async function sendPicture(made: Picture): Promise<void> {
  const picture = await bitmapOf(made);
  self.postMessage({ picture } satisfies News, { transfer: [picture] });
}

/** Passes progress on a few times a second. A game is measured in its points, even while it is being painted. */
export function paceKeeper(): { hear(progress: Omit<Progress, "total">): void; pace(): Pace } {
  const started = performance.now();
  let told = started;
  let pace: Pace = { fraction: 0, done: 0, unit: "pixels", milliseconds: 0 };
  return {
    hear({ fraction, done, unit }) {
      const now = performance.now();
      const isPainting = pace.unit === "points" && unit !== "points";
      pace = isPainting ? { ...pace, fraction } : { fraction, done, unit, milliseconds: now - started };
      if (now - told < GAP) return;
      told = now;
      self.postMessage({ progress: pace } satisfies News);
    },
    pace: () => pace,
  };
}
