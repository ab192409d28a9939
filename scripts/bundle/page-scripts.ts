// Finds the scripts in a page as Framework writes it, and points the page at their bundles.
import {posix} from "node:path";

const PRELOAD = /<link rel="modulepreload" href="([^"]+)">\n/g;
const SCRIPT = /<script(?=[^>]* type="module")[^>]* src="([^"]+)"[^>]*><\/script>\n?/g;
const CELLS = /<script type="module">\s*import .*\/_observablehq\/client\.[^]*?<\/script>/;
const IMPORT = /\bimport\("(\.[^"]+)"\)/g;
const FRAMEWORK = /"(\.[./]*\/_observablehq\/(?:client|stdlib)\.\w+\.js)"(?=;\n)/g;

/** Every path is from the top of the site. */
export interface PageScripts {
  /** Framework's client and library. */
  readonly framework: readonly string[];
  /** Modules in script elements. */
  readonly scripts: readonly string[];
  /** What the cells import as they start. */
  readonly eager: readonly string[];
  /** What the cells import when asked. */
  readonly lazy: readonly string[];
}

export interface PageBundles {
  /** Holds Framework, and the scripts that every page has. */
  readonly shared: string;
  /** Exports each of `eager` under `exportName`. */
  readonly own?: {readonly file: string; readonly imports: readonly string[]};
  readonly eager: readonly string[];
  /** The bundle of any other module, if it has one. */
  bundleOf(module: string): string | undefined;
}

export const exportName = (index: number): string => `m${index}`;

const fromTop = (page: string, href: string): string => posix.join(posix.dirname(page), href);

export function scriptsOf(page: string, html: string): PageScripts {
  const cells = CELLS.exec(html)?.[0] ?? "";
  const found = (text: string, pattern: RegExp): string[] => [
    ...new Set([...text.matchAll(pattern)].map(([, href = ""]) => fromTop(page, href))),
  ];
  const [preloaded, imported] = [found(html, PRELOAD), found(cells, IMPORT)];
  return {
    framework: found(cells, FRAMEWORK),
    scripts: found(html, SCRIPT),
    eager: imported.filter((module) => preloaded.includes(module)),
    lazy: imported.filter((module) => !preloaded.includes(module)),
  };
}

export function withBundles(page: string, html: string, {shared, own, eager, bundleOf}: PageBundles): string {
  const link = (file: string): string => `"${"../".repeat(page.split("/").length - 1) || "./"}${file}"`;
  const importOf = (whole: string, href: string): string => {
    const [index, bundle] = [eager.indexOf(fromTop(page, href)), bundleOf(fromTop(page, href))];
    if (own && index >= 0) return `import(${link(own.file)}).then((page) => page.${exportName(index)})`;
    return bundle ? `import(${link(bundle)})` : whole;
  };
  const scriptOf = (whole: string, href: string): string => {
    const bundle = bundleOf(fromTop(page, href));
    return bundle === shared ? "" : bundle ? whole.replace(`"${href}"`, link(bundle)) : whole;
  };
  // The page's own bundle is a script and not a preload, so that `load` waits for it.
  const first = [
    ...[...new Set([shared, ...(own?.imports ?? [])])].map((file) => `<link rel="modulepreload" href=${link(file)}>\n`),
    own ? `<script type="module" src=${link(own.file)}></script>\n` : "",
  ];
  let preloads = 0;
  return html
    .replace(SCRIPT, scriptOf)
    .replace(CELLS, (cells) => cells.replace(FRAMEWORK, link(shared)).replace(IMPORT, importOf))
    .replace(PRELOAD, () => (preloads++ ? "" : first.join("")));
}
