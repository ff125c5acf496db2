import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Icon } from "../Icon.tsx";
import { view } from "../state/signals.ts";
import { Opening } from "./Opening.tsx";
import { SaveAs } from "./SaveAs.tsx";
import { Saved } from "./Saved.tsx";
import { Share } from "./Share.tsx";

const DIALOGS = { Saved, Share, "Save as": SaveAs };
type DialogName = keyof typeof DIALOGS;

function toggleTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

export function Header(): JSX.Element {
  const opened = useSignal<DialogName | undefined>(undefined);
  const isEmpty = useComputed(() => !view.value);
  const Opened = opened.value && DIALOGS[opened.value];
  return (
    <header>
      <h1>
        <img src="./icon.svg" alt="" width={20} height={20} />
        <span>Fractaloom</span>
      </h1>
      <Opening />
      {(Object.keys(DIALOGS) as DialogName[]).map((name) => (
        <button
          type="button"
          key={name}
          class={name === "Save as" ? "primary" : ""}
          disabled={isEmpty}
          onClick={() => (opened.value = name)}
        >
          {name}
        </button>
      ))}
      <button type="button" class="square" aria-label="Light or dark" title="Light or dark" onClick={toggleTheme}>
        <Icon path="M10 3a7 7 0 000 14 7 7 0 000-14v14M10 7h5M10 10h7M10 13h5" />
      </button>
      {Opened && <Opened onClose={() => (opened.value = undefined)} />}
    </header>
  );
}
