import type { JSX } from "preact";
import { LOOP } from "../live/film.ts";
import { titleOf } from "../live/title.ts";
import { isStep, lessonPlace } from "../state/lesson.ts";
import { playhead, view } from "../state/stage.ts";
import { Copyable } from "../widgets/Copyable.tsx";
import { Dialog, type DialogProps } from "../widgets/Dialog.tsx";
import { later } from "../widgets/later.tsx";
import { codeFor, commandFor, elementFor, iframeFor } from "../words.ts";
import type { View } from "../worker/view.ts";

const LessonShare = later(async () => (await import("./LessonShare.tsx")).LessonShare);

export function Share({ onClose }: DialogProps): JSX.Element {
  const { scene, link, shown, name, still, stillLink } = view.value as View;
  const site = new URL(location.pathname, location.href).href;
  const place = lessonPlace.value;
  return (
    <Dialog title="Share this view" onClose={onClose}>
      {isStep(place) && <LessonShare place={place} link={`${site}?lesson=${place}${stillLink}`} />}
      {scene.stops !== undefined && stillLink !== link && <Copyable name="Film" rows={2} text={site + link} />}
      {playhead.value?.animation === LOOP && (
        <Copyable name="Loop" rows={2} text={`${site}${link.replace("&film=loop", "")}&film=loop`} />
      )}
      <Copyable name="Link" rows={2} text={site + stillLink} />
      <h3>In your own page</h3>
      <Copyable name="Iframe" rows={2} text={iframeFor(site, stillLink, titleOf(still))} />
      <Copyable name="Element" rows={2} text={elementFor(site, stillLink)} />
      <h3>For programs</h3>
      <Copyable name="Command" rows={2} text={commandFor(shown, name)} />
      <Copyable name="Code" rows={3} text={codeFor(shown)} />
    </Dialog>
  );
}
