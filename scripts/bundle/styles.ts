// Joins KaTeX's style sheet to the book's, which frees one of a browser's six connections for a script.
import {readFileSync, rmSync, writeFileSync} from "node:fs";
import {join, posix} from "node:path";
import {transformSync} from "esbuild";
import {filesIn, hashOf} from "../../cli/files.js";

const KATEX_LINK = /<link rel="(?:stylesheet|preload)"[^>]*\/dist\/katex(?:\.min)?\.css">\n?/g;

/** Returns a function that points a page at the joined sheet. A page with a style sheet of its own keeps both. */
export function joinStyles(site: string): (html: string) => string {
  const find = (pattern: RegExp): string | undefined => filesIn(site).find((file) => pattern.test(file));
  const [book, katex] = [find(/^_import\/style\.\w+\.css$/), find(/^_npm\/katex@.*\/katex\.css$/)];
  if (!book || !katex) return (html) => html;
  const read = (file: string): string => readFileSync(join(site, file), "utf8");
  const formulas = read(katex).replaceAll("url(fonts/", `url(../${posix.dirname(katex)}/fonts/`);
  const css = read(book) + transformSync(formulas, {loader: "css", minify: true}).code;
  const joined = `_import/style.${hashOf(css).slice(0, 8)}.css`;
  rmSync(join(site, book));
  writeFileSync(join(site, joined), css);
  return (html) => (html.includes(book) ? html.replaceAll(book, joined).replace(KATEX_LINK, "") : html);
}
