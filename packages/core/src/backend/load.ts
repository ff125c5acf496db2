import { kernelsBase64 } from "@fractaloom/wasm";
import { InputError } from "../errors.ts";
import { Backend, type Kernels, MEMORY_BYTES } from "./backend.ts";
import * as jsKernels from "./js/index.ts";

export type BackendChoice = "auto" | "wasm" | "js";

async function loadWasm(): Promise<Backend> {
  if (typeof WebAssembly === "undefined") throw new Error("WebAssembly is missing here");
  const bytes = Uint8Array.from(atob(kernelsBase64), (character) => character.charCodeAt(0));
  if (!WebAssembly.validate(bytes)) throw new Error("WebAssembly SIMD is missing here");
  const pages = MEMORY_BYTES >> 16;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { instance } = await WebAssembly.instantiate(bytes, { env: { memory } }).catch((error: Error) => {
    throw new Error(`WebAssembly was refused, as by a content security policy (${error.message})`);
  });
  const kernels = Object.keys(jsKernels).map((name) => {
    const kernel = instance.exports[name] as (...numbers: number[]) => number;
    const withPointers = (...args: (number | ArrayBufferView)[]): number => {
      for (let at = 0; at < args.length; at++) {
        const arg = args[at];
        if (typeof arg !== "number") args[at] = arg.byteOffset;
      }
      return kernel(...(args as number[]));
    };
    return [name, withPointers];
  });
  return new Backend("wasm", Object.fromEntries(kernels) as Kernels, memory.buffer);
}

/** Loads a backend. Where `auto` has to settle for JS, `fallbackReason` says why. */
export async function loadBackend(choice: BackendChoice): Promise<{ backend: Backend; fallbackReason?: string }> {
  let fallbackReason: string | undefined;
  if (choice !== "js") {
    try {
      return { backend: await loadWasm() };
    } catch (error) {
      fallbackReason = (error as Error).message;
      if (choice === "wasm") throw new InputError("backend", `${fallbackReason}. Use "auto" or "js".`);
    }
  }
  return { backend: new Backend("js", jsKernels, new ArrayBuffer(MEMORY_BYTES)), fallbackReason };
}
