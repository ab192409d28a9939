// Shows the results of a table of cases, a page at a time.
import {html} from "npm:htl";
import {formatNumber} from "../../../engine/core/format.js";
import type {Values} from "../../../engine/core/inputs.js";
import {at} from "../../../engine/core/numeric.js";
import type {Pace} from "../../../engine/core/pace.js";
import type {FileCase} from "../../../engine/tools/cases/file-case.js";
import type {ResultCell, ResultColumn} from "../../../engine/tools/cases/results-table.js";
import type {Store} from "../../core/store.js";
import {csvText, download} from "../../views/download.js";
import {runner} from "../../views/runner.js";
import {csvHeadings, csvRow, tablePainter, type Column} from "../../views/table-painter.js";
import {queryable, select, summarise, TESTS, type Query} from "./case-query.js";
import {amountField, fieldRow, picker} from "./fields.js";
import type {Tool} from "./tool.js";

const PAGE = 50;
const CSV_BATCH = 500;

interface Option {
  key: string;
  label: string;
  /** -1 stands for none. */
  column: number;
}

const NONE = (label: string): Option => ({key: "", label, column: -1});
const plainOptions = (labels: readonly string[]): Option[] =>
  labels.map((label, column) => ({key: label, label, column}));

function queryFields(columns: readonly ResultColumn[], options: readonly Option[]): {element: Element; read(): Query} {
  const [filterBy, test, bound, sortBy, order] = [
    picker<Option>("Filter"),
    picker<Option>("Test"),
    amountField("Value"),
    picker<Option>("Sort"),
    picker<Option>("Order"),
  ];
  const words = html`<input type="text" aria-label="Contains">` as HTMLInputElement;
  const contains = html`<label class="tool-field wide"><span>Contains</span>${words}</label>`;
  const readFilter = (): Query["filter"] => {
    const {column} = filterBy.choose([NONE("all cases"), ...options]);
    const unit = columns[column]?.unit;
    test.element.hidden = bound.element.hidden = unit === undefined;
    contains.hidden = column < 0 || unit !== undefined;
    if (unit === undefined)
      return column < 0
        ? undefined
        : {
            column,
            keeps: (cell) =>
              String(cell ?? "")
                .toLowerCase()
                .includes(words.value.toLowerCase()),
          };
    const [passes, value] = [
      TESTS[test.choose(plainOptions(Object.keys(TESTS))).key as keyof typeof TESTS],
      bound.read(String(column), unit, undefined),
    ];
    return value === undefined ? undefined : {column, keeps: (cell) => passes(cell, value)};
  };
  return {
    element: html`<div>${fieldRow(filterBy, test, bound, contains)}${fieldRow(sortBy, order)}</div>`,
    read() {
      const [{column}, {key}] = [
        sortBy.choose([NONE("as in the file"), ...options]),
        order.choose(plainOptions(["rising", "falling"])),
      ];
      return {filter: readFilter(), sort: column < 0 ? undefined : {column, descending: key === "falling"}};
    },
  };
}

export function caseResults(store: Store, cases: readonly FileCase[], columns: readonly ResultColumn[]): Tool {
  const all = queryable(columns);
  const options = columns.flatMap(({name, label, isForDownload}, column): Option[] =>
    isForDownload ? [] : [{key: name, label, column}],
  );
  const numeric = options.filter(({column}) => at(columns, column).unit !== undefined);
  const [query, measured, groupBy] = [
    queryFields(columns, options),
    picker<Option>("Summarise"),
    picker<Option>("For each"),
  ];
  const [rowsTable, summaryTable, count] = [tablePainter(), tablePainter(), html`<span role="status"></span>`];
  const tables = html`<div></div>`;
  const task = runner(tables);
  let [order, first]: [ArrayLike<number>, number] = [[], 0];

  const rowAt = (position: number, chosen: readonly ResultColumn[]): ResultCell[] =>
    chosen.map(({values}) => values[at(order, position)] ?? null);
  const verdicts = columns.find(({name}) => name === "verdict")?.values ?? [];
  const showPage = (start: number): void => {
    first = Math.max(0, Math.min(start, PAGE * Math.floor((order.length - 1) / PAGE)));
    const shown = options.map(({column}) => at(columns, column));
    const rows = Array.from({length: Math.min(PAGE, order.length - first)}, (_, index) => rowAt(first + index, shown));
    const load = (row: number): void => {
      const index = at(order, first + row);
      if (verdicts[index] !== "error") store.load(at(cases, index).given as Values);
    };
    rowsTable.paint(
      {columns: shown.map(({label, unit}) => ({label, unit, verbatim: true})), rows, select: load},
      store.scene.system,
      "Results. Click a row to load it.",
    );
    count.textContent = order.length
      ? `${formatNumber(first + 1)} to ${formatNumber(first + rows.length)} of ${formatNumber(order.length)}. Click a row to load it.`
      : "No case passes the filter.";
  };
  const refresh = (): void =>
    task.run(async (pace) => {
      const selected = select(all, query.read());
      order = selected.indices();
      showPage(first);
      if (numeric.length === 0) return;
      await pace(0.5);
      const leading = numeric.findIndex(({key}) => store.calculator.headline.some((name) => key === `result ${name}`));
      const [{column}, group] = [measured.choose(numeric, leading), groupBy.choose([NONE("all together"), ...options])];
      const figures = ["Least", "Mean", "Greatest"].map((label) => ({label, unit: at(columns, column).unit}));
      const heading = {
        label: group.column < 0 ? "Cases" : group.label,
        unit: columns[group.column]?.unit,
        verbatim: true,
      };
      const rows = summarise(selected, column, group.column < 0 ? undefined : group.column);
      summaryTable.paint({columns: [heading, {label: "Count"}, ...figures], rows}, store.scene.system, "Summary");
    });
  const save = async (pace: Pace): Promise<void> => {
    const {system} = store.scene;
    const headed: Column[] = columns.map(({name, unit}) => ({label: name, unit, verbatim: true}));
    const parts = [csvText([csvHeadings(headed, system)])];
    for (let start = 0; start < order.length; start += CSV_BATCH) {
      parts.push(
        csvText(
          Array.from({length: Math.min(CSV_BATCH, order.length - start)}, (_, index) =>
            csvRow(rowAt(start + index, columns), headed, system),
          ),
        ),
      );
      await pace(start / order.length);
    }
    download(`${store.calculator.id}-results.csv`, "text/csv", ...parts);
  };

  const tally = ["passes", "fails", "error"]
    .map((verdict) => [verdict, verdicts.filter((each) => each === verdict).length] as const)
    .filter(([, cases]) => cases);
  tables.append(
    rowsTable.element,
    html`<div class="tool-fields pager">
      <button type="button" onclick=${() => showPage(first - PAGE)}>Previous</button><button type="button" onclick=${() => showPage(first + PAGE)}>Next</button>${count}
      <button type="button" onclick=${() => task.run(save)}>Download CSV</button></div>`,
    ...(numeric.length ? [fieldRow(measured, groupBy), summaryTable.element] : []),
  );
  const omissions = new Set(columns.find(({name}) => name === "not checked")?.values.filter(Boolean));
  const unchecked = [...new Set([...omissions].flatMap((list) => String(list).split("; ")))].join("; ");
  const element = html`<div><h3>Cases: ${formatNumber(cases.length)}${tally.map(([verdict, cases]) => `; ${verdict}: ${formatNumber(cases)}`)}</h3>
    ${unchecked ? html`<p class="tool-note">Not checked: ${unchecked}.</p>` : null}${query.element}${task.element}${tables}</div>`;
  element.addEventListener("change", refresh);
  return {element, refresh};
}
