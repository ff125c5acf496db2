import type { JSX } from "preact";
import { meaningOfFact } from "../glossary.ts";
import { facts } from "../state/facts.ts";
import { kind } from "../state/stage.ts";
import { capitalised } from "../words.ts";

export function Facts(): JSX.Element {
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
