import type { JSX } from "preact";
import { Race } from "../panels/Race.tsx";
import { Adder } from "../play/Adder.tsx";
import { Boundary } from "../play/Boundary.tsx";
import { goTo, open } from "../state/actions.ts";
import { facts, kind, kinds, problems, viewKeys } from "../state/signals.ts";
import { capitalised } from "../words.ts";
import { Field } from "./Field.tsx";

/** These belong to a file, and are in the Save as dialog. */
const PAGE_KEYS = ["size", "paper", "dpi"];
const LOOK_KEYS = ["palette", "background", "colour", "place", "gamma", "dotSize", "opacity", "strokeWidth"];

/** By kind: what there is to play with besides its declared controls. */
const PLAYTHINGS: Record<string, () => JSX.Element | null> = { billiard: Boundary, flower: Adder };

function GoTo(): JSX.Element {
  const problem = problems.value.to;
  return (
    <form
      class="field"
      onSubmit={(event) => {
        event.preventDefault();
        void goTo(String(new FormData(event.currentTarget).get("to")));
      }}
    >
      <label for="go-to">Go to</label>
      <div class="row">
        <input id="go-to" name="to" placeholder="X,Y" autocomplete="off" aria-describedby="go-to-about" />
        <button type="submit">Go</button>
      </div>
      <p id="go-to-about" class={problem ? "problem" : "help"} aria-live="polite">
        {capitalised(problem ?? "drag to pan. Wheel, pinch, double-click or shift-drag a box to zoom")}
      </p>
    </form>
  );
}

function Facts(): JSX.Element {
  return (
    <dl class="facts">
      {Object.entries(facts.value).map(([name, value]) => (
        <div key={name}>
          <dt>{capitalised(name)}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Controls(): JSX.Element | null {
  if (!kind.value) return null;
  const { name, about, parameters } = kind.value;
  const Plaything = PLAYTHINGS[name];
  const fields = (isWanted: (key: string) => boolean): JSX.Element[] =>
    parameters
      .filter(({ key }) => isWanted(key))
      .map((parameter) => <Field key={`${name} ${parameter.key}`} parameter={parameter} />);
  const ofView = [...viewKeys.value, "direction"];
  const sections = {
    Figure: fields((key) => ![...PAGE_KEYS, ...LOOK_KEYS, ...ofView].includes(key)),
    Look: fields((key) => LOOK_KEYS.includes(key)),
    View: [<GoTo key="to" />, ...fields((key) => ofView.includes(key))],
    Facts: [<Facts key="facts" />],
    "WASM against JS": [<Race key="race" />],
  };
  return (
    <>
      <select
        class="kind"
        aria-label="Kind"
        value={name}
        onChange={({ currentTarget }) => open({ kind: currentTarget.value })}
      >
        {kinds.value.map((other) => (
          <option key={other.name} value={other.name}>
            {other.title}
          </option>
        ))}
      </select>
      <h2 class="unseen">Controls</h2>
      <p class="about">{about}</p>
      {Plaything && <Plaything />}
      {Object.entries(sections).map(
        ([title, content]) =>
          content.length > 0 && (
            <details open key={title}>
              <summary>{title}</summary>
              {content}
            </details>
          ),
      )}
    </>
  );
}
