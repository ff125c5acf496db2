// A field of the explorer, with its help and the controls that need more than its text.

import type { ParameterDescription } from "@fractaloom/core";
import type { JSX } from "preact";
import { helpFor } from "../glossary.ts";
import { changeTable } from "../play/table.ts";
import { Plays } from "../play/ways.tsx";
import { numberFact } from "../state/facts.ts";
import { kind, live, problems, stageWorker } from "../state/stage.ts";
import { controlOf, plainControl } from "../widgets/controls.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { LEFT, RIGHT } from "../widgets/icons.ts";
import { type ControlProps, Suggestions, Text } from "../widgets/Text.tsx";
import { capitalised, labelOf } from "../words.ts";
import { Lines } from "./Lines.tsx";
import { Matrix } from "./Matrix.tsx";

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

function controlFor(parameter: ParameterDescription, control: ControlProps): JSX.Element {
  const { key, control: declared } = parameter;
  switch (declared.type) {
    case "table":
      return <Table {...control} name={key} />;
    case "matrix":
      return <Matrix {...control} />;
    case "lines":
      return <Lines {...control} name={key} />;
    case "palette":
      return <Text {...control} />;
    default:
      return plainControl(parameter, control, numberFact(key));
  }
}

export function Field({ parameter }: { parameter: ParameterDescription }): JSX.Element {
  const { key, control: declared } = parameter;
  const control = controlOf(live, key);
  const {
    text,
    labelling: { id },
  } = control;
  const problem = problems.value[key];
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
