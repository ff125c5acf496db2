// One control for each type that a kind may declare.
import type { ParameterDescription } from "@fractaloom/core";
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { helpFor } from "../glossary.ts";
import { changeTable } from "../play/table.ts";
import { Plays } from "../play/ways.tsx";
import { edit } from "../state/actions.ts";
import { stageWorker } from "../state/drawing.ts";
import { numberFact } from "../state/facts.ts";
import { kind, problems, textOf, view } from "../state/signals.ts";
import { IconButton } from "../widgets/IconButton.tsx";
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
      <IconButton label="Previous Fibonacci table" icon="M13 4l-6 6 6 6" onClick={() => step(false)} />
      <IconButton label="Next Fibonacci table" icon="M7 4l6 6-6 6" onClick={() => step(true)} />
    </div>
  );
}

/** The swatch shows the colour that the engine uses, whether it was typed in any form or comes from the palette. */
function Colour({ name, ...control }: ControlProps & { name: string }): JSX.Element {
  const channels = view.value?.background.slice(0, 3) ?? [];
  const inUse = `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
  return (
    <div class="row">
      <input
        type="color"
        aria-label={`${labelOf(name)} picker`}
        value={/^#[\da-f]{6}$/i.test(control.text) ? control.text : inUse}
        onInput={({ currentTarget }) => control.set(currentTarget.value)}
      />
      <Text {...control} />
    </div>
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
          checked={YES.test(text)}
          onChange={({ currentTarget }) => set(currentTarget.checked ? "true" : "")}
        />
      );
    case "choice":
      return (
        <select {...labelling} value={text} onChange={({ currentTarget }) => set(currentTarget.value)}>
          {[...new Set([...declared.choices, text])].map((choice) => (
            <option key={choice} value={choice}>
              {choice || "auto"}
            </option>
          ))}
        </select>
      );
    case "slider":
      return <Slider {...control} label={labelOf(key)} range={declared} known={numberFact(key)} />;
    case "palette":
      return (
        <>
          <div class="swatches">
            {declared.choices.map((name, at) => (
              <button
                type="button"
                key={name}
                aria-label={name}
                title={name}
                aria-pressed={name === text}
                style={{ background: declared.swatches[at][0] }}
                onClick={() => set(name)}
              >
                {declared.swatches[at].slice(1, 5).map((colour) => (
                  <i key={colour} style={{ background: colour }} />
                ))}
              </button>
            ))}
          </div>
          <Text {...control} />
        </>
      );
    case "colour":
      return <Colour {...control} name={key} />;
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
  return (
    <div class={`field ${declared.type}-field`}>
      <label for={id}>{labelOf(key)}</label>
      {controlFor(parameter, control)}
      <Plays part="Field" fieldKey={key} />
      <p id={`${id}-about`} class={problem ? "problem" : "help"} aria-live="polite">
        {problem ? capitalised(problem) : helpFor(kind.value?.name ?? "", parameter, text)}
      </p>
      {hasSuggestions && <Suggestions {...control} choices={declared.suggestions} />}
    </div>
  );
}
