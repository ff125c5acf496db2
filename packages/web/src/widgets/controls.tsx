// The plain control for each type of parameter, which the explorer and the element share.
import type { ParameterDescription } from "@fractaloom/core";
import type { JSX } from "preact";
import type { Live } from "../live/live.ts";
import { capitalised, labelOf } from "../words.ts";
import { Pills } from "./Pills.tsx";
import { Slider } from "./Slider.tsx";
import { type ControlProps, Text } from "./Text.tsx";

const YES = /^(true|yes|on|1)$/i;

/** More letters than this do not fit one row of pills. */
const PILL_LETTERS = 30;

function Choice({
  label,
  choices,
  labelling,
  text,
  set,
}: ControlProps & { label: string; choices: string[] }): JSX.Element {
  const all = [...new Set([...choices, text])];
  const titles = Object.fromEntries(all.map((choice) => [choice, capitalised(choice || "auto")]));
  if (all.length <= 4 && all.join("").length <= PILL_LETTERS)
    return <Pills id={labelling.id} label={label} choices={titles} chosen={text} onChoose={set} />;
  return (
    <select {...labelling} value={text} onChange={({ currentTarget }) => set(currentTarget.value)}>
      {all.map((choice) => (
        <option key={choice} value={choice}>
          {titles[choice]}
        </option>
      ))}
    </select>
  );
}

/** Ties a control to a key of a live picture. */
export function controlOf(live: Live, key: string): ControlProps {
  const id = `field-${key}`;
  return {
    labelling: { id, "aria-describedby": `${id}-about`, "aria-invalid": key in live.problems.value },
    text: live.textOf(key),
    set: (value) => void live.drawing.edit({ [key]: value }),
    opened: live.opened.value,
  };
}

/** `known` is the value that the engine worked out, where the text is no plain number. */
export function plainControl(
  { key, control: declared }: ParameterDescription,
  control: ControlProps,
  known?: number,
): JSX.Element {
  const { labelling, text, set } = control;
  switch (declared.type) {
    case "toggle":
      return (
        <input
          {...labelling}
          type="checkbox"
          role="switch"
          aria-checked={YES.test(text)}
          checked={YES.test(text)}
          onChange={({ currentTarget }) => set(currentTarget.checked ? "true" : "")}
        />
      );
    case "choice":
    case "palette":
      return <Choice {...control} label={labelOf(key)} choices={declared.choices} />;
    case "slider":
      return <Slider {...control} label={labelOf(key)} range={declared} known={known} />;
    case "lines":
      return <Text {...control} rows={2} />;
    default:
      return <Text {...control} />;
  }
}
