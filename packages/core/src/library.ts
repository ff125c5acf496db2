// The public interface, but for `createEngine`, which each platform's entry adds. Every name here is a promise to keep.

export type { Step } from "./declare/kind.ts";
export type { Play } from "./declare/play.ts";
export type { Format } from "./encode/options.ts";
export type {
  CallOptions,
  EncodeOptions,
  Engine,
  EngineOptions,
  Film,
  Grid,
  Location,
  Page,
  Picture,
  Progress,
  Usage,
  Voxels,
} from "./engine/types.ts";
export { InputError } from "./errors.ts";
export type { Fact } from "./facts.ts";
export type { Spot } from "./figure/figure.ts";
export type { BoxCount } from "./measure/boxes.ts";
export { type NumberSystem, numberSystem } from "./numbers/numberSystem.ts";
export { type KindDescription, listKinds, type ParameterDescription, type Preset } from "./scene/catalogue.ts";
export { sceneLink } from "./scene/link.ts";
export { sceneName } from "./scene/naming.ts";
export { readScene } from "./scene/read.ts";
export type { AnyScene, SavedScene, Scene } from "./scene/types.ts";
export { bits } from "./sequences/bits.ts";
export { fibonacciBoundary, fibonacciFolding, fibonacciTable, pellTable, refineTable } from "./sequences/families.ts";
