// Writing a lesson: the picture on the stage becomes a step, and gets its words.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { titleOf } from "../live/title.ts";
import { open, view } from "../state/stage.ts";
import { Icon } from "../widgets/Icon.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { CROSS, PLUS } from "../widgets/icons.ts";
import { LessonLink } from "../widgets/LessonLink.tsx";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import { Actions } from "./Actions.tsx";
import { changeDraft, type DraftStep, draft, isDraftKept } from "./draft.ts";
import { lessonNamed, MINE } from "./places.ts";
import { type Keys, LONGEST_LESSON, MOST_STEPS } from "./read.ts";

function sceneOnStage(): Keys {
  const { version: _version, ...keys } = view.value?.still ?? { version: 1 };
  return Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, String(value)]));
}

function StepForm({ step, at, onRemove }: { step: DraftStep; at: number; onRemove(): void }): JSX.Element {
  const { steps } = draft.value;
  const name = `step ${at + 1}`;
  const scene = { kind: "", ...step.scene };
  const change = (changes: Partial<DraftStep>): void => changeDraft({ steps: steps.with(at, { ...step, ...changes }) });
  return (
    <li>
      <button type="button" class="picture" aria-label={`Show the picture of ${name}`} onClick={() => open(scene)}>
        <Thumbnail scene={scene} width={72} height={72} />
      </button>
      <input
        aria-label={`Heading of ${name}`}
        placeholder="Heading"
        value={step.title}
        onInput={({ currentTarget }) => change({ title: currentTarget.value })}
      />
      <IconButton
        label={`Give ${name} the picture on the stage`}
        icon="M3 4h14v12H3zM3 13l4-4 4 4 2-2 4 4"
        onClick={() => change({ scene: sceneOnStage() })}
      />
      <IconButton
        label={`Move ${name} up`}
        icon="M4 12.5l6-6 6 6"
        isIdle={at === 0}
        onClick={() => changeDraft({ steps: steps.with(at, steps[at - 1]).with(at - 1, step) })}
      />
      <IconButton label={`Remove ${name}`} icon={CROSS} onClick={onRemove} />
      <textarea
        aria-label={`Words of ${name}`}
        placeholder="What should they see? [A button](#level=3) changes the picture."
        rows={3}
        value={step.words}
        onInput={({ currentTarget }) => change({ words: currentTarget.value })}
      />
    </li>
  );
}

export function Writer(): JSX.Element {
  const removed = useSignal<{ step: DraftStep; at: number } | undefined>(undefined);
  const { title, steps } = draft.value;
  const lesson = lessonNamed(MINE);

  function add(): void {
    changeDraft({ steps: [...steps, { title: titleOf(view.value?.still), words: "", scene: sceneOnStage() }] });
    requestAnimationFrame(() => document.querySelector<HTMLElement>(".writer li:last-child textarea")?.focus());
  }
  function remove(at: number): void {
    removed.value = { step: steps[at], at };
    changeDraft({ steps: steps.toSpliced(at, 1) });
  }
  function restore({ step, at }: { step: DraftStep; at: number }): void {
    changeDraft({ steps: steps.toSpliced(at, 0, step) });
    removed.value = undefined;
  }

  return (
    <>
      <div class="writer">
        <input
          aria-label="Title of the lesson"
          placeholder="Title"
          value={title}
          onInput={({ currentTarget }) => changeDraft({ title: currentTarget.value })}
        />
        {steps.length === 0 && (
          <p class="help">Make a picture with the controls or the gallery, and add it as the first step.</p>
        )}
        <ol>
          {steps.map((step, at) => (
            <StepForm key={at} step={step} at={at} onRemove={() => remove(at)} />
          ))}
        </ol>
        {removed.value && (
          <button type="button" onClick={() => removed.value && restore(removed.value)}>
            Put the removed step back
          </button>
        )}
        {!isDraftKept.value && <p class="problem">This browser cannot keep the lesson. Save it before you leave.</p>}
        {lesson && <Actions lesson={lesson} />}
        {!lesson && steps.length > 0 && (
          <p class="problem">
            A lesson may have {MOST_STEPS} steps and {LONGEST_LESSON} characters. Shorten it.
          </p>
        )}
      </div>
      <div class="row">
        <button type="button" class="primary" onClick={add}>
          <Icon path={PLUS} />
          Add this picture
        </button>
        {lesson && (
          <LessonLink class="button" place={`${MINE}/1`}>
            Try it
          </LessonLink>
        )}
      </div>
    </>
  );
}
