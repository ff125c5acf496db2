import { listKinds, type ParameterDescription } from "./catalogue.ts";
import { VERSION } from "./scene.ts";

function propertyOf({ help, control, default: fallback }: ParameterDescription): object {
  const types =
    control.type === "toggle"
      ? ["boolean", "string"]
      : control.type === "slider"
        ? ["number", "string"]
        : ["string", "number", "array"];
  const values = control.type === "choice" ? { enum: control.choices } : { anyOf: types.map((type) => ({ type })) };
  return { description: help, ...values, ...(fallback !== undefined && { default: fallback }) };
}

/** The JSON Schema of scenes as they are saved. The engine also accepts other letter cases. */
export function sceneSchema(): object {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Fractaloom scene",
    oneOf: listKinds().map(({ name, title, parameters }) => ({
      title,
      type: "object",
      required: ["kind"],
      additionalProperties: false,
      properties: {
        $schema: { type: "string" },
        version: { const: VERSION },
        kind: { const: name },
        ...Object.fromEntries(parameters.map((parameter) => [parameter.key, propertyOf(parameter)])),
      },
    })),
  };
}
