import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { EngineWorker } from "../engineWorker.ts";
import { DIVE } from "../live/film.ts";
import { Plays } from "../play/ways.tsx";
import { film, kind, open, playhead, report } from "../state/stage.ts";
import { Icon } from "../widgets/Icon.tsx";
import { PAUSE } from "../widgets/icons.ts";

const surpriseWorker = new EngineWorker();

/** Things to try with this picture. */
export function Invitations(): JSX.Element {
  const isSearching = useSignal(false);
  const isDiving = useComputed(() => film.isPlaying.value && playhead.value?.animation === DIVE).value;
  async function surprise(): Promise<void> {
    if (isSearching.value) return;
    isSearching.value = true;
    const scene = await surpriseWorker.call("surprise", kind.value?.name).catch(report);
    if (scene) void open(scene);
    isSearching.value = false;
  }
  return (
    <div class="invitations">
      {kind.value?.animations.includes(DIVE) && (
        <button type="button" onClick={() => (isDiving ? film.pause() : film.play(DIVE))}>
          <Icon path={isDiving ? PAUSE : "M5 4l5 5 5-5M5 11l5 5 5-5"} />
          {isDiving ? "Pause the dive" : "Dive"}
        </button>
      )}
      <button type="button" aria-disabled={isSearching.value} onClick={surprise}>
        <Icon path="M10 2l2 6 6 2-6 2-2 6-2-6-6-2 6-2z" />
        Surprise me
      </button>
      <Plays part="Button" />
    </div>
  );
}
