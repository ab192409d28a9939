// The Verification page, drawn from the same report that the tests assert.
import {html} from "npm:htl";
import {formatNumber} from "../../../engine/core/format.js";
import {tally, type ExampleReport, type SubjectReport, type TableReport} from "../../../engine/core/report.js";
import {onUnitSystem, unitSystem} from "../../core/unit-system.js";
import {comparisonTable, oursText} from "../../views/comparison.js";

type ChapterReport = SubjectReport & {readonly title: string};

function totalsRow(title: string, chapters: readonly ChapterReport[]): Element {
  const [examples, tables] = [
    chapters.flatMap((chapter) => chapter.examples),
    chapters.flatMap((chapter) => chapter.tables),
  ];
  const {all, agrees, erratum, unexplained} = tally([...examples, ...tables]);
  return html`<tr><th scope="row">${title}</th>${[examples.length, tables.length, all, agrees, erratum, unexplained].map((count) => html`<td>${formatNumber(count)}</td>`)}</tr>`;
}

export function totals(chapters: readonly ChapterReport[]): Element {
  const headings = ["Chapter", "Examples", "Tables", "Values", "Agree", "Errata", "Unexplained"];
  return html`<div class="table-scroll totals" tabindex="0" role="group" aria-label="Counts by chapter"><table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${chapters.map((chapter) => totalsRow(chapter.title, [chapter]))}${totalsRow("The whole book", chapters)}</tbody>
  </table></div>`;
}

function cellGrid({title, columns, rows}: TableReport): Element {
  const errata = new Map<string, string[]>();
  for (const {heading, cells} of rows) {
    for (const [index, cell] of cells.entries()) {
      if (cell?.verdict !== "erratum" || !cell.reason) continue;
      errata.set(cell.reason, [
        ...(errata.get(cell.reason) ?? []),
        `${heading}, ${columns[index + 1]}: ${cell.printed} → ${oursText(cell)}`,
      ]);
    }
  }
  return html`<div>
    <p class="footnote">Each cell gives the printed value, with ours beneath it, in the source's units.</p>
    <div class="table-scroll" tabindex="0" role="group" aria-label=${title}><table>
      <thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
      <tbody>${rows.map(
        ({heading, cells}) =>
          html`<tr><th scope="row">${heading}</th>${cells.map((cell) =>
            cell
              ? html`<td class=${cell.verdict === "agrees" ? null : cell.verdict}>${cell.printed}${cell.verdict === "agrees" ? "" : " †"}<small>${oursText(cell)}</small></td>`
              : html`<td></td>`,
          )}</tr>`,
      )}</tbody>
    </table></div>
    ${[...errata].map(([reason, cells]) => html`<p class="footnote">† ${reason} (${cells.length > 6 ? `${cells.length} cells` : cells.join("; ")})</p>`)}
  </div>`;
}

/** Filled only when opened, since the tables hold thousands of cells. */
function record(report: ExampleReport | TableReport): Element {
  const {all, agrees, erratum} = tally([report]);
  const body = html`<div></div>`;
  const details = html`<details class="record">
    <summary>
      <span class="count">${agrees} of ${all} agree${erratum ? html`, <strong>${erratum} †</strong>` : ""}</span>${report.title}
      <span class="step-source">${report.source}${"method" in report ? `. ${report.method}` : ""}</span>
    </summary>${body}
  </details>` as HTMLDetailsElement;
  const show = (): void => {
    if (!details.open) return;
    body.replaceChildren(
      "values" in report ? comparisonTable(report.values, unitSystem()) : cellGrid(report),
      html`<p class="footnote">${report.note} <a href="./${report.page}.html">Go to the lesson</a>.</p>`,
    );
  };
  details.addEventListener("toggle", show);
  onUnitSystem(show);
  return details;
}

export function records(chapters: readonly ChapterReport[]): Element {
  return html`<div>${chapters.map(
    ({subject, title, examples, tables}) => html`<section>
      <h2 id=${subject}>${title}</h2>
      ${examples.length ? html`<h3>Worked examples</h3>` : null}${examples.map(record)}
      ${tables.length ? html`<h3>Printed tables</h3>` : null}${tables.map(record)}
    </section>`,
  )}</div>`;
}
