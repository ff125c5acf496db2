/** Has the service worker keep the whole site. A newer one takes over once no page needs the older one's files. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  const offer = (worker: ServiceWorker | null): void => worker?.postMessage({ release: import.meta.url });
  navigator.serviceWorker?.register("./service-worker.js").then(
    (registration) => {
      offer(registration?.waiting);
      registration?.addEventListener("updatefound", () => {
        const { installing } = registration;
        installing?.addEventListener("statechange", () => offer(registration.waiting));
      });
    },
    // Without one, the explorer only needs its network.
    () => {},
  );
}

/** The code of the element, for a page that is to hold it. */
export async function elementSource(): Promise<string> {
  const response = await fetch("./element.js");
  if (!response.ok) throw new Error("The site has no element.js, which a live page needs. Copy the whole of it.");
  return response.text();
}
