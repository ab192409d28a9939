// Starts the service worker of a built site, and moves to a new edition without losing the reader's place.

function offerReload(reload: () => void): void {
  if (document.querySelector(".new-edition")) return;
  const button = Object.assign(document.createElement("button"), {
    className: "new-edition primary",
    textContent: "New edition: reload",
    onclick: reload,
  });
  document.querySelector(".unit-switch")?.before(button);
}

async function register(workers: ServiceWorkerContainer, url: string): Promise<void> {
  const hadWorker = workers.controller !== null;
  let wantsReload = false;
  let isTouched = false;
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => (isTouched = true), {once: true});
  // Another tab may be the one that moved on; this one is then told, never reloaded under the reader.
  workers.addEventListener("controllerchange", () =>
    wantsReload ? location.reload() : hadWorker && offerReload(() => location.reload()),
  );

  // Storing the whole book must not hold up the first lesson.
  while (!hadWorker && "opensAt" in document.documentElement.dataset)
    await new Promise((done) => setTimeout(done, 200));
  const registration = await workers.register(url);
  const takeOver = (): void => {
    wantsReload = true;
    if (registration.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  };
  const offerWhenReady = (): void =>
    registration.installing?.addEventListener(
      "statechange",
      () => registration.waiting && workers.controller && offerReload(takeOver),
    );
  registration.addEventListener("updatefound", offerWhenReady);
  offerWhenReady();
  if (registration.waiting && hadWorker) {
    if (isTouched) offerReload(takeOver);
    else takeOver();
  }
  await registration.update();
}

/** On this machine a port passes from one program to the next, and a worker left on it would hide the newcomer. */
async function giveWay(workers: ServiceWorkerContainer, url: string): Promise<void> {
  const {href, hostname} = new URL(url, location.href);
  if (workers.controller?.scriptURL !== href || !["127.0.0.1", "localhost", "[::1]"].includes(hostname)) return;
  // With no server at all this throws, and the stored book stays.
  const {status, headers} = await fetch(url, {cache: "no-store"});
  if (status >= 500 || (status === 200 && headers.get("Content-Type")?.includes("javascript"))) return;
  if (await (await workers.getRegistration())?.unregister()) location.reload();
}

const url = document.querySelector<HTMLMetaElement>("meta[name=service-worker]")?.content;

// Registering fails offline, over plain HTTP and in some private windows. The site works without it.
if (url && "serviceWorker" in navigator)
  addEventListener("load", () =>
    register(navigator.serviceWorker, url)
      .catch(() => giveWay(navigator.serviceWorker, url))
      .catch(() => undefined),
  );
