// Keeps one whole release for use without a network.
//
// The page itself is always asked of the network first. So a new release is seen at once, and so is another app on this
// address. Every script has its content's hash in its name, so a page can get only those of its own release.
import { PrecacheController } from "workbox-precaching";

interface Extendable extends Event {
  waitUntil(promise: Promise<unknown>): void;
}

/** The little of a service worker's scope that is used. Its full types cannot stand beside those of a page. */
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Heard>(type: string, listener: (event: Extendable & Heard) => void): void;
};
/** build.mjs lists the site's files here. */
declare const FILES: { url: string; revision: string | null }[];

/** Milliseconds after which a network that does not answer counts as gone. */
const PATIENCE = 4000;

const { scope } = self.registration;
const cacheName = `fractaloom ${scope}`;
const precache = new PrecacheController({ cacheName });
precache.addToCacheList(FILES);

self.addEventListener("install", (event) => void precache.install(event));
self.addEventListener("activate", (event) => {
  void precache.activate(event);
  event.waitUntil(self.clients.claim());
});

// Taking over deletes the older release, so it waits until the only open page is one of this release.
self.addEventListener<MessageEvent>("message", (event) => {
  const takeOver = async (): Promise<void> => {
    const pages = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) =>
      url.startsWith(scope),
    );
    if (pages.length <= 1 && precache.getCacheKeyForURL(event.data.release)) await self.skipWaiting();
  };
  event.waitUntil(takeOver());
});

/** A newer release that is waiting has its scripts in the same cache. */
const cachedScript = async (request: Request): Promise<Response> =>
  (await caches.match(request.url, { cacheName })) ?? fetch(request);

async function fromNetworkOrCache(request: Request, file: string): Promise<Response> {
  const kept = await precache.matchPrecache(file);
  if (!kept) return fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const fresh = await Promise.race([fetch(request).catch(() => undefined), late]);
  if (!fresh || fresh.status >= 500) return kept;
  const isAnotherApp = file === "index.html" && !(await fresh.clone().text()).includes("<title>Fractaloom");
  if (isAnotherApp) await Promise.all([self.registration.unregister(), caches.delete(cacheName)]);
  return fresh;
}

self.addEventListener<{ request: Request; respondWith(response: Promise<Response>): void }>("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (file.startsWith("assets/")) event.respondWith(cachedScript(request));
  else if (precache.getCacheKeyForURL(file)) event.respondWith(fromNetworkOrCache(request, file));
});
