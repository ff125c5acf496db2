import type { JSX } from "preact";
import { Dialog, type DialogProps } from "../widgets/Dialog.tsx";

const MOVES = [
  { aim: "Move, or turn in 3D", pointer: "Drag", keys: "Arrows; with Shift, finely" },
  { aim: "Zoom to a place", pointer: "Wheel, pinch, double click, or Shift-drag a box", keys: "" },
  { aim: "Zoom to the figure", pointer: "The + and − buttons", keys: "+ and −; Page Up and Page Down by 1000" },
  { aim: "Start again", pointer: "The house", keys: "0 or Home" },
  { aim: "Undo or redo", pointer: "The curved arrows", keys: "Ctrl+Z, and with Shift; ⌘ on a Mac" },
  { aim: "Pick a cell", pointer: "Click or tap", keys: "Enter picks the middle" },
  { aim: "Play or pause", pointer: "The bar under the picture", keys: "Space" },
  { aim: "Step back or forward", pointer: "The bar under the picture", keys: "Comma and full stop" },
];

export const Help = ({ onClose }: DialogProps): JSX.Element => (
  <Dialog title="Getting around" onClose={onClose}>
    <table class="moves">
      <thead>
        <tr>
          <th scope="col">To</th>
          <th scope="col">Pointer</th>
          <th scope="col">Keys, on the picture</th>
        </tr>
      </thead>
      <tbody>
        {MOVES.map(({ aim, pointer, keys }) => (
          <tr key={aim}>
            <th scope="row">{aim}</th>
            <td>{pointer}</td>
            <td>{keys}</td>
          </tr>
        ))}
      </tbody>
    </table>
    <p class="help">
      The address always holds the picture, so a bookmark keeps it. The ⓘ beside the picture's name explains its
      controls.
    </p>
  </Dialog>
);
