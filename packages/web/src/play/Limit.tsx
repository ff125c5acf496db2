// A game of chance beside its limit. The stage keeps the scene, and the other of the two follows it.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { watchPointers } from "../live/pointers.ts";
import { without } from "../live/signals.ts";
import { navigation, textOf, view } from "../state/stage.ts";
import { Icon } from "../widgets/Icon.tsx";
import { LivePicture } from "../widgets/LivePicture.tsx";
import type { View } from "../worker/view.ts";
import type { PlayOf, Way } from "./way.ts";

/** Keys that show a stage on the way, and would hide the limit. */
const STAGE_KEYS = ["jumps", "level"];
const GAME = "The game";
const LIMIT = "Where it is going";

const isSplit = signal(false);

const SplitButton = (): JSX.Element => (
  <button type="button" aria-pressed={isSplit.value} onClick={() => (isSplit.value = !isSplit.value)}>
    <Icon path="M3 4h14v12H3zM10 4v12" />
    Game and limit
  </button>
);

function Twin({ play: { key, value } }: { play: PlayOf<"limit"> }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const notes = useSignal<string[]>([]);
  useLayoutEffect(() => watchPointers(element.current as HTMLElement, navigation), []);
  const { shown } = view.value as View;
  const stageHasLimit = textOf(key) === value && !STAGE_KEYS.some((other) => other in shown);
  const plain = without(shown, [...STAGE_KEYS, key]);
  const title = stageHasLimit ? GAME : LIMIT;
  return (
    <>
      <p class="caption">{stageHasLimit ? LIMIT : GAME}</p>
      <div class="twin" ref={element}>
        <LivePicture
          scene={stageHasLimit ? plain : { ...plain, [key]: value }}
          label={title}
          onNotes={(all) => (notes.value = all)}
        />
        <div class="caption">
          {notes.value.map((note) => (
            <p class="help" key={note}>
              {note}
            </p>
          ))}
          <p>{title}</p>
        </div>
      </div>
    </>
  );
}

export const limit: Way<"limit"> = {
  Button: SplitButton,
  Beside: ({ play }) => (isSplit.value ? <Twin play={play} /> : null),
};
