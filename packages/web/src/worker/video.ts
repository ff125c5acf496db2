// Videos, by way of the browser's own encoder.
import { type EncodeOptions, type Engine, InputError, type SavedScene } from "@fractaloom/core";
import { forVideo, sceneComment } from "@fractaloom/core/on-demand";
import {
  canEncodeVideo,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  type StreamTargetChunk,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from "mediabunny";

/** Fine lines that move need about this many, which is several times what filmed scenes do. */
const BITS_TO_A_PIXEL = 0.5;
const BITS_TO_A_SECOND = { least: 2e6, most: 1e8 };

/** A file with bytes written over a part of it, or past its end. It stays a blob, which the browser may keep on disk. */
function overwritten(file: Blob, { position, data }: StreamTargetChunk): Blob {
  const gap = new Uint8Array(Math.max(0, position - file.size));
  return new Blob([file.slice(0, position), gap, data, file.slice(position + data.length)]);
}

export async function videoOf(
  engine: Engine,
  scene: SavedScene,
  format: "mp4" | "webm",
  options: Omit<EncodeOptions, "format">,
): Promise<Blob> {
  const film = engine.film(forVideo(engine, scene, options), options);
  const { width, height, fps } = film;
  const codec = format === "mp4" ? "avc" : "vp9";
  const wanted = Math.round(BITS_TO_A_PIXEL * width * height * fps);
  const bitrate = Math.max(BITS_TO_A_SECOND.least, Math.min(BITS_TO_A_SECOND.most, wanted));
  if (!(await canEncodeVideo(codec, { width, height, bitrate })))
    throw new InputError(
      "size",
      `this browser cannot make such a video of ${width} × ${height}. Choose a smaller one, or another format.`,
    );

  let file = new Blob();
  const writer = new WritableStream<StreamTargetChunk>({
    write(chunk) {
      file = overwritten(file, chunk);
    },
  });
  const output = new Output({
    // The scene is looked for at the start of a file, and players want the index there too.
    format: format === "mp4" ? new Mp4OutputFormat({ fastStart: "reserve" }) : new WebMOutputFormat(),
    target: new StreamTarget(writer, { chunked: true }),
  });
  const source = new VideoSampleSource({ codec, bitrate });
  output.addVideoTrack(source, { frameRate: fps, maximumPacketCount: film.frames });
  output.setMetadataTags({ comment: sceneComment(film.scene) });
  await output.start();
  let index = 0;
  for await (const { data } of film.pictures()) {
    const timing = { timestamp: index++ / fps, duration: 1 / fps };
    const sample = new VideoSample(data, { format: "RGBX", codedWidth: width, codedHeight: height, ...timing });
    await source.add(sample);
    sample.close();
  }
  await output.finalize();
  return new Blob([file], { type: `video/${format}` });
}
