// The lessons stand above the controls. Their live scene is the stage itself, with all of its controls.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { sectionsOf } from "../gallery/sections.ts";
import { kinds } from "../live/signals.ts";
import { CONTENTS, goToLesson, WRITING } from "../state/lesson.ts";
import { Icon } from "../widgets/Icon.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { CROSS, PENCIL } from "../widgets/icons.ts";
import { LessonLink } from "../widgets/LessonLink.tsx";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import { shortened } from "../words.ts";
import { changeDraft, draft, draftOf } from "./draft.ts";
import { type FoundStep, LESSONS, lessonNamed, MINE, OPENED, stepAt } from "./places.ts";
import { Step } from "./Step.tsx";
import { Writer } from "./Writer.tsx";
import "../styles/lessons.css";

function Contents({ isLost }: { isLost: boolean }): JSX.Element {
  const covers = new Map(sectionsOf(kinds.value).map(({ family, cover }) => [family, cover?.preview]));
  return (
    <>
      {isLost && (
        <p class="note">
          That link leads to no step of a lesson. A lesson of someone's own needs the link from its Share. These are the
          others.
        </p>
      )}
      <ul class="contents">
        {[...LESSONS.keys(), OPENED, MINE].map((name) => {
          const lesson = lessonNamed(name);
          return (
            lesson && (
              <li key={name}>
                <LessonLink place={`${name}/1`}>
                  <Thumbnail
                    scene={covers.get(name) ?? { kind: "", ...lesson.steps[0].scene }}
                    width={72}
                    height={72}
                  />
                  <b>{lesson.title}</b> <span>{shortened(lesson.question, 80)}</span>
                </LessonLink>
              </li>
            )
          );
        })}
      </ul>
      <div class="row">
        <LessonLink class="button" place={WRITING}>
          Write your own
        </LessonLink>
      </div>
    </>
  );
}

/** There is one draft, so another lesson takes its place only with the user's leave. */
function edit({ name, lesson }: FoundStep): void {
  if (name !== MINE) {
    const isFree = draft.value.steps.length === 0 || confirm("This replaces the lesson that you are writing. Go on?");
    if (!isFree) return;
    changeDraft(draftOf(lesson));
  }
  goToLesson(WRITING);
}

function focusLinkToLessons(): void {
  document.querySelector<HTMLElement>(".to-lessons")?.focus({ preventScroll: true });
}

export function Lessons({ place }: { place: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  const found = stepAt(place);

  // The focus comes here, and on leaving goes back to the link that leads here.
  useEffect(() => heading.current?.focus({ preventScroll: true }), [found?.name]);
  useLayoutEffect(() => () => void requestAnimationFrame(focusLinkToLessons), []);
  return (
    <section class="lesson" aria-label="Lessons">
      <div class="lesson-title">
        <h2 ref={heading} tabIndex={-1}>
          {found?.lesson.title ?? (place === WRITING ? "Your lesson" : "Lessons")}
        </h2>
        {place !== CONTENTS && <LessonLink place={CONTENTS}>All lessons</LessonLink>}
        {found && <IconButton label="Edit this lesson" icon={PENCIL} onClick={() => edit(found)} />}
        <LessonLink class="button square" place={undefined} aria-label="Leave the lessons" title="Leave the lessons">
          <Icon path={CROSS} />
        </LessonLink>
      </div>
      {found && <Step {...found} />}
      {!found && (place === WRITING ? <Writer /> : <Contents isLost={place !== CONTENTS} />)}
    </section>
  );
}
