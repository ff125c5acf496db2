import type { JSX } from "preact";
import { Actions } from "../lessons/Actions.tsx";
import { linkOf } from "../lessons/handing.tsx";
import { LESSONS, stepAt } from "../lessons/places.ts";
import { Copyable } from "../widgets/Copyable.tsx";

/** `link` leads to a step of one of our lessons. Any other lesson has to travel in its link. */
export function LessonShare({ place, link }: { place: string; link: string }): JSX.Element | null {
  const found = stepAt(place);
  if (!found) return null;
  return (
    <>
      <Copyable
        name="Lesson step"
        rows={2}
        text={LESSONS.has(found.name) ? link : linkOf(found.lesson, found.number)}
      />
      <Actions lesson={found.lesson} />
    </>
  );
}
