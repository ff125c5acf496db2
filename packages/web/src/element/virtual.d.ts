declare module "virtual:engine" {
  /** Holds the whole of `worker/serve.ts` with all that it imports, and returns its `serve`. build.mjs makes it. */
  export default function engine(): (port: MessagePort) => void;
}
