import type { Step } from "@fractaloom/core";
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { film, playhead, report, view } from "../state/stage.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { CROSS, PAUSE, PLAY } from "../widgets/icons.ts";
import { capitalised } from "../words.ts";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];
/** Where these keys have a meaning of their own. */
const TAKES_SPACE = "button, select, summary, textarea, input:not([type=range]), dialog *";
const TAKES_TEXT = "select, textarea, input:not([type=range]), dialog *";

const step = (isForward: boolean): void => void film.step(isForward).catch(report);

function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (event.ctrlKey || event.metaKey || event.altKey || !film.animation.value) return;
  if (event.key === " " && !target.matches(TAKES_SPACE)) {
    if (!event.repeat) film.playOrPause();
  } else if ((event.key === "," || event.key === ".") && !target.matches(TAKES_TEXT)) step(event.key === ".");
  else return;
  event.preventDefault();
}

/** The name of the last step that the animation has reached. */
function useStepName(): string | undefined {
  const steps = useSignal<Step[]>([]);
  const current = view.value;
  const place = playhead.value;
  useEffect(() => {
    let isWanted = true;
    steps.value = [];
    if (current && place) {
      // The frame itself reports whatever is wrong with the animation.
      const found = film.stepsOf(current, place.animation).catch(() => []);
      void found.then((all) => {
        if (isWanted) steps.value = all;
      });
    }
    return () => {
      isWanted = false;
    };
  }, [current?.link, current?.shown.size, place?.animation]);
  return place && steps.value.findLast(({ time }) => time <= place.time)?.name;
}

export function Player(): JSX.Element | null {
  const stepName = useStepName();
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  const animation = film.animation.value;
  if (!animation) return null;
  const isPlaying = film.isPlaying.value;
  return (
    <div class={playhead.value ? "player card active" : "player card"}>
      <IconButton label="Step back" shortcut="," icon="M5 4v12M15 4l-7 6 7 6z" onClick={() => step(false)} />
      <IconButton
        label={isPlaying ? "Pause" : "Play"}
        shortcut="Space"
        icon={isPlaying ? PAUSE : PLAY}
        onClick={() => film.playOrPause()}
      />
      <IconButton label="Step forward" shortcut="." icon="M15 4v12M5 4l7 6-7 6z" onClick={() => step(true)} />
      <select
        aria-label="Animation"
        value={animation}
        onChange={({ currentTarget }) => film.choose(currentTarget.value)}
      >
        {film.names.value.map((name) => (
          <option key={name} value={name}>
            {capitalised(name)}
          </option>
        ))}
      </select>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={stepName}
        min={0}
        max={1}
        step={0.002}
        value={playhead.value?.time ?? 1}
        style={{ "--share": playhead.value?.time ?? 0 }}
        onInput={({ currentTarget }) => film.hold({ animation, time: currentTarget.valueAsNumber })}
      />
      <output class="step" title={stepName} aria-live={isPlaying ? "off" : "polite"}>
        {stepName}
      </output>
      <select
        aria-label="Speed"
        title="Speed"
        value={film.speed.value}
        onChange={({ currentTarget }) => (film.speed.value = Number(currentTarget.value))}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>
            {speed}×
          </option>
        ))}
      </select>
      <IconButton
        label="Repeat"
        icon="M4 9V8a3 3 0 013-3h9l-3-3M16 11v1a3 3 0 01-3 3H4l3 3"
        isPressed={film.loops.value}
        onClick={() => (film.loops.value = !film.loops.value)}
      />
      <IconButton
        label="Leave the animation"
        icon={CROSS}
        isIdle={!playhead.value}
        onClick={() => film.hold(undefined)}
      />
    </div>
  );
}
