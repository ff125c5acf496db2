import { mkdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import type { Format } from "../encode/options.ts";
import { FORMATS } from "../encode/options.ts";
import { startEngine } from "../engine/engine.ts";
import type { EncodeOptions, Engine, EngineOptions } from "../engine/types.ts";
import { findName, InputError, inField, quote, requireName } from "../errors.ts";
import { nodePlatform } from "../platform/node.ts";
import { sceneName } from "../scene/naming.ts";
import type { SavedScene } from "../scene/types.ts";
import { type Arguments, wholeFlag } from "./arguments.ts";
import { sceneFrom } from "./input.ts";
import { claimName, print, printText, requireWritable, writeNew, writeWhole } from "./output.ts";
import { progressBar } from "./progress.ts";

function formatOf({ format, output, animation, frames }: Record<string, string | undefined>): Format | "frames" {
  if (format !== undefined)
    return inField("format", () => requireName(format, [...FORMATS, "frames" as const], "format"));
  const extension = extname(output ?? "").slice(1);
  if (/^(jpe?g|webp|bmp|tiff?|pdf|eps|avif|mp4)$/i.test(extension)) {
    throw new InputError("output", `${quote(extension)} files are not written. Use png, svg, gif or stl.`);
  }
  return findName(extension.replace(/^txt$/i, "grid"), FORMATS) ?? ((animation ?? frames) ? "gif" : "png");
}

/** Numbered files: in the folder `output`, or named after it if it ends in .png. */
async function writeFrames(
  engine: Engine,
  scene: SavedScene,
  output: string | undefined,
  options: EncodeOptions,
): Promise<string> {
  if (output === "-") throw new InputError("output", "frames are separate files. Name a folder for them.");
  const frames = engine.frames(scene, options);
  const isPrefix = /\.png$/i.test(output ?? "");
  if (output && !statSync(output, { throwIfNoEntry: false })?.isDirectory()) requireWritable(output);
  if (output && !isPrefix) mkdirSync(output, { recursive: true });
  const place = output ?? claimName(`${sceneName(scene)}-frames`, "", mkdirSync);
  for (const [index, frame] of frames.entries()) {
    const suffix = `-${String(index + 1).padStart(4, "0")}.png`;
    await writeWhole(isPrefix ? place.slice(0, -4) + suffix : join(place, `frame${suffix}`), engine.encode(frame));
    options.onProgress?.({
      fraction: (index + 1) / frames.length,
      done: index + 1,
      total: frames.length,
      unit: "frames",
    });
  }
  return place;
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
  const scene = sceneFrom(given.words[0], flags);
  const engine = await startEngine(nodePlatform, {
    backend: backend as EngineOptions["backend"],
    threads: wholeFlag(given, "threads", 1, 256),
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
    let written: string | undefined;
    if (format === "frames") written = await writeFrames(engine, scene, output, options);
    else if (output === "-" || (output === undefined && format === "grid")) {
      if (["png", "gif", "stl"].includes(format) && process.stdout.isTTY)
        throw new InputError("output", `a ${format} would garble the terminal. Redirect it, or name a file.`);
      await print(engine.encode(scene, { ...options, format }));
    } else {
      requireWritable(output ?? sceneName(scene).concat(".", format));
      const chunks = engine.encode(scene, { ...options, format });
      if (output === undefined) written = await writeNew(sceneName(scene), `.${format}`, chunks);
      else await writeWhole(output, chunks);
    }
    bar.clear();
    if (written && output === undefined) await printText(written);
  } finally {
    bar.clear();
    await engine.close();
  }
}
