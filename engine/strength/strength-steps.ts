// The strength of any section, as steps. The solver finds the state; the steps then show it as a hand calculation would.
import {BLOCK_STRESS, CRUSHING_STRAIN, type EditionName} from "../../data/strength/editions.js";
import {citing} from "../concrete/aci/clauses.js";
import {beta1, fcInput, fyInput, phiExpression, steelModulus, yieldStrain} from "../concrete/aci/edition.js";
import type {LayerState, Section} from "../concrete/aci/strain-compatibility.js";
import {STRIP} from "../concrete/bar-measures.js";
import type {WithSeries} from "../concrete/bar-series.js";
import {bandsAbove, type Band} from "../concrete/section.js";
import {known, named, type Notation, type Operand, type Term} from "../core/expression.js";
import {formula, sumOf, type Formula} from "../core/formula.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {deepestOf, lumped, sectionStrength, type Strength} from "./design.js";
import {WHOLE, type Measures} from "./inputs.js";

export interface CodeSection extends Section, WithSeries {
  readonly edition: EditionName;
}

type StrengthName = "blockDepth" | "neutralAxis" | "tensileStrain" | "nominalMoment" | "phi" | "designMoment";

export function strengthOutputs({moment}: Measures = WHOLE): Record<StrengthName, Notation> {
  return {
    blockDepth: named("Depth of the stress block", "a", "in"),
    neutralAxis: named("Depth of the neutral axis", "c", "in"),
    tensileStrain: named("Net tensile strain", "\\varepsilon_t"),
    nominalMoment: named("Nominal moment", "M_n", moment),
    phi: named("Strength reduction factor", "\\phi"),
    designMoment: named("Design strength", "\\phi M_n", moment),
  };
}

export const materialTerms = ({fc, fy}: Pick<Section, "fc" | "fy">): Record<"fc" | "fy", Term> => ({
  fc: known(fcInput.label, fcInput.symbol, "psi", fc),
  fy: known(fyInput.label, fyInput.symbol, "psi", fy),
});

export const blockRatioOutput = named("Depth of the block over that of the axis", "\\beta_1");

type BandTerms = Record<"width" | "height", Term>;

/** A rectangle has b, a T has b_f, h_f and b_w, and anything else is numbered from the top. */
export function bandTerms(bands: readonly Band[], units: Measures = WHOLE): BandTerms[] {
  const isTee = bands.length === 2 && at(bands, 0).width >= at(bands, 1).width;
  return bands.map(({width, height}, index) => {
    const [mark, of] =
      bands.length === 1
        ? ["", ""]
        : isTee
          ? [index ? "_w" : "_f", index ? " of the web" : " of the flange"]
          : [`_${index + 1}`, ` of part ${index + 1}`];
    return {
      width: units === WHOLE ? known(`Width${of}`, `b${mark}`, "in", width) : STRIP,
      height: known(`Height${of}`, `h${mark}`, "in", height),
    };
  });
}

/** The depth that an area of compressed concrete reaches, where it fills all but the last of these bands. */
function depthOfArea(terms: readonly BandTerms[], force: Term, fc: Term): Formula {
  const [full, {width}] = [terms.slice(0, -1), at(terms, -1)];
  if (!full.length) return formula`${force} / (${BLOCK_STRESS} * ${fc} * ${width})`;
  const filled = sumOf(full.map((band) => formula`${band.width} * ${band.height}`));
  return formula`${sumOf(full.map(({height}) => height))} + (${force} / (${BLOCK_STRESS} * ${fc}) - ${filled}) / ${width}`;
}

interface Couple {
  readonly force: Term;
  readonly arm: Operand;
}

function writeConcrete(sheet: Sheet, section: CodeSection, a: Term, d: Term, units: Measures): Couple[] {
  const {fc} = materialTerms(section);
  const terms = bandTerms(section.bands, units).slice(0, bandsAbove(section.bands, a.value).length);
  return terms.map(({width, height}, index) => {
    const top = sumOf(terms.slice(0, index).map((band) => band.height));
    const used = index < terms.length - 1 ? height : index ? formula`${a} - ${top}` : a;
    const [mark, of] = terms.length > 1 ? [`_${index + 1}`, `, part ${index + 1}`] : ["", ""];
    return {
      force: sheet.step(
        named(`Push in the concrete${of}`, `C${mark}`, units.force),
        formula`${BLOCK_STRESS} * ${fc} * ${width} * ${used}`,
      ),
      arm: sheet.step(
        named(`Lever arm${of}`, `z${mark}`, "in"),
        index ? formula`${d} - ${top} - ${used} / 2` : formula`${d} - ${used} / 2`,
      ),
    };
  });
}

/** A layer that is not part of the tension steel. Compression is positive. */
function writeLayer(
  sheet: Sheet,
  section: CodeSection,
  layer: LayerState,
  mark: string,
  {c, d, units}: {c: Term; d: Term; units: Measures},
): Couple {
  const {fc, fy} = materialTerms(section);
  const of = mark ? `layer ${mark}` : "the compression bars";
  const symbol = (letter: string): string => (mark ? `${letter}_{s${mark}}` : `${letter}'_s`);
  const depth = known(`Depth to ${of}`, mark ? `d_${mark}` : "d'", "in", layer.depth);
  const area = known(`Area of ${of}`, symbol("A"), units.area, layer.area);
  const strain = sheet.step(
    named(`Strain in ${of}`, symbol("\\varepsilon")),
    formula`${CRUSHING_STRAIN} * (${c} - ${depth}) / ${c}`,
    citing(section.edition, "planeSections", layer.strain < 0 ? "Negative: these bars are below the axis." : undefined),
  );
  const elastic = formula`${steelModulus} * ${strain}`;
  const stress = sheet.step(
    named(`Stress in ${of}`, symbol("f"), "psi"),
    layer.strain < 0 ? formula`max(${elastic}, -${fy})` : formula`min(${elastic}, ${fy})`,
    citing(section.edition, "steelStress"),
  );
  const force = sheet.step(
    named(`Push in ${of}`, symbol("C"), units.force),
    layer.displaces ? formula`${area} * (${stress} - ${BLOCK_STRESS} * ${fc})` : formula`${area} * ${stress}`,
    {note: layer.displaces ? "Less the concrete that the bars displace, which the block has counted." : undefined},
  );
  return {force, arm: formula`${d} - ${depth}`};
}

export interface WrittenStrength {
  readonly outputs: Record<StrengthName, Term>;
  readonly tension: Term;
  readonly strength: Strength;
}

/** Writes the sections "block", "strain", "moment" and "phi". */
export function writeStrength(sheet: Sheet, section: CodeSection, units: Measures = WHOLE): WrittenStrength {
  const {edition, bands} = section;
  const [notation, {fc, fy}, strength] = [strengthOutputs(units), materialTerms(section), sectionStrength(section)];
  const {state} = strength;
  const deepest = deepestOf(state.layers);
  // Rows of bars that have all yielded act as one, at their centroid.
  const yielded = state.layers.filter(({stress, depth}) => stress <= -section.fy && depth > deepest / 2);
  const main = yielded.length ? yielded : state.layers.filter(({depth}) => depth === deepest);
  const others = state.layers.filter((layer) => !main.includes(layer));
  const steel = lumped(main);
  const As = known("Tension steel", "A_s", units.area, steel.area);
  const d = known("Depth to the tension steel", "d", "in", steel.depth);
  const dt = deepest - steel.depth > 1e-9 ? known("Depth to the outermost bars", "d_t", "in", deepest) : d;
  const pull = named("Pull in the steel", "T", units.force);

  sheet.section("block");
  const ratio = sheet.step(blockRatioOutput, beta1.expr({fc}), citing(edition, "beta1"));
  let a: Term, c: Term, tension: Term | undefined;
  if (yielded.length && !others.length) {
    tension = sheet.step(pull, formula`${As} * ${fy}`, {
      note: "If the steel yields, which the strain will confirm.",
    });
    const reach = depthOfArea(
      bandTerms(bands, units).slice(0, bandsAbove(bands, state.blockDepth).length),
      tension,
      fc,
    );
    a = sheet.step(notation.blockDepth, reach, citing(edition, "stressBlock"));
    c = sheet.step(notation.neutralAxis, formula`${a} / ${ratio}`);
  } else {
    const why = yielded.length ? "Not every bar need have yielded" : "The steel does not yield";
    const note = `${why}, so c is found by trial: it is the depth at which the pushes equal the pull.`;
    c = sheet.step(notation.neutralAxis, state.neutralAxis, citing(edition, "equilibrium", note));
    a = sheet.step(notation.blockDepth, formula`${ratio} * ${c}`, citing(edition, "stressBlock"));
  }

  sheet.section("strain");
  const strain = sheet.step(
    notation.tensileStrain,
    formula`${CRUSHING_STRAIN} * (${dt} - ${c}) / ${c}`,
    citing(edition, "planeSections"),
  );
  const yielding = sheet.step(
    named("Yield strain", "\\varepsilon_y"),
    yieldStrain.expr({fy}),
    citing(edition, "yieldStrain", yielded.length ? "The steel has yielded." : "The steel has not yielded."),
  );
  const stress = yielded.length
    ? fy
    : sheet.step(
        named("Stress in the steel", "f_s", "psi"),
        formula`${steelModulus} * ${strain}`,
        citing(edition, "steelStress"),
      );
  const isTopSteel = others.length === 1 && at(others, 0).depth < deepest / 2;
  const bars = others.map((layer) =>
    writeLayer(sheet, section, layer, isTopSteel ? "" : String(state.layers.indexOf(layer) + 1), {c, d, units}),
  );

  sheet.section("moment");
  const couples = [...writeConcrete(sheet, section, a, d, units), ...bars];
  tension ??= sheet.step(pull, formula`${As} * ${stress}`, {
    note: "It equals the sum of the pushes, so c is right.",
  });
  const nominalMoment = sheet.step(
    notation.nominalMoment,
    sumOf(couples.map(({force, arm}) => formula`${force} * ${arm}`)),
    citing(edition, "nominalMoment"),
  );

  sheet.section("phi");
  const phi = sheet.step(notation.phi, phiExpression(edition, strain, yielding), citing(edition, "flexurePhi"));
  const designMoment = sheet.step(notation.designMoment, formula`${phi} * ${nominalMoment}`);
  return {
    outputs: {blockDepth: a, neutralAxis: c, tensileStrain: strain, nominalMoment, phi, designMoment},
    tension,
    strength,
  };
}
