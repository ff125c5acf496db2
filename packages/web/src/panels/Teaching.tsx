// The lessons' place beside the stage. It has its size before they have loaded.
import type { AnyScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { forgetAddress } from "../state/address.ts";
import { isStep, lessonPlace, placeInAddress } from "../state/lesson.ts";
import { followAddress } from "../state/opening.ts";
import { report } from "../state/stage.ts";
import { forgetSteps } from "../state/undo.ts";
import { later } from "../widgets/later.tsx";

const Lessons = later(async () => (await import("../lessons/Lessons.tsx")).Lessons);

/** A link may bring the whole lesson with it. */
async function sceneOfStep(place: string): Promise<AnyScene | undefined> {
  const packed = /^#lesson=(.*)/.exec(location.hash)?.[1];
  if (packed !== undefined) (await import("../lessons/opening.ts")).openLinked(packed);
  const scene = (await import("../lessons/places.ts")).stepAt(place)?.step.scene;
  return scene && { kind: "", ...scene };
}

/** Shows the lesson and the scene that the address holds. */
export async function followLessonAndScene(): Promise<void> {
  forgetAddress();
  const address = location.href;
  const place = placeInAddress();
  if (place !== lessonPlace.value && isStep(place)) forgetSteps();
  lessonPlace.value = place;
  const scene = isStep(place) ? await sceneOfStep(place).catch((error: Error) => error) : undefined;
  if (location.href === address) await followAddress(scene instanceof Error ? undefined : scene);
  if (scene instanceof Error) report(scene);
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
