// One entry of Paulsen's T-beam and joist tables, as steps.
import {balancedAxis} from "../concrete/allowable/balanced.js";
import type {Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import type {StressTerms} from "./design-steps.js";
import {flangeForce, flangeForceDepth} from "./rules.js";

export const flangeOutputs = {
  flangeMoment: {label: "Moment for a unit width of flange", symbol: "M_f", unit: "lb·ft/ft"},
  flangeSteel: {label: "Steel for a unit width of flange", symbol: "A_{sf}", unit: "in²/ft"},
} as const;

export function writeFlangeStrip(
  sheet: Sheet,
  stresses: StressTerms & {k?: Term},
  d: Term,
  thickness: Term,
): Record<keyof typeof flangeOutputs, Term> {
  const x = sheet.step(
    {label: "Balanced neutral axis", symbol: "x_b", unit: "in"},
    formula`${stresses.k ?? balancedAxis.expr(stresses)} * ${d}`,
  );
  const inFlange = x.value <= thickness.value;
  const t = inFlange ? x : thickness;
  const C = sheet.step(
    {label: "Push in a unit width of flange", symbol: "C", unit: "lb/ft"},
    flangeForce.expr({...stresses, t, x}),
    {
      note: inFlange ? "The axis lies in the flange, so only the depth down to it is compressed." : undefined,
    },
  );
  const z = sheet.step({label: "Depth at which it acts", symbol: "z", unit: "in"}, flangeForceDepth.expr({t, x}));
  return {
    flangeMoment: sheet.step(flangeOutputs.flangeMoment, formula`${C} * (${d} - ${z})`),
    flangeSteel: sheet.step(flangeOutputs.flangeSteel, formula`${C} / ${stresses.steel}`),
  };
}
