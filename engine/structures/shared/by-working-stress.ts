// The working-stress chapters' rules, gathered for a strip of slab or wall.
import {standardBars, type Bar, type SeriesName} from "../../../data/concrete/bars.js";
import {sheetBars} from "../../../data/detailing/hooks.js";
import {paulsenRatios} from "../../../data/detailing/temperature.js";
import {workingStressCodes, type CodeName} from "../../../data/working-stress/allowables.js";
import {developmentLength, hookStandard, lapLength, lapStep} from "../../concrete/allowable/anchorage.js";
import {maxCrackSpacing, maxTemperatureSpacing} from "../../concrete/allowable/placement.js";
import {bondStress, leverArmShearStress, nominalShearStress} from "../../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../../concrete/allowable/stresses.js";
import {
  countedThickness,
  paulsenMaxSlabSpacing,
  steelForRatio,
  temperatureRatio,
} from "../../concrete/allowable/temperature.js";
import {slabLayouts, widestSpacing} from "../../concrete/bar-layouts.js";
import {STRIP} from "../../concrete/bar-measures.js";
import {placementIn, roundSize} from "../../concrete/bar-series.js";
import {coefficient} from "../../core/constants.js";
import {known, named, term, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {roundUp} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {checkSection, requiredSteel, type RequiredSteel} from "../../working-stress/design.js";
import {notation} from "../../working-stress/inputs.js";
import {checkStresses, writeStresses} from "../../working-stress/stress-steps.js";
import type {Anchorage, Forces, Method, Strip} from "./method.js";
import {atWorkingStress} from "./required-steel.js";

/** Of the thickest bar, since the spacing is limited before the bars are chosen. */
const HALF_BAR = 0.7;

/** Where the two codes differ in more than their numbers. */
interface CodeRules extends Pick<
  Method,
  "clauses" | "leastSteel" | "widestSpacing" | "widestTemperatureSpacing" | "anchorage"
> {
  /** For the stresses. */
  readonly clause: string;
  readonly shearStress: typeof nominalShearStress;
}

/** NEH-6 puts no value on a hook, so it counts here as no more than its own length of straight bar. */
function handbookAnchorage(fc: number, {top}: Strip, bar: Bar, usedShare = 1): Anchorage {
  const embedded = {bar, fc, position: top ? "top" : "other"} as const;
  const straight = developmentLength(embedded);
  const size = sheetBars.find((name) => standardBars[name].size >= bar.size) ?? "#11";
  const tail = roundUp(hookStandard(size, "right-angle").allowance, lapStep(bar));
  return {
    straight,
    hooked: Math.max(usedShare * (straight - tail), 8 * bar.diameter, roundSize(bar.series, 6, 150)),
    tail,
    lap: lapLength(embedded, "C"),
  };
}

/** `jointDistance` is in feet. */
function handbookRules(fc: number, jointDistance: number): CodeRules {
  const code = workingStressCodes["neh-6"];
  return {
    clause: "NEH-6 ES-160",
    clauses: {
      loads: "NEH-6 4.2.2",
      least: "NEH-6 4.2.2(f)",
      temperature: "NEH-6 4.2.2(f)",
      development: "NEH-6 4.2.2(m)",
      hook: "NEH-6 4.2.2(l) and ES-20",
      lap: "NEH-6 4.2.2(o)",
    },
    shearStress: nominalShearStress,
    leastSteel: ({exposed}, thickness) =>
      steelForRatio.expr({
        ratio: temperatureRatio(exposed ? "exposed" : "unexposed", jointDistance),
        thickness: countedThickness.expr({thickness}),
      }),
    widestSpacing: ({thickness, cover}) =>
      Math.min(widestSpacing(code, thickness), maxCrackSpacing({stress: code.steel / 1000, cover: cover + HALF_BAR})),
    widestTemperatureSpacing: maxTemperatureSpacing,
    anchorage: (strip, bar, _, usedShare) => handbookAnchorage(fc, strip, bar, usedShare),
  };
}

function paulsenRules(fc: number): CodeRules {
  const code = workingStressCodes.paulsen;
  const clause = "Paulsen";
  return {
    clause,
    clauses: {loads: clause, least: clause, temperature: clause, development: clause, hook: clause, lap: clause},
    shearStress: leverArmShearStress,
    leastSteel: (_, thickness) => steelForRatio.expr({ratio: paulsenRatios.floor, thickness}),
    widestSpacing: ({thickness}) => widestSpacing(code, thickness),
    widestTemperatureSpacing: paulsenMaxSlabSpacing,
    anchorage(_, bar) {
      // The length over which bond takes up the bar's allowable stress.
      const straight = (code.steel * bar.area) / (allowableBond("paulsen", fc, bar) * bar.perimeter);
      return {straight, hooked: straight, tail: 0, lap: straight};
    },
  };
}

const LOSS_TO_PULL = coefficient(0.004, {psi: -1});

/** A pull holds the cracks open. NEH-6 4.2.1 leaves this rule of ACI's in force. `thrust` is in kip/ft, and negative. */
function writeShearInTension(sheet: Sheet, allowed: number, thickness: Term, thrust: number): Term {
  const stress = known("Allowable shear stress", "v_c", "psi", allowed);
  const N = known("Thrust with this shear", "N", "kip/ft", thrust);
  return sheet.step(
    named("Allowable shear stress under a pull", "v_{ct}", "psi"),
    formula`${stress} * max(0, 1 + ${LOSS_TO_PULL} * ${N} / (${STRIP} * ${thickness}))`,
    {source: "ACI 318-77 appendix B"},
  );
}

/** `jointDistance` is in feet. */
export function byWorkingStress(code: CodeName, fc: number, jointDistance = 0, series?: SeriesName): Method {
  const placement = placementIn(series, workingStressCodes[code]);
  const rules = code === "neh-6" ? handbookRules(fc, jointDistance) : paulsenRules(fc);
  const {clause} = rules;
  const allowed = allowableStresses(code, fc);
  const modularRatio = term(notation.modularRatio, allowed.modularRatio);
  const required = ({thickness}: Strip, depth: number, {moment, thrust = 0}: Forces): RequiredSteel | null => {
    const section = {bands: [{width: 12, height: thickness}], depth, compressionDepth: 0};
    return requiredSteel(section, {moment: 12_000 * moment, axial: 1000 * thrust}, allowed);
  };
  return {
    isStrength: false,
    barSeries: placement.series ?? "us",
    combinations: [{dead: 1, live: 1, earth: 1, fluid: 1}],
    relieving: {dead: 1, earth: 1},
    layouts: slabLayouts(placement),
    clauses: rules.clauses,
    leastSteel: rules.leastSteel,
    temperatureSteel: rules.leastSteel,
    widestSpacing: rules.widestSpacing,
    widestTemperatureSpacing: rules.widestTemperatureSpacing,
    anchorage: rules.anchorage,
    steelFor: (strip, depth, forces) => required(strip, depth, forces)?.steel ?? 0,
    couple: (strip, depth, forces) =>
      atWorkingStress(allowed.steel, 1 - (required(strip, depth, forces)?.neutralAxis ?? 0) / (3 * depth)),
    bendingRatio({thickness}, depth, area, {moment, thrust = 0}) {
      const section = {bands: [{width: 12, height: thickness}], layers: [{area, depth}]};
      return checkSection(section, {moment: 12_000 * moment, axial: 1000 * thrust}, allowed).ratio;
    },
    writeBending(sheet, {thickness, depth, area}, {moment, thrust}) {
      const {deductsDisplacedConcrete} = workingStressCodes[code];
      const section = {width: STRIP, thickness, bottom: {area, depth}, modularRatio, deductsDisplacedConcrete};
      const worked = writeStresses(sheet, {...section, moment, axial: thrust});
      if (!worked) throw new RangeError("a strip with bars always has a solution");
      checkStresses(sheet, worked, allowed, clause);
    },
    writeShear(sheet, {thickness, depth}, shear, thrust = 0) {
      const stress = sheet.step(
        named("Shear stress", "v", "psi"),
        rules.shearStress.expr({shear, width: STRIP, depth}),
        {source: clause},
      );
      const capacity = thrust < 0 ? writeShearInTension(sheet, allowed.shear, thickness, thrust) : allowed.shear;
      sheet.check({name: "Shear", demand: stress, capacity, unit: "psi", clause, remedy: "Thicken it."});
    },
    writeBond(sheet, {strip, bars, depth}, shear) {
      const perimeter = known("Perimeter of the bars", "\\Sigma o", "in/ft", bars.perimeter);
      const stress = sheet.step(named("Bond stress", "u", "psi"), bondStress.expr({shear, perimeter, depth}), {
        source: clause,
      });
      const capacity = allowableBond(code, fc, bars.bar, strip.top ? "top" : "other");
      sheet.check({name: "Bond", demand: stress, capacity, unit: "psi", clause, remedy: "Thicken it."});
    },
  };
}
