import type { JSX } from "preact";
import { open } from "../state/actions.ts";
import { kinds } from "../state/signals.ts";
import { Thumbnail } from "./Thumbnail.tsx";

export function Gallery(): JSX.Element {
  return (
    <nav class="gallery" aria-label="Gallery">
      {kinds.value.map(({ name, title, presets }) => (
        <section key={name}>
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
