// Which of the panels is open. One with a link of its own is in the address, as `?panel=NAME` or `?panel=NAME/PLACE`
// before the scene.
import { signal } from "@preact/signals";
import { changeAddress } from "./address.ts";

export interface OpenPanel {
  name: string;
  /** Where in the panel the user is, such as a step of a lesson. */
  place?: string;
}

export interface PanelProps extends Pick<OpenPanel, "place"> {
  onClose(): void;
}

function panelInAddress(): OpenPanel | undefined {
  const [name, ...rest] = new URLSearchParams(location.search).get("panel")?.split("/") ?? [];
  return name ? { name, place: rest.join("/") || undefined } : undefined;
}

export const panel = signal(panelInAddress());

addEventListener("popstate", () => {
  panel.value = panelInAddress();
});

/** Opens a panel, moves within it, or with `undefined` closes it. */
export function showPanel(shown: OpenPanel | undefined): void {
  panel.value = shown;
}

export function writePanelLink(linked: OpenPanel | undefined): void {
  const address = new URL(location.href);
  if (linked) address.searchParams.set("panel", [linked.name, linked.place].filter(Boolean).join("/"));
  else if (address.searchParams.has("panel")) address.searchParams.delete("panel");
  address.search = address.search.replaceAll("%2F", "/");
  if (address.href !== location.href) changeAddress(address, false);
}
