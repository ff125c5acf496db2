// The one loop between a picture and a worker. Requests pile up while it works, and are then met together.
import type { AnyScene } from "@fractaloom/core";
import { batch } from "@preact/signals";
import { BadInput, type EngineWorker, WorkerEnded } from "../engineWorker.ts";
import type { WorkerMessage } from "../worker/messages.ts";
import type { Move } from "../worker/moves.ts";
import type { View } from "../worker/view.ts";
import { type DrawRequest, findView } from "./findView.ts";
import { condensed, gesturesOf, STILL, standInAfter } from "./gesture.ts";
import { type Edits, FILM_KEYS, LOOK_KEYS, type Signals } from "./signals.ts";
import type { Workers } from "./workers.ts";

/** A picture gets this many milliseconds before a newer request stops it, so that a drag shows pictures on the way. */
const GRACE = 120;
/** A worker that has not stopped after this many more is ended. */
const DEADLINE = 1000;

/** By key: the others that described its last value, and make no sense with a new one. */
const DEPENDENTS: Record<string, string[]> = { system: ["matrix", "digits", "chain"] };

function merge(first: DrawRequest | undefined, second: DrawRequest): DrawRequest {
  if (!first || second.scene) return second;
  return {
    scene: first.scene,
    keys: [...new Set([...first.keys, ...second.keys])],
    moves: condensed([...first.moves, ...second.moves]),
    cause: first.cause ?? second.cause,
  };
}

export class Drawing {
  readonly canvas = document.createElement("canvas");
  /** Hears each view that is accepted, with the cause of its request. */
  onView?: (view: View, cause: string | undefined) => void;

  private waiting: DrawRequest | undefined;
  private loop: Promise<void> | undefined;
  /** The worker that is lent to this picture just now. */
  private worker: EngineWorker | undefined;
  private drawStarted = 0;
  /** The worker is looking for the place that a zoom should go to. */
  private isSteering = false;
  private readonly interruptTimers: number[] = [];
  /** From the picture on the stage to the scene that is being drawn. */
  private undrawnGesture = STILL;
  /** Set while the picture is out of sight. Requests then wait. */
  private sleep: { ended: Promise<void>; end(): void } | undefined;

  constructor(
    private readonly state: Signals,
    readonly workers: Workers,
  ) {}

  /** Resolves when the stage has caught up. */
  readonly request = (asked: Partial<DrawRequest> = {}): Promise<void> => {
    const isFirstInLine = this.worker && !this.waiting;
    this.waiting = merge(this.waiting, { keys: [], moves: [], ...asked });
    this.showOffset();
    if (isFirstInLine) this.interrupt(Math.max(0, this.drawStarted + GRACE - performance.now()));
    this.loop ??= this.drawUntilCaughtUp();
    return this.loop;
  };

  setAwake(isAwake: boolean): void {
    if (isAwake) {
      this.sleep?.end();
      this.sleep = undefined;
    } else if (!this.sleep) {
      let end = (): void => {};
      this.sleep = { ended: new Promise((resolve) => (end = resolve)), end: () => end() };
      // A picture that is under way gives up its worker, and starts again on waking.
      if (this.worker) void this.request();
    }
  }

  readonly stop = (): void => {
    if (!this.loop) return;
    this.waiting = undefined;
    this.state.activity.value = "stopped";
    if (this.worker) this.interrupt(0);
  };

  /** A `cause` of null marks a scene that is not the user's doing. */
  readonly open = (scene: AnyScene, cause: string | null = "", notes: string[] = []): Promise<void> => {
    const { drafts, problems, playhead, message, readingNotes } = this.state;
    batch(() => {
      this.state.opened.value = { ...scene };
      drafts.value = {};
      problems.value = {};
      playhead.value = undefined;
      message.value = undefined;
      readingNotes.value = notes;
    });
    return this.request({ scene, cause: cause ?? undefined });
  };

  /** Changes keys, and then makes `moves`. A frame of an animation would hide the change, so the animation ends. */
  readonly edit = (given: Edits, cause = Object.keys(given).join(), moves: Move[] = []): Promise<void> => {
    const { drafts, playhead, message, readingNotes } = this.state;
    const keys = Object.keys(given);
    const ofFilm = FILM_KEYS.filter((key) => key in (this.state.view.value?.scene ?? {}));
    const dependents = [...ofFilm, ...keys.flatMap((key) => this.dependentsOf(key))];
    const edits = { ...Object.fromEntries(dependents.map((key) => [key, ""])), ...given };
    const showsInFrame = ofFilm.length === 0 && keys.every((key) => key === "direction" || LOOK_KEYS.includes(key));
    batch(() => {
      if (!showsInFrame || playhead.value?.time === 1) playhead.value = undefined;
      drafts.value = { ...drafts.value, ...edits };
      message.value = undefined;
      readingNotes.value = [];
    });
    return this.request({ keys: Object.keys(edits), moves, cause });
  };

  private dependentsOf(key: string): string[] {
    const widths = (this.state.kind.value?.plays ?? []).flatMap((play) =>
      play.way === "flip" && play.key === key && play.widthKey ? [play.widthKey] : [],
    );
    return [...(DEPENDENTS[key] ?? []), ...widths];
  }

  private showOffset(): void {
    this.state.offset.value = standInAfter(this.undrawnGesture, this.waiting?.moves ?? [], this.state.middle());
  }

  private hear(message: WorkerMessage): void {
    if ("progress" in message) {
      this.state.pace.value = message.progress;
      return;
    }
    const { canvas } = this;
    // Setting a canvas's size clears it and lays the page out again, even if the size is the same.
    if (canvas.width !== message.picture.width) canvas.width = message.picture.width;
    if (canvas.height !== message.picture.height) canvas.height = message.picture.height;
    canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(message.picture);
    canvas.dispatchEvent(new Event("picture", { bubbles: true }));
    this.undrawnGesture = STILL;
    this.showOffset();
    this.state.hasPicture.value = true;
  }

  private async draw(asked: DrawRequest, worker: EngineWorker): Promise<void> {
    const { state } = this;
    const before = this.undrawnGesture;
    this.undrawnGesture = standInAfter(before, asked.moves, state.middle());
    const steers = gesturesOf(asked.moves).some((gesture) => gesture.steers);
    this.isSteering = steers;
    const view = await findView(state, asked, worker)
      .catch((error) => {
        this.undrawnGesture = before;
        if (error instanceof WorkerEnded && this.waiting) this.waiting = merge(asked, this.waiting);
        throw error;
      })
      .finally(() => (this.isSteering = false));
    if (!view) return;
    if (steers && this.waiting) {
      // The steering has used up the picture's time.
      this.cancelInterrupts();
      this.interrupt(GRACE);
    }
    this.onView?.(view, asked.cause);
    if (state.activity.value === "stopped") return;
    const painted = await worker.call("paint", view.shown, state.backend.value);
    if (!painted) return;
    batch(() => {
      state.pace.value = painted.pace;
      state.notes.value = painted.notes;
      state.isEmpty.value = painted.isEmpty;
    });
  }

  private async takeTurn(worker: EngineWorker): Promise<void> {
    const asked = this.waiting;
    if (!asked || this.sleep) return;
    this.waiting = undefined;
    this.worker = worker;
    worker.onMessage = (message) => this.hear(message);
    this.drawStarted = performance.now();
    await this.draw(asked, worker).catch((error) => {
      if (error instanceof BadInput && error.field === "to") this.state.problems.value = { to: error.problem };
      else this.state.report(error);
    });
    this.worker = undefined;
    this.cancelInterrupts();
    this.showOffset();
  }

  private async drawUntilCaughtUp(): Promise<void> {
    const { activity } = this.state;
    // Requests made in one event are met together.
    await Promise.resolve();
    while (this.waiting) {
      activity.value = "drawing";
      await this.sleep?.ended;
      await this.workers.lend((worker) => this.takeTurn(worker));
    }
    this.loop = undefined;
    if (activity.value === "drawing") activity.value = "done";
  }

  private cancelInterrupts(): void {
    for (const timer of this.interruptTimers.splice(0)) clearTimeout(timer);
  }

  /** Further moves start from where the steering ends. To end the worker for them would only begin that work again. */
  private endLateWorker(): void {
    const onlyMovesWait = this.waiting && !this.waiting.scene && this.waiting.keys.length === 0;
    if (this.isSteering && onlyMovesWait) this.interrupt(0);
    else this.worker?.end();
  }

  private interrupt(delay: number): void {
    this.interruptTimers.push(
      window.setTimeout(() => this.worker?.call("stopPainting").catch(this.state.report), delay),
      window.setTimeout(() => this.endLateWorker(), delay + DEADLINE),
    );
  }
}
