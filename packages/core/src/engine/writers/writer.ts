import type { Backend } from "../../backend/backend.ts";
import type { AnyScene } from "../../scene/scene.ts";
import type { Drawing } from "../jobs.ts";
import type { Painter } from "../painter.ts";
import type { Scheduler } from "../scheduler.ts";
import type { CallOptions, EncodeOptions, Engine } from "../types.ts";

/** What a figure is about to be used for, where that matters. */
export type Purpose = "pixels" | "vector";

/** The parts of an engine that files are made with. */
export interface Workshop {
  engine: Engine;
  painter: Painter;
  scheduler: Scheduler;
  backend: Backend;
  draw(scene: AnyScene, options?: CallOptions, purpose?: Purpose): Drawing;
}

/** Makes the chunks of a file in one format. */
export type Writer = (workshop: Workshop, scene: AnyScene, options: EncodeOptions) => AsyncGenerator<Uint8Array>;
