// Least steel, greatest spacing and the width of a flange. Inches and psi.
// Each rule gives an expression for a step; a plain number is its `value`.
import {editions, MINIMUM_STEEL_YIELD, slabSteelRatios, type EditionName} from "../../../data/strength/editions.js";
import {expr, valueOf, type Expression, type Operand} from "../../core/expression.js";
import {aciPlacement, crackControlSpacing} from "./placement.js";

type Case<Name extends string> = {readonly edition: EditionName} & Readonly<Record<Name, Operand>>;

/** In². Give `tensionFlange`, its width, only for a statically determinate T whose flange is in tension. */
export function leastBeamSteel({
  edition,
  fc,
  fy,
  width,
  depth,
  tensionFlange,
}: Case<"fc" | "fy" | "width" | "depth"> & {tensionFlange?: Operand}): Expression {
  const stress = expr`max(3 * sqrt(${fc}), 200)`;
  const yielding = edition === "318-19" && valueOf(fy) > MINIMUM_STEEL_YIELD ? MINIMUM_STEEL_YIELD : fy;
  if (tensionFlange === undefined) return expr`${stress} * ${width} * ${depth} / ${yielding}`;
  if (edition !== "318-99") return expr`${stress} * min(2 * ${width}, ${tensionFlange}) * ${depth} / ${yielding}`;
  return expr`min(6 * sqrt(${fc}) * ${width}, ${stress} * ${tensionFlange}) * ${depth} / ${yielding}`;
}

/** In² in a foot of slab. The same amount serves as the least main steel and as shrinkage and temperature steel. */
export function leastSlabSteel({edition, fy, thickness}: Case<"fy" | "thickness">): Expression {
  const {lowGrade, grade60, least} = slabSteelRatios;
  const ratio =
    !editions[edition].slabMinimumByGrade || valueOf(fy) === 60_000
      ? grade60
      : valueOf(fy) < 60_000
        ? lowGrade
        : expr`max(${grade60} * 60000 / ${fy}, ${least})`;
  return expr`${ratio} * 12 * ${thickness}`;
}

/** Of the main bars of a one-way slab, centre to centre. With `clearCover`, crack control is counted too. */
export function greatestSlabSpacing({
  edition,
  fy,
  thickness,
  clearCover,
}: Case<"fy" | "thickness"> & {clearCover?: Operand}): Expression {
  const {thicknesses, greatest} = aciPlacement.slabSpacing;
  if (clearCover === undefined) return expr`min(${thicknesses} * ${thickness}, ${greatest})`;
  return expr`min(${thicknesses} * ${thickness}, ${greatest}, ${crackControlSpacing({edition, fy, clearCover})})`;
}

export function greatestTemperatureSpacing({thickness}: {thickness: Operand}): Expression {
  return expr`min(5 * ${thickness}, 18)`;
}

/**
 * The width of slab that acts with a web, which has slab on both sides ("tee") or on one ("ell").
 * `spacing` is from web to web, centre to centre. `span` is in inches, and the later editions mean the clear span.
 */
export function effectiveFlangeWidth({
  edition,
  shape,
  width,
  flangeThickness,
  spacing,
  span,
}: Case<"width" | "flangeThickness" | "spacing" | "span"> & {shape: "tee" | "ell"}): Expression {
  const halfGap = expr`(${spacing} - ${width}) / 2`;
  if (shape === "ell") return expr`${width} + min(6 * ${flangeThickness}, ${halfGap}, ${span} / 12)`;
  if (edition !== "318-99") return expr`${width} + 2 * min(8 * ${flangeThickness}, ${halfGap}, ${span} / 8)`;
  const limit = expr`min(${span} / 4, ${width} + 16 * ${flangeThickness}, ${spacing})`;
  return limit.value < valueOf(width) ? expr`max(${width}, ${limit})` : limit;
}

/** The thickness, in inches, that needs no check of deflection. `span` is in feet. */
export function leastThickness({span, slenderness, fy}: Record<"span" | "slenderness" | "fy", Operand>): Expression {
  const plain = expr`12 * ${span} / ${slenderness}`;
  return valueOf(fy) === 60_000 ? plain : expr`${plain} * (0.4 + ${fy} / 100000)`;
}
