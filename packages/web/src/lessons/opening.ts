// Opening a lesson that came as a file or in a link.
import { goToLesson } from "../state/lesson.ts";
import { lessonInLink, lessonInPage } from "./handing.tsx";
import { OPENED, openedText } from "./places.ts";
import { readLesson } from "./read.ts";

/** One that cannot be read is refused with the reason, and the last one stays. */
function take(source: string): void {
  openedText.value = readLesson(source).source;
}

export const openLinked = (packed: string): void => take(lessonInLink(packed));

export function openLessonFile(text: string): void {
  take(lessonInPage(text) ?? text);
  goToLesson(`${OPENED}/1`);
}
