// As much of a window as the components need in order to load. Nothing is laid out, so no view is ever on screen.
import {JSDOM} from "jsdom";

const {window} = new JSDOM("<!DOCTYPE html><main></main>", {url: "http://127.0.0.1/", pretendToBeVisual: true});

class BlindObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}

const classes = Object.getOwnPropertyNames(window).filter((name) => /^[A-Z]/.test(name) && !(name in globalThis));
for (const name of [...classes, "window", "document", "localStorage"])
  Object.defineProperty(globalThis, name, {value: window[name], configurable: true});
for (const name of ["addEventListener", "requestAnimationFrame"]) globalThis[name] = window[name].bind(window);
Object.assign(globalThis, {IntersectionObserver: BlindObserver, ResizeObserver: BlindObserver});
