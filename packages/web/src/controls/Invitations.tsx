import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { EngineWorker } from "../engineWorker.ts";
import { DIVE, FLIGHT, LOOP } from "../live/film.ts";
import { FILM_KEYS, without } from "../live/signals.ts";
import { Plays } from "../play/ways.tsx";
import { showPanel } from "../state/panel.ts";
import { film, kind, open, playhead, report, view, viewKeys } from "../state/stage.ts";
import { Icon } from "../widgets/Icon.tsx";
import { PAUSE } from "../widgets/icons.ts";

const surpriseWorker = new EngineWorker();

/** Plays an animation, or pauses it. */
function Showing({ name, title, icon }: { name: string; title: string; icon: string }): JSX.Element | null {
  const isOn = useComputed(() => film.isPlaying.value && playhead.value?.animation === name).value;
  if (!kind.value?.animations.includes(name)) return null;
  return (
    <button type="button" onClick={() => (isOn ? film.pause() : film.play(name))}>
      <Icon path={isOn ? PAUSE : icon} />
      {isOn ? `Pause the ${name}` : title}
    </button>
  );
}

async function flyHere(): Promise<void> {
  if (!view.value) return;
  const { still, stillLink } = view.value;
  await open({ ...without(still, [...viewKeys.value, ...FILM_KEYS, "rotation"]), stops: stillLink });
  await film.play(FLIGHT);
}

/** Things to try with this picture. */
export function Invitations(): JSX.Element {
  const isSearching = useSignal(false);
  const isAway = useComputed(
    () => !film.isPlaying.value && viewKeys.value.some((key) => key !== "center" && key in (view.value?.still ?? {})),
  ).value;
  const isFlat = useComputed(() => !view.value?.isSolid).value;
  async function surprise(): Promise<void> {
    if (isSearching.value) return;
    isSearching.value = true;
    const scene = await surpriseWorker.call("surprise", kind.value?.name).catch(report);
    if (scene) void open(scene);
    isSearching.value = false;
  }
  return (
    <div class="invitations">
      <Showing name={DIVE} title="Dive" icon="M5 4l5 5 5-5M5 11l5 5 5-5" />
      <Showing name={LOOP} title="Loop" icon="M10 10c-2-4-7-4-7 0s5 4 7 0 7-4 7 0-5 4-7 0" />
      <button type="button" aria-disabled={isSearching.value} onClick={surprise}>
        <Icon path="M10 2l2 6 6 2-6 2-2 6-2-6-6-2 6-2z" />
        Surprise me
      </button>
      {isFlat && (
        <button type="button" onClick={() => showPanel({ name: "boxes" })}>
          <Icon path="M3 3h14v14H3zM10 3v14M3 10h14" />
          Count boxes
        </button>
      )}
      {kind.value?.name === "flower" && (
        <button type="button" onClick={() => showPanel({ name: "tiles" })}>
          <Icon path="M8.5 14a5.5 5.5 0 100-11 5.5 5.5 0 000 11zM12.5 12.5L17 17" />
          Find tiles
        </button>
      )}
      <Plays part="Button" />
      {isAway && (
        <button type="button" aria-label="Fly here from the whole" title="Fly here from the whole" onClick={flyHere}>
          <Icon path="M3 9l14-6-6 14-2-6z" />
          Fly here
        </button>
      )}
    </div>
  );
}
