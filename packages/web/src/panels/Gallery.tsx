// The place beside the stage that the gallery and the lessons share. It has its size before either has loaded.
import type { AnyScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { followAddress } from "../state/actions.ts";
import { forgetAddress } from "../state/address.ts";
import { lessonPlace, placeInAddress } from "../state/lesson.ts";
import { report } from "../state/signals.ts";
import { later } from "../widgets/later.tsx";

const Presets = later(async () => (await import("../gallery/Presets.tsx")).Presets);
const Lessons = later(async () => (await import("../lessons/Lessons.tsx")).Lessons);

async function sceneOfStep(place: string): Promise<AnyScene | undefined> {
  return (await import("../lessons/places.ts")).stepAt(place)?.step.scene;
}

/** Shows the lesson and the scene that the address holds. */
export async function followLessonAndScene(): Promise<void> {
  forgetAddress();
  const address = location.href;
  const place = placeInAddress();
  lessonPlace.value = place;
  const scene = place === undefined ? undefined : await sceneOfStep(place).catch(report);
  if (location.href === address) await followAddress(scene ?? undefined);
}

export function Gallery(): JSX.Element {
  const place = lessonPlace.value;
  return (
    <div class={place === undefined ? "shelf" : "shelf teaching"}>
      <Presets />
      {place !== undefined && <Lessons place={place} />}
    </div>
  );
}
