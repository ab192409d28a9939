import {standardBars, type SeriesName} from "../../data/concrete/bars.js";
import {warnOfDeepBeam, warnOfNarrowBeam, warnOfShallowBeam} from "../concrete/aci/beam-proportions.js";
import {citing} from "../concrete/aci/clauses.js";
import {materialInputs, warnOfMaterials, type Materials} from "../concrete/aci/edition.js";
import {roundSize, type WithSeries} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {known, named, term, type Term} from "../core/expression.js";
import {formatNumber} from "../core/format.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {at, roundUp} from "../core/numeric.js";
import {quiet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import type {Beam} from "./beam-bars.js";
import {assumedBar, cageInputs, cageOutputs, placingOf, placeBars, SPAN_OMISSIONS, writeBeam} from "./beam-steps.js";
import {checkWeb, loadAt, webUsage, writeShear} from "./beam-web.js";
import {leastBeamSteel} from "./design.js";
import {fullPhiLimit} from "./full-phi.js";
import {loadInputs, METRIC_MATERIALS, pointLoadInput, sizeInput, spanInput} from "./inputs.js";
import {balancedRatio} from "./limit-steps.js";
import {beamWeight, factoredMomentOutput, selfWeightOutput, writeFactoredMoment, type SpanLoads} from "./load-steps.js";
import {fullPhi, resistance} from "./steel-steps.js";

export interface Sizing extends Pick<Materials, "edition">, WithSeries {
  readonly loads: SpanLoads;
  /** φMn/bd², psi. */
  readonly resistance: number;
  /** From the soffit to the centre of one row of bars. */
  readonly offset: number;
}

/** Inches between the bottom bars and the top of the stirrup, however slight the load. */
const CAGE_DEPTH = 3;

const depthStep = (series?: SeriesName): number => roundSize(series, 1, 25);

export type Pass = Readonly<Record<"weight" | "moment" | "depth" | "thickness", number>>;

/** Sizes the beam from a guess at its weight, and again from its real weight, until the depth stops changing. */
export function sizingPasses(
  {edition, barSeries, loads, resistance, offset}: Sizing,
  width: number,
  guess: number,
): Pass[] {
  const passes: Pass[] = [];
  for (let weight = guess; ;) {
    const moment = writeFactoredMoment(quiet, edition, loads, term(selfWeightOutput, weight)).value;
    const depth = Math.sqrt((12_000 * moment) / (resistance * width));
    const thickness = roundUp(Math.max(depth + offset, 2 * offset + CAGE_DEPTH), depthStep(barSeries));
    // A heavier beam is never shallower, so the depths run one way and must settle.
    const settled = thickness === passes.at(-1)?.thickness;
    passes.push({weight, moment, depth, thickness});
    if (settled) return passes;
    weight = beamWeight(width * thickness).value;
  }
}

/** A beam that needs more steps than this added for shear needs to be wider. */
const DEEPENING = 60;

/** The first round depth that serves, or where none does, the depth that the search began with. */
function deepenUntil(serves: (thickness: number) => boolean, start: number, step: number): number {
  for (let steps = 0; steps <= DEEPENING; steps++) if (serves(start + steps * step)) return start + steps * step;
  return start;
}

const FROM_GUESS = {
  load: named("Factored load, from the guess", "w_{u,1}", "kip/ft"),
  moment: named("Factored moment, from the guess", "M_{u,1}", "kip·ft"),
};

export const aciBeamSize = calculator({
  id: "aci-beam-size",
  title: "The size of a beam for a chosen steel ratio",
  source: "ACI 318",
  page: "strength/beam-size",
  inputs: {
    ratio: number({
      ...named("Steel ratio", "\\rho"),
      default: 0.012,
      slider: [0.003, 0.022, 0.0005],
      min: 0.0005,
      max: 0.1,
      group: "Choices",
    }),
    width: sizeInput("Width", "b", 12, [8, 30, 1], {min: 2, metricSlider: [200, 750, 25], group: "Choices"}),
    weightGuess: number({
      ...named("Guess at the beam's weight", "w_{o1}", "kip/ft"),
      default: 0.2,
      slider: [0, 1.5, 0.05],
      metricSlider: [0, 22, 0.5],
      min: 0,
      max: 1000,
      group: "Choices",
    }),
    span: spanInput(24, [8, 50, 0.5]),
    ...loadInputs(1, 1.15),
    pointLoad: pointLoadInput,
    ...materialInputs,
    ...cageInputs,
  },
  outputs: {
    firstMoment: FROM_GUESS.moment,
    firstSize: named("Size needed", "(bd^2)", "in³"),
    firstDepth: named("Depth needed, from the guess", "d_1", "in"),
    thickness: named("Overall depth", "h", "in"),
    selfWeight: selfWeightOutput,
    factoredMoment: factoredMomentOutput,
    neededDepth: named("Depth needed", "d_{req}", "in"),
    ratioSteel: named("Steel at the chosen ratio", "A_{s\\rho}", "in²"),
    ...cageOutputs,
  },
  headline: ["thickness", "bars", "designMoment"],
  metricCase: {
    ...METRIC_MATERIALS,
    barSeries: "metric",
    width: 300,
    weightGuess: 3,
    span: 7.2,
    deadLoad: 15,
    liveLoad: 17,
  },
  notChecked: SPAN_OMISSIONS,
  compute({input, given, sheet}) {
    const {edition, fc, fy, barSeries, width, ratio} = input;
    const {width: b, ratio: rho} = given;
    const [balanced, greatest] = [balancedRatio(input), fullPhiLimit(input).ratio];
    if (ratio > balanced)
      throw sheet.error(
        "ratio",
        `is above the balanced ratio, ${formatNumber(balanced, 3)}: the steel would not yield`,
      );
    if (ratio > greatest)
      sheet.warn(
        `Above a ratio of ${formatNumber(greatest, 3)}, ACI ${edition} does not give φ = 0.90 to tension steel alone. Expect compression bars.`,
      );
    if (ratio < leastBeamSteel({...input, width: 1, depth: 1}).value)
      sheet.warn(
        "This ratio is below the least steel allowed, so the bars will exceed it and the beam is deeper than it need be.",
      );
    warnOfMaterials(sheet, input);

    sheet.section("resistance");
    const R = sheet.step(
      named("Strength of a unit section", "R", "psi"),
      resistance.expr({...given, phi: fullPhi(input)}),
      citing(edition, "nominalMoment"),
    );
    const {cover, stirrup} = placingOf(input);
    const offset = known(
      "From the soffit to the bars' centre",
      "e",
      "in",
      cover + standardBars[assumedBar(input)].diameter / 2,
    );
    const sizing = {edition, barSeries, loads: given, resistance: R.value, offset: offset.value};
    const passes = sizingPasses(sizing, width, input.weightGuess);
    const weightAt = (thickness: number): Term => term(selfWeightOutput, beamWeight(width * thickness));
    const beamAt = (height: number): Beam => {
      const moment = 12_000 * writeFactoredMoment(quiet, edition, given, weightAt(height)).value;
      return {edition, fc, fy, barSeries, bands: [{width, height}], width, cover, stirrup, moment};
    };
    const forBending = at(passes, -1).thickness;
    const forShear = deepenUntil(
      (height) => webUsage(placeBars(sheet, beamAt(height), input).web, given, weightAt(height)) <= 1,
      forBending,
      depthStep(barSeries),
    );

    sheet.section("guess");
    const firstMoment = writeFactoredMoment(sheet, edition, given, given.weightGuess, FROM_GUESS);
    const firstSize = sheet.step("firstSize", formula`${firstMoment} / ${R}`);
    const firstDepth = sheet.step("firstDepth", formula`sqrt(${firstSize} / ${b})`);

    sheet.section("load");
    const h = known("Overall depth", "h", "in", forShear);
    const selfWeight = sheet.step("selfWeight", beamWeight(formula`${b} * ${h}`));
    const factoredMoment = writeFactoredMoment(sheet, edition, given, selfWeight);
    const neededDepth = sheet.step("neededDepth", formula`sqrt(${factoredMoment} / (${R} * ${b}))`);
    const thickness = sheet.step("thickness", h, {
      note:
        forShear > forBending
          ? words`Bending asks for only ${amount(forBending, "in")}, but then no stirrups could carry the shear.`
          : words`That depth and ${amount(offset.value, "in")} below the bars' centre, rounded up, and never too shallow for a stirrup.`,
    });
    sheet.section("ratio");
    const ratioSteel = sheet.step("ratioSteel", formula`${rho} * ${b} * ${neededDepth}`);
    warnOfShallowBeam(sheet, {...input, thickness: h.value});
    warnOfNarrowBeam(sheet, input);

    const {outputs, detail, web} = writeBeam(sheet, beamAt(h.value), input, factoredMoment, b);
    checkWeb(sheet, web, writeShear(sheet, web, given, selfWeight));
    warnOfDeepBeam(sheet, {...web, span: input.span, loadAt: loadAt(given)});
    return {
      outputs: {
        ...outputs,
        firstMoment,
        firstSize,
        firstDepth,
        thickness,
        selfWeight,
        factoredMoment,
        neededDepth,
        ratioSteel,
      },
      detail: {...detail, sizing, passes},
    };
  },
});
