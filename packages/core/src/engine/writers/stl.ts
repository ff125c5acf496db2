import { modelSizeOf } from "../../encode/options.ts";
import { stlChunks } from "../../encode/stl/file.ts";
import { solidChunks } from "../../encode/stl/solids.ts";
import { InputError } from "../../errors.ts";
import type { Writer } from "./writer.ts";

export const writeStl: Writer = async function* ({ draw }, scene, options) {
  const layer = draw(scene, options).figure.layers.find((each) => each.type === "voxels" || each.type === "solids");
  if (!layer)
    throw new InputError(
      "format",
      "STL needs voxels or solids. Use a 3D flower, the orthotope's slices, or maps in space with a level, whose figure is not flat.",
    );
  const model = { size: modelSizeOf(options), isJoined: Boolean(options.join) };
  yield* layer.type === "voxels"
    ? stlChunks(layer.voxels(), model, options.onNote)
    : solidChunks(layer.solids(), model, options.onNote);
};
