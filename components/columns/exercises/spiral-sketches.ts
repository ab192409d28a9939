// The givens, sketches and working that the exercises on spiral columns share.
import {SHELL} from "../../../data/columns/practice.js";
import {coreArea, coreStress, transformedStress} from "../../../engine/columns/spiral-rules.js";
import {modularRatioOf} from "../../../engine/concrete/allowable/stresses.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {linspace, polar, type Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {Pen} from "../../drawing/pen.js";
import {given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";

export const D = given("Core diameter", "D", "in", range(16, 24, 2), range(400, 600, 50));
/** The three concretes of the lesson's table. */
export const fc = given("Strength of the concrete", "f'_c", "psi", [2000, 2500, 3000], [14, 17, 20]);

export const modularRatio = (fc: Term): Term => known("Modular ratio", "n", "", modularRatioOf("paulsen", fc.value));
export const concreteWords = (fc: Term): Words => words`$f'_c$ = ${fc}, for which $n$ = ${modularRatio(fc)}`;

export const ring = (radius: number, count: number): Point[] =>
  linspace(0, 360, count)
    .slice(1)
    .map((angle) => polar([0, 0], radius, angle));

export function drawCore(pen: Pen, core: number, count: number): void {
  pen.material("concrete", ring(core / 2 + SHELL, 60));
  pen.circle([0, 0], core / 2, {tone: "steel", width: 1.8});
  if (count) pen.bars(ring(core / 2 - 1, count), 1.1);
}

/** A column in section. Its core is dimensioned unless that is still to be chosen. */
export function sketchCore(canvas: Canvas, D: Term | undefined, said: Words, count = 8): Pen {
  const core = D?.value ?? 20;
  const outer = core / 2 + SHELL;
  const pen = canvas.frame({x: [-outer, outer], y: [-outer, outer], height: 210, margin: [34, 10, 10, 10]});
  drawCore(pen, core, count);
  pen.dimension([-core / 2, outer], [core / 2, outer], D ? words`${D}` : "$D$ = ?", 10);
  pen.label([0, 0], said, {tone: "steel"});
  return pen;
}

export const writeArea = (paper: Paper, diameter: Term): Term =>
  paper.step(named("Core area", "A", "in²"), coreArea.expr({diameter}));

export const writeCoreStress = (paper: Paper, p: Term, fc: Term): Term =>
  paper.step(named("Allowable stress in the core", "f_c", "psi"), coreStress.expr({p, fc}));

export function writeSafeLoad(
  paper: Paper,
  {p, n, concrete, A}: Record<"p" | "n" | "concrete" | "A", Term>,
): Record<"fa" | "P", Term> {
  const fa = paper.step(named("Safe load over core area", "f_a", "psi"), transformedStress.expr({p, n, concrete}));
  return {fa, P: paper.step(named("Safe load", "P", "lb"), formula`${fa} * ${A}`)};
}
