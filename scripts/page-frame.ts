// The head, header and footer that every page shares.
import {fontHead} from "./fonts.js";

const MARK =
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" width="22" height="22" aria-hidden="true">` +
  `<path d="M12 1v8M8.5 6l3.5 4 3.5-4" fill="none" stroke="#d0502a" stroke-width="2.2"/>` +
  `<path d="M1 12h22v3H1zM4.5 15L1 22h7zM19.5 15L16 22h7z" fill="#6b7c90"/></svg>`;

export const home = `<span class="brand">${MARK} Loadpath</span>`;

// Framework writes no language, forbids zooming on phones, leaves its sidebar switch unlabelled,
// and puts a label straight inside a list.
const ACCESS = `document.documentElement.lang = "en";
document.querySelector("meta[name=viewport]").content = "width=device-width, initial-scale=1";
addEventListener("DOMContentLoaded", () => {
  document.querySelector("#observablehq-sidebar-toggle")?.setAttribute("aria-label", "Contents");
  const close = document.querySelector("#observablehq-sidebar-close");
  close?.nextElementSibling.append(close);
});`;

const SHARED_HEAD = [
  `<script>${ACCESS}</script>`,
  `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(MARK)}">`,
  fontHead,
  `<script type="module" src="/components/views/controls/unit-switch.js"></script>`,
].join("\n");

/** A preview has no service worker, which would hide the author's changes. */
export function head({path}: {path: string}): string {
  if (!process.argv.includes("build")) return SHARED_HEAD;
  const toRoot = "../".repeat(path.split("/").length - 2) || "./";
  return `${SHARED_HEAD}
<meta name="service-worker" content="${toRoot}service-worker.js">
<script type="module" src="/components/tools/offline/register.js"></script>`;
}

export function header(chapter: string): string {
  const unitButton = (system: string): string => `<button type="button" data-system="${system}">${system}</button>`;
  return `<span class="running-head"><a href="/">Loadpath</a>${chapter && `<span>${chapter}</span>`}</span>
<div class="unit-switch" role="group" aria-label="Units">${unitButton("US")}${unitButton("SI")}</div>`;
}

export const footer = "For study. Loadpath does not replace the governing code or the engineer of record.";
