// The entry of element.js. In a page it defines the element, in a worker it serves, and on a server it does nothing.
import engine from "virtual:engine";
import { defineElement } from "./element.tsx";
import { awaitPort } from "./startWorker.ts";

if (typeof customElements !== "undefined") defineElement();
else if ("WorkerGlobalScope" in globalThis && location.href === import.meta.url) awaitPort(engine());
