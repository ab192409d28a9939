// Runs Rollup over a built site. Modules go by their paths from its top, and chunks are written one folder below that.
import {existsSync, readFileSync, statSync} from "node:fs";
import {join, posix} from "node:path";
import {transform} from "esbuild";
import {
  rollup,
  type ManualChunkMeta,
  type ModuleInfo,
  type OutputChunk,
  type Plugin,
  type PreRenderedChunk,
} from "rollup";
import {chunksOf, reachedFrom, type Module} from "./chunks.js";

/** The entry that every page loads. scripts/dist.ts knows a built page by this name, which is Framework's. */
export const SHARED = "client";
/** Bytes. A library as large as KaTeX or Plot is one file already, and stays as it is. */
const LARGE = 100_000;
/** Has Chrome compile the whole chunk on another thread as it comes, since a lesson soon calls most of it. */
const COMPILE_EARLY = "//# allFunctionsCalledOnLoad";

/** Framework's client also names libraries that no page uses, and that the site therefore lacks. */
export function isBundled(site: string, module: string): boolean {
  const file = join(site, module);
  return existsSync(file) && (module.startsWith("_import/") || statSync(file).size < LARGE);
}

function siteModules(site: string, entries: ReadonlyMap<string, string>): Plugin {
  return {
    name: "site modules",
    resolveId(source, importer) {
      if (entries.has(source)) return source;
      if (/^(\w+:|\/)/.test(source)) return false;
      const id = source.startsWith(".") && importer ? posix.join(posix.dirname(importer), source) : source;
      return isBundled(site, id) ? id : {id: `../${id}`, external: true};
    },
    load: (id) => entries.get(id) ?? readFileSync(join(site, id), "utf8"),
    // A module finds its files from the folder that it came from.
    resolveImportMeta(property, {moduleId}) {
      const folder = `new URL(${JSON.stringify(`../${posix.dirname(moduleId)}/`)}, import.meta.url)`;
      if (property === "url") return `${folder}.href`;
      return property === "resolve" ? `((path) => new URL(path, ${folder}).href)` : null;
    },
    async renderChunk(code, {facadeModuleId}) {
      const banner = facadeModuleId === SHARED ? COMPILE_EARLY : "";
      return (await transform(code, {minify: true, format: "esm", charset: "utf8", banner})).code;
    },
  };
}

/** It has a statement that is not a declaration, or it waits. */
function actsOnLoad({ast, code}: ModuleInfo): boolean {
  return /^\S.*\bawait\b/m.test(code ?? "") || !!ast?.body.some(({type}) => !type.endsWith("Declaration"));
}

/** A module kept beside the pages may count on those that import it, and throw on any other. */
const isPagesOwn = (id: string): boolean => /^_import\/(?!(components|engine|data)\/)/.test(id);

/** A tool is fetched only when it is opened. */
const isTool = (id: string): boolean => /^_import\/(components|engine)\/tools\//.test(id);

/** Names each module's chunk. What most pages need goes in the shared one. */
function planChunks(graph: ManualChunkMeta, entries: readonly string[]): Map<string, string> {
  const all = [...graph.getModuleIds()].sort().flatMap((id) => graph.getModuleInfo(id) ?? []);
  const modules = new Map<string, Module>();
  for (const info of all.filter(({isExternal}) => !isExternal)) {
    const {id, importedIds: imports, code, isEntry} = info;
    const needsLibrary = imports.some((other) => graph.getModuleInfo(other)?.isExternal);
    const isPinned = isEntry || needsLibrary || isPagesOwn(id) || isTool(id) || actsOnLoad(info);
    modules.set(id, {id, imports, size: code?.length ?? 0, isPinned});
  }
  const reaches = entries.map((entry) => reachedFrom(entry, modules));
  const isCommon = (id: string): boolean => reaches.filter((reached) => reached.has(id)).length > reaches.length / 2;
  const common = [...modules.keys()].filter((id) => isCommon(id) && !isPagesOwn(id));
  const plan = new Map([SHARED, ...common].flatMap((id) => [...reachedFrom(id, modules)]).map((id) => [id, SHARED]));
  for (const id of plan.keys()) modules.delete(id);

  const starts = all.filter(
    ({id, isEntry, dynamicImporters}) => modules.has(id) && (isEntry || dynamicImporters.length),
  );
  for (const [index, ids] of chunksOf(
    modules,
    starts.map(({id}) => id),
    entries,
  ).entries()) {
    for (const id of ids) plan.set(id, `part-${index}`);
  }
  return plan;
}

/** A chunk is named for its last module, which is the one that imports the others. */
function fileNameOf({facadeModuleId, moduleIds}: PreRenderedChunk): string {
  const [name] = posix.basename(facadeModuleId ?? moduleIds.at(-1) ?? "").split(".");
  return `${facadeModuleId === SHARED ? "_observablehq" : "_import"}/${name?.replace(/\W/g, "-")}.[hash].js`;
}

/** `entries` gives the source of modules that have no file, and `others` names files that a page loads directly. */
export async function writeChunks(
  site: string,
  entries: ReadonlyMap<string, string>,
  others: readonly string[],
): Promise<{chunks: OutputChunk[]; modules: Set<string>}> {
  const build = await rollup({
    input: [...entries.keys(), ...others],
    plugins: [siteModules(site, entries)],
    preserveEntrySignatures: "allow-extension",
    makeAbsoluteExternalsRelative: false,
    logLevel: "silent",
  });
  let plan: ReadonlyMap<string, string> | undefined;
  const {output} = await build.write({
    dir: site,
    hashCharacters: "hex",
    entryFileNames: fileNameOf,
    chunkFileNames: fileNameOf,
    onlyExplicitManualChunks: true,
    manualChunks: (id, graph) => (plan ??= planChunks(graph, [...entries.keys()])).get(id),
  });
  const modules = build.cache?.modules.map(({id}) => id).filter((id) => !entries.has(id));
  return {chunks: output.filter((file) => file.type === "chunk"), modules: new Set(modules)};
}
