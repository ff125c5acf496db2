import { checkpoint } from "../interruption.ts";
import type * as kernels from "./js/index.ts";

export type Kernels = typeof kernels;

interface ArrayType<Typed> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Typed;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * Kernels work on tiles of bounded size, so their memory never grows and no view of it is ever detached. Taking 64 MiB
 * makes V8 collect at once. A little less would instead leave its heap at the limit that cli/exit.ts has to avoid.
 */
export const MEMORY_BYTES = 64 << 20;

/** Vector loops may read and write this far past the end of an array. */
const SLACK = 64;

/** The first page is left to the WASM module's own data. */
const RESERVED = 1 << 16;

/** A set of kernels and the stack of memory that they can reach. */
export class Backend {
  private top = RESERVED;

  constructor(
    readonly name: "wasm" | "js",
    readonly kernels: Kernels,
    private readonly memory: ArrayBuffer,
  ) {}

  /** An array for a kernel, with arbitrary contents. It lives until the enclosing `scope` ends. */
  scratch<Typed>(Type: ArrayType<Typed>, length: number): Typed {
    const array = new Type(this.memory, this.top, length);
    this.top += (length * Type.BYTES_PER_ELEMENT + SLACK + 63) & ~63;
    return array;
  }

  /** A scratch copy of `values`. */
  copy<Typed extends { set(values: ArrayLike<number>): void }>(
    Type: ArrayType<Typed>,
    values: ArrayLike<number>,
  ): Typed {
    const array = this.scratch(Type, values.length);
    array.set(values);
    return array;
  }

  /** Runs synchronous `work`, then frees the scratch arrays that it took. */
  scope<Result>(work: () => Result): Result {
    checkpoint();
    const top = this.top;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }
}
