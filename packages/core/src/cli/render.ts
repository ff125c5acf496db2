import { extname } from "node:path";
import type { Format } from "../encode/options.ts";
import { FORMATS } from "../encode/options.ts";
import { MOST_THREADS, startEngine } from "../engine/engine.ts";
import type { EncodeOptions, Engine, EngineOptions } from "../engine/types.ts";
import { findName, InputError, inField, quote, requireName } from "../errors.ts";
import { nodePlatform } from "../platform/node.ts";
import { sceneName } from "../scene/naming.ts";
import type { SavedScene } from "../scene/types.ts";
import { type Arguments, wholeFlag } from "./arguments.ts";
import { writeFrames } from "./frames.ts";
import { sceneFrom } from "./input.ts";
import { print, printText, writeNew, writeWhole } from "./output.ts";
import { progressBar } from "./progress.ts";
import type { Chunks } from "./spool.ts";

function formatOf({ format, output, animation, frames }: Record<string, string | undefined>): Format | "frames" {
  if (format !== undefined)
    return inField("format", () => requireName(format, [...FORMATS, "frames" as const], "format"));
  const extension = extname(output ?? "").slice(1);
  if (/^(jpe?g|webp|bmp|tiff?|pdf|eps|avif|mp4)$/i.test(extension)) {
    throw new InputError("output", `${quote(extension)} files are not written. Use png, svg, gif or stl.`);
  }
  return findName(extension.replace(/^txt$/i, "grid"), FORMATS) ?? ((animation ?? frames) ? "gif" : "png");
}

/** The PNG of each frame of a film. Each note is told once, however many frames it holds for. */
function* framePictures(
  engine: Engine,
  frames: SavedScene[],
  { onNote, onProgress }: EncodeOptions,
): Generator<Chunks> {
  const told = new Set<string>();
  function tellOnce(note: string): void {
    if (!told.has(note)) onNote?.(note);
    told.add(note);
  }
  for (const [index, frame] of frames.entries()) {
    yield engine.encode(frame, { onNote: tellOnce });
    const done = index + 1;
    onProgress?.({ fraction: done / frames.length, done, total: frames.length, unit: "frames" });
  }
}

/** Returns the name that was chosen, where the user gave none. */
async function write(
  engine: Engine,
  scene: SavedScene,
  format: Format | "frames",
  output: string | undefined,
  options: EncodeOptions,
): Promise<string | undefined> {
  if (format === "frames") {
    const pictures = framePictures(engine, engine.frames(scene, options), options);
    const folder = await writeFrames(output, `${sceneName(scene)}-frames`, pictures);
    return output === undefined ? folder : undefined;
  }
  const chunks = engine.encode(scene, { ...options, format });
  if (output === undefined && format !== "grid") return writeNew(sceneName(scene), `.${format}`, chunks);
  if (output !== undefined && output !== "-") await writeWhole(output, chunks);
  else if (["png", "gif", "stl"].includes(format) && process.stdout.isTTY)
    throw new InputError("output", `a ${format} would garble the terminal. Redirect it, or name a file.`);
  else await print(chunks);
  return undefined;
}

export async function render(given: Arguments): Promise<void> {
  const { output, format: _format, backend, threads: _threads, animation, frames, ...flags } = given.flags;
  const format = formatOf(given.flags);
  if ((animation ?? frames) && format !== "gif" && format !== "frames") {
    throw new InputError(
      animation ? "animation" : "frames",
      "this is for animations. Add --format gif or --format frames.",
    );
  }
  if (output === "") throw new InputError("output", "the name is empty. Name a file, or - for standard output.");
  const scene = sceneFrom(given.words[0], flags);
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
    animation,
    frames: wholeFlag(given, "frames", 0, 1e9),
    onProgress: ({ fraction }) => bar.show(fraction),
    onNote: tell,
  };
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
