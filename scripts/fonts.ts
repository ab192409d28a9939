// The book's two typefaces, served from the site itself.
import {copyFileSync, existsSync, mkdirSync} from "node:fs";
import {join} from "node:path";
import {MODULES, SOURCE} from "./paths.js";

const FAMILIES = {"source-serif-4": "Source Serif 4", "source-sans-3": "Source Sans 3"};
const SUBSETS = {latin: "U+0000-036F,U+2000-2215", greek: "U+0370-03FF"};

const faces = Object.entries(FAMILIES).flatMap(([name, family]) =>
  Object.entries(SUBSETS).flatMap(([subset, range]) =>
    ["normal", "italic"].map((style) => ({name, family, range, style, file: `${name}-${subset}-wght-${style}.woff2`})),
  ),
);

function copyIfMissing(from: string, name: string): void {
  if (!existsSync(join(SOURCE, "fonts", name))) copyFileSync(from, join(SOURCE, "fonts", name));
}

export function copyFonts(): void {
  mkdirSync(join(SOURCE, "fonts"), {recursive: true});
  for (const {name, file} of faces) {
    const folder = join(MODULES, "@fontsource-variable", name);
    copyIfMissing(join(folder, "files", file), file);
    copyIfMissing(join(folder, "LICENSE"), `${name}-licence.txt`);
  }
}

// Framework finds files in <link> elements but not in style sheets, so a script turns the links into font faces.
const LOAD_FONTS = `for (const {href, rel, dataset: {font, style, range}} of document.querySelectorAll("link[data-font]")) {
  const face = new FontFace(font, "url(" + href + ")", {style, unicodeRange: range, weight: "200 900", display: "swap"});
  document.fonts.add(face);
  if (rel) face.load().catch(() => {});
}`;

/** These follow the scripts down the line, so as to be there when the first drawing is. */
const FIRST_SCREEN = /serif-4-latin|latin-wght-normal/;
const PRELOAD = 'rel="preload" as="font" crossorigin fetchpriority="low" ';

export const fontHead = [
  ...faces.map(
    ({family, style, file, range}) =>
      `<link ${FIRST_SCREEN.test(file) ? PRELOAD : ""}href="/fonts/${file}" data-font="${family}" data-style="${style}" data-range="${range}">`,
  ),
  ...Object.keys(FAMILIES).map((name) => `<link href="/fonts/${name}-licence.txt">`),
  `<script>${LOAD_FONTS}</script>`,
].join("\n");
