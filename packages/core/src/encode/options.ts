export type Format = "png" | "svg" | "grid" | "gif" | "stl" | "json";

export interface FileOptions {
  /** `png` by default. */
  format?: Format;
  /** For `gif`: the animation (the kind's first by default) and its number of frames (60). */
  animation?: string;
  frames?: number;
}

export const FORMATS: Format[] = ["png", "svg", "grid", "gif", "stl", "json"];
