// The tension steel that a moment needs at φ = 0.90, as steps: by trial, and exactly.
import {BLOCK_STRESS, editions} from "../../data/strength/editions.js";
import {citing} from "../concrete/aci/clauses.js";
import {expr, known, named, rule, type Notation, type Operand, type Term} from "../core/expression.js";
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

/** Writes the section "trials", for a rectangle. `share` is the first guess at the lever arm, over d. */
export function writeTrials(
  sheet: Sheet,
  outline: Outline,
  moment: Term,
  share: Term,
  units: Measures = WHOLE,
): Trial[] {
  const [{fc, fy}, phi, d] = [materialTerms(outline), fullPhi(outline), depthTerm(outline)];
  const {width} = at(bandTerms(outline.bands), 0);
  const trials: Trial[] = [];
  sheet.section("trials");
  for (let arm = expr`${share} * ${d}`; ;) {
    const [count, last] = [trials.length + 1, trials.at(-1)];
    const work = expr`12000 * ${moment} / (${phi} * ${fy} * ${arm})`;
    const settled = last && Math.abs(work.value - last.steel) <= AGREEMENT * work.value;
    const note = settled ? "Within 2% of the last trial, which is close enough." : undefined;
    const steel = sheet.step(named(`Trial ${count}: steel`, `A_{s${count}}`, units.area), work, {note});
    const block = expr`${steel} * ${fy} / (${BLOCK_STRESS} * ${fc} * ${width})`;
    trials.push({steel: steel.value, blockDepth: block.value});
    if (settled) return trials;
    arm = expr`${d} - ${sheet.step(named(`Trial ${count}: depth of the block`, `a_${count}`, "in"), block)} / 2`;
  }
}

export const requiredSteelOutput = ({area}: Measures = WHOLE): Notation =>
  named("Tension steel needed", "A_{s,req}", area);

/** Writes the section "exact", for a rectangle or a T that needs no compression steel. */
export function writeExactSteel(sheet: Sheet, outline: Outline, moment: Term, units: Measures = WHOLE): Term {
  const [{fc, fy}, phi, d] = [materialTerms(outline), fullPhi(outline), depthTerm(outline)];
  const [top, web] = [at(bandTerms(outline.bands), 0), bandTerms(outline.bands)[1]];
  const steelFor = (carried: Operand, width: Term): Operand => {
    const a = sheet.step(
      named("Depth of block needed", "a_{req}", "in"),
      expr`${d} - sqrt(${d}^2 - 24000 * ${carried} / (${BLOCK_STRESS} * ${phi} * ${fc} * ${width}))`,
      citing(outline.edition, "stressBlock"),
    );
    return expr`${BLOCK_STRESS} * ${fc} * ${width} * ${a} / ${fy}`;
  };
  sheet.section("exact");
  if (!web || top.height.value >= d.value) return sheet.step(requiredSteelOutput(units), steelFor(moment, top.width));

  const push = sheet.step(
    named("Push of the whole flange", "C_f", units.force),
    expr`${BLOCK_STRESS} * ${fc} * ${top.width} * ${top.height} / 1000`,
    citing(outline.edition, "stressBlock"),
  );
  const arm = sheet.step(named("Lever arm of the flange", "z_f", "in"), expr`${d} - ${top.height} / 2`);
  const whole = expr`${phi} * ${push} * ${arm} / 12`;
  const inFlange = whole.value >= moment.value;
  sheet.step(named("Strength with the whole flange compressed", "\\phi M_{nf}", units.moment), whole, {
    note: inFlange
      ? "More than is needed, so the block stays in the flange and the beam is a wide rectangle."
      : "Not enough, so the block reaches into the web.",
  });
  if (inFlange) return sheet.step(requiredSteelOutput(units), steelFor(moment, top.width));
  const overhangs = sheet.step(
    named("Steel that balances the overhangs", "A_{sf}", units.area),
    expr`${BLOCK_STRESS} * ${fc} * (${top.width} - ${web.width}) * ${top.height} / ${fy}`,
  );
  const rest = sheet.step(
    named("Moment left for the web", "M_{uw}", units.moment),
    expr`${moment} - ${phi} * ${overhangs} * ${fy} * ${arm} / 12000`,
  );
  return sheet.step(requiredSteelOutput(units), expr`${overhangs} + ${steelFor(rest, web.width)}`);
}

/** φMn/bd² of a rectangle whose steel yields, in psi. The slides round 1/1.7 to 0.59. */
export const resistance = rule<"phi" | "ratio" | "fc" | "fy">(
  ({phi, ratio, fc, fy}) => expr`${phi} * ${ratio} * ${fy} * (1 - ${ratio} * ${fy} / (${2 * BLOCK_STRESS} * ${fc}))`,
);
