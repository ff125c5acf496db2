import type { Control } from "../declare/parameter.ts";
import { listKinds, type ParameterDescription } from "./catalogue.ts";
import { VERSION } from "./types.ts";

// The build takes both from this one module.
export { listKinds };

/** A pattern for a name in any letter case, with any hyphens, underscores and spaces, as `findName` takes it. */
function anySpelling(name: string): string {
  const letters = [...name.replace(/[-_\s]/g, "")].map((letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
  return ["", ...letters, ""].join("[-_\\s]*");
}

function formsOf(control: Control): object[] {
  if (control.type === "choice") {
    const pattern = `^(${[...control.choices, "auto"].map(anySpelling).join("|")})$`;
    return [{ enum: control.choices }, { type: "string", pattern }];
  }
  return ["string", "number", control.type === "toggle" ? "boolean" : "array"].map((type) => ({ type }));
}

function propertyOf({ help, control, default: fallback }: ParameterDescription): object {
  return {
    description: help,
    anyOf: [...formsOf(control), { type: "null" }],
    ...(fallback !== undefined && { default: fallback }),
  };
}

/** The JSON Schema of scenes as they are saved. The engine also accepts other spellings of keys. */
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
        version: { enum: [VERSION, null] },
        kind: { const: name },
        ...Object.fromEntries(parameters.map((parameter) => [parameter.key, propertyOf(parameter)])),
      },
    })),
  };
}
