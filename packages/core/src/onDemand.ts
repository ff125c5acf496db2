// The entry for the explorer: the browser's library, with each kind loaded when it is first needed. It is not public.

export { sceneComment } from "./encode/embedded.ts";
export { livePage, pageOfScene } from "./encode/livePage.ts";
export { forVideo } from "./engine/film/video.ts";
export * from "./index.ts";
export { KindNotLoaded, loadKinds } from "./scene/kindsOnDemand.ts";
export { readLink } from "./scene/link.ts";
export { decodeText } from "./scene/text.ts";
