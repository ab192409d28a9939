// The glossary's entries, read from its page: a paragraph that begins "**Term.**".
import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {SOURCE} from "./paths.js";

export interface Entry {
  /** "Heel and toe" */
  readonly title: string;
  readonly anchor: string;
  /** Markdown, with links from the top of the site. */
  readonly definition: string;
}

export const anchorOf = (title: string): string =>
  `term-${title
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-")}`;

export function glossary(): Entry[] {
  const file = join(SOURCE, "glossary.md");
  const entries = (existsSync(file) ? readFileSync(file, "utf8") : "").matchAll(/^\*\*(.+?)\.\*\* (.+)$/gm);
  return [...entries].map(([, title = "", text = ""]) => ({
    title,
    anchor: anchorOf(title),
    definition: text.replaceAll("](./", "](/"),
  }));
}
