import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {beamLayouts} from "../concrete/bar-layouts.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {beamOmissions} from "./beam-steps.js";
import {thinnestBar} from "./code-rules.js";
import {beamMomentInput, notation, sideInput, sizeInput, stressInputs} from "./inputs.js";
import {doublyArea, doublyAxis, doublyConcreteFactor, doublyFirstMoment, doublySteelFactor} from "./rules.js";
import {checkStresses} from "./stress-steps.js";

const source = "Paulsen, pages 41 to 44";

/** One line of Paulsen's tables. `share` is p′/p. */
export function doublyFactorsOf(p: number, share: number, delta: number, n: number): Record<"k" | "L" | "R", number> {
  const beam = {p, top: share * p, delta, n};
  const k = doublyAxis({area: doublyArea(beam), first: doublyFirstMoment(beam)});
  return {k, L: doublyConcreteFactor({...beam, k}), R: doublySteelFactor({...beam, k})};
}

/** Whether real bars could give the two areas, by Paulsen's cover and gaps. */
function checkRoom(
  sheet: Sheet,
  {width, compressionDepth}: Record<"width" | "compressionDepth", number>,
  steel: number,
  top: number,
): void {
  const clause = "Paulsen, page 29";
  const checkFit = (name: string, demand: number, deepest: number, remedy: string): void => {
    const capacity = beamLayouts(workingStressCodes.paulsen, width).reduce(
      (most, {area, offset}) => (offset <= deepest + 1e-9 ? Math.max(most, area) : most),
      0,
    );
    sheet.check({name, demand, capacity, unit: "in²", clause, remedy});
  };
  checkFit("Steel that fits in two rows", steel, Infinity, "Use less steel, or a wider beam.");
  if (top === 0) return;
  const {pass} = sheet.check({
    name: "Depth to the top steel, for its cover",
    demand: workingStressCodes.paulsen.beamCover + thinnestBar({code: "paulsen"}).diameter / 2,
    capacity: compressionDepth,
    unit: "in",
    clause,
    remedy: "Set the top steel deeper.",
  });
  if (pass)
    checkFit("Top steel that fits at its depth", top, compressionDepth, "Use less, set it deeper, or widen the beam.");
}

export const doublyReinforcedBeam = calculator({
  id: "doubly-reinforced-beam",
  title: "Beam with compression steel",
  source: "Paulsen, pages 40 to 44",
  page: "working-stress/compression-steel",
  inputs: {
    moment: beamMomentInput(72, 300),
    width: sideInput("Width", "b", 12, [6, 30, 0.5]),
    depth: sizeInput("Effective depth", "d", 20, [8, 40, 0.5]),
    steelRatio: number({
      label: "Tension steel ratio",
      symbol: "p",
      unit: "",
      default: 0.015,
      slider: [0.005, 0.03, 0.001],
      min: 0.0001,
      max: 0.1,
      group: "Steel",
      source,
    }),
    compressionShare: number({
      label: "Top steel, as a share of the bottom",
      symbol: "r",
      unit: "",
      default: 0.5,
      slider: [0, 1.5, 0.05],
      min: 0,
      max: 5,
      group: "Steel",
      source,
    }),
    compressionDepth: sizeInput("Depth to the top steel", "d'", 2, [1, 6, 0.25], "Steel"),
    ...stressInputs(15, 800, 18_000),
  },
  outputs: {
    k: {label: "Neutral axis ratio", symbol: "k", unit: ""},
    L: {label: "Concrete factor", symbol: "L", unit: ""},
    R: {label: "Steel factor", symbol: "R", unit: ""},
    steel: {label: "Tension steel", symbol: "A_s", unit: "in²"},
    compressionSteel: {label: "Compression steel", symbol: "A'_s", unit: "in²"},
    concreteStress: notation.concreteStress,
    steelStress: notation.steelStress,
    compressionSteelStress: {...notation.compressionSteelStress, optional: true},
    allowableMoment: {label: "Allowable moment", symbol: "M_a", unit: "kip·ft"},
  },
  headline: ["concreteStress", "steelStress", "allowableMoment"],
  metricCase: {moment: 90, width: 300, depth: 500, compressionDepth: 50, allowableConcrete: 5.5, allowableSteel: 125},
  notChecked: ["ties against buckling of the top bars", ...beamOmissions, "sideways bracing of the compressed face"],
  compute({input, given, sheet}) {
    const {moment: M, width: b, depth: d, steelRatio: p, modularRatio: n} = given;
    if (input.compressionDepth >= input.depth)
      throw sheet.error("compressionDepth", words`must be less than the effective depth, ${amount(input.depth, "in")}`);

    sheet.section("axis");
    const top = sheet.step(
      {label: "Compression steel ratio", symbol: "p'", unit: ""},
      formula`${given.compressionShare} * ${p}`,
    );
    const delta = sheet.step(
      {label: "Depth ratio of the top steel", symbol: "\\delta", unit: ""},
      formula`${given.compressionDepth} / ${d}`,
    );
    const area = sheet.step({label: "Both layers as concrete", symbol: "a", unit: ""}, doublyArea.expr({p, top, n}));
    const first = sheet.step(
      {label: "Their first moment about the top", symbol: "m", unit: ""},
      doublyFirstMoment.expr({p, top, n, delta}),
    );
    const k = sheet.step("k", doublyAxis.expr({area, first}), {source});
    if (top.value > 0 && k.value < delta.value)
      sheet.warn("The top bars lie below the neutral axis, so they are in tension.");

    sheet.section("factors");
    const L = sheet.step("L", doublyConcreteFactor.expr({k, n, top, delta}), {source});
    const R = sheet.step("R", doublySteelFactor.expr({k, n, p, delta}), {source});

    sheet.section("stresses");
    const concreteStress = sheet.step("concreteStress", formula`${M} / (${b} * ${d}^2 * ${L})`);
    const steelStress = sheet.step("steelStress", formula`${M} / (${b} * ${d}^2 * ${R})`);
    const compressionSteelStress =
      top.value > 0
        ? sheet.step("compressionSteelStress", formula`${n} * ${concreteStress} * (${k} - ${delta}) / ${k}`)
        : null;
    const stresses = {concreteStress, steelStress, compressionSteelStress};
    checkStresses(sheet, stresses, {concrete: input.allowableConcrete, steel: input.allowableSteel}, "Paulsen");

    // Top bars that are further from the neutral axis than the bottom ones reach the steel's limit first.
    const bySteel =
      top.value > 0 && k.value - delta.value > 1 - k.value
        ? formula`${R} * ${given.allowableSteel} * (1 - ${k}) / (${k} - ${delta})`
        : formula`${R} * ${given.allowableSteel}`;
    const allowableMoment = sheet.step(
      "allowableMoment",
      formula`min(${L} * ${given.allowableConcrete}, ${bySteel}) * ${b} * ${d}^2`,
    );
    const steel = input.steelRatio * input.width * input.depth;
    const compressionSteel = input.compressionShare * steel;
    checkRoom(sheet, input, steel, compressionSteel);
    return {
      outputs: {k, L, R, steel, compressionSteel, ...stresses, allowableMoment},
    };
  },
});
