// Puts a term's definition beside its first use in each lesson, where it opens in place.
import type MarkdownIt from "markdown-it";
import {anchorOf, glossary, type Entry} from "./glossary.js";

type Token = ReturnType<MarkdownIt["parse"]>[number];

/** Where an entry's title is not how a sentence says it. */
const SPELLINGS: Readonly<Record<string, string>> = {
  "Heel and toe": "heel|toe",
  "Flange and stem": "flange",
  "Sagging and hogging": "sagging|hogging",
  "Chairs and bolsters": "chair|bolster",
  "Rigid and flexible pipe": "(?:rigid|flexible) pipe",
  "Primary and secondary members": "(?:primary|secondary) member",
  "AASHO and AASHTO": "AASHT?O",
  "ES-4, ES-22 and so on": "ES-\\d+",
};
/** These have an everyday sense as well, so they are marked only in the chapter that their entry leads to. */
const EVERYDAY = new Set([
  "Barrel",
  "Bond",
  "Bridging",
  "Core",
  "Cover",
  "Creep",
  "Envelope",
  "Grade",
  "Heel and toe",
  "Flange and stem",
  "Key",
  "Shear",
  "Slides",
  "Thrust",
  "Tie",
]);

interface Term extends Entry {
  readonly pattern: RegExp;
}

function termOf(entry: Entry): Term {
  const spelling = SPELLINGS[entry.title] ?? entry.title.replace(/[^\w ]/g, ".");
  return {...entry, pattern: new RegExp(`(?<![\\w-])(?:${spelling})s?(?![\\w’'-])`, "i")};
}

/** The plain text of a paragraph, less its links and whatever one system or the margin alone shows. */
function runningText(children: readonly Token[]): Token[] {
  let depth = 0;
  return children.filter(({type, content}) => {
    if (type === "link_open" || (type === "html_inline" && content.startsWith("<in-"))) depth++;
    if (type === "link_close" || (type === "html_inline" && content.startsWith("</in-"))) depth--;
    return type === "text" && depth === 0;
  });
}

export function markdownGlossary(md: MarkdownIt): MarkdownIt {
  md.core.ruler.push("glossary", ({tokens, env, Token}) => {
    const [, chapter, lesson] = ((env as {path?: string}).path ?? "").split("/");
    const token = (type: string, content: string): Token => Object.assign(new Token(type, "", 0), {content});
    const paragraphs = tokens.flatMap((each, index) =>
      tokens[index - 1]?.type === "paragraph_open" ? {open: tokens[index - 1], inline: each} : [],
    );
    if (chapter === "glossary")
      for (const {open, inline} of paragraphs) {
        const title = /^\*\*(.+?)\.\*\*/.exec(inline.content)?.[1];
        if (title) open?.attrSet("id", anchorOf(title));
      }
    if (!lesson) return;

    const mark = (children: Token[], {pattern, title, definition}: Term): boolean => {
      const text = runningText(children).find(({content}) => pattern.test(content));
      const found = text && pattern.exec(text.content);
      if (!found) return false;
      const markup =
        `<span class="defined" role="button" tabindex="0" aria-expanded="false">${md.utils.escapeHtml(found[0])}</span>` +
        `<span class="definition" role="note" hidden>${md.renderInline(`**${title}.** ${definition}`)}</span>`;
      const [before, after] = [text.content.slice(0, found.index), text.content.slice(found.index + found[0].length)];
      children.splice(
        children.indexOf(text),
        1,
        token("text", before),
        token("html_inline", markup),
        token("text", after),
      );
      return true;
    };
    const terms = glossary().filter(
      ({title, definition}) => !EVERYDAY.has(title) || definition.includes(`](/${chapter}/`),
    );
    // The longest first, so that "punching shear" is not taken for "shear". The opening question is left plain.
    for (const term of terms.sort((a, b) => b.title.length - a.title.length).map(termOf))
      paragraphs.slice(1).some(({inline}) => mark(inline.children ?? [], term));
  });
  return md;
}
