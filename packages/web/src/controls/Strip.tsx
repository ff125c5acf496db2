// The stops of a film that is being put together. They stay while the user looks for the next one.
import type { SavedScene } from "@fractaloom/core";
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { FLIGHT } from "../live/film.ts";
import { titleOf } from "../live/title.ts";
import { showPanel } from "../state/panel.ts";
import { film, open, report, stageWorker, view } from "../state/stage.ts";
import { sessionText } from "../state/storage.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { CROSS } from "../widgets/icons.ts";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import "../styles/strip.css";

/** Their links, with blanks between. */
const kept = sessionText("fractaloom-stops");
const seconds = sessionText("fractaloom-seconds");
const bounce = sessionText("fractaloom-bounce");

const linksOf = (text: string): string[] => text.split(" ").filter(Boolean);
const withoutFilm = (link: string): string => link.replace(/&(stops|film|seconds|bounce|fade)=[^&]*/g, "");
const sceneOf = async (link: string): Promise<SavedScene> => (await stageWorker.call("readLink", link)).scene;

function change(edit: (links: string[]) => void): void {
  const links = linksOf(kept.value);
  edit(links);
  kept.value = links.join(" ");
}

/** Puts the film on the stage, and so into the address. */
async function stage(): Promise<void> {
  const [first, ...further] = linksOf(kept.value);
  const timing = { seconds: seconds.value.trim() || undefined, bounce: bounce.value || undefined };
  await open({ ...(await sceneOf(first)), stops: further.join(" "), ...timing });
}

function Stop({ link, at, count }: { link: string; at: number; count: number }): JSX.Element {
  const scene = useSignal<SavedScene | undefined>(undefined);
  useEffect(() => void sceneOf(link).then((read) => (scene.value = read), report), [link]);
  const moveTo = (place: number): void => change((links) => links.splice(place, 0, ...links.splice(at, 1)));
  const name = `stop ${at + 1}`;
  return (
    <li>
      <button type="button" class="stop" aria-label={`Show ${name}`} onClick={() => scene.value && open(scene.value)}>
        {scene.value && <Thumbnail scene={scene.value} width={56} height={40} isUrgent />}
        <span>{titleOf(scene.value)}</span>
      </button>
      <IconButton
        label={`Move ${name} earlier`}
        icon="M5 12l5-5 5 5"
        isIdle={at === 0}
        onClick={() => moveTo(at - 1)}
      />
      <IconButton
        label={`Move ${name} later`}
        icon="M5 8l5 5 5-5"
        isIdle={at === count - 1}
        onClick={() => moveTo(at + 1)}
      />
      <IconButton label={`Remove ${name}`} icon={CROSS} onClick={() => change((links) => links.splice(at, 1))} />
    </li>
  );
}

export function Strip(): JSX.Element {
  const links = linksOf(kept.value);
  const { scene, link = "", stillLink = "" } = view.value ?? {};
  const onStage = scene?.stops === undefined ? "" : `${withoutFilm(link)} ${scene.stops}`;
  function takeStops(): void {
    kept.value = onStage;
    seconds.value = String(scene?.seconds ?? "");
    bounce.value = scene?.bounce ? "true" : "";
  }
  useEffect(() => {
    if (onStage && !kept.value) takeStops();
  }, [onStage]);
  const afterStaging = (then: () => unknown) => (): void =>
    void stage().then(() => view.value?.scene.stops !== undefined && then(), report);

  return (
    <div class="strip">
      {links.length < 2 && (
        <p class="help">Add a view, move or change the picture, and add another. The film flies through them.</p>
      )}
      <ol aria-label="Stops">
        {links.map((each, at) => (
          <Stop key={at} link={each} at={at} count={links.length} />
        ))}
      </ol>
      <div class="row">
        <button type="button" onClick={() => change((all) => all.push(withoutFilm(stillLink)))}>
          Add this view
        </button>
        {onStage && onStage !== kept.value && (
          <button type="button" onClick={takeStops}>
            Take the stops on stage
          </button>
        )}
      </div>
      {links.length >= 2 && (
        <>
          <div class="row">
            <input
              aria-label="Seconds"
              placeholder="Seconds"
              inputMode="decimal"
              value={seconds.value}
              onInput={({ currentTarget }) => (seconds.value = currentTarget.value)}
            />
            <label class="row">
              <input
                type="checkbox"
                checked={bounce.value !== ""}
                onChange={({ currentTarget }) => (bounce.value = currentTarget.checked ? "true" : "")}
              />
              There and back
            </label>
          </div>
          <div class="row">
            <button type="button" class="primary" onClick={afterStaging(() => film.play(FLIGHT))}>
              Play the film
            </button>
            <button type="button" onClick={afterStaging(() => showPanel({ name: "save" }))}>
              Save the film
            </button>
          </div>
        </>
      )}
    </div>
  );
}
