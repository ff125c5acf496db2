// The lessons' place beside the stage. It has its size before they have loaded.
import type { AnyScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { forgetAddress } from "../state/address.ts";
import { lessonPlace, placeInAddress } from "../state/lesson.ts";
import { followAddress } from "../state/opening.ts";
import { report } from "../state/stage.ts";
import { forgetSteps } from "../state/undo.ts";
import { later } from "../widgets/later.tsx";

const Lessons = later(async () => (await import("../lessons/Lessons.tsx")).Lessons);

async function sceneOfStep(place: string): Promise<AnyScene | undefined> {
  return (await import("../lessons/places.ts")).stepAt(place)?.step.scene;
}

/** Shows the lesson and the scene that the address holds. */
export async function followLessonAndScene(): Promise<void> {
  forgetAddress();
  const address = location.href;
  const place = placeInAddress();
  if (place !== lessonPlace.value && place !== undefined) forgetSteps();
  lessonPlace.value = place;
  const scene = place === undefined ? undefined : await sceneOfStep(place).catch(report);
  if (location.href === address) await followAddress(scene ?? undefined);
}

export function Teaching(): JSX.Element | null {
  const place = lessonPlace.value;
  if (place === undefined) return null;
  return (
    <div class="teaching card">
      <Lessons place={place} />
    </div>
  );
}
