// The tension steel that a moment needs at φ = 0.90, as steps: by trial, and exactly.
import {BLOCK_STRESS, editions} from "../../data/strength/editions.js";
import {citing} from "../concrete/aci/clauses.js";
import {known, named, ruleIn, valueIn, type Notation, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {number, type NumberInput} from "../core/inputs.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import type {Outline} from "./design.js";
import {WHOLE, type Measures} from "./inputs.js";
import {bandTerms, materialTerms} from "./strength-steps.js";

export const fullPhi = ({edition}: Pick<Outline, "edition">): Term =>
  known("Strength reduction factor", "\\phi", "", editions[edition].phi.flexure);

export const depthTerm = ({depth}: Pick<Outline, "depth">): Term =>
  known("Depth to the tension steel", "d", "in", depth);

export function armGuessInput(usual: number): NumberInput {
  const notation = named("First guess at the lever arm, over d", "j");
  const help = "It changes the trials, and not the answer.";
  return number({...notation, default: usual, slider: [0.6, 1, 0.01], min: 0.5, max: 1, group: "Trials", help});
}

export interface Trial {
  readonly steel: number;
  readonly blockDepth: number;
}

/** The slides stop when two trials agree this closely. */
const AGREEMENT = 0.02;

/** Writes the section "trials", for a rectangle. `j` is the first guess at the lever arm, over d. */
export function writeTrials(sheet: Sheet, outline: Outline, Mu: Term, j: Term, units: Measures = WHOLE): Trial[] {
  const [{fc, fy}, phi, d] = [materialTerms(outline), fullPhi(outline), depthTerm(outline)];
  const {width} = at(bandTerms(outline.bands, units), 0);
  const trials: Trial[] = [];
  sheet.section("trials");
  for (let work = formula`${Mu} / (${phi} * ${fy} * ${j} * ${d})`; ;) {
    const [count, last, area] = [trials.length + 1, trials.at(-1), valueIn(work, units.area)];
    const settled = last && Math.abs(area - last.steel) <= AGREEMENT * area;
    const note = settled ? "Within 2% of the last trial, which is close enough." : undefined;
    const steel = sheet.step(named(`Trial ${count}: steel`, `A_{s${count}}`, units.area), work, {note});
    const block = formula`${steel} * ${fy} / (${BLOCK_STRESS} * ${fc} * ${width})`;
    trials.push({steel: steel.value, blockDepth: valueIn(block, "in")});
    if (settled) return trials;
    const a = sheet.step(named(`Trial ${count}: depth of the block`, `a_${count}`, "in"), block);
    work = formula`${Mu} / (${phi} * ${fy} * (${d} - ${a} / 2))`;
  }
}

export const requiredSteelOutput = ({area}: Measures = WHOLE): Notation =>
  named("Tension steel needed", "A_{s,req}", area);

/** Writes the section "exact", for a rectangle or a T that needs no compression steel. */
export function writeExactSteel(sheet: Sheet, outline: Outline, moment: Term, units: Measures = WHOLE): Term {
  const [{fc, fy}, phi, d] = [materialTerms(outline), fullPhi(outline), depthTerm(outline)];
  const bands = bandTerms(outline.bands, units);
  const [top, web] = [at(bands, 0), bands[1]];
  const steelFor = (carried: Operand, width: Term): Operand => {
    const a = sheet.step(
      named("Depth of block needed", "a_{req}", "in"),
      formula`${d} - sqrt(${d}^2 - 2 * ${carried} / (${BLOCK_STRESS} * ${phi} * ${fc} * ${width}))`,
      citing(outline.edition, "stressBlock"),
    );
    return formula`${BLOCK_STRESS} * ${fc} * ${width} * ${a} / ${fy}`;
  };
  sheet.section("exact");
  if (!web || top.height.value >= d.value) return sheet.step(requiredSteelOutput(units), steelFor(moment, top.width));

  const push = sheet.step(
    named("Push of the whole flange", "C_f", units.force),
    formula`${BLOCK_STRESS} * ${fc} * ${top.width} * ${top.height}`,
    citing(outline.edition, "stressBlock"),
  );
  const arm = sheet.step(named("Lever arm of the flange", "z_f", "in"), formula`${d} - ${top.height} / 2`);
  const whole = formula`${phi} * ${push} * ${arm}`;
  const inFlange = valueIn(whole, moment.unit) >= moment.value;
  sheet.step(named("Strength with the whole flange compressed", "\\phi M_{nf}", units.moment), whole, {
    note: inFlange
      ? "More than is needed, so the block stays in the flange and the beam is a wide rectangle."
      : "Not enough, so the block reaches into the web.",
  });
  if (inFlange) return sheet.step(requiredSteelOutput(units), steelFor(moment, top.width));
  const overhangs = sheet.step(
    named("Steel that balances the overhangs", "A_{sf}", units.area),
    formula`${BLOCK_STRESS} * ${fc} * (${top.width} - ${web.width}) * ${top.height} / ${fy}`,
  );
  const rest = sheet.step(
    named("Moment left for the web", "M_{uw}", units.moment),
    formula`${moment} - ${phi} * ${overhangs} * ${fy} * ${arm}`,
  );
  return sheet.step(requiredSteelOutput(units), formula`${overhangs} + ${steelFor(rest, web.width)}`);
}

/** φMn/bd² of a rectangle whose steel yields. The slides round 1/1.7 to 0.59. */
export const resistance = ruleIn(
  "psi",
  {phi: "", ratio: "", fc: "psi", fy: "psi"},
  ({phi, ratio, fc, fy}) => formula`${phi} * ${ratio} * ${fy} * (1 - ${ratio} * ${fy} / (${2 * BLOCK_STRESS} * ${fc}))`,
);
