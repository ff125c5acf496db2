import { modelSizeOf } from "../../encode/options.ts";
import { stlChunks } from "../../encode/stl/file.ts";
import { InputError } from "../../errors.ts";
import type { Writer } from "./writer.ts";

export const writeStl: Writer = async function* ({ draw }, scene, options) {
  const layer = draw(scene, options).figure.layers.find((each) => each.type === "voxels");
  if (!layer) throw new InputError("format", "STL needs voxels. Use a 3D flower, or the orthotope's slices.");
  const model = { size: modelSizeOf(options), isJoined: Boolean(options.join) };
  yield* stlChunks(layer.voxels(), model, options.onNote);
};
