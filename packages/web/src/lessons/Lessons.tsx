// The lessons stand above the controls. Their live scene is the stage itself, with all of its controls.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { FAMILIES } from "../gallery/families.ts";
import { sectionsOf } from "../gallery/sections.ts";
import { edited } from "../live/findView.ts";
import { kinds } from "../live/signals.ts";
import { CONTENTS } from "../state/lesson.ts";
import { film, open, textOf, view } from "../state/stage.ts";
import { Icon } from "../widgets/Icon.tsx";
import { CROSS, LEFT, PAUSE, PLAY } from "../widgets/icons.ts";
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
                  {cover && <Thumbnail scene={cover.preview} width={72} height={72} />}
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
function Experiments({ step: { scene, experiments = [], film: offered } }: { step: LessonStep }): JSX.Element {
  const isSameKind = view.value?.scene.kind === scene.kind;

  async function playOrPause(animation: string): Promise<void> {
    if (film.isPlaying.value) return film.pause();
    if (!isSameKind) await open(scene);
    await film.play(animation);
  }

  return (
    <div class="experiments">
      {offered && (
        <button type="button" onClick={() => playOrPause(offered.animation)}>
          <Icon path={film.isPlaying.value ? PAUSE : PLAY} />
          {offered.label}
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
  // The address has a scene only once the step's own has been changed.
  const hasStrayed = view.value && location.hash !== "";
  const isLast = number === lesson.steps.length;
  return (
    <>
      <div class="words">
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
        {hasStrayed && (
          <LessonLink class="help" place={`${family}/${number}`}>
            Put this step's picture back
          </LessonLink>
        )}
      </div>
      <div class="pager">
        <LessonLink
          class="button square"
          aria-label="Previous"
          title="Previous"
          place={number > 1 ? `${family}/${number - 1}` : CONTENTS}
        >
          <Icon path={LEFT} />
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
                <i />
              </LessonLink>
            </li>
          ))}
        </ol>
        <LessonLink class="button primary" place={isLast ? CONTENTS : `${family}/${number + 1}`}>
          {isLast ? "Finish" : "Next"}
        </LessonLink>
      </div>
    </>
  );
}

function focusLinkToLessons(): void {
  document.querySelector<HTMLElement>(".to-lessons")?.focus({ preventScroll: true });
}

export function Lessons({ place }: { place: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  const found = stepAt(place);
  const family = FAMILIES.find(({ name }) => name === found?.family);

  // The focus comes here, and on leaving goes back to the link that leads here.
  useEffect(() => heading.current?.focus({ preventScroll: true }), [family]);
  useLayoutEffect(() => () => void requestAnimationFrame(focusLinkToLessons), []);
  return (
    <section class="lesson" aria-label="Lessons">
      <div class="lesson-title">
        <h2 ref={heading} tabIndex={-1}>
          {family?.title ?? "Lessons"}
        </h2>
        {found && <LessonLink place={CONTENTS}>All lessons</LessonLink>}
        <LessonLink class="button square" place={undefined} aria-label="Leave the lessons" title="Leave the lessons">
          <Icon path={CROSS} />
        </LessonLink>
      </div>
      {found ? <Step {...found} /> : <Contents isLost={place !== CONTENTS} />}
    </section>
  );
}
