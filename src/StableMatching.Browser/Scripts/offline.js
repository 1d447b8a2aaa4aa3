// Has the service worker keep a copy of the site.

/** Settles once the copy is whole, or cannot be had, as in some private windows. The site then needs the network. */
export async function keepForOffline() {
  try {
    const { active, installing } = await navigator.serviceWorker.register("service-worker.js");
    while (!active && installing && installing.state !== "activated" && installing.state !== "redundant") {
      await new Promise((resolve) => installing.addEventListener("statechange", resolve, { once: true }));
    }
  } catch {
    // It works without.
  }
}
