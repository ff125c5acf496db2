// What lies over the picture: marks that move with it, and signs that stay put.

import type { JSX } from "preact";
import { Plays } from "../play/ways.tsx";
import { isEmpty, navigation, notes, playhead, readingNotes, view, viewKeys } from "../state/stage.ts";
import { shortened } from "../words.ts";
import { pointed } from "./pointing.ts";
import { Status } from "./Status.tsx";
import "../styles/overlays.css";

/** SVG draws nothing at coordinates that are much larger. */
const FARTHEST = 1e6;
function Chain(): JSX.Element | null {
  const path = pointed.value?.path ?? [];
  const stops = path.map((stop) =>
    stop.map((part) => Math.max(-FARTHEST, Math.min(FARTHEST, part / devicePixelRatio))),
  );
  if (stops.length < 2) return null;
  return (
    <svg class="chain" aria-hidden="true">
      <polyline class="halo" points={stops.join(" ")} />
      <polyline points={stops.join(" ")} />
      {stops.map(([x, y], at) => (
        <circle key={at} cx={x} cy={y} r={at === stops.length - 1 ? 5 : 3} />
      ))}
    </svg>
  );
}

export const Overlays = (): JSX.Element => (
  <>
    <Plays part="Marks" />
    <Chain />
  </>
);

function Readout(): JSX.Element {
  // In the plane, the engine's note on an empty view only says in flags what the sign says with a button.
  const told = isEmpty.value && view.value?.zoom !== undefined ? [] : notes.value;
  const found = pointed.value;
  return (
    <div class="readout">
      <div aria-live="polite">
        {[...new Set([...readingNotes.value, ...told])].map((note) => (
          <p class="note" key={note}>
            {note.replace(/\S{60,}/g, (word) => shortened(word))}
          </p>
        ))}
        {view.value?.shortfall && <p class="note">{view.value.shortfall}</p>}
        {found && (
          <p class="pointed">
            {Object.entries({ at: found.at, ...found.facts }).map(([name, value]) => (
              <span key={name}>
                {name} <b>{shortened(value)}</b>{" "}
              </span>
            ))}
          </p>
        )}
      </div>
    </div>
  );
}

function EmptyView(): JSX.Element {
  const scene = view.value?.scene ?? {};
  const hasMoved = viewKeys.value.some((key) => key in scene);
  const goBack = (): void => {
    document.querySelector<HTMLElement>(".surface")?.focus();
    void navigation.returnToFigure();
  };
  // An animation may well begin with nothing.
  return (
    <div class="empty" role="status">
      {isEmpty.value && !playhead.value && (
        <>
          <p>There is nothing to see {hasMoved ? "here" : "with these settings"}.</p>
          {hasMoved && (
            <button type="button" onClick={goBack}>
              Go to the nearest part
            </button>
          )}
        </>
      )}
    </div>
  );
}

export const Signs = (): JSX.Element => (
  <>
    <Plays part="Beside" />
    <EmptyView />
    <Readout />
    <Status />
  </>
);
