// Finds the sections that answer a query, and the words of each to show.
import MiniSearch from "npm:minisearch";
import {SEARCH_WORDS} from "../../../data/search-words.js";
import type {UnitSystem} from "../../../engine/core/units.js";

export interface Section {
  /** "earth/coulomb" */
  readonly path: string;
  readonly anchor: string;
  readonly page: string;
  /** Empty for the top of the page. */
  readonly heading: string;
  /** It keeps its `<in-us>` and `<in-si>`. */
  readonly text: string;
  /** The names of the steps and checks that it shows. */
  readonly shows: string;
}

export interface Found extends Section {
  /** Every second piece is a match. */
  readonly snippet: readonly string[];
}

const MOST = {results: 20, ofOnePage: 3, queryLetters: 80};
/** Characters. */
const SNIPPET = {before: 50, whole: 170};
/** What a match in the book's words is worth, against one in the reader's own. */
const OTHER_WORDING = 0.7;
const IDLE_WORDS = new Set("a an the of in on for to and is are do does how what why i my".split(" "));
const WORD = /[\p{L}\p{N}]+/gu;

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/[’']s\b/g, "")
    .match(WORD) ?? [];
const stemOf = (word: string): string =>
  word
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/(?<=..[^s])s$/, "");
const termsOf = (text: string): string[] => wordsOf(text).map(stemOf);
const forReaderIn = (system: UnitSystem, text: string): string =>
  text.replace(/<in-(us|si)>(.*?)<\/in-\1>/g, (_, own: string, words: string) =>
    own === system.toLowerCase() ? words : "",
  );

/** The query, and the same in each of the book's words for it. */
function wordings(query: string): string[] {
  const asked = ` ${termsOf(query).join(" ")} `;
  const others = Object.entries(SEARCH_WORDS).flatMap(([theirs, ours]) => {
    const phrase = theirs
      .split(",")
      .map((each) => ` ${termsOf(each).join(" ")} `)
      .find((each) => asked.includes(each));
    return phrase ? ours.split(",").map((each) => asked.replace(phrase, ` ${each} `)) : [];
  });
  return [asked, ...others];
}

function snippetOf(texts: readonly string[], terms: readonly string[]): string[] {
  const matchesIn = (text: string): RegExpExecArray[] =>
    [...text.matchAll(WORD)].filter(([word]) => terms.includes(stemOf(word.toLowerCase())));
  const text = texts.find((each) => matchesIn(each).length) ?? texts[0] ?? "";
  const matches = matchesIn(text);
  const near = ({index}: RegExpExecArray): number =>
    new Set(
      matches
        .filter((other) => other.index >= index && other.index < index + SNIPPET.whole - SNIPPET.before)
        .map(([word]) => word.toLowerCase()),
    ).size;
  const first = matches.toSorted((a, b) => near(b) - near(a))[0]?.index ?? 0;
  const start = first < SNIPPET.before ? 0 : text.lastIndexOf(" ", first - SNIPPET.before) + 1;
  const end = `${text} `.indexOf(" ", Math.min(text.length, start + SNIPPET.whole));
  const cuts = matches
    .filter(({index}) => index >= start && index < end)
    .flatMap(({index, 0: word}) => [index, index + word.length]);
  const pieces = [start, ...cuts].map((from, index) => text.slice(from, cuts[index] ?? end));
  return pieces.map(
    (piece, index) =>
      (index === 0 && start ? "…" : "") + piece + (index === cuts.length && end < text.length ? "…" : ""),
  );
}

export function finder(sections: readonly Section[]): (query: string, system: UnitSystem) => Found[] {
  const index = new MiniSearch({
    fields: ["title", "page", "heading", "text", "shows"],
    tokenize: wordsOf,
    processTerm: (word) => (IDLE_WORDS.has(word) ? null : stemOf(word)),
    searchOptions: {combineWith: "AND", boost: {title: 5, heading: 3, page: 1.5, shows: 1.2}},
  });
  index.addAll(
    sections.map((section, id) => ({
      ...section,
      id,
      title: section.heading ? "" : section.page,
      text: section.text.replace(/<.*?>/g, " "),
    })),
  );
  return (typed, system) => {
    const query = typed.slice(0, MOST.queryLetters);
    // Only the word being typed may be unfinished, and a slip is looked for only where nothing else is found.
    const exact = wordings(query).flatMap((each, place) =>
      index.search(each, {
        prefix: (term, at, all) => place === 0 && at === all.length - 1 && term.length > 2,
        boostDocument: () => (place === 0 ? 1 : OTHER_WORDING),
      }),
    );
    const hits = exact.length ? exact : index.search(query, {fuzzy: 0.2});
    const found: Found[] = [];
    for (const {id, terms} of hits.sort((a, b) => b.score - a.score)) {
      const section = sections[id as number] as Section;
      const ofPage = found.filter(({path}) => path === section.path);
      if (
        found.length === MOST.results ||
        ofPage.length === MOST.ofOnePage ||
        ofPage.some(({anchor}) => anchor === section.anchor)
      )
        continue;
      found.push({...section, snippet: snippetOf([forReaderIn(system, section.text), section.shows], terms)});
    }
    return found;
  };
}
