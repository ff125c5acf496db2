// A process that holds one build of the library, and times the workloads that it is sent.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { timerOf, type Workload } from "./workloads.ts";

const { createEngine } = await import(pathToFileURL(join(process.argv[2], "packages/core/dist/node/index.js")).href);
const time = timerOf(createEngine);
process.on("message", async (workload: Workload) => process.send?.({ milliseconds: await time(workload) }));
process.send?.("ready");
