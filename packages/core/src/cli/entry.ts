// The command's first script. It is short, because Node compiles it before any cache can be asked.

// From release 22.8, Node can keep compiled code between runs, in the folder for temporary files.
const modules: object & { enableCompileCache?(): void } = process.getBuiltinModule("node:module");
modules.enableCompileCache?.();

void import("./main.ts").then(({ main }) => main());
