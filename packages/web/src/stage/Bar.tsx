// The row under the picture: the player, and the tools that would otherwise cover the art.
import type { JSX } from "preact";
import { navigation, report, view } from "../state/stage.ts";
import { canRedo, canUndo, redo, undo } from "../state/undo.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { HOUSE, PLUS } from "../widgets/icons.ts";
import { Player } from "./Player.tsx";
import "../styles/bar.css";

/** From here on a number is written as a power of ten. */
const LONG_NUMBER = 1e6;

function Amount({ value }: { value: number }): JSX.Element {
  if (value < LONG_NUMBER) return <>{String(Number(value.toFixed(value < 10 ? 2 : 0))).replace(/\B\d{3}$/, ",$&")}</>;
  const [digits, exponent] = value.toExponential(1).split("e+");
  return (
    <>
      {digits !== "1.0" && `${digits}·`}10<span class="unseen">^</span>
      <sup>{exponent}</sup>
    </>
  );
}

function Magnification(): JSX.Element | null {
  const { zoom, cellsAcross } = view.value ?? {};
  const value = zoom ?? cellsAcross;
  if (value === undefined) return null;
  return (
    <p class="magnification" title={zoom === undefined ? "Cells across" : "Magnification"}>
      {zoom !== undefined && "×"}
      <Amount value={value} />
      {zoom === undefined && " cells"}
    </p>
  );
}

/** The bar goes along, and so does a lesson. The style sheet hides the rest. */
function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.querySelector(".explorer")?.requestFullscreen();
  change?.catch(report);
}

export const Bar = (): JSX.Element => (
  <>
    <Player />
    <div class="tools card">
      <IconButton
        label="Undo"
        shortcut="Ctrl+Z"
        icon="M7 4L3 8l4 4M3 8h9a4.5 4.5 0 010 9H9"
        isIdle={!canUndo.value}
        onClick={undo}
      />
      <IconButton
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        icon="M13 4l4 4-4 4M17 8H8a4.5 4.5 0 000 9h3"
        isIdle={!canRedo.value}
        onClick={redo}
      />
      <hr />
      <IconButton label="Zoom out" shortcut="−" icon="M4 10h12" onClick={() => navigation.zoomBy(1 / 2)} />
      <Magnification />
      <IconButton label="Zoom in" shortcut="+" icon={PLUS} onClick={() => navigation.zoomBy(2)} />
      <hr />
      <IconButton label="Reset view" shortcut="0" icon={HOUSE} onClick={() => navigation.reset()} />
      {document.fullscreenEnabled && (
        <IconButton label="Full screen" icon="M3 8V3h5M12 3h5v5M17 12v5h-5M8 17H3v-5" onClick={toggleFullScreen} />
      )}
    </div>
  </>
);
