import type { ComponentChildren, JSX } from "preact";
import { goToLesson, lessonLink } from "../state/lesson.ts";

interface Props {
  /** Without one, the link leaves the lessons. */
  place: string | undefined;
  children: ComponentChildren;
  class?: string;
  title?: string;
  "aria-label"?: string;
  "aria-current"?: "step";
}

/** A true link, which can be copied or opened in a new tab. A plain click follows it without loading the page again. */
export function LessonLink({ place, ...attributes }: Props): JSX.Element {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    goToLesson(place);
  }
  return <a {...attributes} href={lessonLink(place)} onClick={follow} />;
}
