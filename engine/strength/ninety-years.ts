import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {warnOfDeepBeam, warnOfNarrowBeam, warnOfShallowBeam} from "../concrete/aci/beam-proportions.js";
import {clauseOf} from "../concrete/aci/clauses.js";
import {describeBars} from "../concrete/bar-layouts.js";
import {barSeriesInput} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {known, named, type Notation} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, optionsOf} from "../core/inputs.js";
import {at} from "../core/numeric.js";
import {amount, either, words} from "../core/words.js";
import {COMMON_MATERIALS, designEra, designLoad, eraNames, eras, isEdition, type Era} from "./eras.js";
import {loadInputs, optional, sizeInput, spanInput} from "./inputs.js";
import {beamWeight, selfWeightOutput} from "./load-steps.js";

const depthIn = (era: Era): Notation => named(`Depth in ${eras[era].year}`, `h_{${eras[era].year}}`, "in");
const steelIn = (era: Era): Notation => named(`Steel in ${eras[era].year}`, `A_{${eras[era].year}}`, "in²");
const sourceOf = (era: Era): string => (isEdition(era) ? clauseOf(era, "beamStrength") : workingStressCodes[era].label);

export const beamThroughTime = calculator({
  id: "beam-through-time",
  title: "One beam under five codes",
  source: "Paulsen, NEH-6 and ACI 318",
  page: "strength/ninety-years",
  inputs: {
    span: spanInput(24, [10, 40, 0.5], {metricSlider: [3, 12, 0.1]}),
    ...loadInputs(1, 1.2, {slider: [0, 4, 0.05], metricSlider: [0, 60, 0.5]}),
    width: sizeInput("Width", "b", 14, [10, 24, 1], {min: 6, max: 120, metricSlider: [250, 600, 25]}),
    thickness: sizeInput("Overall depth", "h", 0, [0, 60, 1], {
      metricSlider: [0, 1500, 25],
      min: 0,
      help: "0 lets each code take the shallowest beam that it allows.",
    }),
    materials: choice({
      label: "Materials",
      options: {period: "Those of each period", same: "The same for all"},
      default: "period",
      group: "Comparison",
      help: words`The same means concrete of about ${amount(COMMON_MATERIALS.fc, "psi", 2)}, and bars of Grade ${either("40", "280")}.`,
    }),
    barSeries: {
      ...barSeriesInput,
      group: "Comparison",
      help: "Metric bars bring metric grades, covers and depths. The beam of 1932 keeps its own bars.",
    },
    code: choice({label: "Show the steps of", options: optionsOf(eras), default: "paulsen", group: "Comparison"}),
  },
  outputs: optional({
    depth1932: depthIn("paulsen"),
    depth1980: depthIn("neh-6"),
    depth1999: depthIn("318-99"),
    depth2014: depthIn("318-14"),
    depth2019: depthIn("318-19"),
    steel1932: steelIn("paulsen"),
    steel1980: steelIn("neh-6"),
    steel1999: steelIn("318-99"),
    steel2014: steelIn("318-14"),
    steel2019: steelIn("318-19"),
    moment: named("Moment to design for", "M", "kip·ft"),
  }),
  headline: ["depth1932", "depth1980", "depth2019"],
  metricCase: {barSeries: "metric", span: 7.2, deadLoad: 15, liveLoad: 17.5, width: 350},
  notChecked: [
    "the size and spacing of the stirrups",
    "deflection",
    "bond, hooks and anchorage of the bars",
    "side bars in a deep web",
    "cover for weather, soil or fire",
  ],
  compute({input, given, sheet}) {
    const beams = eraNames.map((era) => designEra(era, input, given));
    for (const {era, fy, design} of beams) {
      const remedy = "No tension bars alone will do. Deepen or widen the beam.";
      const name = `${eras[era].label}: share of the capacity used`;
      sheet.check({
        name,
        demand: design?.usage ?? 1,
        capacity: design ? 1 : 0,
        unit: "",
        clause: sourceOf(era),
        remedy,
      });
      if (!design) continue;
      sheet.check({
        name: `${eras[era].label}: shear, with the most stirrups allowed`,
        ...design.shear,
        unit: "kip",
        clause: isEdition(era) ? clauseOf(era, "webCrushing") : sourceOf(era),
        remedy: "Widen or deepen the beam: more stirrups will not help.",
      });
      if (era !== "318-19") continue;
      const {thickness, bars} = design;
      const beam = {...input, edition: era, fy, thickness, depth: thickness - bars.offset};
      for (const warn of [warnOfDeepBeam, warnOfShallowBeam, warnOfNarrowBeam]) warn(sheet, beam);
    }

    const {era, resistance, design} = at(beams, eraNames.indexOf(input.code));
    let moment = null;
    if (design) {
      const h = known("Overall depth", "h", "in", design.thickness);
      const factored = isEdition(era);
      sheet.section("design");
      const weight = sheet.step(selfWeightOutput, beamWeight(formula`${given.width} * ${h}`));
      const load = sheet.step(
        named(factored ? "Factored load" : "Service load", "w", "kip/ft"),
        designLoad(era, formula`${given.deadLoad} + ${weight}`, given.liveLoad),
        {source: factored ? clauseOf(era, "loads") : sourceOf(era)},
      );
      moment = sheet.step("moment", formula`${load} * ${given.span}^2 / 8`);
      const R = sheet.step(named("Most that a unit section may carry", "R", "psi"), resistance, {
        source: factored ? clauseOf(era, era === "318-99" ? "beamDuctility" : "flexurePhi") : sourceOf(era),
        note: factored
          ? "With the most tension steel that keeps φ at 0.90."
          : "With concrete and steel both at their allowable stresses.",
      });
      sheet.step(
        named("Least depth to the steel", "d_{min}", "in"),
        formula`sqrt(${moment} / (${R} * ${given.width}))`,
      );
      const offset = known("From the soffit to the bars' centroid", "e", "in", design.bars.offset);
      sheet.step(named("Depth to the steel", "d", "in"), formula`${h} - ${offset}`, {
        note: words`${describeBars(design.bars)}.`,
      });
    }
    const depth = (index: number): number | null => at(beams, index).design?.thickness ?? null;
    const steel = (index: number): number | null => at(beams, index).design?.bars.area ?? null;
    return {
      outputs: {
        ...{depth1932: depth(0), depth1980: depth(1), depth1999: depth(2), depth2014: depth(3), depth2019: depth(4)},
        ...{steel1932: steel(0), steel1980: steel(1), steel1999: steel(2), steel2014: steel(3), steel2019: steel(4)},
        moment,
      },
      detail: {beams},
    };
  },
});
