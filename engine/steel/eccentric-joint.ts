// The elastic method. x runs along the member toward the pull, and y upward, from the rivets' centroid.
import {STEEL_STRESS} from "../../data/steel/allowables.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import type {Point} from "../core/numeric.js";
import {checkEdgeDistance, holeStep, RIVET_SOURCE, rivetInputs, rivetOutputs, valueRivet} from "./rivet-value.js";
import {RIVET_LIMITS, rivetHole} from "./rules.js";

const source = "Paulsen, pages 18 to 20";
const method = {source: "Elastic method"};

export interface Rivet {
  readonly at: Point;
  /** What the member puts on the rivet, lb. */
  readonly force: Point;
}

const centred = (count: number, spacing: number): number[] =>
  Array.from({length: count}, (_, index) => (index - (count - 1) / 2) * spacing);

export const eccentricJoint = calculator({
  id: "eccentric-joint",
  title: "Eccentric riveted connection",
  source,
  page: "steel/eccentric",
  inputs: {
    force: number({
      label: "Pull",
      symbol: "P",
      unit: "lb",
      default: 18_000,
      slider: [1000, 60_000, 500],
      metricSlider: [5, 270, 5],
      above: 0,
      source,
    }),
    eccentricity: number({
      label: "Eccentricity",
      symbol: "e",
      unit: "in",
      default: 1,
      slider: [-6, 6, 0.125],
      help: "From the centroid to the line of force, upward positive.",
      source,
    }),
    depth: number({
      label: "Depth",
      symbol: "h",
      unit: "in",
      default: 6,
      slider: [3, 16, 0.25],
      metricSlider: [75, 400, 5],
      above: 0,
      group: "Member",
      source,
    }),
    thickness: number({
      label: "Thickness",
      symbol: "t",
      unit: "in",
      default: 0.5,
      slider: [0.1875, 1, 0.0625],
      metricSlider: [5, 25, 1],
      above: 0,
      group: "Member",
      help: "The gusset is taken to be at least as thick.",
      source,
    }),
    ...rivetInputs,
    perLine: number({
      label: "Rivets in a line",
      symbol: "n",
      unit: "",
      default: 3,
      slider: [2, 8, 1],
      min: 2,
      max: 20,
      integer: true,
      group: "Rivets",
      source,
    }),
    lines: number({
      label: "Lines",
      symbol: "k",
      unit: "",
      default: 2,
      slider: [1, 4, 1],
      min: 1,
      max: 8,
      integer: true,
      group: "Rivets",
      source,
    }),
    pitch: number({
      label: "Pitch, along a line",
      symbol: "p",
      unit: "in",
      default: 3,
      slider: [1.5, 6, 0.25],
      metricSlider: [40, 150, 5],
      above: 0,
      group: "Rivets",
      source,
    }),
    gauge: number({
      label: "Gauge, between lines",
      symbol: "g",
      unit: "in",
      default: 3,
      slider: [1.5, 6, 0.25],
      metricSlider: [40, 150, 5],
      above: 0,
      group: "Rivets",
      when: ({lines}) => lines !== 1,
      source,
    }),
  },
  outputs: {
    ...rivetOutputs,
    moment: {label: "Moment", symbol: "M", unit: "lb·in"},
    directForce: {label: "Direct share of each rivet", symbol: "F_0", unit: "lb"},
    rivetForce: {label: "Worst rivet", symbol: "F", unit: "lb"},
    directStress: {label: "Direct stress", symbol: "f_t", unit: "psi"},
    bendingStress: {label: "Added bending", symbol: "f_m", unit: "psi"},
    memberStress: {label: "Edge stress", symbol: "f", unit: "psi"},
  },
  metricCase: {force: 80, eccentricity: 25, depth: 150, thickness: 12, diameter: 20, pitch: 75, gauge: 75},
  headline: ["rivetForce", "bendingStress", "memberStress"],
  notChecked: [
    "the gusset",
    "tearing out at the end, of one rivet or the whole group",
    "bending out of the plane of the joint",
    "reversal of the force, and fatigue",
  ],
  compute({input, given, sheet}) {
    const {force: P, perLine: n, lines: k, pitch: p, gauge: g, depth: h, thickness: t} = given;
    const holeSize = rivetHole(input);
    if (p.value <= holeSize) throw sheet.error("pitch", "runs the holes into one another");
    if (k.value > 1 && g.value <= holeSize) throw sheet.error("gauge", "runs the holes into one another");
    if ((k.value - 1) * g.value + holeSize >= h.value)
      throw sheet.error("depth", "is too small to hold the lines of holes");
    const values = valueRivet(sheet, {...given, fastener: input.fastener});

    sheet.section("moment");
    const directForce = sheet.step("directForce", formula`${P} / (${n} * ${k})`);
    const M = sheet.step("moment", formula`${P} * abs(${given.eccentricity})`);

    sheet.section("rivets");
    const sumX = sheet.step(
      {label: "Sum of x² over the rivets", symbol: "J_x", unit: "in²"},
      formula`${k} * ${n} * (${n}^2 - 1) * ${p}^2 / 12`,
    );
    const sumY = sheet.step(
      {label: "Sum of y² over the rivets", symbol: "J_y", unit: "in²"},
      formula`${n} * ${k} * (${k}^2 - 1) * ${g}^2 / 12`,
    );
    const J = sheet.step({label: "Sum of squared distances", symbol: "J", unit: "in²"}, formula`${sumX} + ${sumY}`);
    const along = sheet.step(
      {label: "Corner rivet, along the member", symbol: "F_x", unit: "lb"},
      formula`${directForce} + ${M} * (${k} - 1) * ${g} / (2 * ${J})`,
      method,
    );
    const across = sheet.step(
      {label: "Corner rivet, across the member", symbol: "F_y", unit: "lb"},
      formula`${M} * (${n} - 1) * ${p} / (2 * ${J})`,
      method,
    );
    const rivetForce = sheet.step("rivetForce", formula`sqrt(${along}^2 + ${across}^2)`);

    sheet.section("member");
    const hole = holeStep(sheet, given.diameter);
    const area = sheet.step({label: "Net area", symbol: "A_n", unit: "in²"}, formula`${t} * (${h} - ${k} * ${hole})`);
    const lost = sheet.step(
      {label: "Inertia lost to the holes", symbol: "I_h", unit: "in⁴"},
      formula`${t} * ${hole} * (${k} * ${hole}^2 / 12 + ${sumY} / ${n})`,
    );
    const modulus = sheet.step(
      {label: "Net section modulus", symbol: "S_n", unit: "in³"},
      formula`${t} * ${h}^2 / 6 - 2 * ${lost} / ${h}`,
    );
    const directStress = sheet.step("directStress", formula`${P} / ${area}`);
    const bendingStress = sheet.step("bendingStress", formula`${M} / ${modulus}`);
    const memberStress = sheet.step("memberStress", formula`${directStress} + ${bendingStress}`);

    sheet.check({
      name: "Worst rivet",
      demand: rivetForce,
      capacity: values.rivetValue,
      unit: "lb",
      clause: RIVET_SOURCE,
      remedy: "Centre the force, add rivets or spread them out.",
    });
    sheet.check({
      name: "Stress in the member",
      demand: memberStress,
      capacity: STEEL_STRESS,
      unit: "psi",
      clause: "Paulsen's basic stress",
      remedy: "Centre the force, or use a larger member.",
    });
    sheet.check({
      name: "Spacing of the rivets",
      demand: RIVET_LIMITS.pitch * input.diameter,
      capacity: Math.min(p.value, k.value > 1 ? g.value : Infinity),
      unit: "in",
      clause: "Customary: three diameters",
      remedy: "Spread the rivets out, or use smaller ones.",
    });
    checkEdgeDistance(sheet, input.diameter, (h.value - (k.value - 1) * g.value) / 2);

    const twist = (input.force * input.eccentricity) / J.value;
    const rivets = centred(k.value, g.value).flatMap((y) =>
      centred(n.value, p.value).map((x): Rivet => ({at: [x, y], force: [directForce.value + twist * y, -twist * x]})),
    );
    return {
      outputs: {...values, moment: M, directForce, rivetForce, directStress, bendingStress, memberStress},
      detail: {rivets},
    };
  },
});
