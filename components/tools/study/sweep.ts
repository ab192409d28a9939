// One input against one result.
import {html} from "npm:htl";
import type {NumberInput} from "../../../engine/core/inputs.js";
import {at, type Point} from "../../../engine/core/numeric.js";
import {amount, joined, words, type Words} from "../../../engine/core/words.js";
import {stopsOf, sweep, type Range, type SweepPoint} from "../../../engine/tools/study/studies.js";
import {isNumeric, type Measure, type Variable} from "../../../engine/tools/study/variables.js";
import {colour} from "../../drawing/tones.js";
import type {Store} from "../../core/store.js";
import {chartPainter, type ChartData} from "../../views/chart.js";
import {csvText, download} from "../../views/download.js";
import {svgButton} from "../../views/figure-frame.js";
import {inputText} from "../../views/input-text.js";
import {csvHeadings, csvRow, tablePainter, type TableData} from "../../views/table-painter.js";
import {amountField} from "./fields.js";
import {paragraph, studyTool, variableFields, widthOf, type Tool} from "./tool.js";

const INTERVALS = 120;

interface Zone {
  readonly kind: "invalid" | "fails";
  readonly first: number;
  last: number;
}

/** Runs of points that have no answer, or that fail a check. */
function zonesOf(points: readonly SweepPoint[]): Zone[] {
  const zones: Zone[] = [];
  for (const [index, {value, passes}] of points.entries()) {
    const [kind, open] = [value === null ? "invalid" : passes === false ? "fails" : undefined, zones.at(-1)] as const;
    if (open && open.kind === kind && open.last === index - 1) open.last = index;
    else if (kind) zones.push({kind, first: index, last: index});
  }
  return zones;
}

export function sweepFigure(
  store: Store,
  variable: Variable<NumberInput>,
  range: Range,
  measure: Measure,
  points: readonly SweepPoint[],
  width: number,
  limit?: number,
): Element[] {
  const [zones, value] = [zonesOf(points), measure.read(store.scene)];
  const edge = (index: number, side: number): number =>
    (Number(at(points, index).at) + Number((points[index + side] ?? at(points, index)).at)) / 2;
  const data: ChartData = {
    x: {label: variable.label, unit: variable.input.unit, domain: range},
    y: {label: measure.label, unit: measure.unit},
    series: [
      {points: points.map((point): Point | null => (point.value === null ? null : [Number(point.at), point.value]))},
    ],
    current: value === null ? undefined : {at: [Number(variable.value), value]},
    rules: limit === undefined ? [] : [{y: limit, label: words`limit, ${amount(limit, measure.unit)}`, tone: "fail"}],
    marks: (shown, Plot) =>
      zones.flatMap(({kind, first, last}) => {
        const [[x1], [x2]] = [shown([edge(first, -1), 0]), shown([edge(last, 1), 0])];
        const tone = colour(kind === "fails" ? "fail" : "muted");
        const words = (last - first + 1) / points.length > 50 / width ? [kind === "fails" ? "fails" : "no answer"] : [];
        return [
          Plot.rect([0], {x1, x2, fill: tone, fillOpacity: kind === "fails" ? 0.09 : 0.2}),
          Plot.text(words, {x: (x1 + x2) / 2, frameAnchor: "top", dy: 5, fill: tone}),
        ];
      }),
  };
  const holder = html`<div></div>`;
  chartPainter(holder)(data, width, store.scene.system, `${measure.label} against ${variable.label}`);
  const figure: Element = html`<figure class="study-figure">${holder}<figcaption>Every other input stays as it is in the panel. ${svgButton(() => figure, "sweep")}</figcaption></figure>`;
  const span = ({first, last}: Zone): Words =>
    joined(
      [first, last].map((index) => amount(Number(at(points, index).at), variable.input.unit, 3)),
      " to ",
    );
  const lines = zones
    .slice(0, 6)
    .map((zone) =>
      paragraph(
        zone.kind === "fails"
          ? words`Fails a check from about ${span(zone)}.`
          : words`No answer from about ${span(zone)}: ${at(points, zone.first).reason ?? ""}.`,
      ),
    );
  return [figure, ...lines];
}

export function sweepTool(store: Store): Tool {
  const [varied, limitField] = [variableFields("Vary"), amountField("Limit")];
  return studyTool(
    store,
    "Vary one input, and watch one result.",
    [varied.element],
    async ({study, variables, leading, results}) => {
      const [{variable, range}, {measure}, {system}] = [varied.read(variables, leading[0]), study, store.scene];
      const limit = limitField.read(measure.key, measure.unit, measure.limit);
      const points = await sweep(study, variable, stopsOf(variable, range, INTERVALS));
      const table: TableData = {
        columns: [
          {label: variable.label, unit: isNumeric(variable) ? variable.input.unit : undefined},
          {label: measure.label, unit: measure.unit},
          {label: "Verdict"},
        ],
        rows: points.map(({at, value, passes, reason}) => [
          typeof at === "number" ? at : inputText(variable.input, at, system),
          value,
          reason ?? (passes === undefined ? "computed" : passes ? "passes" : "fails"),
        ]),
        current: {row: points.findIndex(({at}) => at === variable.value)},
      };
      const save = (): void =>
        download(
          "sweep.csv",
          "text/csv",
          csvText([csvHeadings(table.columns, system), ...table.rows.map((row) => csvRow(row, table.columns, system))]),
        );
      const list = tablePainter();
      if (!isNumeric(variable)) list.paint(table, system, `${measure.label} for each option`);
      const shown = isNumeric(variable)
        ? sweepFigure(store, variable, range, measure, points, widthOf(results), limit)
        : [list.element];
      results.replaceChildren(...shown, html`<p><button type="button" onclick=${save}>Download CSV</button></p>`);
    },
    [limitField.element],
  );
}
