import { expect, test } from "vitest";
import { loadBackend } from "../../src/backend/load.ts";
import { drawingOf } from "../../src/engine/jobs.ts";
import { paintBand } from "../../src/paint/band.ts";
import { preset, sameBytes } from "../harness.ts";

/** Paints a scene's solids, and counts the faces that they gave. */
function painted(scene, backend, skipsHidden) {
  const { figure } = drawingOf({ ...scene, size: "300x120" }, backend);
  const [layer] = figure.layers;
  let count = 0;
  function faces(area, list, isHidden) {
    const open = list.open.bind(list);
    list.open = (...given) => {
      count++;
      return open(...given);
    };
    layer.faces(area, list, skipsHidden ? isHidden : undefined);
  }
  const whole = { left: 0, top: 0, width: figure.width, height: figure.height };
  const pixels = backend.scope(() =>
    paintBand({ ...figure, layers: [{ ...layer, faces }] }, 0, whole, backend).slice(),
  );
  return { pixels, count };
}

const OVERLAPPING = [
  ".7 0 0 0 .7 0 0 0 .7 0 0 0",
  ".6 -.3 0 .3 .6 0 0 0 .7 1 0 0",
  "-.7 0 0 0 .7 0 0 0 .7 0 1 0",
  ".7 0 0 0 .5 .4 0 -.4 .5 0 0 1",
].join(";");

const SCENES = {
  sponge: { ...preset("menger"), level: 2 },
  "sponge seen square on": { ...preset("menger"), level: 2, direction: "0,0" },
  "close, translucent sponge": { ...preset("menger"), level: 2, zoom: 7, rotation: 20, opacity: 0.5 },
  "heap of turned and mirrored copies": { kind: "ifs", maps: OVERLAPPING, level: 6, colour: "vertex" },
};

test.each(Object.keys(SCENES).flatMap((name) => ["wasm", "js"].map((backend) => [name, backend])))(
  "skipping what is hidden in a %s spares faces and changes no pixel (%s)",
  async (name, choice) => {
    const { backend } = await loadBackend(choice);
    const all = painted(SCENES[name], backend, false);
    const seen = painted(SCENES[name], backend, true);
    expect(seen.count).toBeGreaterThan(0);
    expect(seen.count).toBeLessThan(0.95 * all.count);
    expect(sameBytes(seen.pixels, all.pixels)).toBe(true);
  },
);
