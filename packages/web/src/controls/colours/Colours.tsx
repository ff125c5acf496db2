// Colour by hand: a swatch for each palette, and a picker for each colour.
import type { ParameterDescription } from "@fractaloom/core";
import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { kind, problems } from "../../state/stage.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { PENCIL } from "../../widgets/icons.ts";
import { Field } from "../Field.tsx";
import { Pickers } from "./Pickers.tsx";
import { Swatches } from "./Swatches.tsx";
import "../../styles/colours.css";

export function Colours(): JSX.Element {
  const isEditing = useSignal(false);
  const isFaulty = useComputed(() => "palette" in problems.value || "background" in problems.value).value;
  const [palette, background] = ["palette", "background"].map(
    (key) => kind.value?.parameters.find((parameter) => parameter.key === key) as ParameterDescription,
  );
  const isOpen = isEditing.value || isFaulty;
  return (
    <section class="colours" aria-label="Colours">
      <div class="swatches">
        <Swatches names={palette.control.type === "palette" ? palette.control.choices : []} />
        <button type="button" class="own" aria-expanded={isOpen} onClick={() => (isEditing.value = !isOpen)}>
          <Icon path={PENCIL} />
          Your own
        </button>
      </div>
      <Pickers isOpen={isOpen} onUse={() => (isEditing.value = true)} />
      {isOpen && (
        <div onFocusIn={() => (isEditing.value = true)}>
          <Field parameter={palette} />
          <Field parameter={background} />
        </div>
      )}
    </section>
  );
}
