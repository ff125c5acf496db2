// Each kernel has a twin of the same name in core/src/backend/js, where its arguments are documented.
// Pointers here are typed arrays there.
export * from "./curve/index";
export * from "./depth/index";
export * from "./game/index";
export * from "./hits/index";
export * from "./hologram/index";
export * from "./lattice/index";
export * from "./numerals/index";
export * from "./picture/index";
