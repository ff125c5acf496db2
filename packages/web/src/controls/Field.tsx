// One control for each type that a kind may declare.
import type { ParameterDescription } from "@fractaloom/core";
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { Icon } from "../Icon.tsx";
import { BitStrip, modulusFor } from "../play/BitStrip.tsx";
import { edit } from "../state/actions.ts";
import { stageThread } from "../state/drawing.ts";
import { facts, kind, problems, report, textOf, view } from "../state/signals.ts";
import { capitalised, labelOf } from "../words.ts";
import { Matrix } from "./Matrix.tsx";
import { Slider } from "./Slider.tsx";
import { type ControlProps, Suggestions, Text } from "./Text.tsx";

const YES = /^(true|yes|on|1)$/i;

function flip(key: string, bits: string): void {
  if (kind.value?.name !== "rebuild") return void edit({ [key]: bits }, "");
  const width = textOf("modulus") || /^billiard:(\d+)/.exec(textOf(key))?.[1];
  void edit({ [key]: bits, modulus: modulusFor(bits, width) }, "");
}

function Table(control: ControlProps): JSX.Element {
  const step = (isWider: boolean): void => {
    const width = /^\d+(?=x)/.exec(control.text)?.[0] ?? facts.value.table.split("x")[0];
    stageThread.call("neighbouringTable", width, isWider).then(control.set, report);
  };
  return (
    <div class="row">
      <Text {...control} />
      <button
        type="button"
        class="square"
        aria-label="Previous Fibonacci table"
        title="Previous Fibonacci table"
        onClick={() => step(false)}
      >
        <Icon path="M13 4l-6 6 6 6" />
      </button>
      <button
        type="button"
        class="square"
        aria-label="Next Fibonacci table"
        title="Next Fibonacci table"
        onClick={() => step(true)}
      >
        <Icon path="M7 4l6 6-6 6" />
      </button>
    </div>
  );
}

function controlFor(
  { key, control: declared, default: fallback }: ParameterDescription,
  control: ControlProps,
): JSX.Element {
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
            <option key={choice}>{choice}</option>
          ))}
        </select>
      );
    case "slider":
      return <Slider {...control} label={labelOf(key)} range={declared} known={facts.value[key]} />;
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
      return (
        <div class="row">
          <input
            type="color"
            aria-label={`${labelOf(key)} picker`}
            value={/^#[\da-f]{6}$/i.test(text) ? text : "#000000"}
            onInput={({ currentTarget }) => set(currentTarget.value)}
          />
          <Text {...control} />
        </div>
      );
    case "bits": {
      const source = String(view.value?.scene[key] ?? fallback ?? "");
      return (
        <>
          <Text {...control} />
          {source && <BitStrip source={source} name={labelOf(key)} onFlip={(bits) => flip(key, bits)} />}
        </>
      );
    }
    case "table":
      return <Table {...control} />;
    case "matrix":
      return <Matrix {...control} />;
    case "lines":
      return <Text {...control} text={text.replace(/;\s*/g, "\n")} rows={5} />;
    default:
      return <Text {...control} />;
  }
}

export function Field({ parameter }: { parameter: ParameterDescription }): JSX.Element {
  const { key, help, control: declared } = parameter;
  const [text, problem] = [useComputed(() => textOf(key)).value, useComputed(() => problems.value[key]).value];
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
      <p id={`${id}-about`} class={problem ? "problem" : "help"} aria-live="polite">
        {capitalised(problem ?? help)}
      </p>
      {hasSuggestions && <Suggestions {...control} choices={declared.suggestions} />}
    </div>
  );
}
