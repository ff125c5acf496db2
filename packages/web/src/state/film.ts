// Playing a kind's animations, and stepping through them.
import type { Step } from "@fractaloom/core";
import { computed, signal } from "@preact/signals";
import type { Playhead, View } from "../worker/view.ts";
import { request, stageWorker } from "./drawing.ts";
import { activity, kind, playhead, view } from "./signals.ts";

/** The animation that flies into a figure with endless zoom. */
export const DIVE = "dive";

/** Milliseconds that an animation lasts at speed 1. */
const DURATION = 12_000;
/** A slow frame moves the animation on by no more than this many, so nothing is skipped. */
const LONGEST_FRAME = 200;
/** An animation that only flows is cut into this many even steps. */
const EVEN_STEPS = 20;

export const isPlaying = signal(false);
export const speed = signal(1);
export const loops = signal(false);

const lastChosen = signal<string | undefined>(undefined);
/** The animation that Play would play. */
export const animation = computed(() => {
  const names = kind.value?.animations ?? [];
  return names.find((name) => name === (playhead.value?.animation ?? lastChosen.value)) ?? names.at(0);
});

/** Counts the times that playing has started or stopped, so that an older run knows that it is over. */
let runs = 0;
let known: { key: string; steps: Promise<Step[]> } | undefined;

function show(place: Playhead | undefined): Promise<void> {
  playhead.value = place;
  return request();
}

export function pause(): void {
  runs++;
  isPlaying.value = false;
}

/** Stops on one frame, or without one goes back to the scene. */
export function hold(place: Playhead | undefined): void {
  pause();
  void show(place);
}

export function choose(name: string): void {
  lastChosen.value = name;
  hold({ animation: name, time: playhead.value?.time ?? 1 });
}

/** Plays on from the present frame, or from the start after the end or in another animation. */
export async function play(name = animation.value): Promise<void> {
  if (!name) return;
  const run = ++runs;
  isPlaying.value = true;
  let time = playhead.value?.animation === name ? playhead.value.time % 1 : 0;
  for (;;) {
    const started = performance.now();
    await show({ animation: name, time });
    await new Promise(requestAnimationFrame);
    if (run !== runs) return;
    const isOver = time === 1 && !loops.value;
    if (isOver || !playhead.value || activity.value === "stopped") return pause();
    const elapsed = Math.min(LONGEST_FRAME, performance.now() - started);
    time = time === 1 ? 0 : Math.min(1, time + (speed.value * elapsed) / DURATION);
  }
}

export const playOrPause = (): void => (isPlaying.value ? pause() : void play());

const evenSteps = (): Step[] =>
  Array.from({ length: EVEN_STEPS + 1 }, (_, index) => ({
    time: index / EVEN_STEPS,
    name: `${(100 * index) / EVEN_STEPS}% of the way`,
  }));

/** The steps of one of a view's animations. The last answer is kept, since every frame asks. */
export function stepsOf({ scene, shown, link }: View, name: string): Promise<Step[]> {
  const key = `${name} ${shown.size} ${link}`;
  if (known?.key !== key) {
    const steps = stageWorker.call("steps", { ...scene, size: shown.size }, name);
    known = { key, steps: steps.then((found) => (found.length > 0 ? found : evenSteps())) };
    steps.catch(() => (known = undefined));
  }
  return known.steps;
}

/** Goes to the next step or the one before. From the scene itself or the last step, forward leads to the first step. */
export async function step(isForward: boolean): Promise<void> {
  const name = animation.value;
  if (!name || !view.value) return;
  pause();
  const steps = await stepsOf(view.value, name);
  const now = playhead.value?.time;
  const next = isForward
    ? steps.find(({ time }) => now === undefined || time > now)
    : steps.findLast(({ time }) => time < (now ?? 1));
  const wrapped = isForward || loops.value ? steps.at(isForward ? 0 : -1) : undefined;
  await show({ animation: name, time: (next ?? wrapped)?.time ?? (isForward ? 1 : 0) });
}
