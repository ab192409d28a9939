import {calculator} from "../core/calculator.js";
import {known, valueIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {quiet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {beamStability, MOST_SLENDER_BEAM, STABILITY_SOURCE, warnOfTipping} from "./timber-stability.js";
import {designStresses, ES_26, lacksBearing, THICK_TIMBER, timberInputs} from "./timber.js";

const source = "Elastic beam theory";
const REMEDIES = {
  Bending: "Use a deeper beam or a better grade.",
  Shear: "Use a larger section.",
  Bearing: "Lengthen the bearing, or widen the beam.",
  Deflection: "Use a deeper beam.",
};

export interface BeamLimit {
  readonly name: keyof typeof REMEDIES;
  /** The load that reaches this limit, lb/ft, or null where ES-26 gives no stress. */
  readonly load: number | null;
  /** That load varies as 1 / span to this power, unless the beam can tip. */
  readonly power: number;
}

export const timberBeam = calculator({
  id: "timber-beam",
  title: "Timber beam",
  source: ES_26,
  page: "steel/timber",
  inputs: {
    span: number({
      label: "Span",
      symbol: "L",
      unit: "ft",
      default: 14,
      slider: [4, 30, 0.25],
      above: 0,
      help: "Between the centres of the bearings.",
      source,
    }),
    load: number({
      label: "Load, with the beam's weight",
      symbol: "w",
      unit: "lb/ft",
      default: 300,
      slider: [10, 2000, 10],
      metricSlider: [0.25, 30, 0.25],
      above: 0,
      source,
    }),
    width: number({
      label: "Actual width",
      symbol: "b",
      unit: "in",
      default: 4,
      slider: [1.5, 14, 0.125],
      above: 0,
      source,
    }),
    depth: number({
      label: "Actual depth",
      symbol: "d",
      unit: "in",
      default: 12,
      slider: [3.5, 24, 0.125],
      above: 0,
      source,
    }),
    bracing: choice({
      label: "Held sideways",
      options: {edge: "All along its top edge", ends: "Only at its ends"},
      default: "edge",
      source: STABILITY_SOURCE,
      added: true,
    }),
    ...timberInputs,
    bearingLength: number({
      label: "Length of each bearing",
      symbol: "a",
      unit: "in",
      default: 4,
      slider: [1, 12, 0.25],
      above: 0,
      group: "Bearing and sag",
      source,
    }),
    deflectionRatio: number({
      label: "Least span over deflection",
      symbol: "N",
      unit: "",
      default: 360,
      slider: [120, 600, 20],
      above: 0,
      group: "Bearing and sag",
      source: "Customary; not in NEH-6",
    }),
  },
  outputs: {
    moment: {label: "Moment at midspan", symbol: "M", unit: "lb·ft"},
    shear: {label: "End shear", symbol: "V", unit: "lb"},
    bendingStress: {label: "Bending stress", symbol: "f_b", unit: "psi"},
    shearStress: {label: "Horizontal shear stress", symbol: "f_v", unit: "psi"},
    bearingStress: {label: "Stress across the grain", symbol: "f_p", unit: "psi"},
    deflection: {label: "Deflection", symbol: "\\Delta", unit: "in"},
    safeLoad: {label: "Safe load", symbol: "w_a", unit: "lb/ft", optional: true},
    governs: {label: "Governed by", text: true},
  },
  metricCase: {span: 4.2, load: 4.5, width: 100, depth: 300, bearingLength: 100},
  headline: ["safeLoad", "governs", "deflection"],
  notChecked: (input) => [
    ...(lacksBearing(input) ? ["bearing, for which ES-26 gives no stress"] : []),
    input.bracing === "edge"
      ? "the deck or bracing that holds the top edge"
      : "the blocking that holds the ends upright",
    "notches, holes and connections",
    "creep under lasting load, and vibration",
    "point loads, and decay",
  ],
  compute({input, given, sheet}) {
    const {span: L, load: w, width: b, depth: d, bearingLength: a} = given;
    if (a.value >= valueIn(L, "in")) throw sheet.error("bearingLength", "leaves no clear span");
    const thickness = Math.min(b.value, d.value);
    const allowed = designStresses(sheet, input, thickness);
    if (input.exposure !== "dry" && thickness > 4 && thickness < THICK_TIMBER)
      sheet.warn(
        words`ES-26 has no class between ${amount(4, "in")} and ${amount(THICK_TIMBER, "in")} thick. The thinner class's stress is used.`,
      );

    sheet.section("bending");
    const moment = sheet.step("moment", formula`${w} * ${L}^2 / 8`, {source: "NEH-6 ES-1"});
    const S = sheet.step({label: "Section modulus", symbol: "S", unit: "in³"}, formula`${b} * ${d}^2 / 6`);
    const bendingStress = sheet.step("bendingStress", formula`${moment} / ${S}`, {source});

    sheet.section("tipping");
    const E = known("Modulus of elasticity", "E", "psi", allowed.modulus);
    const bending = known("Bending stress of ES-26", "F_b", "psi", allowed.bending);
    const isHeld = input.bracing === "edge";
    // A beam that is no deeper than it is wide has no weaker axis to tip towards.
    const tipping = d.value > b.value && beamStability(isHeld ? quiet : sheet, {...given, bending, modulus: E});

    sheet.section("shear");
    const shear = sheet.step("shear", formula`${w} * ${L} / 2`);
    const shearStress = sheet.step("shearStress", formula`3 * ${shear} / (2 * ${b} * ${d})`, {source: "NDS 3.4.2"});

    sheet.section("bearing");
    const bearingStress = sheet.step("bearingStress", formula`${shear} / (${b} * ${a})`);

    sheet.section("deflection");
    const I = sheet.step({label: "Moment of inertia", symbol: "I", unit: "in⁴"}, formula`${b} * ${d}^3 / 12`);
    const deflection = sheet.step("deflection", formula`5 * ${w} * ${L}^4 / (384 * ${E} * ${I})`, {source});
    const sag = sheet.step(
      {label: "Deflection allowed", symbol: "\\Delta_a", unit: "in"},
      formula`${L} / ${given.deflectionRatio}`,
    );

    const trials = [
      ["Bending", bendingStress, tipping && !isHeld ? tipping.allowable.value : allowed.bending, 2],
      ["Shear", shearStress, allowed.shear, 1],
      ["Bearing", bearingStress, allowed.bearing, 1],
      ["Deflection", deflection, sag.value, 3],
    ] as const;
    const limits = trials.map(([name, demand, capacity, power]): BeamLimit => {
      if (capacity === null) return {name, load: null, power};
      const canTip = name === "Bending" && tipping && !isHeld;
      sheet.check({
        name,
        demand,
        capacity,
        unit: demand.unit,
        clause: name === "Deflection" ? "Chosen limit" : canTip ? `${ES_26}; ${STABILITY_SOURCE}` : ES_26,
        remedy: canTip ? "Use a wider beam, or hold its top edge." : REMEDIES[name],
      });
      return {name, load: (w.value * capacity) / demand.value, power};
    });
    if (allowed.bearing === null)
      sheet.warn("Not given in ES-26 for this timber, and so not checked: bearing. The safe load is unknown.");
    if (tipping && !isHeld)
      sheet.check({
        name: "Slenderness",
        demand: tipping.slenderness,
        capacity: MOST_SLENDER_BEAM,
        unit: "",
        clause: STABILITY_SOURCE,
        remedy: "Use a wider beam, or hold its top edge.",
      });
    else if (tipping) warnOfTipping(sheet, tipping, bendingStress.value, allowed.bending);
    const least =
      allowed.bearing === null ? undefined : limits.toSorted((one, other) => Number(one.load) - Number(other.load))[0];
    const governs = least?.name.toLowerCase() ?? "not given";

    sheet.section("safe-load");
    let safeLoad = null;
    if (least?.load) {
      const ratio = sheet.step(
        {label: "Greatest ratio of the four checks", symbol: "u", unit: ""},
        w.value / least.load,
        {
          note: `That of ${governs}.`,
        },
      );
      safeLoad = sheet.step("safeLoad", formula`${w} / ${ratio}`);
    }
    return {
      outputs: {
        moment,
        shear,
        bendingStress,
        shearStress,
        bearingStress,
        deflection,
        safeLoad,
        governs,
      },
      detail: {allowed, limits},
    };
  },
});
