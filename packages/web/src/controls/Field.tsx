// One control for each type that a kind may declare.

import type { ParameterDescription } from "@fractaloom/core";
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { helpFor } from "../glossary.ts";
import { changeTable } from "../play/table.ts";
import { Plays } from "../play/ways.tsx";
import { numberFact } from "../state/facts.ts";
import { edit, kind, problems, stageWorker, textOf } from "../state/stage.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { LEFT, RIGHT } from "../widgets/icons.ts";
import { Pills } from "../widgets/Pills.tsx";
import { capitalised, labelOf } from "../words.ts";
import { Lines } from "./Lines.tsx";
import { Matrix } from "./Matrix.tsx";
import { Slider } from "./Slider.tsx";
import { type ControlProps, Suggestions, Text } from "./Text.tsx";

const YES = /^(true|yes|on|1)$/i;

function Table({ name, ...control }: ControlProps & { name: string }): JSX.Element {
  const step = (isWider: boolean): void =>
    changeTable(name, ({ width }) => stageWorker.call("neighbouringTable", width, isWider));
  return (
    <div class="row">
      <Text {...control} />
      <IconButton label="Previous Fibonacci table" icon={LEFT} onClick={() => step(false)} />
      <IconButton label="Next Fibonacci table" icon={RIGHT} onClick={() => step(true)} />
    </div>
  );
}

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

function controlFor({ key, control: declared }: ParameterDescription, control: ControlProps): JSX.Element {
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
      return <Choice {...control} label={labelOf(key)} choices={declared.choices} />;
    case "slider":
      return <Slider {...control} label={labelOf(key)} range={declared} known={numberFact(key)} />;
    case "table":
      return <Table {...control} name={key} />;
    case "matrix":
      return <Matrix {...control} />;
    case "lines":
      return <Lines {...control} name={key} />;
    default:
      return <Text {...control} />;
  }
}

export function Field({ parameter }: { parameter: ParameterDescription }): JSX.Element {
  const { key, control: declared } = parameter;
  const text = useComputed(() => textOf(key)).value;
  const problem = useComputed(() => problems.value[key]).value;
  const id = `field-${key}`;
  const control = {
    labelling: { id, "aria-describedby": `${id}-about`, "aria-invalid": Boolean(problem) },
    text,
    set: (value: string) => void edit({ [key]: value }),
  };
  // An optional second source would only repeat the first one's suggestions.
  const hasSuggestions = "suggestions" in declared && (declared.type !== "bits" || parameter.default);
  const help = helpFor(kind.value?.name ?? "", parameter, text);
  return (
    <div class={`field ${declared.type}-field`}>
      <label for={id} title={help}>
        {labelOf(key)}
      </label>
      {controlFor(parameter, control)}
      <Plays part="Field" fieldKey={key} />
      <p id={`${id}-about`} class={problem ? "problem" : "help"} aria-live="polite">
        {problem ? capitalised(problem) : help}
      </p>
      {hasSuggestions && <Suggestions {...control} choices={declared.suggestions} />}
    </div>
  );
}
