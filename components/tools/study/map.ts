// Two inputs against one result, with the boundary between passing and failing.
import * as Plot from "npm:@observablehq/plot";
import {extent} from "npm:d3-array";
import {html} from "npm:htl";
import {EntryError} from "../../../engine/core/entry.js";
import {formatNumber} from "../../../engine/core/format.js";
import type {Cell} from "../../../engine/core/inputs.js";
import {at, interpolate, type Point} from "../../../engine/core/numeric.js";
import {shownUnit, shownValue, type Unit, type UnitSystem} from "../../../engine/core/units.js";
import {amount, words, write} from "../../../engine/core/words.js";
import {map, stopsOf, type SweepPoint} from "../../../engine/tools/study/studies.js";
import {isNumeric, type Measure, type Variable} from "../../../engine/tools/study/variables.js";
import {colour} from "../../drawing/tones.js";
import type {Store} from "../../core/store.js";
import {svgButton} from "../../views/figure-frame.js";
import {inputText} from "../../views/input-text.js";
import {amountField} from "./fields.js";
import {paragraph, studyTool, variableFields, widthOf, type Tool} from "./tool.js";

const INTERVALS = 36;

interface MapAxis {
  /** Where a value lies along the axis. */
  place(value: Cell): number;
  /** The edge before a stop; one past the last stop gives the far edge. */
  edge(index: number): number;
  readonly scale: Plot.ScaleOptions;
}

const titled = (label: string, unit: Unit, system: UnitSystem): string =>
  label + (unit ? ` (${shownUnit(unit, system)})` : "");

function axisOf(variable: Variable, stops: readonly Cell[], system: UnitSystem): MapAxis {
  const place = (value: Cell): number =>
    isNumeric(variable) ? shownValue(Number(value), variable.input.unit, system) : stops.indexOf(value);
  const places = stops.map(place);
  const half = ((places[1] ?? at(places, 0) + 1) - at(places, 0)) / 2;
  const known: Point[] = [
    [-0.5, at(places, 0) - half],
    ...places.map((where, index): Point => [index, where]),
    [places.length - 0.5, at(places, -1) + half],
  ];
  const edge = (index: number): number => interpolate(known, index - 0.5);
  const ticks = isNumeric(variable)
    ? {label: titled(variable.label, variable.input.unit, system), tickFormat: (value: number) => formatNumber(value)}
    : {
        label: variable.label,
        ticks: places,
        tickFormat: (index: number) => inputText(variable.input, at(stops, index), system).slice(0, 16),
      };
  return {place, edge, scale: {...ticks, domain: [edge(0), edge(stops.length)], labelArrow: "none"}};
}

interface MapCell extends SweepPoint {
  readonly row: number;
  readonly column: number;
  readonly fails: boolean;
}

function mapMarks(
  grid: readonly (readonly MapCell[])[],
  x: MapAxis,
  y: MapAxis,
  shown: (cell: MapCell) => number,
): Plot.Markish[] {
  const cells = grid.flat();
  const box = {
    x1: ({column}: MapCell) => x.edge(column),
    x2: ({column}: MapCell) => x.edge(column + 1),
    y1: ({row}: MapCell) => y.edge(row),
    y2: ({row}: MapCell) => y.edge(row + 1),
  };
  const middle = {
    x: (cell: MapCell) => (box.x1(cell) + box.x2(cell)) / 2,
    y: (cell: MapCell) => (box.y1(cell) + box.y2(cell)) / 2,
  };
  const [valid, invalid] = [cells.filter(({value}) => value !== null), cells.filter(({value}) => value === null)];
  const bordering = (up: number, across: number): MapCell[] =>
    cells.filter((cell) => {
      const next = grid[cell.row + up]?.[cell.column + across];
      return next && next.fails !== cell.fails && (cell.fails ? next : cell).value !== null;
    });
  // The colour scale is pale in both themes, so what lies on it is always dark.
  const boundary = {stroke: "#7a0c0c", strokeWidth: 2.2};
  return [
    Plot.rect(valid, {...box, fill: shown, shapeRendering: "crispEdges"}),
    Plot.rect(invalid, {...box, fill: "#cfcfcf", shapeRendering: "crispEdges"}),
    Plot.link(invalid, {...box, stroke: "#8a8a8a", strokeWidth: 0.7}),
    Plot.dot(
      valid.filter(({fails}) => fails),
      {...middle, r: 1.3, fill: boundary.stroke},
    ),
    Plot.link(bordering(0, 1), {...box, x1: box.x2, ...boundary}),
    Plot.link(bordering(1, 0), {...box, y1: box.y2, ...boundary}),
  ];
}

function colourScale(measure: Measure, values: readonly number[], system: UnitSystem): Plot.ScaleOptions {
  const [low = 0, high = 1] = extent(values);
  return {
    type: "linear",
    scheme: "YlGnBu",
    range: [0, 0.68],
    domain: [low, high > low ? high : low + 1],
    label: titled(measure.label, measure.unit, system),
  };
}

export function mapTool(store: Store): Tool {
  const [acrossFields, upFields, limitField] = [variableFields("Across"), variableFields("Up"), amountField("Limit")];
  return studyTool(
    store,
    "Vary two inputs, and see where the design passes.",
    [acrossFields.element, upFields.element],
    async ({study, variables, leading, results}) => {
      const [across, up, {measure}, {system}] = [
        acrossFields.read(variables, leading[0]),
        upFields.read(variables, leading[1]),
        study,
        store.scene,
      ];
      if (across.variable === up.variable) throw new EntryError("Choose two different inputs.");
      const limit = limitField.read(measure.key, measure.unit, measure.limit);
      const [acrossStops, upStops] = [
        stopsOf(across.variable, across.range, INTERVALS),
        stopsOf(up.variable, up.range, INTERVALS),
      ];
      const rows = await map(study, across.variable, acrossStops, up.variable, upStops);
      const fails = ({value, passes}: SweepPoint): boolean =>
        limit === undefined || value === null ? passes === false : value > limit + 1e-9;
      const grid = rows.map((points, row) =>
        points.map((point, column) => ({...point, row, column, fails: fails(point)})),
      );
      const [x, y] = [axisOf(across.variable, acrossStops, system), axisOf(up.variable, upStops, system)];
      const shown = ({value}: SweepPoint): number => shownValue(value ?? 0, measure.unit, system);
      const here = [[x.place(across.variable.value), y.place(up.variable.value)]];
      const color = colourScale(
        measure,
        grid
          .flat()
          .filter(({value}) => value !== null)
          .map(shown),
        system,
      );
      const width = widthOf(results);
      const plot = Plot.plot({
        width,
        height: Math.min(400, 0.9 * width),
        marginLeft: isNumeric(up.variable) ? 50 : 104,
        marginTop: 30,
        marginBottom: 42,
        className: "plot",
        x: {...x.scale, labelAnchor: "center"},
        y: {...y.scale, labelAnchor: "top"},
        color,
        marks: [
          ...mapMarks(grid, x, y, shown),
          Plot.dot(here, {r: 6, fill: "#fff", stroke: "#111", strokeWidth: 2.5, clip: true}),
          Plot.text(here, {
            text: () => "this case",
            dy: -15,
            fill: "#111",
            stroke: "#fff",
            fontWeight: 600,
            clip: true,
          }),
          Plot.frame({stroke: colour("faint")}),
        ],
      });
      for (const labelled of plot.querySelectorAll("[aria-label]")) labelled.removeAttribute("aria-label");
      Object.assign(plot, {
        role: "img",
        ariaLabel: `${measure.label} against ${across.variable.label} and ${up.variable.label}`,
      });
      const meaning =
        limit !== undefined
          ? words`Dots mark values above ${amount(limit, measure.unit)}`
          : "Dots mark cases that fail a check";
      const key =
        limit !== undefined || store.scene.checks.length
          ? words`${meaning}, and the heavy line is the boundary.`
          : "Type a limit to draw its boundary.";
      const figure: Element = html`<figure class="study-figure"><div>${plot}${Plot.legend({color: {...color, tickFormat: (value: number) => formatNumber(value, 3)}, width: Math.min(320, width), marginLeft: 14, marginRight: 14, className: "ramp"})}</div>
        <figcaption>${write(key, system)} ${svgButton(() => figure, "map")}</figcaption></figure>`;
      const reason = grid.flat().find((cell) => cell.reason)?.reason;
      results.replaceChildren(
        figure,
        reason ? paragraph(words`Grey, hatched cases have no answer. For one of them, ${reason}.`) : "",
      );
    },
    [limitField.element],
  );
}
