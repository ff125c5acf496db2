// The explorer's address with `?embed`: the element alone, and a link to the whole.
import { sceneAsLink } from "../words.ts";
import { defineElement } from "./element.tsx";
import "../styles/embed.css";

export function embed(): void {
  defineElement();
  const settings = new URLSearchParams(location.search);
  const view = document.createElement("fractaloom-view");
  for (const name of ["controls", "animation", "gestures"]) view.setAttribute(name, settings.get(name) ?? "");
  // With no page around it, there is no scrolling to leave alone.
  if (window === top) view.setAttribute("gestures", "all");

  const link = Object.assign(document.createElement("a"), {
    className: "button",
    target: "_blank",
    textContent: "Open in Fractaloom",
  });
  const follow = (): void => {
    view.setAttribute("scene", location.hash || "whirlpool");
    link.href = location.pathname + location.hash;
  };
  follow();
  addEventListener("hashchange", follow);
  view.addEventListener("change", (event) => {
    link.href = location.pathname + sceneAsLink((event as CustomEvent).detail);
  });
  document.body.replaceChildren(view, link);
  document.body.className = "embedded";
}
