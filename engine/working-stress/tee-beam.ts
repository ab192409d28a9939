import {roundSize} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice} from "../core/inputs.js";
import {roundUp} from "../core/numeric.js";
import {amount, joined, words} from "../core/words.js";
import {checkBeam, requiredBeamSteel} from "./beam-design.js";
import {beamBarInputs, beamBarOutputs, beamOmissions, writeBeamBars} from "./beam-steps.js";
import {rulesOf} from "./code-rules.js";
import {writeAllowables, writeBalanced} from "./design-steps.js";
import {flangeOutputs, writeFlangeStrip} from "./flange-steps.js";
import {beamMomentInput, codeInput, sideInput, sizeInput, strengthInput} from "./inputs.js";
import {widestFlange} from "./rules.js";

export const workingStressTee = calculator({
  id: "working-stress-tee",
  title: "T-beam by working stress",
  source: "Paulsen, pages 33 to 37",
  page: "working-stress/t-beams",
  inputs: {
    moment: beamMomentInput(170, 500),
    depth: {...sizeInput("Effective depth", "d", 24, [10, 38, 0.5]), min: 3},
    flangeThickness: sizeInput("Flange thickness", "t", 4, [2, 9, 0.5]),
    flangeWidth: sideInput("Flange width", "b_f", 48, [16, 96, 1]),
    width: sideInput("Stem width", "b_w", 16, [6, 24, 0.5]),
    stem: choice({
      label: "Compression in the stem",
      options: {neglected: "Neglected", counted: "Counted"},
      default: "neglected",
      group: "Section",
    }),
    code: codeInput("paulsen"),
    fc: strengthInput(2000),
    ...beamBarInputs,
  },
  outputs: {
    ...flangeOutputs,
    stemMoment: {label: "Moment for the stem as a rectangle", symbol: "M_w", unit: "kip·ft"},
    stemSteel: {label: "Steel for the stem", symbol: "A_{sw}", unit: "in²"},
    requiredWidth: {label: "Flange width needed", symbol: "b_r", unit: "in"},
    tableSteel: {label: "Steel by the tables", symbol: "A_{st}", unit: "in²"},
    steel: {label: "Steel needed", symbol: "A_s", unit: "in²", optional: true},
    ...beamBarOutputs,
  },
  headline: ["steel", "requiredWidth", "bars"],
  metricCase: {
    moment: 230,
    depth: 600,
    flangeThickness: 100,
    flangeWidth: 1200,
    width: 400,
    fc: 14,
    barSeries: "metric",
  },
  notChecked: [
    ...beamOmissions,
    "the flange against a quarter of the span and the spacing",
    "hogging over a support",
    "bars across the top of the flange",
  ],
  compute({input, given, sheet}) {
    const {moment: M, depth: d, width: bw, flangeWidth, flangeThickness} = given;
    if (input.flangeThickness >= input.depth)
      throw sheet.error("flangeThickness", words`must be less than the effective depth, ${amount(input.depth, "in")}`);
    if (input.flangeWidth < input.width)
      throw sheet.error("flangeWidth", words`is less than the stem's ${amount(input.width, "in")}`);
    const neglectStem = input.stem === "neglected";
    const beam = {...input, neglectStem, singlyReinforced: true, moment: 12_000 * input.moment};

    sheet.section("constants");
    const balanced = writeBalanced(sheet, writeAllowables(sheet, input.code, given.fc));

    sheet.section("flange");
    const strip = writeFlangeStrip(sheet, balanced, d, flangeThickness);
    const {flangeMoment: Mf, flangeSteel: Af} = strip;

    sheet.section("stem");
    const Mw = sheet.step("stemMoment", formula`${balanced.R} * ${bw} * ${d}^2`);
    const Aw = sheet.step("stemSteel", formula`${balanced.p} * ${bw} * ${d}`);

    sheet.section("width");
    const stemSuffices = !neglectStem && M.value <= Mw.value;
    const requiredWidth = sheet.step(
      "requiredWidth",
      neglectStem
        ? formula`${M} / ${Mf}`
        : stemSuffices
          ? formula`${bw} * ${M} / ${Mw}`
          : formula`${bw} + (${M} - ${Mw}) / ${Mf}`,
      {note: stemSuffices ? "The stem alone is more than enough." : undefined},
    );
    const tableSteel = sheet.step(
      "tableSteel",
      neglectStem
        ? formula`${Af} * ${requiredWidth}`
        : stemSuffices
          ? formula`${Aw} * ${M} / ${Mw}`
          : formula`${Aw} + ${Af} * (${requiredWidth} - ${bw})`,
    );
    const clause = input.code === "neh-6" ? "ACI 318-77 8.10, by NEH-6 4.2.1" : "Joint Committee, 1924";
    const widest = sheet.step(
      named("Most flange that may be counted", "b_{f,max}", "in"),
      widestFlange.expr({width: bw, thickness: flangeThickness}),
      {source: clause},
    );

    sheet.section("areas");
    const needed = requiredBeamSteel(beam);
    const single = needed?.compressionSteel === 0 ? needed : null;
    const steel =
      single &&
      sheet.step("steel", single.steel, {
        note: words`By trial, with the whole flange at work and the neutral axis ${amount(single.neutralAxis, "in", 3)} down.`,
      });

    const flange = {width: flangeWidth, thickness: flangeThickness, neglectStem};
    const {outputs, reinforced} = writeBeamBars(
      sheet,
      beam,
      input,
      single,
      {...given, ...balanced, flange},
      (resize) => {
        const wider = roundUp(requiredWidth.value, roundSize(rulesOf(input).series, 1, 25));
        const ways = [
          neglectStem && "count the stem",
          "thicken the slab",
          wider > input.flangeWidth &&
            wider <= widest.value &&
            words`count ${amount(wider, "in")} of flange if the floor has it`,
        ];
        const remedy = words`${resize} Or keep its size, and ${joined(ways, ", or ")}.`;
        sheet.check({
          name: "Width of flange",
          demand: requiredWidth,
          capacity: flangeWidth,
          unit: "in",
          clause: "balanced design",
          remedy,
        });
      },
    );
    sheet.check({
      name: "Flange that may be counted",
      demand: flangeWidth,
      capacity: widest,
      unit: "in",
      clause,
      remedy: words`Count only ${amount(widest.value, "in")} of the slab as flange.`,
    });
    const otherWay = reinforced && checkBeam({...beam, neglectStem: !neglectStem}, reinforced.bars).check;
    return {
      outputs: {...outputs, ...strip, stemMoment: Mw, stemSteel: Aw, requiredWidth, tableSteel, steel},
      detail: {beam, reinforced, otherWay},
    };
  },
});
