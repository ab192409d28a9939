// The book's contents, three ways: by chapter, in reading order, and by source.
import {html} from "npm:htl";

interface Listed {
  readonly title: string;
  readonly summary: string;
}

interface Lesson extends Listed {
  readonly path: string;
  readonly needs: readonly string[];
  readonly covers: readonly string[];
}

export type Contents = readonly (Listed & {readonly pages: readonly Lesson[]})[];

const link = ({path, title, summary}: Lesson): Element => html`<a href="./${path}.html" title=${summary}>${title}</a>`;
const links = (lessons: readonly Lesson[]): unknown[] =>
  lessons.map((lesson, index) => [index ? "; " : "", link(lesson)]).flat();

export function contents(chapters: Contents): Element {
  return html`<div>${chapters.map(
    ({title, summary, pages}, index) => html`<section class="chapter">
      <h3>${index + 1}. ${title}</h3>
      <p>${summary}</p>
      <ol>${pages.map((page) => html`<li>${link(page)}</li>`)}</ol>
    </section>`,
  )}</div>`;
}

export function readingOrder(chapters: Contents): Element {
  const lessons = chapters.flatMap(({pages}) => pages);
  const row = (lesson: Lesson): Element => html`<tr>
    <td><strong>${link(lesson)}</strong><br>${lesson.summary}</td>
    <td>${lesson.needs.length ? links(lessons.filter(({path}) => lesson.needs.includes(path))) : "Nothing"}</td>
  </tr>`;
  return html`<div>${chapters.map(
    ({title, pages}, index) => html`<h2>${index + 1}. ${title}</h2>
      <table class="listing"><thead><tr><th>Lesson</th><th>Read first</th></tr></thead><tbody>${pages.map(row)}</tbody></table>`,
  )}</div>`;
}

/** The parts of one source, which are the pages' `covers` that begin with its prefix. */
export function sourceIndex(chapters: Contents, prefix: string, keep: RegExp = /./): Element {
  const parts = new Map<string, Lesson[]>();
  for (const lesson of chapters.flatMap(({pages}) => pages)) {
    for (const part of lesson.covers
      .filter((cover) => cover.startsWith(prefix))
      .map((cover) => cover.slice(prefix.length))) {
      if (keep.test(part)) parts.set(part, [...(parts.get(part) ?? []), lesson]);
    }
  }
  const sorted = [...parts].sort(([a], [b]) => a.localeCompare(b, "en", {numeric: true}));
  return html`<table class="listing"><thead><tr><th>In the source</th><th>In this book</th></tr></thead>
    <tbody>${sorted.map(([part, lessons]) => html`<tr><td>${part.replace(/^./, (first) => first.toUpperCase())}</td><td>${links(lessons)}</td></tr>`)}</tbody></table>`;
}
