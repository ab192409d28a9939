// Shear, moment and deflection, drawn beneath a beam and in line with it.
import type {SolvedBeam} from "../../engine/beams/beam.js";
import {localExtremes, trace, valueAt, type Diagram} from "../../engine/beams/diagram.js";
import {tidy} from "../../engine/core/format.js";
import {choice} from "../../engine/core/inputs.js";
import type {Point} from "../../engine/core/numeric.js";
import {amount, write, type Words} from "../../engine/core/words.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Pen} from "../drawing/pen.js";
import {SIDE_MARGIN, within} from "./beam-drawing.js";

export const BEAM_EFFECTS = {
  shear: {label: "Shear", unit: "kip"},
  moment: {label: "Moment", unit: "kip·ft"},
  deflection: {label: "Deflection", unit: "in"},
} as const;
const SYMBOLS = {shear: "V", moment: "M", deflection: "Δ"} as const;
export type BeamEffect = keyof typeof BEAM_EFFECTS;

export const momentSideSetting = {
  momentSide: choice({
    label: "Draw moment on the side in",
    options: {compression: "Compression", tension: "Tension"},
    default: "compression",
  }),
};
export type MomentSide = (typeof momentSideSetting)["momentSide"]["default"];

export function signsInWords(side: MomentSide = "compression"): string {
  return `Shear is positive when the net force to the left of the section is upward. Sagging moment is positive, and is drawn ${side === "tension" ? "below the line, on the side in tension" : "above the line, on the side in compression"}.`;
}

export const isDrawnDownward = (effect: BeamEffect, side: MomentSide): boolean =>
  effect === "deflection" || (effect === "moment" && side === "tension");

/** On each side of the axis. */
const MOST_PEAKS = 4;

/** The peaks and troughs worth a label, largest first: none that is tiny, and no two that would collide. */
function peaksOf(diagram: Diagram, effect: BeamEffect, spacing: number): Point[] {
  const points = localExtremes(diagram, effect);
  const size = Math.max(...points.map(([, value]) => Math.abs(value)));
  const peaks = points.filter(([, value], index) => {
    const beside = [points[index - 1], points[index + 1]].map((point) => Math.sign(value) * (point?.[1] ?? 0));
    return Math.abs(value) > 0.02 * size && beside.every((other) => other <= Math.abs(value));
  });
  const kept: Point[] = [];
  for (const [x, value] of peaks.sort((a, b) => tidy(Math.abs(b[1]), 9) - tidy(Math.abs(a[1]), 9))) {
    const alike = kept.filter((other) => other[1] * value > 0);
    if (alike.length < MOST_PEAKS && alike.every((other) => Math.abs(other[0] - x) >= spacing)) kept.push([x, value]);
  }
  return kept;
}

export interface DiagramOptions {
  readonly height?: number;
  readonly momentSide?: MomentSide;
  /** Where to mark the section, in feet. */
  readonly section?: number;
}

export function drawDiagram(
  canvas: Canvas,
  {length, diagram}: SolvedBeam,
  effect: BeamEffect,
  options: DiagramOptions = {},
): Pen {
  const {height = canvas.small ? 100 : canvas.narrow ? 112 : 128, momentSide = "compression", section} = options;
  const {label, unit} = BEAM_EFFECTS[effect];
  const way = isDrawnDownward(effect, momentSide) ? -1 : 1;
  const points = trace(diagram, effect, 70).map(([x, value]): Point => [x, way * value]);
  const pen = canvas.frame({
    x: [0, length],
    y: [0, ...points.map(([, y]) => y)],
    height,
    stretch: true,
    margin: [20, SIDE_MARGIN, 20, SIDE_MARGIN],
  });
  const {left, top, bottom} = pen.bounds;
  pen.label(pen.shift([left, (top + bottom) / 2], 8, 0), label, {upright: true, tone: effect, bold: true, small: true});
  if (effect === "deflection") pen.line(points, {tone: effect, width: 2.2});
  else pen.area([[0, 0], ...points, [length, 0]], {tone: effect, width: 1.8});
  pen.line(
    [
      [0, 0],
      [length, 0],
    ],
    {width: 1, dash: effect === "deflection" ? "dashed" : "solid"},
  );

  const inWords = (value: number): Words => amount(value, unit, effect === "deflection" ? 3 : 4);
  const peaks = peaksOf(diagram, effect, pen.pixels(80));
  const values = peaks.map(([, value]) => value);
  const symbolsOf = (value: number): string => {
    if (effect !== "moment") return value === values[0] ? `$${SYMBOLS[effect]}_{max}$` : "";
    if (value > 0) return value === Math.max(...values) ? "$M_{max}$ $x_m$" : "";
    return value === Math.min(...values) ? "$M_{min}$" : "";
  };
  for (const [x, value] of peaks) {
    const level = way * value > 0 ? "above" : "below";
    const side =
      x < pen.pixels(25)
        ? (`${level}-right` as const)
        : x > length - pen.pixels(25)
          ? (`${level}-left` as const)
          : level;
    pen.standsFor(symbolsOf(value), () => pen.dot([x, way * value], effect, 2.5));
    pen.label([x, way * value], inWords(value), {
      side,
      tone: effect,
      small: canvas.narrow,
    });
  }
  if (section !== undefined) {
    pen.line([pen.shift([section, top], 0, -18), pen.shift([section, bottom], 0, 18)], {
      tone: "accent",
      width: 1,
      dash: "dotted",
    });
    const value = valueAt(diagram, effect, section);
    pen.standsFor(`$${SYMBOLS[effect]}$ $k$`, () => pen.dot([section, way * value], "accent", 3.5));
    // Across the axis from the curve, and to the left if the curve soon crosses over on the right.
    const reach = pen.pixels(70);
    const isClear = (toward: number): boolean =>
      [0.3, 0.6, 1].every(
        (share) => value * valueAt(diagram, effect, within(section + toward * share * reach, 0, length)) >= 0,
      );
    const isLeft = section > 0.8 * length || (section > reach && !isClear(1) && isClear(-1));
    const side = `${way * value > 0 ? "below" : "above"}-${isLeft ? "left" : "right"}` as const;
    if (
      !peaks.some(
        ([x, peak]) => Math.abs(x - section) < pen.pixels(20) && write(inWords(peak)) === write(inWords(value)),
      )
    )
      pen.label([section, 0], inWords(value), {side, tone: "accent", small: true});
  }
  return pen;
}

/** Drags the section along a diagram's axis, in hundredths of the length. */
export function sectionHandle(pen: Pen, length: number, k: number, change: (k: number) => void): void {
  pen.handle({
    at: [k * length, 0],
    label: "Section",
    axis: "x",
    step: length / 100,
    unit: "",
    move: ([x]) => change(within(Math.round((100 * x) / length) / 100, 0, 1)),
  });
}
