import type { JSX } from "preact";
import { open } from "../state/actions.ts";
import { kinds } from "../state/signals.ts";
import { Thumbnail } from "../widgets/Thumbnail.tsx";

/** One look at each family comes before the whole. */
const TOUR = ["sierpinski", "fibonacci-regions", "onemap-0110", "orthotope-3"];

export function Gallery(): JSX.Element {
  const tour = kinds.value.flatMap(({ presets }) => presets).filter(({ name }) => TOUR.includes(name));
  return (
    <nav class="gallery" aria-label="Gallery">
      {[{ title: "Four families", presets: tour }, ...kinds.value].map(({ title, presets }) => (
        <section key={title}>
          <h2>{title}</h2>
          {presets.map((preset) => (
            <button type="button" key={preset.name} onClick={() => open(preset.scene)}>
              <Thumbnail scene={preset.scene} width={100} height={100} />
              <span>{preset.title}</span>
            </button>
          ))}
        </section>
      ))}
    </nav>
  );
}
