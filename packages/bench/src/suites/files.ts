// Large SVG files: one with millions of edges, and one with millions of cells and few edges.
import type { Figure, Suite } from "../figure.ts";
import { peakMemory, timeCommand } from "../processes.ts";

const SCENES = ["fill --cells 2048", "billiard --table 2048x2047"];
const MOST_MEGABYTES = 400;
const MOST_MILLISECONDS = 5000;

/** `command` is the path of the command's script, and `folder` is for the files that it writes. */
export function fileSuites(command: string, folder: string): Suite[] {
  function figuresOf(scene: string): Figure[] {
    const args = [command, "render", ...scene.split(" "), "-o", "large.svg"];
    return [
      { name: `SVG of ${scene}: peak memory`, value: peakMemory(args, folder), unit: "MB", atMost: MOST_MEGABYTES },
      { name: `SVG of ${scene}: time`, value: timeCommand(args, folder), unit: "ms", atMost: MOST_MILLISECONDS },
    ];
  }
  return [{ name: "SVG", run: async () => SCENES.flatMap(figuresOf) }];
}
