import {warnOfDeepBeam, warnOfNarrowBeam, warnOfShallowBeam} from "../concrete/aci/beam-proportions.js";
import {materialInputs, warnOfMaterials} from "../concrete/aci/edition.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {cageInputs, cageOutputs, placingOf, SPAN_OMISSIONS, writeBeam} from "./beam-steps.js";
import {checkWeb, loadAt, writeShear} from "./beam-web.js";
import {loadInputs, METRIC_MATERIALS, pointLoadInput, sizeInput, spanInput} from "./inputs.js";
import {beamWeight, factoredMomentOutput, selfWeightOutput, writeFactoredMoment} from "./load-steps.js";
import {armGuessInput, writeTrials} from "./steel-steps.js";

export const aciBeamDesign = calculator({
  id: "aci-beam-design",
  title: "Bars for a rectangular beam of a given size",
  source: "ACI 318",
  page: "strength/beam-design",
  inputs: {
    span: spanInput(24, [8, 50, 0.5]),
    ...loadInputs(1, 1.15),
    pointLoad: pointLoadInput,
    width: sizeInput("Width", "b", 14, [8, 30, 1], {metricSlider: [200, 750, 25]}),
    thickness: sizeInput("Overall depth", "h", 22, [10, 48, 1], {metricSlider: [250, 1200, 25]}),
    ...materialInputs,
    ...cageInputs,
    armGuess: armGuessInput(0.9),
  },
  outputs: {selfWeight: selfWeightOutput, factoredMoment: factoredMomentOutput, ...cageOutputs},
  headline: ["bars", "factoredMoment", "designMoment"],
  metricCase: {
    ...METRIC_MATERIALS,
    barSeries: "metric",
    span: 7.2,
    deadLoad: 15,
    liveLoad: 16,
    width: 350,
    thickness: 550,
  },
  notChecked: SPAN_OMISSIONS,
  compute({input, given, sheet}) {
    const {edition, fc, fy, width, thickness} = input;
    warnOfMaterials(sheet, input);
    warnOfShallowBeam(sheet, input);
    warnOfNarrowBeam(sheet, input);
    sheet.section("load");
    const selfWeight = sheet.step("selfWeight", beamWeight(formula`${given.width} * ${given.thickness}`));
    const factoredMoment = writeFactoredMoment(sheet, edition, given, selfWeight);

    const bands = [{width, height: thickness}];
    const beam = {edition, fc, fy, bands, width, ...placingOf(input), moment: 12_000 * factoredMoment.value};
    const {outputs, detail, web} = writeBeam(sheet, beam, input, factoredMoment, given.width, (outline) => {
      writeTrials(sheet, outline, factoredMoment, given.armGuess);
    });
    checkWeb(sheet, web, writeShear(sheet, web, given, selfWeight));
    warnOfDeepBeam(sheet, {...web, span: input.span, loadAt: loadAt(given)});
    return {outputs: {...outputs, selfWeight, factoredMoment}, detail};
  },
});
