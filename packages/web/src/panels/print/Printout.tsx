// What is printed in place of the page: the picture with its caption, or a lesson as a handout.
//
// A browser gives no time to draw once printing has begun. So our own Print and Ctrl+P draw first, and for the browser's
// menu the pictures are drawn ahead, while the stage rests. Failing both, the stage's own pixels are printed.
import type { AnyScene } from "@fractaloom/core";
import { computed, signal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { EngineWorker, WorkerEnded } from "../../engineWorker.ts";
import type { Lesson } from "../../lessons/read.ts";
import { Telling } from "../../lessons/Telling.tsx";
import { titleOf } from "../../live/title.ts";
import { CONTENTS, lessonPlace, WRITING } from "../../state/lesson.ts";
import { printing } from "../../state/printing.ts";
import { activity, live, notes, pace, report, stageSize, view } from "../../state/stage.ts";
import { shortened } from "../../words.ts";
import type { Size } from "../../worker/page.ts";
import "../../styles/print.css";

/** Pixels across at 300 dpi: of a sheet within its margins, and of a handout's column. */
const SHEET_WIDTH = 2250;
const COLUMN_WIDTH = 1000;
const COLUMN_STAGE = { width: 500, height: 400 };

/** In milliseconds: the rest before drawing ahead, and the slowest picture on the stage that is worth it. */
const REST = 1500;
const SLOWEST_AHEAD = 500;

const worker = new EngineWorker();
const lesson = signal<Lesson | undefined>(undefined);

interface Wanted {
  scene: AnyScene;
  stage: Size;
  width: number;
}

/** One for each figure of the printout. */
const wanted = computed((): Wanted[] => {
  if (lesson.value)
    return lesson.value.steps.map(({ scene }) => ({
      scene: { kind: "", ...scene },
      stage: COLUMN_STAGE,
      width: COLUMN_WIDTH,
    }));
  return view.value && stageSize.value ? [{ scene: view.value.still, stage: stageSize.value, width: SHEET_WIDTH }] : [];
});

const title = computed(() => titleOf(view.value?.still));
const settings = computed(() =>
  Object.entries(view.value?.still ?? {})
    .filter(([key]) => key !== "version")
    .map(([key, value]) => `${key} ${shortened(String(value), 200)}`)
    .join(" · "),
);

const figures = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(".printout figure")];

function show(figure: HTMLElement, picture: ImageBitmap | HTMLCanvasElement, told: string[], key: string): void {
  const canvas = Object.assign(figure.querySelector("canvas") as HTMLCanvasElement, {
    width: picture.width,
    height: picture.height,
  });
  canvas.getContext("2d")?.drawImage(picture, 0, 0);
  (figure.querySelector("small") as HTMLElement).textContent = told.join(" ");
  figure.dataset.shows = key;
}

async function drawAll(): Promise<void> {
  for (const [at, each] of wanted.value.entries()) {
    const key = JSON.stringify(each);
    const figure = figures()[at];
    if (!figure || figure.dataset.shows === key) continue;
    try {
      const { picture, notes: told } = await worker.call("printed", each.scene, each.stage, each.width);
      show(figure, picture, told, key);
      picture.close();
    } catch (error) {
      if (error instanceof WorkerEnded) return;
      show(figure, document.createElement("canvas"), [(error as Error).message], key);
    }
  }
  worker.end();
}

function fallBackOnStage(): void {
  for (const [at, figure] of figures().entries()) {
    if (figure.dataset.shows === JSON.stringify(wanted.value[at])) continue;
    if (lesson.value)
      show(figure, document.createElement("canvas"), ["Use Print in the explorer's menu to get this picture."], "");
    else show(figure, live.drawing.canvas, notes.value, "");
  }
}

let isPrinting = false;

printing.start = async (): Promise<void> => {
  if (isPrinting) return;
  isPrinting = true;
  document.body.style.cursor = "progress";
  document.querySelector<HTMLDialogElement>("dialog[open]")?.close();
  worker.end();
  await drawAll();
  document.body.style.cursor = "";
  isPrinting = false;
  print();
};

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  void printing.start();
}

const Picture = (): JSX.Element => (
  <figure>
    <canvas />
    <small />
  </figure>
);

export function Printout(): JSX.Element {
  useEffect(() => {
    addEventListener("beforeprint", fallBackOnStage);
    addEventListener("keydown", onKeyDown);
  }, []);
  useSignalEffect(() => {
    const place = lessonPlace.value;
    let stop = (): void => {};
    lesson.value = undefined;
    if (place === undefined || place === CONTENTS) return undefined;
    import("../../lessons/places.ts").then(({ lessonNamed, MINE }) => {
      if (place === lessonPlace.peek())
        stop = computed(() => lessonNamed(place === WRITING ? MINE : place.split("/")[0])).subscribe(
          (found) => (lesson.value = found),
        );
    }, report);
    return () => stop();
  });
  useSignalEffect(() => {
    const isQuick = (pace.peek()?.milliseconds ?? 0) < SLOWEST_AHEAD;
    if (activity.value !== "done" || wanted.value.length === 0 || !isQuick) return undefined;
    const timer = setTimeout(() => isPrinting || drawAll(), REST);
    return () => {
      clearTimeout(timer);
      if (!isPrinting) worker.end();
    };
  });

  if (!lesson.value) {
    return (
      <div class="printout">
        <Picture key="stage" />
        <p class="title">{title}</p>
        <p class="source">{settings}</p>
      </div>
    );
  }
  return (
    <div class="printout handout">
      <p class="title">{lesson.value.title}</p>
      <p>{lesson.value.question}</p>
      {lesson.value.steps.map(({ title: heading, words }, at) => (
        <section key={at}>
          <Picture />
          <div>
            <h4>{/^(step )?\d/i.test(heading) ? heading : `${at + 1}. ${heading}`}</h4>
            <Telling words={words} button={(_, label) => <span>{label}</span>} />
          </div>
        </section>
      ))}
    </div>
  );
}
