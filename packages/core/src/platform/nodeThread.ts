import { parentPort } from "node:worker_threads";
import { serveJobs } from "../engine/thread.ts";
import { deflate } from "./nodeDeflate.ts";

parentPort?.on(
  "message",
  serveJobs(deflate, (message, transfer) => parentPort?.postMessage(message, transfer)),
);
