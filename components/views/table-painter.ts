// Draws table data in the reader's units, and lets a click or an arrow key choose a cell.
import {html} from "npm:htl";
import {formatFixed, formatNumber, tidy} from "../../engine/core/format.js";
import {shownUnit, shownValue, type Unit, type UnitSystem} from "../../engine/core/units.js";
import {write, type Words} from "../../engine/core/words.js";
import {plainText, setRichText} from "../core/rich-text.js";

export interface Column {
  readonly label: Words;
  readonly unit?: Unit;
  /** In US units. Four significant figures otherwise. */
  readonly decimals?: number;
  /** The unit is given once, in the table's title, and not in this heading. */
  readonly bare?: boolean;
  /** Its text is the reader's own, and is shown exactly as it is. */
  readonly verbatim?: boolean;
}

/** Null is a blank. A flag is a short mark, such as "†", that the caption explains. */
export type TableCell = number | Words | null | {readonly value: number; readonly flag: string};

export interface TableData {
  /** A line above the table. */
  readonly title?: Words;
  /** The first column heads the rows. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly TableCell[])[];
  /** Indexes into `rows`; -1 or nothing where the current case is not in the table. Without a column, a whole row. */
  readonly current?: {readonly row: number; readonly column?: number};
  /** Makes cells clickable. */
  select?(row: number, column: number): void;
}

const isWords = (cell: TableCell | undefined): cell is Words =>
  typeof cell === "string" || (typeof cell === "object" && cell !== null && !("flag" in cell));

function headingText({label, unit, bare}: Column, system: UnitSystem): string {
  return write(label, system) + (unit && !bare ? ` (${shownUnit(unit, system)})` : "");
}

function cellValue(cell: TableCell, {unit = "", verbatim}: Column, system: UnitSystem): number | string | null {
  if (cell === null || (verbatim && typeof cell === "string")) return cell;
  if (isWords(cell)) return plainText(write(cell, system));
  return shownValue(typeof cell === "number" ? cell : cell.value, unit, system);
}

function cellText(cell: TableCell, column: Column, system: UnitSystem): string {
  if (cell === null || isWords(cell)) return write(cell ?? "", system);
  const value = Number(cellValue(cell, column, system));
  // SI keeps about the same precision as the US column.
  const shift = Math.round(Math.log10(shownValue(1, column.unit ?? "", system)));
  const digits =
    column.decimals === undefined ? formatNumber(value) : formatFixed(value, Math.max(0, column.decimals - shift));
  return digits + (typeof cell === "object" ? cell.flag : "");
}

function resize(parent: Element, count: number, create: (index: number) => Element): void {
  while (parent.children.length > count) parent.lastElementChild?.remove();
  while (parent.children.length < count) parent.append(create(parent.children.length));
}

function fill(table: HTMLTableElement, {columns, rows, current, select}: TableData, system: UnitSystem): void {
  const [head, body] = [table.rows[0], table.tBodies[0]] as [HTMLTableRowElement, HTMLTableSectionElement];
  const heading = (scope: string): Element => Object.assign(document.createElement("th"), {scope});
  const isLong = (cell?: TableCell): boolean => isWords(cell) && write(cell, system).length > 14;
  const isProse = columns.map((_, index) => rows.some((row) => isLong(row[index])));
  table.classList.toggle("selectable", select !== undefined);
  resize(head, columns.length, () => heading("col"));
  resize(body, rows.length, () => document.createElement("tr"));
  for (const [index, row] of [head, ...body.rows].entries()) {
    if (index) resize(row, columns.length, (position) => (position ? document.createElement("td") : heading("row")));
    for (const [position, column] of columns.entries()) {
      const cell = row.cells[position] as HTMLTableCellElement;
      const content = rows[index - 1]?.[position] ?? null;
      if (!index) setRichText(cell, headingText(column, system));
      else if (typeof content === "string" && column.verbatim) setRichText(cell, content, {verbatim: true});
      else setRichText(cell, cellText(content, column, system));
      const isCurrent = index > 0 && current?.row === index - 1 && (current.column ?? position) === position;
      const className = [
        isProse[position] && "words",
        isCurrent && "current",
        content !== null && typeof content === "object" && "flag" in content && "flagged",
      ]
        .filter(Boolean)
        .join(" ");
      if (cell.className === className) continue;
      cell.className = className;
      cell.ariaCurrent = isCurrent ? "true" : null;
    }
  }
}

/** Scrolls the table, never the page, to keep the marked cell in sight. */
function reveal(scroller: Element): void {
  const cell = scroller.querySelector<HTMLElement>(".current");
  if (!cell) return;
  const [top, left] = [cell.offsetTop - scroller.scrollTop, cell.offsetLeft - scroller.scrollLeft];
  if (top < 30 || top + cell.offsetHeight > scroller.clientHeight)
    scroller.scrollTop = cell.offsetTop - scroller.clientHeight / 2;
  if (left < 50 || left + cell.offsetWidth > scroller.clientWidth)
    scroller.scrollLeft = cell.offsetLeft - scroller.clientWidth / 2;
}

const ARROWS: Record<string, readonly [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** One row for a CSV file: unrounded, in the reader's units. */
export function csvRow(
  row: readonly TableCell[],
  columns: readonly Column[],
  system: UnitSystem,
): (number | string | null)[] {
  return columns.map((column, index) => {
    const value = cellValue(row[index] ?? null, column, system);
    return typeof value === "number" ? tidy(value, 14) : (value?.replaceAll("\u00a0", " ") ?? null);
  });
}

export function csvHeadings(columns: readonly Column[], system: UnitSystem): string[] {
  return columns.map((column) => plainText(headingText({...column, bare: false}, system)).replaceAll("\u00a0", " "));
}

export interface TablePainter {
  readonly element: HTMLElement;
  paint(data: TableData, system: UnitSystem, description: string, width?: number): void;
}

export function tablePainter(): TablePainter {
  let shown: TableData = {columns: [], rows: []};
  let marked = "";
  const table = html`<table><thead><tr></tr></thead><tbody></tbody></table>` as HTMLTableElement;
  const scroller = html`<div class="table-scroll" tabindex="0" role="group">${table}</div>`;
  const choose = (row: number, column: number): void => {
    if ((shown.rows[row]?.[column] ?? null) !== null) shown.select?.(row, column);
  };
  table.addEventListener("click", ({target}) => {
    const cell = (target as Element).closest<HTMLTableCellElement>("tbody td, tbody th");
    if (cell) choose((cell.parentElement as HTMLTableRowElement).sectionRowIndex, cell.cellIndex);
  });
  scroller.addEventListener("keydown", (event) => {
    const [move, {row = -1, column} = {}] = [ARROWS[event.key], shown.current];
    if (!move || !shown.select || (move[1] && row >= 0 && column === undefined)) return;
    event.preventDefault();
    if (row < 0 || column === -1) choose(0, 1);
    else choose(row + move[0], (column ?? 0) + move[1]);
    dispatchEvent(new Event("loadpath:catch-up"));
  });
  return {
    element: scroller,
    paint(data, system, description, width) {
      shown = data;
      scroller.ariaLabel = plainText(description);
      fill(table, data, system);
      if (marked !== (marked = JSON.stringify([data.current, width]))) requestAnimationFrame(() => reveal(scroller));
    },
  };
}
