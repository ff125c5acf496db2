import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CONTENTS, goToLesson } from "../state/lesson.ts";
import { film, open, textOf, view } from "../state/stage.ts";
import { Icon } from "../widgets/Icon.tsx";
import { LEFT, PAUSE, PLAY } from "../widgets/icons.ts";
import { LessonLink } from "../widgets/LessonLink.tsx";
import { sceneAfter } from "./handing.tsx";
import { type FoundStep, LESSONS } from "./places.ts";
import type { Button, Step as LessonStep } from "./read.ts";
import { Telling } from "./Telling.tsx";

interface ExperimentProps {
  step: LessonStep;
  link: Button;
  children: ComponentChildren;
}

/** Each starts from the step's own scene, so that it shows what its label says. A bare film plays what is on the stage. */
function Experiment({ step, link: { keys, animation }, children }: ExperimentProps): JSX.Element {
  const isSameKind = view.value?.scene.kind === (keys.kind ?? step.scene.kind);
  const changes = Object.entries(keys).filter(([key]) => key !== "kind" && key !== "version");
  async function press(): Promise<void> {
    if (animation && film.isPlaying.value) return film.pause();
    if (!animation || !isSameKind || changes.length > 0) await open({ kind: "", ...sceneAfter(step, keys) });
    if (animation) await film.play(animation);
  }
  const isShown = isSameKind && changes.every(([key, text]) => textOf(key) === text);
  return (
    <button type="button" aria-pressed={animation ? undefined : isShown} onClick={press}>
      {animation && <Icon path={film.isPlaying.value ? PAUSE : PLAY} />}
      {children}
    </button>
  );
}

/** A clicker sends Page Down and Page Up. Outside full screen, the picture and the fields keep those for themselves. */
function useClicker({ name, lesson, number }: FoundStep): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const way = { PageDown: 1, PageUp: -1 }[event.key];
      const isTaken = (event.target as Element).closest(
        document.fullscreenElement ? "dialog" : "dialog, .surface, .controls",
      );
      if (!way || isTaken) return;
      event.preventDefault();
      event.stopPropagation();
      if (lesson.steps[number - 1 + way]) goToLesson(`${name}/${number + way}`);
    };
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, [lesson, number]);
}

export function Step(found: FoundStep): JSX.Element {
  const { name, lesson, number, step } = found;
  useClicker(found);
  // The address has a scene only once the step's own has been changed.
  const hasStrayed = view.value && location.hash.includes("kind=");
  const isLast = number === lesson.steps.length;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: long words scroll, which the keyboard must be able to do */}
      <div class="words" tabIndex={0}>
        <div class="telling" aria-live="polite">
          {number === 1 && !LESSONS.has(name) && lesson.question && <p class="help">{lesson.question}</p>}
          <h3>{step.title}</h3>
          <Telling
            words={step.words}
            button={(link, label) => (
              <Experiment step={step} link={link}>
                {label}
              </Experiment>
            )}
          />
        </div>
        {hasStrayed && (
          <LessonLink class="help" place={`${name}/${number}`}>
            Put this step's picture back
          </LessonLink>
        )}
      </div>
      <div class="pager">
        <LessonLink
          class="button square"
          aria-label="Previous"
          title="Previous"
          place={number > 1 ? `${name}/${number - 1}` : CONTENTS}
        >
          <Icon path={LEFT} />
        </LessonLink>
        <ol>
          {lesson.steps.map(({ title }, at) => (
            <li key={at}>
              <LessonLink
                place={`${name}/${at + 1}`}
                title={title}
                aria-label={`Step ${at + 1}: ${title}`}
                aria-current={at + 1 === number ? "step" : undefined}
              >
                <i />
              </LessonLink>
            </li>
          ))}
        </ol>
        <LessonLink class="button primary" place={isLast ? CONTENTS : `${name}/${number + 1}`}>
          {isLast ? "Finish" : "Next"}
        </LessonLink>
      </div>
    </>
  );
}
