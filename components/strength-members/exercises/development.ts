// The working for a straight bar's development length, with no credit for stirrups.
import type {MainBar} from "../../../data/strength-members/detailing.js";
import {barNumber} from "../../../engine/concrete/aci/bar.js";
import {rootFactor} from "../../../engine/core/constants.js";
import {named, type Operand, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Paper} from "../../tools/practice/paper.js";

const STRAIGHT = rootFactor(3 / 40, undefined, -1);

export const writeConfinement = (paper: Paper, cb: Operand, db: Term): Term =>
  paper.step(named("Confinement", "C"), formula`min(${cb} / ${db}, 2.5)`);

export const thinnestWall = (cover: Operand, spacing: Operand, db: Term): Operand =>
  formula`min(${cover} + ${db} / 2, ${spacing} / 2)`;

export const writeTopBar = (paper: Paper): Term =>
  paper.step(named("Casting position", "\\psi_t"), 1.3, {note: "A top bar."});

export function writeFullLength(
  paper: Paper,
  bar: MainBar,
  {fy, fc, C, db, position}: Record<"fy" | "fc" | "C" | "db", Term> & {position?: Term},
): Term {
  const isSmall = barNumber(bar) <= 6;
  const size = paper.step(named("Bar size", "\\psi_s"), isSmall ? 0.8 : 1, {
    note: isSmall ? "A small bar." : "Not a small bar.",
  });
  const factors = position ? formula`${position} * ${size} / ${C}` : formula`${size} / ${C}`;
  return paper.step(
    named("Length to reach yield", "\\ell_0", "in"),
    formula`${STRAIGHT} * (${fy} / root(${fc})) * (${factors}) * ${db}`,
  );
}
