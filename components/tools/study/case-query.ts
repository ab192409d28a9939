// Filtering, sorting and summarising the results of a table of cases.
import {desc, escape, op, table as makeTable, type ColumnTable} from "npm:arquero";
import type {ResultCell, ResultColumn} from "../../../engine/tools/cases/results-table.js";

export const TESTS = {
  "≥": (cell: ResultCell, bound: number) => typeof cell === "number" && cell >= bound - 1e-9 * Math.abs(bound),
  "≤": (cell: ResultCell, bound: number) => typeof cell === "number" && cell <= bound + 1e-9 * Math.abs(bound),
  "=": (cell: ResultCell, bound: number) =>
    typeof cell === "number" && Math.abs(cell - bound) <= 1e-9 * Math.abs(bound),
};

export interface Query {
  readonly filter?: {readonly column: number; keeps(cell: ResultCell): boolean};
  readonly sort?: {readonly column: number; readonly descending: boolean};
}

// Arquero compiles column names into code, so it is given ours and never the reader's.
const nameOf = (column: number): string => `c${column}`;
type Row = Record<string, ResultCell>;

/** A numeric column holds text where a cell could not be read; that counts as empty. */
export function queryable(columns: readonly ResultColumn[]): ColumnTable {
  const numbersOnly = (values: readonly ResultCell[]): ResultCell[] =>
    values.map((value) => (typeof value === "number" ? value : null));
  return makeTable(
    Object.fromEntries(
      columns.map(({unit, values}, index) => [nameOf(index), unit === undefined ? values : numbersOnly(values)]),
    ),
  );
}

export function select(all: ColumnTable, {filter, sort}: Query): ColumnTable {
  const kept = filter ? all.filter(escape((row: Row) => filter.keeps(row[nameOf(filter.column)] ?? null))) : all;
  if (!sort) return kept;
  const name = nameOf(sort.column);
  // Empty cells go last in either direction.
  return kept
    .derive({isEmpty: escape((row: Row) => row[name] === null)})
    .orderby("isEmpty", sort.descending ? desc(name) : name);
}

/** [group, count, least, mean, greatest] of one column, for each value of another or for all rows. */
export function summarise(selected: ColumnTable, column: number, groupBy?: number): ResultCell[][] {
  const name = nameOf(column);
  const grouped = groupBy === undefined ? selected.unorder() : selected.unorder().groupby(nameOf(groupBy));
  const summary = grouped.rollup({
    count: op.valid(name),
    least: op.min(name),
    mean: op.mean(name),
    greatest: op.max(name),
  });
  const rows = (groupBy === undefined ? summary : summary.orderby(nameOf(groupBy))).objects({limit: 200}) as Row[];
  return rows.map((row) => [
    groupBy === undefined ? "All" : (row[nameOf(groupBy)] ?? "blank"),
    ...["count", "least", "mean", "greatest"].map((key) => row[key] ?? null),
  ]);
}
