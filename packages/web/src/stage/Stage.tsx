import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { Surface } from "../live/Surface.tsx";
import { live, message, view } from "../state/stage.ts";
import { later } from "../widgets/later.tsx";
import { capitalised } from "../words.ts";
import { hover, tap } from "./pointing.ts";

const Solid = later(async () => (await import("./Solid.tsx")).Solid);
const Overlays = later(async () => (await import("./Overlays.tsx")).Overlays);
const Signs = later(async () => (await import("./Overlays.tsx")).Signs);

function Message(): JSX.Element {
  return (
    <div class="message" role="alert">
      {message.value && (
        <>
          <p>{capitalised(message.value)}</p>
          <button type="button" onClick={() => (message.value = undefined)}>
            Dismiss
          </button>
        </>
      )}
    </div>
  );
}

export function Stage(): JSX.Element {
  const isSolid = useComputed(() => view.value?.isSolid);
  const isClear = useComputed(() => (view.value?.background[3] ?? 255) < 255);
  return (
    <div class={isClear.value ? "stage clear" : "stage"}>
      <Surface live={live} hover={hover} tap={tap}>
        {isSolid.value && <Solid />}
        <Overlays />
      </Surface>
      <Signs />
      <Message />
    </div>
  );
}
