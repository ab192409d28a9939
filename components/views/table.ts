// The one computed table: converts units, marks the current case, loads a case from a cell, and downloads as CSV.
import {html} from "npm:htl";
import type {Calculator} from "../../engine/core/calculator.js";
import type {Inputs} from "../../engine/core/inputs.js";
import {write} from "../../engine/core/words.js";
import {setRichText} from "../core/rich-text.js";
import type {Captioned, NoSettings, Scene, Store} from "../core/store.js";
import {csvText, download} from "./download.js";
import {figureFrame} from "./figure-frame.js";
import {csvHeadings, csvRow, tablePainter, type TableData} from "./table-painter.js";

export type {Column, TableCell, TableData} from "./table-painter.js";

export interface Table<C extends Calculator = Calculator, S extends Inputs = NoSettings> extends Captioned<
  Scene<C, S>
> {
  /** The name of the downloaded file. */
  readonly name: string;
  data(scene: Scene<C, S>): TableData;
}

// Laying out more cells than this takes longer than a frame.
const MOST_LIVE_CELLS = 120;

export function tableView(store: Store, {name, data, ...captioned}: Table): Element {
  let cells = 0;
  const [title, table] = [html`<span></span>`, tablePainter()];
  const save = (): void => {
    const [{columns, rows}, {system}] = [data(store.scene), store.scene];
    download(
      `${name}.csv`,
      "text/csv",
      csvText([csvHeadings(columns, system), ...rows.map((row) => csvRow(row, columns, system))]),
    );
  };
  return figureFrame(store, {
    ...captioned,
    kind: "data-table",
    content: [
      html`<div class="table-head">${title}<button type="button" onclick=${save}>Download CSV</button></div>`,
      table.element,
    ],
    isHeavy: () => cells > MOST_LIVE_CELLS,
    render(scene, width, words) {
      const shown = data(scene);
      cells = shown.rows.length * shown.columns.length;
      setRichText(title, write(shown.title ?? "", scene.system));
      table.paint(shown, scene.system, words, width);
    },
  });
}
