// The entry of a thread in Node.
import { parentPort, workerData } from "node:worker_threads";
import { serveThread } from "../engine/thread.ts";
import { nodePlatformOf } from "./nodeHost.ts";

const platform = nodePlatformOf(async () => workerData);
const receive = serveThread((message, transfer) => parentPort?.postMessage(message, transfer), platform);
parentPort?.on("message", receive);
