import {bars} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {balancedConstants} from "../concrete/allowable/balanced.js";
import {LEAST_COVER} from "../concrete/allowable/placement.js";
import {allowableFaceShear, depthForShear, nominalShearStress, slabDepthForShear} from "../concrete/allowable/shear.js";
import {allowableStresses, warnOfStrength} from "../concrete/allowable/stresses.js";
import {STRIP} from "../concrete/bar-measures.js";
import {barSeriesInput, coverIn, metricCover, nearestBar, roundSize} from "../concrete/bar-series.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {calculator} from "../core/calculator.js";
import {rootFactor} from "../core/constants.js";
import {named, type Term} from "../core/expression.js";
import {formula, roundedUp} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, asPrinted, words} from "../core/words.js";
import {atLeast, depthInput, strengthInput, warnOfDeepMember} from "./inputs.js";

const source = "NEH-6 ES-161 to ES-168, sheet 2";
const clause = "NEH-6 ES-160, sheet 1";
const allowable = {label: "Allowable shear stress", symbol: "v_c", unit: "psi"} as const;

const rounding = choice({
  label: "Allowable stress",
  options: {none: "From the formula", table: "Rounded, as in ES-160"},
  default: "none",
  source: clause,
});

const SHEAR_ROOT = rootFactor(workingStressCodes["neh-6"].shear.concrete.coefficient);

function allowableStep(sheet: Sheet<string>, fc: Term, rounded: boolean): Term {
  warnOfStrength(sheet, "neh-6", fc.value);
  const stress = formula`${SHEAR_ROOT} * root(${fc})`;
  if (!rounded) return sheet.step(allowable, stress, {source: clause});
  return sheet.step(allowable, formula`floor(${stress} / 1 psi + 0.5) * 1 psi`, {
    source: clause,
    note: words`The sheet rounds it to the nearest ${asPrinted(1, "psi")}.`,
  });
}

export const beamShear = calculator({
  id: "beam-shear",
  title: "Shear in a beam without stirrups",
  source,
  page: "detailing/shear",
  inputs: {
    shear: number({
      label: "Shear at the face",
      symbol: "V",
      unit: "kip",
      default: 9,
      slider: [0, 40, 0.1],
      min: 0,
      source,
    }),
    load: number({
      label: "Uniform load",
      symbol: "q",
      unit: "kip/ft",
      default: 1.2,
      slider: [0, 6, 0.1],
      min: 0,
      source,
    }),
    width: number({
      label: "Width",
      symbol: "b",
      unit: "in",
      default: 12,
      slider: [6, 36, 1],
      metricSlider: [150, 900, 25],
      above: 0,
      source,
    }),
    depth: depthInput,
    fc: strengthInput,
    rounding,
  },
  outputs: {
    allowableStress: allowable,
    criticalShear: {label: "Shear at the critical section", symbol: "V_d", unit: "kip"},
    stress: {label: "Shear stress", symbol: "v", unit: "psi"},
    allowableShear: {label: "Allowable shear at the face", symbol: "V_s", unit: "kip"},
    requiredDepth: {label: "Depth required by shear", symbol: "d_v", unit: "in"},
  },
  headline: ["allowableShear", "requiredDepth"],
  metricCase: {shear: 42, load: 18, width: 300, depth: 270, fc: 30},
  notChecked: [
    "bending, bond and anchorage",
    "the least stirrups of a beam, above half the allowable",
    "point loads near the support, and punching",
    "axial tension, or a member hung from its support",
  ],
  compute({input, given: {shear, load, width, depth, fc}, sheet}) {
    sheet.section("stress");
    const criticalShear = sheet.step("criticalShear", formula`max(${shear} - ${load} * ${depth}, 0)`, {source: clause});
    // The shear reaches zero at midspan, so V and q imply a span.
    if (input.shear > 0 && input.load > 0) warnOfDeepMember(sheet, (2 * input.shear) / input.load, input.depth);
    const stress = sheet.step("stress", nominalShearStress.expr({shear: criticalShear, width, depth}));
    const allowableStress = allowableStep(sheet, fc, input.rounding === "table");

    sheet.section("capacity");
    const beam = {stress: allowableStress, width, load};
    const allowableShear = sheet.step("allowableShear", allowableFaceShear.expr({...beam, depth}), {source});
    const requiredDepth = sheet.step("requiredDepth", depthForShear.expr({...beam, shear}), {source});

    const limit = allowableStresses("neh-6", input.fc).shearWithStirrups;
    const stirrups =
      stress.value <= limit
        ? ", widen it, or add stirrups."
        : words`. Even stirrups raise the limit only to ${amount(limit, "psi", 3)}.`;
    sheet.check({
      name: "Diagonal tension",
      demand: stress,
      capacity: allowableStress,
      unit: "psi",
      clause,
      remedy: words`Deepen the beam to d = ${atLeast(requiredDepth.value, 0.25, 5)}${stirrups}`,
    });
    return {outputs: {allowableStress, criticalShear, stress, allowableShear, requiredDepth}};
  },
});

const problem = "NEH-6 4.3.2(d)3";

export const slabShearDepth = calculator({
  id: "slab-shear-depth",
  title: "Slab depth required by shear",
  source: problem,
  page: "detailing/shear",
  inputs: {
    span: number({
      label: "Clear span",
      symbol: "L",
      unit: "ft",
      default: 12,
      slider: [4, 24, 0.5],
      above: 0,
      source: problem,
    }),
    liveLoad: number({
      label: "Load on the slab",
      symbol: "w",
      unit: "ksf",
      default: 2,
      slider: [0.1, 5, 0.1],
      min: 0,
      source: problem,
    }),
    cover: number({
      label: "Cover to the bar's centre",
      symbol: "d_c",
      unit: "in",
      default: 2.5,
      slider: [1, 4, 0.25],
      above: 0,
      source: "NEH-6 4.2.2(e)",
      ...metricCover,
    }),
    barSeries: barSeriesInput,
    fc: strengthInput,
    rounding,
  },
  outputs: {
    firstTrial: {label: "Depth if the slab weighed nothing", symbol: "d_0", unit: "in"},
    leastDepth: {label: "Depth that just carries itself too", symbol: "d_1", unit: "in"},
    depth: {label: "Effective depth", symbol: "d", unit: "in"},
    thickness: {label: "Thickness", symbol: "t", unit: "in"},
    load: {label: "Load on the handbook's strip", symbol: "q_1", unit: "kip/ft"},
    shear: {label: "Shear at the face of that strip", symbol: "V_1", unit: "kip"},
    requiredDepth: {label: "Depth required by the shear", symbol: "d_v", unit: "in"},
  },
  headline: ["depth", "thickness"],
  metricCase: {span: 3.6, liveLoad: 100, cover: 60, fc: 30, barSeries: "metric"},
  notChecked: [
    "bending, and the bars that it needs",
    "bond and anchorage",
    "the greater shear at a continuous end, or from point loads",
    "deflection",
  ],
  compute({input, given: {span, liveLoad, cover, fc}, sheet}) {
    const stress = allowableStep(sheet, fc, input.rounding === "table");
    const strip = {stress, width: STRIP};
    const firstTrial = sheet.step(
      "firstTrial",
      depthForShear.expr({...strip, shear: formula`1/2 * ${liveLoad} * ${span}`, load: liveLoad}),
      {source},
    );
    const leastDepth = sheet.step(
      "leastDepth",
      slabDepthForShear({...input, load: input.liveLoad, stress: stress.value}),
      {
        note: "The same equation with the slab's weight in the load, solved as a quadratic.",
      },
    );
    const step = amount(roundSize(input.barSeries, 0.5, 10), "in");
    const depth = sheet.step("depth", roundedUp(leastDepth, step), {note: words`Rounded up to the next ${step}.`});
    const thickness = sheet.step("thickness", formula`${depth} + ${cover}`);
    const load = sheet.step(
      named("Load with the slab's own weight", "q", "ksf"),
      formula`${liveLoad} + ${concreteWeight} * ${thickness}`,
    );
    const shear = sheet.step(named("Shear at the face", "V", "kip/ft"), formula`${load} * ${span} / 2`);
    const requiredDepth = sheet.step("requiredDepth", depthForShear.expr({...strip, shear, load}), {source});
    sheet.check({
      name: "Depth for shear",
      demand: requiredDepth,
      capacity: depth,
      unit: "in",
      clause: source,
      remedy: "Thicken the slab.",
    });
    const clear = coverIn(input.barSeries, LEAST_COVER.formed);
    sheet.check({
      name: "Cover to the bar's centre",
      demand: clear + bars[nearestBar(input.barSeries, "#3")].diameter / 2,
      capacity: cover,
      unit: "in",
      clause: "NEH-6 4.2.2(e)",
      remedy: words`Even the smallest bar would have less than ${amount(clear, "in")} of clear cover.`,
    });
    warnOfDeepMember(sheet, input.span, depth.value);
    const {R} = balancedConstants(allowableStresses("neh-6", input.fc));
    const bendingDepth = Math.sqrt((1000 * load.value * input.span ** 2) / 8 / R);
    if (bendingDepth > depth.value)
      sheet.warn(
        words`Bending is likely to set this slab's thickness: on a simple span, balanced stresses need a depth of at least ${amount(bendingDepth, "in", 3)}.`,
      );
    else if (depth.value <= input.cover)
      sheet.warn("Shear asks for less depth than the cover takes. Room for the bars will set this slab's thickness.");
    const onOneFoot = {load: formula`${load} * 1 ft`, shear: formula`${shear} * 1 ft`};
    return {outputs: {firstTrial, leastDepth, depth, thickness, ...onOneFoot, requiredDepth}};
  },
});
