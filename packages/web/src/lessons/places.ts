// The lessons by name, and the step at a place.
import { sessionText } from "../state/storage.ts";
import billiards from "./content/billiards.md?raw";
import chaos from "./content/chaos.md?raw";
import curves from "./content/curves.md?raw";
import dimension from "./content/dimension.md?raw";
import flowers from "./content/flowers.md?raw";
import onemaps from "./content/onemaps.md?raw";
import stitches from "./content/stitches.md?raw";
import tilings from "./content/tilings.md?raw";
import { draft, markdownOf } from "./draft.ts";
import { type Lesson, readLesson, type Step } from "./read.ts";

/** Links hold a lesson's name and a step's number, so add new steps at the end. */
export const LESSONS = new Map<string, Lesson>(
  Object.entries({ chaos, billiards, stitches, curves, onemaps, flowers, tilings, dimension }).map(([name, text]) => [
    name,
    readLesson(text),
  ]),
);

/** The names of the lesson that the user is writing, and of one from a file or a link. */
export const MINE = "mine";
export const OPENED = "opened";

/** The Markdown of the opened one. It outlasts a reload of its tab. */
export const openedText = sessionText("fractaloom.opened-lesson");

let lastRead: Lesson | undefined;

export function lessonNamed(name: string): Lesson | undefined {
  if (name !== MINE && name !== OPENED) return LESSONS.get(name);
  const source = name === MINE ? markdownOf(draft.value) : openedText.value;
  try {
    if (lastRead?.source !== source) lastRead = readLesson(source);
    return lastRead;
  } catch {
    // An empty draft, or nothing opened in this tab.
    return undefined;
  }
}

export interface FoundStep {
  name: string;
  lesson: Lesson;
  /** From 1. */
  number: number;
  step: Step;
}

/** The step at a place like `chaos/3`. A lesson's name alone is its first step. */
export function stepAt(place: string): FoundStep | undefined {
  const [name, numberText] = place.split("/");
  const number = Number(numberText || 1);
  const lesson = lessonNamed(name);
  const step = lesson?.steps[number - 1];
  return lesson && step && { name, lesson, number, step };
}
