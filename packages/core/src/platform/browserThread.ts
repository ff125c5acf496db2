import { serveJobs } from "../engine/thread.ts";
import { deflate } from "./browserDeflate.ts";

const receive = serveJobs(deflate, (message, transfer) => self.postMessage(message, { transfer }));
self.onmessage = ({ data }) => receive(data);
