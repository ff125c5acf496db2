// What a second thread gains for one picture, against what this machine gives two separate processes.
import { type Figure, pairedRatio, type Suite } from "../figure.ts";
import { timeTogether } from "../processes.ts";

const SCENES = ["romanesco", "fern", "shrub --level 7", "far-dragons"];

/** `command` is the path of the command's script, and `folder` is for the files that it writes. */
export function threadSuites(command: string, folder: string): Suite[] {
  async function run(): Promise<Figure[]> {
    const figures: Figure[] = [];
    for (const scene of SCENES) {
      const render = (threads: number, name: string): string[] => [
        command,
        ...`render ${scene} --size 3000x2000 --threads ${threads} -o ${name}.png`.split(" "),
      ];
      const twoPicturesToOne = await pairedRatio(
        () => timeTogether([render(1, "first"), render(1, "second")], folder),
        () => timeTogether([render(2, "shared")], folder),
      );
      figures.push({
        name: `${scene}: two threads' speed ÷ two processes'`,
        value: twoPicturesToOne / 2,
        atLeast: 0.8,
      });
    }
    return figures;
  }
  return [{ name: "picture threads", run }];
}
