// The formats that Save as offers, and the options of each.
import { signal } from "@preact/signals";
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
  /** It is a film, or only some figures have it. */
  needs?: "animation" | "solids" | "tiles";
  /** It is offered only where the browser can encode this. */
  codec?: string;
  options?: FormatOption[];
}

const FRAMES: FormatOption = { key: "frames", label: "Frames", type: "number", placeholder: "as it lasts, or 60" };
const VIDEO: FormatOption[] = [
  { key: "seconds", label: "Seconds", type: "text", placeholder: "as it lasts" },
  { key: "fps", label: "Frames a second", type: "text", placeholder: "30" },
];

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
  mp4: { title: "MP4 video", extension: "mp4", needs: "animation", codec: "avc1.640028", options: VIDEO },
  webm: { title: "WebM video", extension: "webm", needs: "animation", codec: "vp09.00.40.08", options: VIDEO },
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
    needs: "solids",
    options: [
      { key: "modelSize", label: "Longest side", type: "text", placeholder: "80mm; else 1 mm a cube" },
      { key: "join", label: "Join parts that only touch", type: "checkbox" },
    ],
  },
  html: { title: "Live page, in one HTML file", extension: "html" },
  json: { title: "Scene file", extension: "json" },
  csv: { title: "Table of tiles, as CSV", extension: "csv", needs: "tiles" },
  grid: { title: "Grid of values, as text", extension: "txt" },
};

/** The formats that this browser can write. */
export const writable = signal((Object.keys(FORMATS) as Format[]).filter((format) => !FORMATS[format].codec));

async function canWrite(format: Format): Promise<boolean> {
  const { codec } = FORMATS[format];
  if (!codec) return true;
  const answer = await globalThis.VideoEncoder?.isConfigSupported({ codec, width: 1280, height: 720 });
  return Boolean(answer?.supported);
}

export async function findWritable(): Promise<void> {
  const formats = Object.keys(FORMATS) as Format[];
  const answers = await Promise.all(formats.map(canWrite));
  writable.value = formats.filter((_, at) => answers[at]);
}
