import type { Step } from "../../declare/kind.ts";
import type { SavedScene } from "../../scene/types.ts";

export interface Animation {
  /** The scene at a time from 0 to 1. */
  at(time: number): SavedScene;
  steps?(): Step[];
  /** How long it should last, if it has a pace of its own. */
  seconds?: number;
  /** Its last picture is its first. */
  isCycle?: boolean;
}
