import { flagOf, type KindDescription, listKinds, type ParameterDescription } from "../scene/catalogue.ts";

export const USAGE = {
  render: "render KIND|PRESET|FILE|LINK [flags] [-o FILE|-]",
  info: "info KIND|PRESET|FILE|LINK [flags]",
  boxes: "boxes KIND|PRESET|FILE|LINK [flags] [--halvings N]",
  list: "list",
  bits: "bits SOURCE [--from K] [--count N]",
  number: "number SYSTEM encode X,Y,... | decode NUMERAL | add A B | multiply A B | negate A | info",
  search: "search [DIMENSION] [--orthogonal] [--limit N] | tiles --digits N | table --bits BITS",
  serve: "serve [--port N]",
};

const RENDER_FLAGS = `  -o, --output FILE     where to write; - is standard output. Without it, a new file is named for you
  --format NAME         png, svg, grid, csv, gif, mp4, webm, frames, stl, html or json (from the file's extension, else png)
  --animation NAME      for a film, with --frames N or --seconds N
  --to SCENE            fly on to another scene; give it again for further stops
  --fps N               frames a second (30; in a GIF 14), with --hold SECONDS more on the last
  --outline             an SVG for cutters: each edge once, and no fill
  --outline-width WIDTH the same, with lines this wide: 0.001in for some lasers
  --model-size LENGTH   the longest side of an STL, like 80mm or 3in
  --join                thicken an STL's cubes, so that those which only touch hold together
  --entry NAME          the entry of an .ifs or .l file
  --backend NAME        auto, wasm or js
  --threads N           every core by default`;

const OVERVIEW = `Fractaloom draws fractals, exactly and at any distance.

${Object.values(USAGE)
  .map((usage) => `  fractaloom ${usage}`)
  .join("\n")}

FILE is a scene, a PNG or SVG made here, a table of maps, or a Fractint .ifs or .l file. Flags override it.
SOURCE is floor:EXPR, billiard:MxN, thue-morse, onemap:WORD:LEVEL, text:WORDS, random:SEED, bits, or @file.
SYSTEM is a name from "fractaloom list", or --matrix "2,1; -1,2" with optional --digits "0,0; 1,0; ...".

Flags of render:
${RENDER_FLAGS}

Examples:
  fractaloom render sierpinski -o triangle.png
  fractaloom render triangle.png --size 2000x2000 -o larger.png
  fractaloom render billiard --table 8x5 --format grid
  fractaloom bits floor:2/phi --from 1e30 --count 32
  fractaloom number wallflower add 22 1`;

/** Commas are quoted too, since PowerShell reads them as lists. */
const shellWord = (value: unknown): string => (/^[\w.:/+-]+$/.test(String(value)) ? String(value) : `"${value}"`);

function flagLine({ key, help, control, default: fallback }: ParameterDescription): string {
  const choices = "choices" in control ? `: ${control.choices.join(", ")}` : "";
  const usual = fallback === undefined || control.type === "toggle" || fallback.length > 30 ? "" : ` [${fallback}]`;
  return `  ${flagOf(key).padEnd(22)}${help}${choices}${usual}`;
}

function kindHelp({ name, title, parameters, presets, animations }: KindDescription): string {
  const examples = presets.slice(0, 3).map(({ scene: { version: _version, kind: _kind, ...settings } }) =>
    Object.entries(settings)
      .map(([key, value]) => ` ${flagOf(key)}${value === true ? "" : ` ${shellWord(value)}`}`)
      .join(""),
  );
  return [
    `${title}: fractaloom render ${name} [flags]`,
    ["Flags, with [defaults]:", ...parameters.map(flagLine), RENDER_FLAGS].join("\n"),
    `Presets: ${presets.map((preset) => preset.name).join(", ")}${animations.length > 0 ? `\nAnimations: ${animations.join(", ")}` : ""}`,
    [
      "Examples:",
      `  fractaloom render ${presets[0].name}`,
      ...examples.map((flags) => `  fractaloom render ${name}${flags}`),
    ].join("\n"),
  ].join("\n\n");
}

/** The help of the kind or preset among `words`, or else the overview. */
export function helpFor(words: string[]): string {
  const kinds = listKinds();
  const asked = words[0] === "number" ? [] : words.map((word) => word.toLowerCase());
  const kind =
    kinds.find(({ name }) => asked.includes(name)) ??
    kinds.find(({ presets }) => presets.some(({ name }) => asked.includes(name)));
  return kind
    ? kindHelp(kind)
    : `${OVERVIEW}\n\nFor a kind's flags and examples: fractaloom render KIND --help\nKinds: ${kinds.map(({ name }) => name).join(", ")}`;
}
