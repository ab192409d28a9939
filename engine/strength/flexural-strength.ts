import {warnOfDeepBeam, warnOfNarrowBeam, warnOfShallowBeam} from "../concrete/aci/beam-proportions.js";
import {checkEdge, checkYield} from "../concrete/aci/conditions.js";
import {materialInputs, warnOfMaterials} from "../concrete/aci/edition.js";
import {barSeriesInput} from "../concrete/bar-series.js";
import {areaMoments, teeBands} from "../concrete/section.js";
import {calculator} from "../core/calculator.js";
import {known, named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, type Values} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {warnOfSkinSteel, warnOfStrongBars} from "./beam-detailing.js";
import {checkWeb, needsStirrups, webUsage, writeShear} from "./beam-web.js";
import {greatestSteel} from "./design.js";
import {belowInput, loadInputs, METRIC_MATERIALS, optional, sizeInput, spanInput, steelInput} from "./inputs.js";
import {
  balancedRatio,
  checkDuctility,
  checkLeastSteel,
  checkLeastStripSteel,
  checkMoment,
  warnOfCracking,
} from "./limit-steps.js";
import {
  beamWeight,
  factoredMomentOutput,
  largestLiveLoad,
  selfWeightOutput,
  writeFactoredMoment,
} from "./load-steps.js";
import {strengthOutputs, writeStrength} from "./strength-steps.js";

const hasSpan = ({span}: Values): boolean => span !== 0;
const loads = loadInputs(0, 0);
const flange = {min: 0, group: "Flange", help: "0 gives a rectangle."};

export const flexuralStrength = calculator({
  id: "flexural-strength",
  title: "Strength of a beam in bending",
  source: "ACI 318",
  page: "strength/beam-analysis",
  inputs: {
    steel: steelInput(2.37, [0.2, 10, 0.01], {metricSlider: [100, 6500, 10]}),
    width: sizeInput("Width of the web", "b", 12, [6, 30, 0.5]),
    depth: sizeInput("Depth to the tension steel", "d", 17.5, [8, 40, 0.25]),
    below: belowInput("It adds weight, and no strength."),
    compressionSteel: steelInput(0, [0, 6, 0.01], {
      label: "Compression steel",
      symbol: "A'_s",
      min: 0,
      metricSlider: [0, 4000, 10],
    }),
    compressionDepth: sizeInput("Depth to the compression steel", "d'", 2.5, [1.5, 6, 0.25], {
      min: 0,
      when: ({compressionSteel}) => compressionSteel !== 0,
    }),
    span: spanInput(0, [0, 50, 0.5], {
      min: 0,
      metricSlider: [0, 15, 0.1],
      help: "Simply supported. 0 checks the section alone.",
    }),
    member: choice({
      label: "The section is",
      options: {beam: "A beam's", strip: "A strip of slab or wall"},
      default: "beam",
      help: "A strip needs less steel, since it can shed load sideways.",
      when: (values) => !hasSpan(values),
      added: true,
    }),
    deadLoad: {...loads.deadLoad, when: hasSpan},
    liveLoad: {...loads.liveLoad, when: hasSpan},
    ...materialInputs,
    barSeries: {
      ...barSeriesInput,
      group: materialInputs.fy.group,
      help: "Metric bars bring the metric grades and covers.",
    },
    flangeWidth: sizeInput("Flange width", "b_f", 0, [0, 72, 1], {...flange, metricSlider: [0, 1800, 25]}),
    flangeThickness: sizeInput("Flange thickness", "h_f", 0, [0, 8, 0.25], flange),
  },
  outputs: {
    ...strengthOutputs(),
    steelRatio: named("Steel ratio", "\\rho"),
    leastRatio: named("Least steel ratio", "\\rho_{min}"),
    ...optional({
      balancedRatio: named("Balanced steel ratio", "\\rho_b"),
      greatestRatio: named("Greatest steel ratio", "\\rho_{max}"),
      factoredMoment: factoredMomentOutput,
      largestLiveLoad: named("Largest live load", "w_{L,max}", "kip/ft"),
    }),
  },
  headline: ["designMoment", "tensileStrain", "largestLiveLoad"],
  metricCase: {
    ...METRIC_MATERIALS,
    barSeries: "metric",
    steel: 1470,
    width: 300,
    depth: 435,
    below: 65,
    compressionDepth: 65,
  },
  notChecked: ({span, compressionSteel}) => [
    span === 0 ? "the moment and shear that the section must carry" : "the size and spacing of the stirrups",
    "deflection",
    "the fit, spacing and anchorage of real bars",
    ...(compressionSteel > 0 ? ["ties round the compression bars"] : []),
    "cover to the stirrups and at the sides",
  ],
  compute({input, given, sheet}) {
    const {edition, fc, fy, barSeries, depth, flangeWidth, flangeThickness, compressionSteel, compressionDepth} = input;
    const [thickness, hasFlange] = [depth + input.below, flangeWidth > 0 && flangeThickness > 0];
    if (compressionSteel > 0 && (compressionDepth === 0 || compressionDepth >= depth))
      throw sheet.error(
        "compressionDepth",
        words`must lie between the top face and the tension steel, at ${amount(depth, "in")}`,
      );
    if (hasFlange && flangeThickness >= thickness)
      throw sheet.error(
        "flangeThickness",
        words`must be less than the beam's overall depth, ${amount(thickness, "in")}`,
      );
    if (hasFlange && flangeWidth < input.width)
      throw sheet.error(
        "flangeWidth",
        words`is less than the web's ${amount(input.width, "in")}; give 0 for a rectangle`,
      );
    if (!hasFlange && flangeWidth + flangeThickness > 0)
      sheet.warn("A flange needs both a width and a thickness. With either at 0, the section is a rectangle.");
    const bands = teeBands({...input, thickness});
    const gross = known("Area of the section", "A_g", "in²", areaMoments(bands).area);
    if (input.steel + compressionSteel >= gross.value)
      throw sheet.error(
        input.steel > compressionSteel ? "steel" : "compressionSteel",
        words`leaves no concrete in a section of ${amount(gross.value, "in²")}`,
      );
    warnOfMaterials(sheet, input);

    const layers = [{depth, area: input.steel}];
    if (compressionSteel > 0) layers.push({depth: compressionDepth, area: compressionSteel});
    const section = {edition, fc, fy, barSeries, bands, layers};
    const {outputs, strength} = writeStrength(sheet, section);
    checkDuctility(sheet, section, strength);
    const web = hasFlange ? {...given.width, symbol: "b_w"} : given.width;
    const isStrip = input.member === "strip" && input.span === 0;
    const least = (isStrip ? checkLeastStripSteel : checkLeastSteel)(sheet, section, web);
    const edge = Math.min(input.below, ...layers.map((layer) => layer.depth));
    checkYield(sheet, input);
    if (!isStrip) warnOfCracking(sheet, section, strength);

    sheet.section("ratios");
    const isPlain = !hasFlange && compressionSteel === 0;
    const area = formula`${web} * ${given.depth}`.in("in²");
    const ratios = {
      steelRatio: sheet.step("steelRatio", formula`${given.steel} / ${area}`),
      leastRatio: least.value / area.value,
      balancedRatio: isPlain ? balancedRatio(input) : null,
      greatestRatio: isPlain ? greatestSteel({...section, depth}) / area.value : null,
    };
    const detail = {section, strength};
    if (input.span === 0) {
      checkEdge(sheet, input, edge);
      if (input.deadLoad + input.liveLoad > 0) sheet.warn("The loads have no effect until a span is given.");
      return {outputs: {...outputs, ...ratios, factoredMoment: null, largestLiveLoad: null}, detail};
    }

    warnOfDeepBeam(sheet, {...input, thickness});
    warnOfShallowBeam(sheet, {...input, thickness});
    warnOfNarrowBeam(sheet, {...input, width: hasFlange ? flangeWidth : input.width});
    warnOfSkinSteel(sheet, {...section, depth});
    warnOfStrongBars(sheet, input);
    sheet.section("live");
    const weight = sheet.step(selfWeightOutput, beamWeight(gross));
    const carried = sheet.step(
      named("Factored load that the beam can carry", "w_{u,max}", "kip/ft"),
      formula`8 * ${outputs.designMoment} / ${given.span}^2`,
    );
    const spare = largestLiveLoad(edition, carried, formula`${given.deadLoad} + ${weight}`);
    if (!spare) sheet.warn("The dead load alone is too much for this beam, so no live load can be allowed.");
    const largest = spare && sheet.step("largestLiveLoad", spare);
    sheet.section("load");
    const factoredMoment = writeFactoredMoment(sheet, edition, given, weight);
    checkMoment(sheet, edition, factoredMoment, outputs.designMoment);
    const stem = {...input, thickness};
    const shear = writeShear(sheet, stem, given, weight);
    checkWeb(sheet, stem, shear);
    checkEdge(sheet, input, edge, {hasStirrups: needsStirrups(stem, shear)});
    if (largest && webUsage(stem, {...given, liveLoad: largest}, weight) > 1)
      sheet.warn(
        "The largest live load is that for bending. No stirrups could carry its shear, so less must be allowed.",
      );
    return {outputs: {...outputs, ...ratios, factoredMoment, largestLiveLoad: largest}, detail};
  },
});
