// The lessons take the gallery's place. Their live scene is the stage itself, with all of its controls.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { FAMILIES } from "../gallery/families.ts";
import { sectionsOf } from "../gallery/sections.ts";
import { open } from "../state/actions.ts";
import { edited } from "../state/drawing.ts";
import { isPlaying, pause, play } from "../state/film.ts";
import { CONTENTS } from "../state/lesson.ts";
import { kinds, textOf, view } from "../state/signals.ts";
import { CROSS, Icon } from "../widgets/Icon.tsx";
import { LessonLink } from "../widgets/LessonLink.tsx";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import { LESSONS } from "./content/index.ts";
import type { LessonStep } from "./lesson.ts";
import { type FoundStep, stepAt } from "./places.ts";
import "../styles/lessons.css";

/** Such as F+F--F+F, which a browser would break after a hyphen. */
const TURTLE_WORD = /([A-Z][A-Z+-]{2,})/;

function Contents({ isLost }: { isLost: boolean }): JSX.Element {
  return (
    <>
      {isLost && <p class="note">That link leads to no step of a lesson. These are all the lessons.</p>}
      <ul class="contents">
        {sectionsOf(kinds.value).map(({ family = "", title, cover }) => {
          const lesson = LESSONS.get(family);
          return (
            lesson && (
              <li key={family}>
                <LessonLink place={`${family}/1`}>
                  {cover && <Thumbnail scene={cover.preview} width={64} height={64} />}
                  <b>{title}</b> <span>{lesson.question}</span>
                </LessonLink>
              </li>
            )
          );
        })}
      </ul>
    </>
  );
}

/** Each experiment starts from the step's own scene, so that it shows what its label says. */
function Experiments({ step: { scene, experiments = [], film } }: { step: LessonStep }): JSX.Element {
  const isSameKind = view.value?.scene.kind === scene.kind;

  async function playOrPause(animation: string): Promise<void> {
    if (isPlaying.value) return pause();
    if (!isSameKind) await open(scene);
    await play(animation);
  }

  return (
    <div class="experiments">
      {film && (
        <button type="button" onClick={() => playOrPause(film.animation)}>
          <Icon path={isPlaying.value ? "M7 4v12M13 4v12" : "M6 4l10 6-10 6z"} />
          {film.label}
        </button>
      )}
      {experiments.map(({ label, changes }) => (
        <button
          type="button"
          key={label}
          aria-pressed={isSameKind && Object.entries(changes).every(([key, text]) => textOf(key) === text)}
          onClick={() => open(edited(scene, changes))}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

function Step({ family, lesson, number, step }: FoundStep): JSX.Element {
  const isLast = number === lesson.steps.length;
  return (
    <>
      <div class="pager">
        <LessonLink class="button" place={number > 1 ? `${family}/${number - 1}` : CONTENTS}>
          Previous
        </LessonLink>
        <ol>
          {lesson.steps.map(({ title }, at) => (
            <li key={title}>
              <LessonLink
                place={`${family}/${at + 1}`}
                title={title}
                aria-label={`Step ${at + 1}: ${title}`}
                aria-current={at + 1 === number ? "step" : undefined}
              >
                {at + 1}
              </LessonLink>
            </li>
          ))}
        </ol>
        <LessonLink class="button primary" place={isLast ? CONTENTS : `${family}/${number + 1}`}>
          {isLast ? "Finish" : "Next"}
        </LessonLink>
      </div>
      <div class="telling" aria-live="polite">
        <h3>{step.title}</h3>
        <p>
          {step.text.split(TURTLE_WORD).map((part, at) =>
            at % 2 ? (
              <span key={at} class="unbroken">
                {part}
              </span>
            ) : (
              part
            ),
          )}
        </p>
      </div>
      <Experiments step={step} />
      <p class="help">
        Change anything you like. <LessonLink place={`${family}/${number}`}>Put this step's picture back</LessonLink>
      </p>
    </>
  );
}

/** There are two, and the hidden one takes no focus. */
function focusLinkToLessons(): void {
  for (const link of document.querySelectorAll<HTMLElement>(".to-lessons")) link.focus({ preventScroll: true });
}

export function Lessons({ place }: { place: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  const found = stepAt(place);
  const family = FAMILIES.find(({ name }) => name === found?.family);

  // The link that led here is gone, so the focus needs a new home: here, and on leaving the gallery's link.
  useEffect(() => heading.current?.focus({ preventScroll: true }), [family]);
  useLayoutEffect(() => () => void requestAnimationFrame(focusLinkToLessons), []);
  // On a phone, the link that led here may have been a scroll away from the picture.
  useEffect(() => scrollTo(0, 0), [place]);

  return (
    <section class="lesson" aria-label="Lessons">
      <div class="lesson-title">
        <h2 ref={heading} tabIndex={-1}>
          {family?.title ?? "Lessons"}
        </h2>
        {found && <LessonLink place={CONTENTS}>All lessons</LessonLink>}
        <LessonLink class="button square" place={undefined} aria-label="Leave the lessons" title="Back to the gallery">
          <Icon path={CROSS} />
        </LessonLink>
      </div>
      {found ? <Step {...found} /> : <Contents isLost={place !== CONTENTS} />}
    </section>
  );
}
