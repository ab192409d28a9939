// Charts, drawn with Plot from data in US units.
import * as Plot from "npm:@observablehq/plot";
import {extent, nice} from "npm:d3-array";
import {html, svg} from "npm:htl";
import type {Calculator} from "../../engine/core/calculator.js";
import {formatNumber} from "../../engine/core/format.js";
import type {Inputs} from "../../engine/core/inputs.js";
import type {Point} from "../../engine/core/numeric.js";
import {shownUnit, shownValue, type Unit, type UnitSystem} from "../../engine/core/units.js";
import {write, type Words} from "../../engine/core/words.js";
import {part} from "../core/live.js";
import {plainText, setRichText, setSvgText} from "../core/rich-text.js";
import type {Captioned, NoSettings, Scene} from "../core/store.js";
import {colour, DASHES, type Dash, type Tone} from "../drawing/tones.js";
import {clearCorner, LABEL_OFFSET} from "./clear-corner.js";
import {morphChildren} from "./morph.js";

export interface Axis {
  readonly label: Words;
  readonly unit: Unit;
  /** Fitted to the data, and to zero, otherwise. Lines are clipped to it. */
  readonly domain?: readonly [number, number];
  readonly log?: boolean;
  readonly reverse?: boolean;
}

export interface Series {
  /** A null breaks the line. */
  readonly points: readonly (Point | null)[];
  /** Names the line in the legend. Lines that share a legend differ in dash or weight as well as colour. */
  readonly label?: Words;
  /** Names the line at its last visible point, as for a family of curves. */
  readonly tag?: Words;
  readonly tone?: Tone;
  readonly dash?: Dash;
  readonly thin?: boolean;
  /** Tints the area between the line and one axis. */
  readonly fillTo?: "x" | "y";
}

export interface ChartData {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** The current case. */
  readonly current?: {readonly at: Point; readonly label?: Words};
  /** Limits, as lines right across the chart. */
  readonly rules?: readonly {readonly x?: number; readonly y?: number; readonly label?: Words; readonly tone?: Tone}[];
  /**
   * Any other Plot marks, drawn beneath the lines. `shown` converts a point to the reader's units.
   * Plot is handed over, since a lesson that imports it waits for it.
   */
  marks?(shown: (point: Point) => [number, number], plot: typeof Plot): Plot.Markish[];
  readonly height?: number;
}

export interface Chart<C extends Calculator = Calculator, S extends Inputs = NoSettings> extends Captioned<
  Scene<C, S>
> {
  data(scene: Scene<C, S>): ChartData;
}

type Scale = Plot.ScaleOptions & {domain: [number, number]};
/** Pixels: about the width of one. */
const LETTER = 6;
const HALO = {stroke: "var(--paper)", strokeWidth: 4};

function scaleOf({unit, domain, log, reverse}: Axis, values: readonly number[], system: UnitSystem): Scale {
  const [low = 0, high = 1] = extent(
    (domain ?? (log ? values : [0, ...values])).map((value) => shownValue(value, unit, system)),
  );
  return {
    type: log ? "log" : "linear",
    reverse,
    domain: domain || log ? [low, high] : nice(low, high > low ? high : low + 1, 6),
  };
}

function dataMarks(
  {x, y, series, current, rules = [], marks}: ChartData,
  scales: Record<"x" | "y", Scale>,
  system: UnitSystem,
  size: Point,
): Plot.Markish[] {
  const shown = (point: Point | null): [number, number] =>
    point ? [shownValue(point[0], x.unit, system), shownValue(point[1], y.unit, system)] : [NaN, NaN];
  const share = (value: number, {domain: [low, high], type, reverse}: Scale): number => {
    const along = type === "log" ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    return reverse ? 1 - along : along;
  };
  const inside = ([px, py]: Point): boolean =>
    [share(px, scales.x), share(py, scales.y)].every((along) => along > -1e-9 && along < 1 + 1e-9);
  const writing =
    (label: Words): (() => string) =>
    () =>
      write(label, system);
  const found: Plot.Markish[] = marks?.(shown, Plot) ?? [];
  const drawn: Point[][] = [];
  for (const {points, tone = "ink", dash = "solid", thin, fillTo, tag} of series) {
    const line = points.map(shown);
    drawn.push(line);
    const tint = {fill: colour(tone), fillOpacity: 0.13, clip: true};
    if (fillTo)
      found.push(
        fillTo === "x"
          ? Plot.areaY(line, {...tint, x: "0", y1: 0, y2: "1"})
          : Plot.areaX(line, {...tint, y: "1", x1: 0, x2: "0"}),
      );
    found.push(
      Plot.line(line, {stroke: colour(tone), strokeWidth: thin ? 1.1 : 2.2, strokeDasharray: DASHES[dash], clip: true}),
    );
    const end = line.findLast(inside);
    if (!tag || !end) continue;
    const place = share(end[0], scales.x) > 0.97 ? {dx: 4, textAnchor: "start" as const} : {dy: -8};
    found.push(Plot.text([end], {text: writing(tag), fill: colour(tone), ...place, ...HALO}));
  }
  for (const rule of rules) {
    const [px, py] = shown([rule.x ?? 0, rule.y ?? 0]);
    const along = rule.x === undefined ? share(py, scales.y) : share(px, scales.x);
    if (!(along >= 0 && along <= 1)) continue;
    drawn.push(
      rule.x === undefined ? scales.x.domain.map((end) => [end, py]) : scales.y.domain.map((end) => [px, end]),
    );
    const [stroke, text] = [
      {stroke: colour(rule.tone ?? "muted"), strokeDasharray: DASHES.dashed},
      {text: writing(rule.label ?? ""), fill: colour(rule.tone ?? "muted"), ...HALO},
    ];
    if (rule.x === undefined)
      found.push(Plot.ruleY([py], stroke), Plot.text([py], {...text, y: py, frameAnchor: "left", dx: 6, dy: -8}));
    else
      found.push(
        Plot.ruleX([px], stroke),
        Plot.text([px], {
          ...text,
          x: px,
          frameAnchor: "top",
          dy: 4,
          ...(along > 0.6 ? {dx: -5, textAnchor: "end"} : {dx: 5, textAnchor: "start"}),
        }),
      );
  }
  const point = current && shown(current.at);
  if (point && inside(point)) {
    const pixel = ([px, py]: Point): Point => [size[0] * share(px, scales.x), size[1] * (1 - share(py, scales.y))];
    const label = writing(current.label ?? "this case");
    const lines = drawn.map((line) => line.map(pixel));
    const [dx, dy] = clearCorner(pixel(point), LETTER * plainText(label()).length, lines, size);
    found.push(
      Plot.dot([point], {r: 5.5, fill: colour("accent"), stroke: "var(--paper)", strokeWidth: 2}),
      Plot.text([point], {
        text: label,
        fill: colour("accent"),
        fontWeight: 600,
        dx: dx * LABEL_OFFSET[0],
        dy: dy * LABEL_OFFSET[1],
        textAnchor: dx < 0 ? "end" : "start",
        ...HALO,
      }),
    );
  }
  return found;
}

function legendItems(series: readonly Series[], system: UnitSystem): Element[] {
  return series.flatMap(({label, tone = "ink", dash = "solid", thin}) => {
    if (!label) return [];
    const words = html`<span></span>`;
    setRichText(words, write(label, system));
    return html`<span><svg width="26" height="8" aria-hidden="true"><path d="M0 4h26" stroke=${colour(tone)} stroke-width=${thin ? 1.1 : 2.2} stroke-dasharray=${DASHES[dash]} /></svg>${words}</span>`;
  });
}

function finish(plot: Element): void {
  // Plot labels its groups, which have no role to carry a label.
  for (const group of plot.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  for (const text of plot.querySelectorAll("text"))
    if (text.textContent.includes("$")) setSvgText(text, text.textContent);
}

const marksOf = (plot: Element): Element[] => [...plot.querySelectorAll(":scope > :not(style)")];

/** Plot names its clips afresh each time, and a new name restyles all that they clip. */
function nameClips(plot: Element, prefix: string): void {
  for (const [index, clip] of plot.querySelectorAll("clipPath").entries()) {
    const clipped = plot.querySelectorAll(`[clip-path="url(#${clip.id})"]`);
    clip.id = prefix + index;
    for (const group of clipped) group.setAttribute("clip-path", `url(#${clip.id})`);
  }
}

let chartCount = 0;

export type ChartPainter = (data: ChartData, width: number, system: UnitSystem, description: string) => void;

/** How far the end of an axis may lag behind a moving slider, as shares of its length: falling short, and to spare. */
const [SHORT, SPARE] = [0.15, 0.35];

function isNear({domain: [low, high]}: Scale, {domain: [from, to]}: Scale): boolean {
  return [from - low, high - to].every((spare) => spare >= -SHORT * (high - low) && spare <= SPARE * (high - low));
}

/**
 * Returns a function that draws into `holder`. Axes cost most of a chart, so they are kept until they change.
 * With `holdsAxes`, a slight change waits until the slider pauses, which also keeps the curves steady to the eye.
 */
export function chartPainter(holder: Element, {holdsAxes = false} = {}): ChartPainter {
  const [legend, axes, layer] = [html`<div class="legend"></div>`, svg`<g>`, svg`<g>`];
  const picture = svg`<svg role="img">`;
  const clipPrefix = `chart-${++chartCount}-clip-`;
  let [shownAxes, shownLegend] = ["", ""];
  let held: {scales: Record<"x" | "y", Scale>; setting: string} | undefined;
  const refit = part();
  const paint: ChartPainter = (data, width, system, description) => {
    const points = [...data.series.flatMap(({points}) => points), data.current?.at].filter((point) => !!point);
    const along = (axis: 0 | 1): number[] => points.map((point) => point[axis]);
    const limits = data.rules?.flatMap(({y}) => y ?? []) ?? [];
    const wanted = {x: scaleOf(data.x, along(0), system), y: scaleOf(data.y, [...along(1), ...limits], system)};
    const setting = JSON.stringify([width, system, data.x.label, data.y.label]);
    const old =
      held?.setting === setting && isNear(held.scales.x, wanted.x) && isNear(held.scales.y, wanted.y)
        ? held.scales
        : undefined;
    const scales = old ?? wanted;
    if (holdsAxes) held = {scales, setting};
    draw(data, scales, width, system, description);
    if (JSON.stringify(scales) === JSON.stringify(wanted)) return refit.forget();
    refit.later(() => {
      held = undefined;
      paint(data, width, system, description);
    });
  };
  const draw = (
    data: ChartData,
    scales: Record<"x" | "y", Scale>,
    width: number,
    system: UnitSystem,
    description: string,
  ): void => {
    const longestTag = Math.max(0, ...data.series.map(({tag = ""}) => plainText(write(tag, system)).length));
    const frame = {
      width,
      height: data.height ?? (width < 480 ? 270 : 320),
      marginLeft: 54,
      marginRight: 16 + LETTER * longestTag,
      marginTop: 34,
      marginBottom: 46,
    };
    const title = ({label, unit}: Axis): string => write(label, system) + (unit ? ` (${shownUnit(unit, system)})` : "");
    const axis = (name: "x" | "y"): Plot.ScaleOptions => ({
      ...scales[name],
      label: title(data[name]),
      labelArrow: "none",
      grid: true,
      tickSize: 3,
      tickFormat: data[name].log ? "~g" : (value: number) => formatNumber(value),
    });

    if (shownAxes !== (shownAxes = JSON.stringify([frame, scales, title(data.x), title(data.y)]))) {
      const marks = [Plot.frame({stroke: colour("faint")})];
      const framed = Plot.plot({
        ...frame,
        x: {...axis("x"), labelAnchor: "center", labelOffset: 39},
        y: {...axis("y"), labelAnchor: "top"},
        marks,
        className: "plot",
      });
      finish(framed);
      morphChildren(axes, marksOf(framed));
      for (const {name, value} of framed.attributes) picture.setAttribute(name, value);
      // The first style sheet stays, since the browser weighs all its rules again whenever one comes or goes.
      if (!picture.firstChild) picture.append(...framed.querySelectorAll("style"), axes, layer);
      if (picture.parentNode !== holder) holder.replaceChildren(picture, legend);
    }
    const drawn = Plot.plot({
      ...frame,
      x: {...scales.x, axis: null},
      y: {...scales.y, axis: null},
      marks: dataMarks(data, scales, system, [
        width - frame.marginLeft - frame.marginRight,
        frame.height - frame.marginTop - frame.marginBottom,
      ]),
    });
    finish(drawn);
    nameClips(drawn, clipPrefix);
    morphChildren(layer, marksOf(drawn));
    picture.setAttribute("aria-label", plainText(description));
    const key = JSON.stringify([system, data.series.map(({label, tone, dash}) => label && [label, tone, dash])]);
    if (shownLegend !== (shownLegend = key)) legend.replaceChildren(...legendItems(data.series, system));
  };
  return paint;
}
