// The JS twins of packages/wasm/assembly. These signatures are the interface of both backends.
export * from "./curve/index.ts";
export * from "./depth/index.ts";
export * from "./game/index.ts";
export * from "./hits/index.ts";
export * from "./hologram/index.ts";
export * from "./lattice/index.ts";
export * from "./numerals/index.ts";
export * from "./picture/index.ts";
