import type { SavedScene } from "@fractaloom/core";
import { useComputed, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { FILM_KEYS, kinds, LOOK_KEYS } from "../live/signals.ts";
import { titleOf } from "../live/title.ts";
import { Plays } from "../play/ways.tsx";
import { kind, open, problems, view, viewKeys } from "../state/stage.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { later } from "../widgets/later.tsx";
import { Backend } from "./Backend.tsx";
import { Colours } from "./colours/Colours.tsx";
import { Facts } from "./Facts.tsx";
import { Field } from "./Field.tsx";
import { GoTo } from "./GoTo.tsx";
import { Invitations } from "./Invitations.tsx";
import { Kindred } from "./Kindred.tsx";
import { Race } from "./Race.tsx";
import "../styles/controls.css";
import "../styles/fields.css";

const Strip = later(async () => (await import("./Strip.tsx")).Strip);

/** These belong to a file, and are in the Save as dialog. */
const PAGE_KEYS = ["size", "paper", "dpi", "margin"];

/** Its content is made when it is first opened. It opens by itself to show a problem. */
function Fold({
  title,
  isNeeded,
  children,
}: {
  title: string;
  isNeeded?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const wasOpened = useSignal(false);
  return (
    <details
      ref={(details) => {
        if (details && isNeeded) details.open = true;
      }}
      onToggle={() => (wasOpened.value = true)}
    >
      <summary>{title}</summary>
      {wasOpened.value && children}
    </details>
  );
}

/** Colours that the user has made go along to another kind. A named palette gives way to that kind's own. */
function ownColours(): Partial<SavedScene> {
  const { palette, background } = view.value?.scene ?? ({} as SavedScene);
  return view.value?.ownColours ? { palette, background } : {};
}

function Title(): JSX.Element {
  return <h2>{useComputed(() => titleOf(view.value?.scene))}</h2>;
}

export function Controls(): JSX.Element | null {
  const isExplained = useSignal(false);
  // As texts, so that the fields are laid out again only when these lists change.
  const idle = useComputed(() => view.value?.idle.join() ?? "").value.split(",");
  const faulty = useComputed(() => Object.keys(problems.value).join()).value.split(",");
  const hasStops = useComputed(() => view.value?.scene.stops !== undefined).value;
  if (!kind.value) return null;
  const { name, about, parameters, main } = kind.value;

  const isShown = (key: string): boolean =>
    faulty.includes(key) || ![...idle, ...PAGE_KEYS, ...FILM_KEYS].includes(key);
  const folded = parameters.map(({ key }) => key).filter((key) => !main.includes(key) && key !== "background");
  const ofView = folded.filter((key) => [...viewKeys.value, "direction", "rotation"].includes(key));
  const ofLook = folded.filter((key) => LOOK_KEYS.includes(key));
  const ofFigure = folded.filter((key) => !ofView.includes(key) && !ofLook.includes(key));
  const fields = (keys: string[]): JSX.Element[] =>
    keys.filter(isShown).flatMap((key) => {
      const parameter = parameters.find((each) => each.key === key);
      if (!parameter) return [];
      return key === "palette" ? <Colours key={key} /> : <Field key={`${name} ${key}`} parameter={parameter} />;
    });

  return (
    <>
      <div class="naming">
        <Title />
        <select
          class="kind"
          aria-label="Kind"
          value={name}
          onChange={({ currentTarget }) => open({ kind: currentTarget.value, ...ownColours() })}
        >
          {kinds.value.map((other) => (
            <option key={other.name} value={other.name}>
              {other.title}
            </option>
          ))}
        </select>
        <IconButton
          label="Explain"
          icon="M10 18a8 8 0 100-16 8 8 0 000 16zM10 9.5v4.5M10 6.2v.1"
          isPressed={isExplained.value}
          onClick={() => (isExplained.value = !isExplained.value)}
        />
      </div>
      <div class={isExplained.value ? "fields explained" : "fields"}>
        <p class="about">{about}</p>
        <Invitations />
        {fields(main)}
        <Plays part="Section" />
        <div class="folds">
          <Fold title="More controls" isNeeded={folded.some((key) => faulty.includes(key))}>
            {fields([...ofFigure, ...ofLook])}
            <GoTo />
            {fields(ofView)}
            <Fold title="For programmers">
              <Backend />
              <Race />
            </Fold>
          </Fold>
          <Fold title="Film" isNeeded={hasStops}>
            <Strip />
          </Fold>
          <Fold title="Facts">
            <Facts />
          </Fold>
        </div>
        <Kindred />
      </div>
    </>
  );
}
