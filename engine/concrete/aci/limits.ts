// Least steel, greatest spacing and the width of a flange. Inches and psi.
// Each rule gives an expression for a step; a plain number is its `value`.
import {editions, MINIMUM_STEEL_YIELD, slabSteelRatios, type EditionName} from "../../../data/strength/editions.js";
import {rootFactor} from "../../core/constants.js";
import {measured, valueIn, type Expression, type Operand} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {amount} from "../../core/words.js";
import {STRIP} from "../bar-measures.js";
import {gradeYield, type WithSeries} from "../bar-series.js";
import {aciLimit, aciRoot} from "./constants.js";
import {aciPlacement, crackControlSpacing} from "./placement.js";

type Case<Name extends string> = WithSeries & {readonly edition: EditionName} & Readonly<Record<Name, Operand>>;

const [LEAST_ROOT, LEAST_STRESS] = [aciRoot(3, "0.25"), aciLimit(200, "psi", "1.4 MPa")];
const WIDEST = aciLimit(aciPlacement.slabSpacing.greatest, "in", "450 mm");

const inches = (operand: Operand): Operand => measured(operand, "in");

/** In². Give `tensionFlange`, its width, only for a statically determinate T whose flange is in tension. */
export function leastBeamSteel(beam: Case<"fc" | "fy" | "width" | "depth"> & {tensionFlange?: Operand}): Expression {
  const {edition, tensionFlange} = beam;
  const [fc, fy, width, depth] = [
    measured(beam.fc, "psi"),
    measured(beam.fy, "psi"),
    inches(beam.width),
    inches(beam.depth),
  ];
  const stress = formula`max(${LEAST_ROOT} * root(${fc}), ${LEAST_STRESS})`;
  const isCapped = edition === "318-19" && valueIn(fy, "psi") > MINIMUM_STEEL_YIELD;
  const yielding = isCapped ? aciLimit(MINIMUM_STEEL_YIELD, "psi", "550 MPa") : fy;
  if (tensionFlange === undefined) return formula`${stress} * ${width} * ${depth} / ${yielding}`.in("in²");
  const flange = inches(tensionFlange);
  if (edition !== "318-99") return formula`${stress} * min(2 * ${width}, ${flange}) * ${depth} / ${yielding}`.in("in²");
  const push = formula`min(${rootFactor(6)} * root(${fc}) * ${width}, ${stress} * ${flange})`;
  return formula`${push} * ${depth} / ${yielding}`.in("in²");
}

/** Over the gross section. */
export function leastSlabRatio({edition, fy, barSeries}: Case<"fy">): Operand {
  const {lowGrade, grade60, least} = slabSteelRatios;
  const [given, grade] = [valueIn(fy, "psi"), gradeYield(barSeries, 60_000)];
  if (!editions[edition].slabMinimumByGrade || given === grade) return grade60;
  return given < grade
    ? lowGrade
    : formula`max(${grade60} * ${amount(grade, "psi")} / ${measured(fy, "psi")}, ${least})`;
}

/** In²/ft. The same amount serves as the least main steel and as shrinkage and temperature steel. */
export function leastSlabSteel(slab: Case<"fy" | "thickness">): Expression {
  return formula`${leastSlabRatio(slab)} * ${STRIP} * ${inches(slab.thickness)}`.in("in²/ft");
}

/** Of the main bars of a one-way slab, centre to centre. With `clearCover`, crack control is counted too. */
export function greatestSlabSpacing(slab: Case<"fy" | "thickness"> & {clearCover?: Operand}): Expression {
  const {edition, fy, clearCover} = slab;
  const byThickness = formula`${aciPlacement.slabSpacing.thicknesses} * ${inches(slab.thickness)}`;
  if (clearCover === undefined) return formula`min(${byThickness}, ${WIDEST})`.in("in");
  return formula`min(${byThickness}, ${WIDEST}, ${crackControlSpacing({edition, fy, clearCover})})`.in("in");
}

export function greatestTemperatureSpacing({thickness}: {thickness: Operand}): Expression {
  return formula`min(5 * ${inches(thickness)}, ${WIDEST})`.in("in");
}

/**
 * The width of slab that acts with a web, which has slab on both sides ("tee") or on one ("ell").
 * `spacing` is from web to web, centre to centre. A bare `span` is in inches, and the later editions mean the clear span.
 */
export function effectiveFlangeWidth(
  beam: Case<"width" | "flangeThickness" | "spacing" | "span"> & {shape: "tee" | "ell"},
): Expression {
  const [width, slab, spacing, span] = [
    inches(beam.width),
    inches(beam.flangeThickness),
    inches(beam.spacing),
    inches(beam.span),
  ];
  const halfGap = formula`(${spacing} - ${width}) / 2`;
  if (beam.shape === "ell") return formula`${width} + min(6 * ${slab}, ${halfGap}, ${span} / 12)`.in("in");
  if (beam.edition !== "318-99") return formula`${width} + 2 * min(8 * ${slab}, ${halfGap}, ${span} / 8)`.in("in");
  const limit = formula`min(${span} / 4, ${width} + 16 * ${slab}, ${spacing})`.in("in");
  return limit.value < valueIn(width, "in") ? formula`max(${width}, ${limit})`.in("in") : limit;
}

/** The thickness, in inches, that needs no check of deflection. A bare `span` is in feet. */
export function leastThickness(member: WithSeries & Record<"span" | "slenderness" | "fy", Operand>): Expression {
  const [plain, fy] = [formula`${measured(member.span, "ft")} / ${member.slenderness}`, measured(member.fy, "psi")];
  if (valueIn(fy, "psi") === gradeYield(member.barSeries, 60_000)) return plain.in("in");
  return formula`${plain} * (0.4 + ${fy} / ${aciLimit(100_000, "psi", "700 MPa")})`.in("in");
}
