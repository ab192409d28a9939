// The areas of steel that a beam needs, with compression steel where the concrete cannot balance the moment.
import {BLOCK_STRESS, CRUSHING_STRAIN, editions} from "../../data/strength/editions.js";
import {citing} from "../concrete/aci/clauses.js";
import {beta1, steelModulus, tensionControlledStrain, yieldStrain} from "../concrete/aci/edition.js";
import {forcesAt} from "../concrete/aci/strain-compatibility.js";
import {heightOf} from "../concrete/section.js";
import {known, named, term, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {limitingAxis, topDepthOf, type Beam, type Cage} from "./beam-bars.js";
import type {Outline} from "./design.js";
import {optional} from "./inputs.js";
import {CRUSHING_STRESS} from "./limit-steps.js";
import {depthTerm, fullPhi, requiredSteelOutput, writeExactSteel} from "./steel-steps.js";
import {bandTerms, blockRatioOutput, materialTerms} from "./strength-steps.js";

export const areaOutputs = optional({
  requiredSteel: requiredSteelOutput(),
  requiredCompressionSteel: named("Compression steel needed", "A'_{s,req}", "in²"),
});

/** The most that the concrete can balance: the neutral axis, the push and the moment. */
type Limit = Record<"c" | "push" | "most", Term>;

export type Areas = Record<"requiredSteel" | "requiredCompressionSteel", Operand | null>;

/** The moment beyond what the concrete can balance goes to a couple of top and bottom steel. */
function writeDoubly(sheet: Sheet, outline: Outline, moment: Term, {c, push, most}: Limit, topDepth: number): Areas {
  const [{fc, fy}, phi, d] = [materialTerms(outline), fullPhi(outline), depthTerm(outline)];
  const top = known("Depth to the compression bars", "d'", "in", topDepth);
  const {displaces, force} = at(forcesAt({...outline, layers: [{depth: topDepth, area: 1}]}, c.value).layers, 0);
  if (force <= 0 || topDepth >= outline.depth) return {requiredSteel: null, requiredCompressionSteel: null};
  sheet.section("doubly");
  const rest = sheet.step(named("Moment left over", "M_{u2}", "kip·ft"), formula`${moment} - ${most}`);
  const strain = sheet.step(
    named("Strain in the compression bars at that limit", "\\varepsilon'_{s2}"),
    formula`${CRUSHING_STRAIN} * (${c} - ${top}) / ${c}`,
    citing(outline.edition, "planeSections"),
  );
  const stress = sheet.step(
    named("Stress in the compression bars at that limit", "f'_{s2}", "psi"),
    formula`min(${steelModulus} * ${strain}, ${fy})`,
    citing(outline.edition, "steelStress"),
  );
  const couple = sheet.step(
    named("Force in the steel couple", "C_2", "kip"),
    formula`${rest} / (${phi} * (${d} - ${top}))`,
  );
  const net = displaces ? formula`${stress} - ${BLOCK_STRESS} * ${fc}` : stress;
  return {
    requiredCompressionSteel: sheet.step(areaOutputs.requiredCompressionSteel, formula`${couple} / ${net}`),
    requiredSteel: sheet.step(areaOutputs.requiredSteel, formula`(${push} + ${couple}) / ${fy}`),
  };
}

function writeLimit(sheet: Sheet, beam: Beam, {bars}: Cage, outline: Outline): Limit {
  const {edition, bands} = beam;
  const [{fc, fy}, d, {ductility}] = [materialTerms(beam), depthTerm(outline), editions[edition]];
  const state = forcesAt({...outline, layers: []}, limitingAxis(beam, bars));
  const isRectangle = bands.length === 1;
  const outer = known("Depth to the outermost bars", "d_t", "in", heightOf(bands) - at(bars.rows, 0).offset);
  const full = tensionControlledStrain(edition, yieldStrain.expr({fy}));
  sheet.section("limit");
  const strain =
    full && sheet.step(named("Strain for full φ", "\\varepsilon_{tc}"), full, citing(edition, "flexurePhi"));
  const axis = strain
    ? formula`${CRUSHING_STRAIN} * ${outer} / (${CRUSHING_STRAIN} + ${strain})`
    : isRectangle && ductility.kind === "share-of-balanced"
      ? formula`${ductility.share} * ${CRUSHING_STRESS} * ${d} / (${CRUSHING_STRESS} + ${fy})`
      : state.neutralAxis;
  const c = sheet.step(
    named("Deepest neutral axis for full φ", "c_{max}", "in"),
    axis,
    strain
      ? citing(edition, "flexurePhi", "Where the outermost bars just stretch enough to earn φ = 0.90.")
      : citing(edition, "beamDuctility", "Where the concrete pushes with three-quarters of its force at balance."),
  );
  const a = sheet.step(
    named("Deepest stress block", "a_{max}", "in"),
    formula`${term(blockRatioOutput, beta1(beam))} * ${c}`,
    citing(edition, "stressBlock"),
  );
  const push = sheet.step(
    named("Push in the concrete at that depth", "C_1", "kip"),
    isRectangle
      ? formula`${BLOCK_STRESS} * ${fc} * ${at(bandTerms(bands), 0).width} * ${a}`
      : state.concreteForce / 1000,
    {note: isRectangle ? undefined : words`It acts ${amount(state.concreteDepth, "in")} from the compressed face.`},
  );
  const centroid = isRectangle ? formula`${a} / 2` : known("Depth to that push", "\\bar y", "in", state.concreteDepth);
  const most = sheet.step(
    named("Most that tension steel alone can carry", "M_{u1}", "kip·ft"),
    formula`${fullPhi(beam)} * ${push} * (${d} - ${centroid})`,
  );
  return {c, push, most};
}

/** Writes the section "limit", and then "exact" or "doubly". */
export function writeAreas(
  sheet: Sheet,
  beam: Beam,
  cage: Cage,
  outline: Outline,
  moment: Term,
  byTrial?: (outline: Outline) => void,
): Areas {
  const limit = writeLimit(sheet, beam, cage, outline);
  if (moment.value > limit.most.value) return writeDoubly(sheet, outline, moment, limit, topDepthOf(beam, cage));
  byTrial?.(outline);
  return {requiredSteel: writeExactSteel(sheet, outline, moment), requiredCompressionSteel: 0};
}
