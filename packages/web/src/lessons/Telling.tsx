import { type ComponentChildren, h, type JSX } from "preact";
import type { Button, Words } from "./read.ts";

interface Props {
  words: Words[];
  /** What a link to a scene becomes. */
  button(link: Button, label: ComponentChildren): JSX.Element;
}

/** A step's words. */
export function Telling({ words, button }: Props): JSX.Element {
  const shown = words.map((each) => {
    if (typeof each === "string") return each;
    if (each.tag === "br") return h("br", null);
    const inner = h(Telling, { words: each.children, button });
    if (each.tag === "button") return button(each, inner);
    if (each.tag === "buttons") return h("div", { class: "experiments" }, inner);
    if (each.tag === "a") return h("a", { href: each.href, target: "_blank", rel: "noopener noreferrer" }, inner);
    return h(each.tag, null, inner);
  });
  return <>{shown}</>;
}
