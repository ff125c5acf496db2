import { useComputed, useSignal } from "@preact/signals";
import type { JSX, TargetedKeyboardEvent } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { open } from "../state/actions.ts";
import { CONTENTS, lessonPlace } from "../state/lesson.ts";
import { kinds } from "../state/signals.ts";
import { LessonLink } from "../widgets/LessonLink.tsx";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import { buttonAfterKey } from "./arrows.ts";
import { corrected, type Exhibit, matches, type Section, sectionsOf } from "./sections.ts";
import "../styles/gallery.css";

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

/** The presets, by family and by search. Those that are filtered out are only hidden, and keep their thumbnails. */
export function Presets(): JSX.Element {
  const query = useSignal("");
  const chosenTitle = useSignal("");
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

  useEffect(() => list.current?.scrollTo(0, 0), [query.value, chosenTitle.value]);

  return (
    <nav class="gallery" aria-label="Gallery" hidden={lessonPlace.value !== undefined}>
      <div class="finder">
        <LessonLink place={CONTENTS} class="button primary to-lessons">
          Lessons
        </LessonLink>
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
        <select
          aria-label="Family"
          value={chosenTitle.value}
          onChange={({ currentTarget }) => {
            chosenTitle.value = currentTarget.value;
            query.value = "";
          }}
        >
          <option value="">All families</option>
          {sections.map(({ title }) => (
            <option key={title}>{title}</option>
          ))}
        </select>
      </div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the buttons within it */}
      <div class="presets" ref={list} tabIndex={-1} onKeyDown={onArrows}>
        <p role="status" class={shownIds.length > 0 && !isCorrected ? "unseen" : "help"}>
          {isFiltered && shownIds.length === 0 && "No picture has that name. Try fern, dragon or golden."}
          {isFiltered && shownIds.length > 0 && `${shownIds.length} found${isCorrected ? ` for “${sought}”` : ""}`}
        </p>
        {all.map((section) => (
          <section key={section.title} hidden={shownOf(section).length === 0}>
            <h2>{section.title}</h2>
            {section.exhibits.map((exhibit) => {
              const id = idOf(section, exhibit);
              return (
                <button
                  type="button"
                  key={id}
                  title={exhibit.title}
                  hidden={!shownIds.includes(id)}
                  tabIndex={id === tabStop ? 0 : -1}
                  onFocus={() => (lastFocused.value = id)}
                  onClick={() => open(exhibit.scene)}
                >
                  <Thumbnail scene={exhibit.preview} width={100} height={100} />
                  <span>{exhibit.title}</span>
                </button>
              );
            })}
          </section>
        ))}
      </div>
    </nav>
  );
}
