// Videos, by way of ffmpeg. It writes to a folder of its own, so that whatever becomes of it, the old file is whole.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sceneComment } from "../encode/embedded.ts";
import { forVideo } from "../engine/film/video.ts";
import type { EncodeOptions, Engine, Film } from "../engine/types.ts";
import { InputError } from "../errors.ts";
import type { SavedScene } from "../scene/types.ts";
import { onInterruption } from "./replace.ts";

export type Video = "mp4" | "webm";

/** Qualities at which lines of one pixel survive. */
const CODECS: Record<Video, string> = {
  mp4: "-c:v libx264 -crf 16 -preset fast -movflags +faststart",
  webm: "-c:v libvpx-vp9 -crf 22 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1",
};

/** What every browser and phone plays. Without the tags, players guess at the colours, and differ. */
const COLOURS =
  "-vf scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_int+area,format=yuv420p,setparams=color_primaries=bt709:color_trc=bt709:colorspace=bt709 -colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv";

const NO_FFMPEG =
  "a video needs the program ffmpeg, which is not on the PATH. Install it (apt install ffmpeg, brew install ffmpeg or winget install ffmpeg), or write a .gif or --format frames. The explorer's Save as makes videos without it.";

/** Enough of what ffmpeg said to tell why it failed, in characters. */
const LAST_WORDS = 600;

/** Returns when ffmpeg has written the file `film` in `folder`. */
async function encode(film: Film, format: Video, folder: string, started: (kill: () => void) => void): Promise<void> {
  // The scene may be longer than a command line.
  writeFileSync(join(folder, "tags"), `;FFMETADATA1\ncomment=${sceneComment(film.scene)}\n`);
  const input = `-f rawvideo -pix_fmt rgba -s ${film.width}x${film.height} -framerate ${film.fps} -i - -f ffmetadata -i tags`;
  const flags = `-v error ${input} -map 0 -map_metadata 1 ${COLOURS} ${CODECS[format]} -f ${format}`.split(" ");
  const ffmpeg = spawn("ffmpeg", [...flags, join(folder, "film")], { cwd: folder, stdio: ["pipe", "ignore", "pipe"] });
  started(() => ffmpeg.kill("SIGKILL"));
  await once(ffmpeg, "spawn").catch(() => {
    throw new InputError("output", NO_FFMPEG);
  });
  let said = "";
  ffmpeg.stderr.on("data", (text) => (said = (said + text).slice(-LAST_WORDS)));
  // Each write hears of its own failure.
  ffmpeg.stdin.on("error", () => {});
  const closed = once(ffmpeg, "close");
  let isCutShort = false;
  for await (const { data } of film.pictures()) {
    isCutShort = Boolean(
      await new Promise<unknown>((resolve) => ffmpeg.stdin.write(new Uint8Array(data.buffer), resolve)),
    );
    if (isCutShort) break;
  }
  ffmpeg.stdin.end();
  const [code, signal] = await closed;
  if (code !== 0 || isCutShort)
    throw new Error(`ffmpeg failed (${said.trim() || signal || `code ${code}`}). No file was changed.`);
}

export async function* videoChunks(
  engine: Engine,
  scene: SavedScene,
  format: Video,
  options: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  const film = engine.film(forVideo(engine, scene, options), options);
  const folder = mkdtempSync(join(tmpdir(), "fractaloom-"));
  let kill = (): void => {};
  const tidy = onInterruption(() => {
    kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  try {
    await encode(film, format, folder, (way) => (kill = way));
    yield* createReadStream(join(folder, "film"));
  } finally {
    tidy();
  }
}
