import { serveJobs } from "../engine/thread.ts";

const receive = serveJobs((message, transfer) => self.postMessage(message, { transfer }));
self.onmessage = ({ data }) => receive(data);
