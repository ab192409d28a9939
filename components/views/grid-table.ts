// The commonest handbook table: one quantity against two others.
import {at} from "../../engine/core/numeric.js";
import {shownUnit, type Unit, type UnitSystem} from "../../engine/core/units.js";
import {words, type Words} from "../../engine/core/words.js";
import type {TableCell, TableData} from "./table.js";

export interface GridAxis<Key> {
  readonly label: Words;
  readonly keys: readonly Key[];
  /** Write quantities with `amount`, so that they follow the unit switch. */
  heading(key: Key): Words;
  readonly current?: Key;
}

export interface Grid<Row, Column> {
  /** What the cells hold. */
  readonly label: Words;
  readonly unit: Unit;
  readonly decimals?: number;
  readonly rows: GridAxis<Row>;
  readonly columns: GridAxis<Column>;
  cell(row: Row, column: Column): TableCell;
  select?(row: Row, column: Column): void;
}

function indexOfCurrent<Key>({keys, current}: GridAxis<Key>): number {
  return keys.findIndex((key) => (typeof key === "number" ? Math.abs(key - Number(current)) < 1e-9 : key === current));
}

export function gridTable<Row, Column>(
  system: UnitSystem,
  {label, unit, decimals, rows, columns, cell, select}: Grid<Row, Column>,
): TableData {
  const column = indexOfCurrent(columns);
  return {
    title: words`${label}${unit ? `, ${shownUnit(unit, system)}` : ""}`,
    columns: [
      {label: words`${rows.label} \\ ${columns.label}`},
      ...columns.keys.map((key) => ({label: columns.heading(key), unit, decimals, bare: true})),
    ],
    rows: rows.keys.map((row) => [rows.heading(row), ...columns.keys.map((key) => cell(row, key))]),
    current: {
      row: indexOfCurrent(rows),
      column: columns.current === undefined ? undefined : column < 0 ? -1 : column + 1,
    },
    select:
      select &&
      ((row, index) => select(at(rows.keys, row), at(columns.keys, index > 0 ? index - 1 : Math.max(0, column)))),
  };
}
