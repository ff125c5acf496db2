// The entry of a thread in a browser.
import { serveThread } from "../engine/thread.ts";
import { browserPlatformOf } from "./browserHost.ts";

const platform = browserPlatformOf(async () => self.location.href);
const receive = serveThread((message, transfer) => self.postMessage(message, { transfer }), platform);
self.onmessage = ({ data }) => receive(data);
