import { LESSONS } from "./content/index.ts";
import type { Lesson, LessonStep } from "./lesson.ts";

export interface FoundStep {
  family: string;
  lesson: Lesson;
  /** From 1. */
  number: number;
  step: LessonStep;
}

/** The step at a place like `chaos/3`. A family's name alone is its first step. */
export function stepAt(place: string): FoundStep | undefined {
  const [family, numberText] = place.split("/");
  const number = Number(numberText || 1);
  const lesson = LESSONS.get(family);
  const step = lesson?.steps[number - 1];
  return lesson && step && { family, lesson, number, step };
}
