// The panels that open over the page. To add one, write its component and give it a line here: `showPanel` opens it.

import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type PanelProps, panel, showPanel, writePanelLink } from "../state/panel.ts";
import { view } from "../state/stage.ts";
import { later } from "../widgets/later.tsx";

/** By name. One that `hasLink` is in the address while it is open, so it can be shared and survives a reload. */
const PANELS: Record<string, { Panel: ComponentType<PanelProps>; hasLink?: boolean } | undefined> = {
  help: { Panel: later(async () => (await import("./Help.tsx")).Help), hasLink: true },
  gallery: { Panel: later(async () => (await import("../gallery/Presets.tsx")).Presets), hasLink: true },
  saved: { Panel: later(async () => (await import("./Saved.tsx")).Saved) },
  share: { Panel: later(async () => (await import("./Share.tsx")).Share) },
  save: { Panel: later(async () => (await import("./save/SaveAs.tsx")).SaveAs) },
  boxes: { Panel: later(async () => (await import("./measure/Boxes.tsx")).Boxes) },
  tiles: { Panel: later(async () => (await import("./measure/Tiles.tsx")).Tiles), hasLink: true },
  entries: { Panel: later(async () => (await import("./Opening.tsx")).Entries) },
};

export function Panels(): JSX.Element | null {
  const opened = panel.value;
  const found = opened && Object.hasOwn(PANELS, opened.name) ? PANELS[opened.name] : undefined;
  useEffect(() => writePanelLink(found?.hasLink ? opened : undefined), [opened]);
  if (!opened || !found || !view.value) return null;
  // A dialog reports its closing a moment late, when another may have opened.
  const onClose = (): void => {
    if (panel.value?.name === opened.name) showPanel(undefined);
  };
  return <found.Panel place={opened.place} onClose={onClose} />;
}
