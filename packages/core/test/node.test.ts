// The built library, in a program of its own.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "./harness.ts";

test("closing an engine leaves the host's heap and flags alone", () => {
  const input = `import v8 from "node:v8";
    import { createEngine } from "fractaloom";
    v8.setFlagsFromString = (flags) => console.log(flags);
    globalThis.gc = () => console.log("collected");
    const engine = await createEngine({ threads: 1 });
    for await (const _ of engine.encode({ kind: "fill", cells: 300 }, { format: "svg" }));
    await engine.close();
    console.log("closed");
    process.kill(process.pid);`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module"], { input, cwd: root, encoding: "utf8" });
  expect(stdout).toBe("closed\n");
});
