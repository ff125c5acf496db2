// What the element shows: the explorer's surface, its notes, and whichever fields its page asks for.
import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Live } from "../live/live.ts";
import { Surface } from "../live/Surface.tsx";
import { kinds } from "../live/signals.ts";
import { controlOf, plainControl } from "../widgets/controls.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { HOUSE, PAUSE, PLAY } from "../widgets/icons.ts";
import { capitalised, labelOf } from "../words.ts";

/** Milliseconds for which the way to zoom is told, after the wheel has scrolled the page. */
const HINT_TIME = 1200;

/** As a flag or a key may be spelt. */
const folded = (name: string): string =>
  name.toLowerCase().replace(/[-_]/g, "").replace("color", "colour").replace("centre", "center");

function Field({ live, name }: { live: Live; name: string }): JSX.Element | null {
  const kind = live.kind.value;
  const parameter = kind?.parameters.find(({ key }) => folded(key) === folded(name));
  // A page may go from kind to kind, and name the keys of them all.
  const isKey = kinds.value.some(({ parameters }) => parameters.some(({ key }) => folded(key) === folded(name)));
  if (!kind || (isKey && !parameter)) return null;
  if (!parameter) return <p class="problem">{`controls: there is no scene key “${name}”.`}</p>;
  const control = controlOf(live, parameter.key);
  const { id, "aria-describedby": about } = control.labelling;
  return (
    <div class={`field ${parameter.control.type}-field`}>
      <label for={id} title={capitalised(parameter.help)}>
        {labelOf(parameter.key)}
      </label>
      {plainControl(parameter, control)}
      <p id={about} class="problem" aria-live="polite" hidden={!control.labelling["aria-invalid"]}>
        {capitalised(live.problems.value[parameter.key] ?? "")}
      </p>
    </div>
  );
}

function Player({ live: { film, playhead }, animation }: { live: Live; animation: string }): JSX.Element {
  const isPlaying = film.isPlaying.value;
  const time = playhead.value?.time ?? 0;
  return (
    <div class="row">
      <IconButton
        label={isPlaying ? "Pause" : "Play"}
        icon={isPlaying ? PAUSE : PLAY}
        onClick={() => film.playOrPause(animation)}
      />
      <input
        type="range"
        aria-label="Time"
        max={1}
        step={0.002}
        value={time}
        style={{ "--share": time }}
        onInput={({ currentTarget }) => film.hold({ animation, time: currentTarget.valueAsNumber })}
      />
    </div>
  );
}

interface Props {
  live: Live;
  settings: Signal<Record<"controls" | "animation" | "gestures", string>>;
}

export function Guest({ live, settings }: Props): JSX.Element {
  const { controls, animation, gestures } = settings.value;
  const hints = useSignal(0);
  useEffect(() => {
    const timer = setTimeout(() => (hints.value = 0), HINT_TIME);
    return () => clearTimeout(timer);
  }, [hints.value]);
  function leavesWheel({ ctrlKey, metaKey }: WheelEvent): boolean {
    const scrolls = settings.value.gestures !== "all" && !ctrlKey && !metaKey;
    if (scrolls) hints.value++;
    return scrolls;
  }

  const { view, opened, message, readingNotes, notes, viewKeys } = live;
  const hasMoved = viewKeys.value.some((key) => String(view.value?.scene[key]) !== String(opened.value?.[key]));
  const goHome = (): Promise<void> =>
    live.drawing.edit(Object.fromEntries(viewKeys.value.map((key) => [key, String(opened.value?.[key] ?? "")])), "");
  const told = [...new Set([message.value ?? [], readingNotes.value, notes.value].flat())];
  return (
    <div class={gestures === "all" ? "guest greedy" : "guest"} data-activity={live.activity.value}>
      <div class="stage">
        <Surface live={live} leavesWheel={leavesWheel} />
        {view.value && hasMoved && <IconButton label="Reset view" icon={HOUSE} onClick={goHome} />}
        {hints.value > 0 && <p class="note hint">Hold Ctrl or ⌘ to zoom</p>}
        <div class="notes" role="status">
          {told.map((note) => (
            <p class="note" key={note}>
              {capitalised(note)}
            </p>
          ))}
        </div>
      </div>
      <div class="panel">
        {animation !== "" && <Player live={live} animation={animation} />}
        {[...new Set(controls.split(/[\s,]+/).filter(Boolean))].map((name) => (
          <Field key={name} live={live} name={name} />
        ))}
      </div>
    </div>
  );
}
