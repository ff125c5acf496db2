// What lies over the picture: marks that move with it, and signs and buttons that stay put.
import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { EngineWorker } from "../engineWorker.ts";
import { Plays } from "../play/ways.tsx";
import { open } from "../state/actions.ts";
import { DIVE, isPlaying, pause, play } from "../state/film.ts";
import { returnToFigure } from "../state/navigation.ts";
import { isEmpty, kind, notes, playhead, readingNotes, report, view, viewKeys } from "../state/signals.ts";
import { Icon } from "../widgets/Icon.tsx";
import { shortened } from "../words.ts";
import { pointed } from "./pointing.ts";
import "../styles/overlays.css";

/** SVG draws nothing at coordinates that are much larger. */
const FARTHEST = 1e6;
/** From here on a number is written as a power of ten. */
const LONG_NUMBER = 1e6;

const surpriseWorker = new EngineWorker();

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

function Amount({ value }: { value: number }): JSX.Element {
  if (value < LONG_NUMBER) return <>{String(Number(value.toFixed(value < 10 ? 2 : 0))).replace(/\B\d{3}$/, ",$&")}</>;
  const [digits, exponent] = value.toExponential(1).split("e+");
  return (
    <>
      {digits !== "1.0" && `${digits}·`}10<span class="unseen">^</span>
      <sup>{exponent}</sup>
    </>
  );
}

function Magnification(): JSX.Element | null {
  const { zoom, cellsAcross } = view.value ?? {};
  const value = zoom ?? cellsAcross;
  if (value === undefined) return null;
  return (
    <p class="magnification" title="Magnification">
      {zoom !== undefined && "×"}
      <Amount value={value} />
      {zoom === undefined && " cells across"}
    </p>
  );
}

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
      <Magnification />
    </div>
  );
}

function EmptyView(): JSX.Element {
  const scene = view.value?.scene ?? {};
  const hasMoved = viewKeys.value.some((key) => key in scene);
  const goBack = (): void => {
    document.querySelector<HTMLElement>(".surface")?.focus();
    void returnToFigure();
  };
  // An animation may well begin with nothing.
  return (
    <div class="empty" role="status">
      {isEmpty.value && !playhead.value && (
        <>
          <p>There is nothing to see {hasMoved ? "here" : "with these settings"}.</p>
          {hasMoved && (
            <button type="button" class="primary" onClick={goBack}>
              Go to the nearest part
            </button>
          )}
        </>
      )}
    </div>
  );
}

function Invitations(): JSX.Element {
  const isSearching = useSignal(false);
  const isDiving = useComputed(() => isPlaying.value && playhead.value?.animation === DIVE).value;

  async function surprise(): Promise<void> {
    if (isSearching.value) return;
    isSearching.value = true;
    const scene = await surpriseWorker.call("surprise", kind.value?.name).catch(report);
    if (scene) void open(scene);
    isSearching.value = false;
  }

  return (
    <div class="invitations">
      {kind.value?.animations.includes(DIVE) && (
        <button type="button" class="primary" onClick={() => (isDiving ? pause() : play(DIVE))}>
          <Icon path={isDiving ? "M7 4v12M13 4v12" : "M5 4l5 5 5-5M5 11l5 5 5-5"} />
          {isDiving ? "Pause the dive" : "Dive"}
        </button>
      )}
      <button type="button" aria-disabled={isSearching.value} onClick={surprise}>
        <Icon path="M10 2l2 6 6 2-6 2-2 6-2-6-6-2 6-2z" />
        Surprise me
      </button>
      <Plays part="Button" />
    </div>
  );
}

export const Signs = (): JSX.Element => (
  <>
    <Plays part="Beside" />
    <Invitations />
    <EmptyView />
    <Readout />
  </>
);
