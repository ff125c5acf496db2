import { existsSync } from "node:fs";
import { extname, resolve } from "node:path";
import { hardlyShows } from "../colour/contrast.ts";
import { toggle } from "../declare/parameter.ts";
import { pictureNotes } from "../declare/pictureNotes.ts";
import type { FileOptions, Format } from "../encode/options.ts";
import { FORMATS } from "../encode/options.ts";
import { MOST_THREADS, startEngine } from "../engine/engine.ts";
import { withStops } from "../engine/film/reel.ts";
import type { EncodeOptions, Engine, EngineOptions } from "../engine/types.ts";
import { findName, InputError, inField, quote, requireName } from "../errors.ts";
import { eachOnce } from "../once.ts";
import { nodePlatform } from "../platform/node.ts";
import { listKinds } from "../scene/catalogue.ts";
import { readLink } from "../scene/link.ts";
import { sceneName } from "../scene/naming.ts";
import { checkScene } from "../scene/scene.ts";
import type { SavedScene } from "../scene/types.ts";
import { type Arguments, wholeFlag } from "./arguments.ts";
import { isFolder } from "./destination.ts";
import { sceneFrom } from "./input.ts";
import { print, printText, writeNew, writeWhole } from "./output.ts";
import { progressBar } from "./progress.ts";
import type { Chunks } from "./spool.ts";
import type { Video } from "./video.ts";

/** The library's formats, and those that only the command writes. */
type Written = Format | "frames" | "html" | Video;
const FILE_FORMATS: Written[] = [...FORMATS, "html", "mp4", "webm"];

/** The flags that belong to a file, with the formats that have a use for each. The first is the one that it implies. */
const FILE_FLAGS: Record<string, Written[]> = {
  to: ["mp4", "webm", "gif", "frames", "json", "html"],
  animation: ["gif", "frames", "mp4", "webm", "html"],
  frames: ["gif", "frames", "mp4", "webm"],
  fps: ["gif", "frames", "mp4", "webm"],
  hold: ["gif"],
  outline: ["svg"],
  outlineWidth: ["svg"],
  modelSize: ["stl"],
  join: ["stl"],
};

/** The rest of the flags are the scene's. */
const OWN_FLAGS = ["output", "format", "backend", "threads", ...Object.keys(FILE_FLAGS)];

/** Other programs' formats, and what to do instead. Such a name would otherwise be given to a PNG. */
const FOREIGN_EXTENSIONS: [RegExp, string][] = [
  [/^(jpe?g|jxl|webp|bmp|tiff?|avif|heic|ico|tga|p[bgnp]m|psd|exr|xcf|jp2|qoi|dds|hdr)$/i, "Use png, svg, gif or stl."],
  [
    /^(pdf|e?ps|ai|svgz|dxf|dwg|emf|wmf|hpgl|plt|g?code|gc|nc|ngc|thr|lbrn2?|cdr|dst|pes|pec|jef|exp|vp3|hus|xxx|oxs|pat)$/i,
    "Use svg, and convert that.",
  ],
  [
    /^(obj|3mf|amf|ply|glb|gltf|step|stp|scad|vox|fbx|dae|usdz?|blend|off|wrl|x3d|iges)$/i,
    "Use stl, and convert that.",
  ],
  [/^(docx?|xlsx?|pptx?|od[tspg]|zip|ifs|l|flame)$/i, "Use png, svg, json or grid."],
  [/^(m4v|mov|mkv|avi|apng)$/i, "Use mp4, webm or gif, or join the pictures of --format frames."],
];

const fileFlagsIn = (flags: Arguments["flags"]): string[] =>
  Object.keys(FILE_FLAGS).filter((key) => flags[key] !== undefined && flags[key] !== "false");

const formatNamedBy = (extension: string): Written | undefined =>
  findName(extension.replace(/^txt$/i, "grid").replace(/^htm$/i, "html"), FILE_FORMATS);

function formatOf({ flags, words: [subject] }: Arguments): Written {
  const { format, output } = flags;
  if (format !== undefined)
    return inField("format", () => requireName(format, [...FILE_FORMATS, "frames" as const], "format"));
  const extension = extname(output ?? "").slice(1);
  const [, remedy] = FOREIGN_EXTENSIONS.find(([names]) => names.test(extension)) ?? [];
  if (remedy) throw new InputError("output", `${quote(extension)} files are not written. ${remedy}`);
  const usable = fileFlagsIn(flags).flatMap((key) => FILE_FLAGS[key]);
  const mayBeFilm = usable.includes("frames") || /\.(gif|mp4|webm)$/i.test(subject);
  if (output && mayBeFilm && isFolder(output)) return "frames";
  const [implied = flags.seconds || flags.bounce ? "mp4" : "png"] = usable;
  return formatNamedBy(extension) ?? implied;
}

function fileOptions(given: Arguments, format: Written): FileOptions {
  const { flags } = given;
  const stray = fileFlagsIn(flags).find((key) => !FILE_FLAGS[key].includes(format));
  if (stray) {
    const remedy = FILE_FLAGS[stray].map((name) => `--format ${name}`).join(" or ");
    throw new InputError(stray, `the format ${format} has no use for this. Leave it out, or add ${remedy}.`);
  }
  const isOn = (key: string): boolean => inField(key, () => toggle("").parse(flags[key] ?? "false"));
  const { animation, fps, hold, outlineWidth, modelSize } = flags;
  // The engine knows the true limit of frames.
  const frames = wholeFlag(given, "frames", 0, Number.MAX_SAFE_INTEGER);
  return { animation, frames, fps, hold, outlineWidth, modelSize, outline: isOn("outline"), join: isOn("join") };
}

/** A preset's palette is not the user's choice, so it gives way where its ink would not show on their background. */
function withVisibleInk(scene: SavedScene, subject: string, flags: Arguments["flags"]): SavedScene {
  const presetNames = listKinds().flatMap(({ presets }) => presets.map(({ name }) => name));
  if (!flags.background || flags.palette || !findName(subject, presetNames)) return scene;
  const { palette, background } = checkScene(scene).options;
  if (background === undefined || !palette.inks.some((ink) => hardlyShows(ink, background))) return scene;
  const { palette: _palette, ...rest } = scene;
  return rest as SavedScene;
}

/** Flags of the look hold for the whole film. The others are for its first scene. */
const WHOLE_FILM = ["palette", "background", "margin"];

async function withStopsFrom(
  scene: SavedScene,
  { stops = [], flags: { animation } }: Arguments,
  flags: Arguments["flags"],
): Promise<SavedScene> {
  const shared = Object.fromEntries(Object.entries(flags).filter(([key]) => WHOLE_FILM.includes(key)));
  const to: SavedScene[] = [];
  for (const stop of stops) {
    // A link without a kind changes the stop before.
    const isChange = /^#\w+=/.test(stop) && !/[#&]kind=/i.test(stop);
    const { stops: _stops, ...before } = to.at(-1) ?? scene;
    const read = async (): Promise<SavedScene> =>
      isChange ? { ...before, ...readLink(`#kind=${before.kind}&${stop.slice(1)}`) } : sceneFrom(stop, shared);
    to.push(
      await read().catch((error) => {
        throw error instanceof InputError ? new InputError("to", `in ${quote(stop)}, ${error.message}`) : error;
      }),
    );
  }
  return withStops(scene, { to, animation });
}

/** Each frame is given its size afresh, so what there is to say about the size that was typed comes from the scene. */
function tellOfPage(engine: Engine, scene: SavedScene, { onNote }: EncodeOptions): void {
  const { saved, options } = checkScene(scene);
  for (const note of pictureNotes(saved, options, { ...engine.page(scene), layers: [] })) onNote?.(note);
}

async function chunksOf(
  engine: Engine,
  scene: SavedScene,
  format: Exclude<Written, "frames">,
  options: EncodeOptions,
): Promise<Chunks> {
  if (format === "html") return (await import("./page.ts")).pageChunks(engine, scene, options);
  if (format !== "mp4" && format !== "webm") return engine.encode(scene, { ...options, format });
  tellOfPage(engine, scene, options);
  return (await import("./video.ts")).videoChunks(engine, scene, format, options);
}

/** Returns the name that was chosen, where the user gave none. */
async function write(
  engine: Engine,
  scene: SavedScene,
  format: Written,
  output: string | undefined,
  options: EncodeOptions,
): Promise<string | undefined> {
  if (format === "frames") {
    const { writeFrames } = await import("./frames.ts");
    const film = engine.film(scene, options);
    tellOfPage(engine, scene, options);
    const folder = await writeFrames(output, `${sceneName(scene)}-frames`, film);
    return output === undefined ? folder : undefined;
  }
  const chunks = await chunksOf(engine, scene, format, options);
  if (output === undefined && format !== "grid") return writeNew(sceneName(scene), `.${format}`, chunks);
  if (output !== undefined && output !== "-") await writeWhole(output, chunks);
  else if (["png", "gif", "stl", "mp4", "webm"].includes(format) && process.stdout.isTTY)
    throw new InputError("output", `a ${format} would garble the terminal. Redirect it, or name a file.`);
  else await print(chunks);
  return undefined;
}

export async function render(given: Arguments): Promise<void> {
  const { output, backend } = given.flags;
  const format = formatOf(given);
  const file = fileOptions(given, format);
  if (output === "") throw new InputError("output", "the name is empty. Name a file, or - for standard output.");
  const [subject] = given.words;
  const keepsScene =
    ["png", "svg", "json", "html", "gif", "mp4", "webm"].includes(format) && extname(subject) === `.${format}`;
  if (output && output !== "-" && resolve(output) === resolve(subject) && existsSync(output) && !keepsScene)
    throw new InputError("output", `${quote(output)} is the file that is read, which would be lost. Name another.`);
  const flags = Object.fromEntries(Object.entries(given.flags).filter(([key]) => !OWN_FLAGS.includes(key)));
  const scene = await withStopsFrom(withVisibleInk(await sceneFrom(subject, flags), subject, flags), given, flags);
  const engine = await startEngine(nodePlatform, {
    backend: backend as EngineOptions["backend"],
    threads: wholeFlag(given, "threads", 1, MOST_THREADS),
  });
  const bar = progressBar();
  const tell = (note: string): void => {
    bar.clear();
    console.error(`fractaloom: ${note}`);
  };
  const options: EncodeOptions = {
    ...file,
    onProgress: ({ fraction }) => bar.show(fraction),
    onNote: eachOnce(tell),
  };
  const extension = extname(output ?? "").slice(1);
  if (extension && format !== "frames" && !given.flags.format && !formatNamedBy(extension))
    tell(`${quote(extension)} is the extension of no format here, so the file is written as ${format}.`);
  if (engine.fallbackReason) tell(`${engine.fallbackReason}, so the slower JS backend is used.`);
  try {
    const chosenName = await write(engine, scene, format, output, options);
    bar.clear();
    if (chosenName) await printText(chosenName);
  } finally {
    bar.clear();
    await engine.close();
  }
}
