// The givens, fields and sketches that the exercises on concrete share.
import {bars, type BarName} from "../../data/concrete/bars.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {teeBands} from "../../engine/concrete/section.js";
import type {Term} from "../../engine/core/expression.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {Canvas, Frame} from "../drawing/canvas.js";
import type {Pen} from "../drawing/pen.js";
import {among, given} from "../tools/practice/exercise.js";
import type {Field} from "../tools/practice/parts/design.js";
import {drawSection} from "./section.js";

export const concreteStrength = given("Strength of the concrete", "f'_c", "psi", [3000, 3500, 4000], [20, 25, 28]);
export const yieldStrength = given("Yield strength of the bars", "f_y", "psi", [60_000], [420]);

/** Each bar is offered with its area, so that the reader needs no table. */
export const barField = <Name extends BarName>(names: readonly Name[], label = "Bar"): Field<Name> =>
  among(label, names, (name) => words`${barWords(bars[name])} (${amount(bars[name].area, "in²", 3)})`);

export interface SectionSketch {
  readonly b: Term;
  /** One of these at least. Only those given are dimensioned. */
  readonly d?: Term;
  readonly h?: Term;
  readonly flange?: {readonly width: Term; readonly thickness: Term};
  /** Stands by the bars: their size, their area, or a question mark. */
  readonly steel?: Words;
  readonly count?: number;
}

/** A beam's section with its dimensions, from an origin at the middle of its top face. */
export function sketchSection(canvas: Canvas, {b, d, h, flange, steel, count = 3}: SectionSketch): Pen {
  const USUAL_COVER = 2.5;
  const thickness = h?.value ?? (d?.value ?? 0) + USUAL_COVER;
  const depth = d?.value ?? thickness - USUAL_COVER;
  const [web, half] = [b.value / 2, (flange?.width.value ?? b.value) / 2];
  const pen = canvas.frame({x: [-half, half], y: [-thickness, 0], height: 200, margin: [flange ? 34 : 10, 64, 34, 64]});
  drawSection(
    pen,
    teeBands({width: b.value, thickness, flangeWidth: flange?.width.value, flangeThickness: flange?.thickness.value}),
  );
  pen.dimension([-web, -thickness], [web, -thickness], words`${b}`, -12);
  if (d) pen.dimension([-half, -depth], [-half, 0], words`$d$ = ${d}`, 12);
  if (h) pen.dimension([-half, -thickness], [-half, 0], words`${h}`, d ? 40 : 12);
  if (flange) {
    pen.dimension([-half, 0], [half, 0], words`${flange.width}`, 12);
    pen.dimension([half, -flange.thickness.value], [half, 0], words`${flange.thickness}`, -10);
  }
  if (steel === undefined) return pen;
  pen.dots(
    Array.from({length: count}, (_, index) => [web * ((2 * index + 1) / count - 1) * 0.9, -depth]),
    "steel",
    3.5,
  );
  pen.label([web, -depth], steel, {side: "right", tone: "steel"});
  return pen;
}

/** A simple span under a uniform load, along y = 0 from x = 0. It is not to scale in depth. */
export function sketchSpan(canvas: Canvas, span: Term, load: Words, frame: Partial<Frame> = {}): Pen {
  const L = span.value;
  const pen = canvas.frame({x: [0, L], y: [-0.5, 1], height: 120, margin: [22, 20, 48, 20], stretch: true, ...frame});
  pen.material("concrete", [
    [0, -0.5],
    [L, -0.5],
    [L, 0],
    [0, 0],
  ]);
  pen.pressure(
    [0, L].map((x) => [
      [x, 0],
      [x, 0.8],
    ]),
  );
  pen.label([L / 2, 0.8], load, {side: "above", tone: "load"});
  pen.support([0, -0.5], "pin");
  pen.support([L, -0.5], "roller");
  pen.dimension(pen.shift([0, -0.5], 0, -24), pen.shift([L, -0.5], 0, -24), words`${span}`, -6);
  return pen;
}
