// The formats that Save as offers, and the options of each.
import type { FileRequest } from "../../worker/files.ts";

export type Format = FileRequest["format"];

export interface FormatOption {
  /** As `engine.encode` takes it. */
  key: string;
  label: string;
  type: "text" | "number" | "checkbox";
  placeholder?: string;
  initial?: string;
  /** The key of a checkbox, without which this option is greyed out and not given. */
  needs?: string;
}

interface FormatDescription {
  title: string;
  extension: string;
  /** It is a film, or needs voxels. */
  needs?: "animation" | "voxels";
  options?: FormatOption[];
}

const FRAMES: FormatOption = { key: "frames", label: "Frames", type: "number", initial: "60" };

export const FORMATS: Record<Format, FormatDescription> = {
  png: { title: "PNG picture", extension: "png" },
  svg: {
    title: "SVG, for plotters and print",
    extension: "svg",
    options: [
      { key: "outline", label: "Outlines only, each edge once, for cutters", type: "checkbox" },
      { key: "outlineWidth", label: "Outline width", type: "text", placeholder: "0.1mm, 0.001in", needs: "outline" },
    ],
  },
  gif: {
    title: "GIF animation",
    extension: "gif",
    needs: "animation",
    options: [
      FRAMES,
      { key: "fps", label: "Frames a second", type: "text", placeholder: "about 14" },
      { key: "hold", label: "Hold the end", type: "text", placeholder: "seconds" },
    ],
  },
  frames: { title: "Numbered PNG frames, zipped", extension: "zip", needs: "animation", options: [FRAMES] },
  stl: {
    title: "STL, for 3D printers",
    extension: "stl",
    needs: "voxels",
    options: [
      { key: "modelSize", label: "Longest side", type: "text", placeholder: "80mm; else 1 mm a cube" },
      { key: "join", label: "Join cubes that only touch", type: "checkbox" },
    ],
  },
  html: { title: "Live page, in one HTML file", extension: "html" },
  json: { title: "Scene file", extension: "json" },
  grid: { title: "Grid of values, as text", extension: "txt" },
};
