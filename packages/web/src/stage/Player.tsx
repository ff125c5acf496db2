import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Icon } from "../Icon.tsx";
import { request } from "../state/drawing.ts";
import { activity, kind, moment } from "../state/signals.ts";
import { capitalised } from "../words.ts";

const LENGTH = 12_000;
/** A slow frame moves the animation on by no more than this, so nothing is skipped. */
const LONGEST_FRAME = 200;

const isPlaying = signal(false);
let run = 0;

function show(given: typeof moment.value): Promise<void> {
  moment.value = given;
  return request();
}

function pause(): void {
  run++;
  isPlaying.value = false;
}

async function play(animation: string): Promise<void> {
  const own = ++run;
  isPlaying.value = true;
  let [time, before] = [(moment.value?.time ?? 1) % 1, performance.now()];
  for (let hasEnded = false; !hasEnded; ) {
    await show({ animation, time });
    await new Promise(requestAnimationFrame);
    if (run !== own) return;
    hasEnded = time === 1 || !moment.value || activity.value === "stopped";
    time = Math.min(1, time + Math.min(LONGEST_FRAME, performance.now() - before) / LENGTH);
    before = performance.now();
  }
  pause();
}

export function Player(): JSX.Element {
  const animations = kind.value?.animations ?? [];
  const { animation = animations[0], time = 1 } = moment.value ?? {};
  const hold = (given: typeof moment.value): void => {
    pause();
    void show(given);
  };
  if (animations.length === 0) return <div class="player" />;
  return (
    <div class="player">
      <button
        type="button"
        class="square"
        aria-label={isPlaying.value ? "Pause" : "Play"}
        onClick={() => (isPlaying.value ? pause() : play(animation))}
      >
        <Icon path={isPlaying.value ? "M7 4v12M13 4v12" : "M6 4l10 6-10 6z"} />
      </button>
      <select
        aria-label="Animation"
        value={animation}
        onChange={({ currentTarget }) => hold({ animation: currentTarget.value, time })}
      >
        {animations.map((name) => (
          <option key={name} value={name}>
            {capitalised(name)}
          </option>
        ))}
      </select>
      <input
        type="range"
        aria-label="Time"
        min={0}
        max={1}
        step={0.002}
        value={time}
        onInput={({ currentTarget }) => hold({ animation, time: currentTarget.valueAsNumber })}
      />
      <button
        type="button"
        class="square"
        aria-label="Leave the animation"
        title="Leave the animation"
        disabled={!moment.value}
        onClick={() => hold(undefined)}
      >
        <Icon path="M5 5l10 10M15 5L5 15" />
      </button>
    </div>
  );
}
