import { kernelsBase64 } from "@fractaloom/wasm";
import { InputError } from "../errors.ts";
import { checkpoint } from "../interruption.ts";
import { Backend, type Kernels, MEMORY_BYTES } from "./backend.ts";

export type BackendChoice = "auto" | "wasm" | "js";

type Kernel = (...args: (number | ArrayBufferView)[]) => number | undefined;

/**
 * The one way in to the kernels. WASM takes an array as its address, and would take one from outside `memory` for
 * whatever lies at that offset, so both backends refuse such an array. Lengths are checked under test.
 */
function guarded(kernels: object, memory: ArrayBuffer, takesAddresses: boolean): Kernels {
  const entries = Object.entries(kernels).map(([name, kernel]: [string, Kernel]) => {
    const enter: Kernel = (...args) => {
      checkpoint();
      for (let at = 0; at < args.length; at++) {
        const arg = args[at];
        if (typeof arg === "number") continue;
        if (arg.buffer !== memory) throw new Error(`Argument ${at + 1} of the kernel ${name} is not a scratch array.`);
        if (takesAddresses) args[at] = arg.byteOffset;
      }
      return kernel(...args);
    };
    return [name, enter];
  });
  return Object.fromEntries(entries);
}

async function loadWasm(): Promise<Backend> {
  if (typeof WebAssembly === "undefined") throw new Error("WebAssembly is missing here");
  const binary = atob(kernelsBase64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  if (!WebAssembly.validate(bytes)) throw new Error("WebAssembly SIMD is missing here");
  const pages = MEMORY_BYTES >> 16;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { instance } = await WebAssembly.instantiate(bytes, { env: { memory } }).catch((error: Error) => {
    throw new Error(`WebAssembly was refused, as by a content security policy (${error.message})`);
  });
  return new Backend("wasm", guarded(instance.exports as object, memory.buffer, true), memory.buffer);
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
  // Most programs never need the twins, and start sooner without them.
  const jsKernels = await import("./js/index.ts");
  const memory = new ArrayBuffer(MEMORY_BYTES);
  return { backend: new Backend("js", guarded(jsKernels, memory, false), memory), fallbackReason };
}
