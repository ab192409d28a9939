import {csvFormatRows} from "npm:d3-dsv";

export function download(name: string, type: string, ...parts: BlobPart[]): void {
  // The byte-order mark makes Excel read ° and · correctly.
  const href = URL.createObjectURL(new Blob(type === "text/csv" ? ["\ufeff", ...parts] : parts, {type}));
  Object.assign(document.createElement("a"), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A leading apostrophe stops a spreadsheet from running text as a formula, even one that splits cells at semicolons. */
function spreadsheetCell(cell: number | string | null): string {
  return typeof cell === "string" ? cell.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'") : String(cell ?? "");
}

export function csvText(rows: readonly (readonly (number | string | null)[])[]): string {
  return `${csvFormatRows(rows.map((row) => row.map(spreadsheetCell)))}\n`;
}
