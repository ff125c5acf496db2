// Frames do not depend on each other, so each thread makes whole ones.
import type { Backend } from "../../backend/backend.ts";
import { concatenate } from "../../bytes.ts";
import { backgroundOf } from "../../colour/palettes.ts";
import { checkScene } from "../../scene/scene.ts";
import type { Scheduler } from "../scheduler.ts";
import type { CallOptions, Engine } from "../types.ts";
import type { FrameJob, Product, Reel, Shot } from "./frameJob.ts";
import { frameOfReel } from "./reel.ts";

export async function shoot(
  { reel, index, product }: FrameJob,
  engine: Engine,
  backend: Backend,
  signal?: AbortSignal,
): Promise<Shot> {
  const scene = frameOfReel(reel, index, backend);
  const notes: string[] = [];
  const options = { signal, onNote: (note: string): void => void notes.push(note) };
  if (product.type === "png") {
    const chunks: Uint8Array[] = [];
    for await (const chunk of engine.encode(scene, options)) chunks.push(chunk);
    return { bytes: concatenate(chunks) as Uint8Array<ArrayBuffer>, notes };
  }
  const { data } = await engine.render(scene, options);
  if (product.type !== "gif") return { bytes: new Uint8Array(data.buffer), notes };
  const { gifFrame } = await import("../../encode/gif.ts");
  const background = backgroundOf(checkScene(scene).options);
  return { bytes: gifFrame(data, { ...reel, scene: reel.whole, index, background, timing: product.timing }), notes };
}

/** The frames in order. */
export async function* shootAll(
  reel: Reel,
  product: Product,
  { engine, scheduler }: { engine: Engine; scheduler: Scheduler },
  { signal, onNote, onProgress }: CallOptions,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const total = reel.count;
  const told = new Set<string>();
  const jobs = Array.from({ length: total }, (_, index): FrameJob => ({ type: "frame", reel, index, product }));
  const here = (job: FrameJob): Promise<Shot> => shoot(job, engine, scheduler.backend, signal);
  let done = 0;
  for await (const { bytes, notes } of scheduler.shoot(jobs, here, signal)) {
    for (const note of notes) {
      // Notes that differ only in their numbers would otherwise come with every frame.
      const gist = note.replace(/-?\d[\d.,e+-]*/g, "#");
      if (!told.has(gist)) onNote?.(note);
      told.add(gist);
    }
    yield bytes;
    done++;
    onProgress?.({ fraction: done / total, done, total, unit: "frames" });
  }
}
