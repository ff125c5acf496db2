import { parentPort } from "node:worker_threads";
import { serveJobs } from "../engine/thread.ts";

parentPort?.on(
  "message",
  serveJobs((message, transfer) => parentPort?.postMessage(message, transfer)),
);
