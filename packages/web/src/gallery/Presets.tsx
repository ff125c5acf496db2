import { signal, useComputed, useSignal } from "@preact/signals";
import type { JSX, TargetedKeyboardEvent } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { kinds } from "../live/signals.ts";
import { leaveLessons, lessonPlace, WRITING } from "../state/lesson.ts";
import { open } from "../state/stage.ts";
import { Dialog, type DialogProps } from "../widgets/Dialog.tsx";
import { Pills } from "../widgets/Pills.tsx";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import { buttonAfterKey } from "./arrows.ts";
import { corrected, type Exhibit, matches, type Section, sectionsOf } from "./sections.ts";
import "../styles/gallery.css";

// The gallery opens again as it was left.
const query = signal("");
const chosenTitle = signal("");
let scrolled = 0;

const idOf = (section: Section, exhibit: Exhibit): string => `${section.title}/${exhibit.name}`;

function onArrows(event: TargetedKeyboardEvent<HTMLElement>): void {
  // With Alt, an arrow is the browser's Back or Forward.
  if (event.altKey || event.metaKey) return;
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>("button:not([hidden])")];
  const next = buttonAfterKey(event.key, buttons, event.target as HTMLElement);
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** A lesson's words would not go with the picture, so the lesson is left. */
function show({ scene }: Exhibit): void {
  if (lessonPlace.value !== undefined && lessonPlace.value !== WRITING) leaveLessons();
  void open(scene);
}

/** The presets, by family and by search. Those that are filtered out are only hidden, and keep their thumbnails. */
export function Presets({ onClose }: DialogProps): JSX.Element {
  const lastFocused = useSignal("");
  const list = useRef<HTMLDivElement>(null);
  const sections = useComputed(() => sectionsOf(kinds.value)).value;
  const covers: Section = { title: "A first look", exhibits: sections.flatMap(({ cover }) => cover ?? []) };
  const isFiltered = Boolean(query.value.trim() || chosenTitle.value);

  const sought = corrected(
    query.value,
    sections.flatMap(({ exhibits }) => exhibits),
  );
  const isCorrected = sought !== query.value;

  function shownOf(section: Section): Exhibit[] {
    if (section === covers) return isFiltered ? [] : section.exhibits;
    if (chosenTitle.value && chosenTitle.value !== section.title) return [];
    return section.exhibits.filter((exhibit) => matches(exhibit, sought));
  }

  const all = [covers, ...sections];
  const shownIds = all.flatMap((section) => shownOf(section).map((exhibit) => idOf(section, exhibit)));
  const tabStop = shownIds.includes(lastFocused.value) ? lastFocused.value : shownIds[0];

  useEffect(() => {
    list.current?.scrollTo(0, scrolled);
    return () => {
      // A new search starts at the top.
      if (list.current?.checkVisibility()) scrolled = 0;
    };
  }, [query.value, chosenTitle.value]);

  return (
    <Dialog title="Gallery" size="full" onClose={onClose}>
      <div class="finder">
        <input
          type="search"
          aria-label="Search the gallery"
          placeholder="Search"
          value={query}
          onInput={({ currentTarget }) => {
            query.value = currentTarget.value;
            chosenTitle.value = "";
          }}
        />
        <Pills
          label="Family"
          class="families"
          choices={Object.fromEntries([["", "All"], ...sections.map(({ title }) => [title, title])])}
          chosen={chosenTitle.value}
          onChoose={(title) => {
            chosenTitle.value = title;
            query.value = "";
          }}
        />
      </div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the buttons within it */}
      <div
        class="presets"
        ref={list}
        tabIndex={-1}
        onKeyDown={onArrows}
        onScroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}
      >
        <p role="status" class={shownIds.length > 0 && !isCorrected ? "unseen" : "help"}>
          {isFiltered && shownIds.length === 0 && "No picture has that name. Try fern, dragon or golden."}
          {isFiltered && shownIds.length > 0 && `${shownIds.length} found${isCorrected ? ` for “${sought}”` : ""}`}
        </p>
        {all.map((section) => (
          <section key={section.title} hidden={shownOf(section).length === 0}>
            <h3>{section.title}</h3>
            {section.exhibits.map((exhibit) => {
              const id = idOf(section, exhibit);
              return (
                <button
                  type="button"
                  key={id}
                  hidden={!shownIds.includes(id)}
                  tabIndex={id === tabStop ? 0 : -1}
                  onFocus={() => (lastFocused.value = id)}
                  onClick={({ currentTarget }) => {
                    currentTarget.closest("dialog")?.close();
                    show(exhibit);
                  }}
                >
                  <Thumbnail scene={exhibit.preview} width={220} height={220} />
                  <span>{exhibit.title}</span>
                </button>
              );
            })}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
