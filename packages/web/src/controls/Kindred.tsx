import type { JSX } from "preact";
import { exhibitsOf } from "../gallery/sections.ts";
import { titleOf } from "../live/title.ts";
import { kind, open, view } from "../state/stage.ts";
import { Thumbnail } from "../widgets/Thumbnail.tsx";

/** One row of them. */
const SHOWN = 3;

/** The presets of this kind that come after the one on the stage. */
export function Kindred(): JSX.Element | null {
  const all = kind.value ? exhibitsOf(kind.value, "") : [];
  const title = titleOf(view.value?.scene);
  const at = all.findIndex((exhibit) => exhibit.title === title);
  const others = [...all.slice(at + 1), ...all.slice(0, Math.max(0, at))].slice(0, SHOWN);
  if (others.length === 0) return null;
  return (
    <section class="kindred">
      <h3>More like this</h3>
      {others.map((exhibit) => (
        <button
          type="button"
          key={exhibit.name}
          title={exhibit.title}
          aria-label={exhibit.title}
          onClick={() => open(exhibit.scene)}
        >
          <Thumbnail scene={exhibit.preview} width={92} height={92} />
        </button>
      ))}
    </section>
  );
}
