import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { meaningOfFact } from "../glossary.ts";
import { Plays } from "../play/ways.tsx";
import { open } from "../state/actions.ts";
import { goTo } from "../state/navigation.ts";
import { facts, kind, kinds, LOOK_KEYS, problems, viewKeys } from "../state/signals.ts";
import { capitalised } from "../words.ts";
import { Backend } from "./Backend.tsx";
import { Field } from "./Field.tsx";
import { Race } from "./Race.tsx";
import "../styles/controls.css";

/** These belong to a file, and are in the Save as dialog. */
const PAGE_KEYS = ["size", "paper", "dpi", "margin"];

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
      {Object.entries(facts.value.texts).map(([name, value]) => {
        const meaning = meaningOfFact(kind.value?.name ?? "", name);
        return (
          <div key={name}>
            <dt>{capitalised(name)}</dt>
            <dd>{value}</dd>
            {meaning && <dd class="help meaning">{meaning}</dd>}
          </div>
        );
      })}
    </dl>
  );
}

/** Its parts follow every picture, so they are made only once it has been opened. */
function ForProgrammers(): JSX.Element {
  const wasOpened = useSignal(false);
  return (
    <details onToggle={() => (wasOpened.value = true)}>
      <summary>For programmers</summary>
      {wasOpened.value && <Backend />}
      {wasOpened.value && <Race />}
    </details>
  );
}

export function Controls(): JSX.Element | null {
  if (!kind.value) return null;
  const { name, about, parameters } = kind.value;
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
      <Plays part="Section" />
      {Object.entries(sections).map(
        ([title, content]) =>
          content.length > 0 && (
            <details open key={title}>
              <summary>{title}</summary>
              {content}
            </details>
          ),
      )}
      <ForProgrammers />
    </>
  );
}
