// Playing a kind's animations, and stepping through them.
import type { Step } from "@fractaloom/core";
import { computed, signal } from "@preact/signals";
import type { Playhead, View } from "../worker/view.ts";
import type { Drawing } from "./drawing.ts";
import type { Signals } from "./signals.ts";

/** The animation that flies into a figure with endless zoom. */
export const DIVE = "dive";
/** The zoom that ends as it began, and so never stops. */
export const LOOP = "loop";
/** The way through a scene's stops. */
export const FLIGHT = "flight";

/** Milliseconds that an animation lasts at speed 1, unless it has a length of its own. */
const DURATION = 12_000;
/** A slow frame moves the animation on by no more than this many, so nothing is skipped. */
const LONGEST_FRAME = 200;
/** An animation that only flows is cut into this many even steps. */
const EVEN_STEPS = 20;

const evenSteps = (): Step[] =>
  Array.from({ length: EVEN_STEPS + 1 }, (_, index) => ({
    time: index / EVEN_STEPS,
    name: `${(100 * index) / EVEN_STEPS}% of the way`,
  }));

export class Film {
  readonly isPlaying = signal(false);
  readonly speed = signal(1);
  readonly loops = signal(false);
  private readonly lastChosen = signal<string | undefined>(undefined);

  private readonly hasStops = computed(() => this.state.view.value?.scene.stops !== undefined);
  readonly names = computed(() => [
    ...(this.hasStops.value ? [FLIGHT] : []),
    ...(this.state.kind.value?.animations ?? []),
  ]);

  /** The animation that Play would play. */
  readonly animation = computed(() => {
    const names = this.names.value;
    const wanted =
      this.state.playhead.value?.animation ??
      this.state.view.value?.scene.film ??
      (this.hasStops.value ? FLIGHT : this.lastChosen.value);
    return names.find((name) => name === wanted) ?? names.at(0);
  });

  /** Counts the times that playing has started or stopped, so that an older run knows that it is over. */
  private runs = 0;
  private known: { key: string; steps: Promise<Step[]> } | undefined;

  constructor(
    private readonly state: Signals,
    private readonly drawing: Drawing,
  ) {}

  private show(place: Playhead | undefined): Promise<void> {
    this.state.playhead.value = place;
    return this.drawing.request();
  }

  pause(): void {
    this.runs++;
    this.isPlaying.value = false;
  }

  /** Stops on one frame, or without one goes back to the scene. */
  hold(place: Playhead | undefined): void {
    this.pause();
    void this.show(place);
  }

  choose(name: string): void {
    this.lastChosen.value = name;
    this.hold({ animation: name, time: this.state.playhead.value?.time ?? 1 });
  }

  /** Plays on from the present frame, or from the start after the end or in another animation. */
  async play(name = this.animation.value): Promise<void> {
    if (!name) return;
    const { playhead, activity } = this.state;
    const run = ++this.runs;
    this.state.message.value = undefined;
    this.isPlaying.value = true;
    let time = playhead.value?.animation === name ? playhead.value.time % 1 : 0;
    for (;;) {
      const started = performance.now();
      await this.show({ animation: name, time });
      await new Promise(requestAnimationFrame);
      if (run !== this.runs) return;
      const isOver = time === 1 && !this.loops.value && name !== LOOP;
      if (isOver || !playhead.value || activity.value === "stopped" || this.state.message.value) return this.pause();
      const elapsed = Math.min(LONGEST_FRAME, performance.now() - started);
      const duration = 1000 * (this.state.view.value?.seconds ?? 0) || DURATION;
      const next = time + (this.speed.value * elapsed) / duration;
      if (name === LOOP) time = next % 1;
      else time = time === 1 ? 0 : Math.min(1, next);
    }
  }

  playOrPause(name?: string): void {
    if (this.isPlaying.value) this.pause();
    else void this.play(name);
  }

  /** The steps of one of a view's animations. The last answer is kept, since every frame asks. */
  stepsOf({ scene, shown, link }: View, name: string): Promise<Step[]> {
    const key = `${name} ${shown.size} ${link}`;
    if (this.known?.key !== key) {
      const steps = this.drawing.workers.all[0].call("steps", { ...scene, size: shown.size }, name);
      this.known = { key, steps: steps.then((found) => (found.length > 0 ? found : evenSteps())) };
      steps.catch(() => (this.known = undefined));
    }
    return this.known.steps;
  }

  /** Goes to the next step or the one before. From the scene itself or the last step, forward leads to the first step. */
  async step(isForward: boolean): Promise<void> {
    const name = this.animation.value;
    const { view, playhead } = this.state;
    if (!name || !view.value) return;
    this.pause();
    const steps = await this.stepsOf(view.value, name);
    const now = playhead.value?.time;
    const next = isForward
      ? steps.find(({ time }) => now === undefined || time > now)
      : steps.findLast(({ time }) => time < (now ?? 1));
    const wrapped = isForward || this.loops.value ? steps.at(isForward ? 0 : -1) : undefined;
    await this.show({ animation: name, time: (next ?? wrapped)?.time ?? (isForward ? 1 : 0) });
  }
}
