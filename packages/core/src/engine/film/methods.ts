// The engine's methods for animations.
import { rateOf } from "../../encode/options.ts";
import { InputError } from "../../errors.ts";
import { requireHoldable } from "../../figure/hitCounts.ts";
import { normalizeScene } from "../../scene/scene.ts";
import type { Engine } from "../types.ts";
import type { Workshop } from "../writers/writer.ts";
import { animationOf } from "./animation.ts";
import { frameOfReel, reelOf, withStops } from "./reel.ts";
import { shootAll } from "./shoot.ts";

export function filmMethods(workshop: () => Workshop): Pick<Engine, "frame" | "frames" | "steps" | "film"> {
  return {
    frame(scene, time, name) {
      const animation = animationOf(normalizeScene(scene), name, workshop().backend);
      if (!(time >= 0 && time <= 1)) throw new InputError("time", `${time} is out of range. Choose from 0 to 1.`);
      return animation.at(time);
    },

    steps: (scene, name) => animationOf(normalizeScene(scene), name, workshop().backend).steps?.() ?? [],

    frames(input, options = {}) {
      const { backend } = workshop();
      const reel = reelOf(withStops(input, options), options, rateOf(options), backend);
      return Array.from({ length: reel.count }, (_, index) => frameOfReel(reel, index, backend));
    },

    film(input, options = {}) {
      const { backend } = workshop();
      const scene = withStops(input, options);
      const fps = rateOf(options);
      const reel = reelOf(scene, options, fps, backend);
      const { width, height, count } = reel;
      return {
        scene: reel.whole,
        width,
        height,
        frames: count,
        fps,
        seconds: animationOf(scene, options.animation, backend).seconds,
        async *pictures() {
          requireHoldable(reel, "size", "Choose a smaller film.");
          for await (const bytes of shootAll(reel, { type: "pixels" }, workshop(), options))
            yield { width, height, data: new Uint8ClampedArray(bytes.buffer) };
        },
        pngs: () => shootAll(reel, { type: "png" }, workshop(), options),
      };
    },
  };
}
