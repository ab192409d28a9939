// Framework leaves every module a request of its own. This joins them into chunks that pages share.
import {readFileSync, rmSync, writeFileSync} from "node:fs";
import {join, posix} from "node:path";
import type {OutputChunk} from "rollup";
import {filesIn} from "../../cli/files.js";
import {UsageError} from "../../cli/usage.js";
import {exportName, scriptsOf, withBundles, type PageScripts} from "./page-scripts.js";
import {isBundled, SHARED, writeChunks} from "./rollup.js";
import {joinStyles} from "./styles.js";

/** Removes the modules that were bundled, unless something still names one, as a worker's address does. */
function removeUnnamed(site: string, modules: ReadonlySet<string>): void {
  const spare = new Map([...modules].map((module) => [posix.basename(module), module]));
  const kept = filesIn(site).filter((file) => /\.(js|html)$/.test(file) && !modules.has(file));
  for (const file of kept) {
    for (const [name] of readFileSync(join(site, file), "utf8").matchAll(/(?<=\/)[^/"'`]+\.js\b/g)) {
      const module = spare.get(name);
      if (module && spare.delete(name)) kept.push(module);
    }
  }
  for (const module of modules) if (!kept.includes(module)) rmSync(join(site, module));
}

export async function bundleSite(site: string): Promise<void> {
  const bundled = (modules: readonly string[]): string[] => modules.filter((module) => isBundled(site, module));
  const pages = filesIn(site)
    .filter((file) => file.endsWith(".html") && !file.startsWith("_"))
    .map((file) => {
      const html = readFileSync(join(site, file), "utf8");
      const found = scriptsOf(file, html);
      return {file, html, ...found, eager: bundled(found.eager), entry: file.replace(/\.html$/, ".page")};
    });
  const inAny = (kind: keyof PageScripts): string[] => bundled([...new Set(pages.flatMap((page) => page[kind]))]);
  const everywhere = inAny("scripts").filter((script) => pages.every(({scripts}) => scripts.includes(script)));
  const others = [...inAny("scripts"), ...inAny("lazy")].filter((module) => !everywhere.includes(module));

  const entries = new Map<string, string>();
  entries.set(SHARED, [...inAny("framework"), ...everywhere].map((module) => `export * from "${module}";`).join(""));
  for (const {entry, eager} of pages.filter(({eager}) => eager.length))
    entries.set(entry, eager.map((module, index) => `export * as ${exportName(index)} from "${module}";`).join(""));

  const {chunks, modules} = await writeChunks(site, entries, others).catch((error: Error) => {
    throw new UsageError(`the site could not be bundled: ${error.message}`);
  });
  const chunkFor = (module: string): OutputChunk | undefined =>
    chunks.find(({facadeModuleId, isEntry}) => isEntry && facadeModuleId === module);
  const bundleOf = (module: string): string | undefined =>
    chunkFor(everywhere.includes(module) ? SHARED : module)?.fileName;
  const withStyles = joinStyles(site);
  for (const {file, html, eager, entry} of pages) {
    const chunk = chunkFor(entry);
    const own = chunk && {file: chunk.fileName, imports: chunk.imports.map((path) => path.replace(/^\.\.\//, ""))};
    writeFileSync(
      join(site, file),
      withBundles(file, withStyles(html), {shared: bundleOf(SHARED) ?? "", own, eager, bundleOf}),
    );
  }
  removeUnnamed(site, modules);
}
