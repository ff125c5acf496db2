// What passes between an engine and its threads. All of it is plain data.
import type { FileOptions } from "../encode/options.ts";
import { InputError } from "../errors.ts";
import type { SavedScene } from "../scene/types.ts";
import type { FrameJob, Shot } from "./film/frameJob.ts";
import type { Job, Result } from "./jobs.ts";
import type { EngineOptions, Grid, Picture, Progress } from "./types.ts";

export interface Failure {
  failure: string;
  /** Set for bad input. */
  field?: string;
}

export const failureOf = (error: unknown): Failure =>
  error instanceof InputError ? { failure: error.problem, field: error.field } : { failure: String(error) };

export const errorOf = ({ failure, field }: Failure): Error =>
  field === undefined ? new Error(failure) : new InputError(field, failure);

/** Has a thread work out a scene's figure before its bands come. Its result is nothing. */
export interface ForesightJob {
  type: "foresee";
  scene: SavedScene;
}

export type PoolJob = Job | FrameJob | ForesightJob;
export type PoolResult = Result | Shot | undefined;

/** A worker of the pool is first told its backend, and answers that it is ready. Then it answers each job in turn. */
export type JobRequest = { backend: "wasm" | "js" } | PoolJob;
export type JobAnswer = "ready" | { result: PoolResult } | Failure;

/** One whole call of an engine's method. */
export interface Call {
  method: "render" | "grid" | "encode";
  scene: SavedScene;
  file?: FileOptions;
}

/** A deputy is given one call, and makes each further chunk of a file when it is asked for "more". */
export type CallRequest = { call: Call; engine: EngineOptions } | "more";
export type CallAnswer =
  | "ready"
  | { note: string }
  | { progress: Omit<Progress, "preview">; picture?: Picture }
  | { output: Picture | Grid | Uint8Array }
  | "done"
  | Failure;
