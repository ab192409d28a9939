// One direction of a footing, as a wide cantilever from the face of the column.
import {standardBars} from "../../data/concrete/bars.js";
import type {MainBar} from "../../data/strength-members/detailing.js";
import {BLOCK_STRESS, editions} from "../../data/strength/editions.js";
import {barArea, countedBars} from "../concrete/aci/bar.js";
import {citing, clauseOf, type Clause} from "../concrete/aci/clauses.js";
import {concreteShear} from "../concrete/aci/concrete-shear.js";
import {beta1, phiFromStrain} from "../concrete/aci/edition.js";
import {leastSlabSteel} from "../concrete/aci/limits.js";
import {solveBending} from "../concrete/aci/strain-compatibility.js";
import {roundSize} from "../concrete/bar-series.js";
import {known, named, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {roundUp} from "../core/numeric.js";
import {quiet, type CheckRequest} from "../core/sheet.js";
import {deepestAxis, requiredTensionSteel, type Outline} from "../strength/design.js";
import {detailingChecks} from "./footing-bars.js";
import {footingCover, type LoadedPad} from "./footing.js";
import {PUNCHING_STEEL, steelAgainstPunching} from "./punching-steel.js";

/** The way that the bars run. */
export type Direction = "Lengthwise" | "Crosswise";

export interface Cantilever {
  readonly direction: Direction;
  readonly overhang: Term;
  readonly breadth: Term;
  readonly moment: Term;
  readonly leastSteel: Term;
  /** The share of evenly spaced bars that may be counted. */
  readonly counted: Term | null;
}

export function cantileverOf({problem, L, B, h, pressure}: LoadedPad, direction: Direction, sheet = quiet): Cantilever {
  const {edition, fy, barSeries} = problem;
  const [span, side, column] = direction === "Lengthwise" ? [L, B, problem.columnLength] : [B, L, problem.columnWidth];
  sheet.section("flexure");
  const overhang = sheet.step(
    named("Overhang", "\\ell", "in"),
    formula`(${span} - ${column}) / 2`,
    citing(edition, "footingMoment"),
  );
  const breadth = known("Breadth of the cantilever", "b_w", "in", side);
  const moment = sheet.step(
    named("Moment at the column's face", "M_u", "kip·ft"),
    formula`${pressure} * ${side} * ${overhang}^2 / 2`,
    citing(edition, "footingMoment"),
  );
  const perWidth = sheet.step(
    named("Least steel per unit width", "a_{s,min}", "in²/ft"),
    leastSlabSteel({edition, fy, barSeries, thickness: h}),
    citing(edition, "footingSteel"),
  );
  const leastSteel = sheet.step(
    named("Least steel", "A_{s,min}", "in²"),
    formula`${perWidth} * ${side}`,
    citing(edition, "footingSteel"),
  );
  const counted =
    span.value < side.value
      ? sheet.step(
          named("Share of the bars that may be counted", "k"),
          formula`(${side} + ${span}) / (2 * ${side})`,
          citing(
            edition,
            "footingBand",
            "Evenly spaced bars then give the central band the share that the code asks for.",
          ),
        )
      : null;
  return {direction, overhang, breadth, moment, leastSteel, counted};
}

const barRun = ({problem}: LoadedPad, bar: MainBar, {breadth}: Cantilever): number =>
  breadth.value - 2 * footingCover(problem) - standardBars[bar].diameter;

const greatestSpacing = ({problem, h}: LoadedPad): number =>
  Math.min((problem.edition === "318-99" ? 3 : 2) * h.value, roundSize(problem.barSeries, 18, 450));

function outlineOf({problem: {edition, barSeries, fc, fy}, h, d}: LoadedPad, {breadth}: Cantilever): Outline {
  return {
    edition,
    barSeries,
    fc: fc.value,
    fy: fy.value,
    bands: [{width: breadth.value, height: h.value}],
    depth: d.value,
  };
}

/** Null where the footing is too thin for any ductile amount of steel. */
const steelForMoment = (pad: LoadedPad, cantilever: Cantilever): number | null =>
  requiredTensionSteel(outlineOf(pad, cantilever), 12_000 * cantilever.moment.value);

function punchingSteelOf(pad: LoadedPad, {direction, breadth}: Cantilever, sheet = quiet): Term | null {
  const {columnLength, columnWidth} = pad.problem;
  return steelAgainstPunching(pad, breadth, direction === "Lengthwise" ? columnWidth : columnLength, sheet);
}

/** The bars that strength and the minimum area ask for, and that spacing asks for. Null where no steel is enough. */
export function barsNeeded(
  pad: LoadedPad,
  cantilever: Cantilever,
  bar: MainBar,
): {byArea: number; bySpacing: number} | null {
  const {leastSteel, counted} = cantilever;
  const forMoment = steelForMoment(pad, cantilever);
  if (forMoment === null) return null;
  const forPunching = pad.problem.needsPunchingSteel ? punchingSteelOf(pad, cantilever) : null;
  const area = Math.max(forMoment / (counted?.value ?? 1), leastSteel.value, forPunching?.value ?? 0);
  return {
    byArea: roundUp(area / standardBars[bar].area, 1),
    bySpacing: Math.max(2, roundUp(barRun(pad, bar, cantilever) / greatestSpacing(pad), 1) + 1),
  };
}

/** One direction's bars. */
export interface Layer {
  readonly bar: MainBar;
  readonly count: number;
  /** With a 90° hook, turned up, at each end. */
  readonly hooked: boolean;
}

export function layerChecks(pad: LoadedPad, cantilever: Cantilever, {bar, count, hooked}: Layer): CheckRequest[] {
  const spacing = barRun(pad, bar, cantilever) / (count - 1);
  return detailingChecks(pad, {bar, overhang: cantilever.overhang.value, spacing, hooked});
}

export function oneWayShear(
  {problem, h, d, pressure}: LoadedPad,
  {overhang, breadth}: Cantilever,
  steel: Operand,
  sheet = quiet,
): Record<"shear" | "shearStrength", Term> {
  const {edition} = problem;
  const shear = sheet.step(
    named("One-way shear", "V_u", "kip"),
    formula`${pressure} * ${breadth} * max(${overhang} - ${d}, 0)`,
    citing(edition, "footingShear"),
  );
  const Vc = concreteShear(
    {edition, fc: problem.fc, width: breadth, depth: d, thickness: h, steel, footing: true},
    sheet,
  );
  const phiShear = known("Strength reduction for shear", "\\phi", "", editions[edition].phi.shear);
  const shearStrength = sheet.step(
    named("One-way shear strength", "\\phi V_c", "kip"),
    formula`${phiShear} * ${Vc}`,
    citing(edition, "phi"),
  );
  return {shear, shearStrength};
}

export interface CantileverResult extends Record<"moment" | "momentStrength" | "shear" | "shearStrength", Term> {
  readonly checks: readonly CheckRequest[];
  /** Checks that the problem does not insist on. */
  readonly advice: readonly CheckRequest[];
}

export function checkCantilever(pad: LoadedPad, cantilever: Cantilever, layer: Layer, sheet = quiet): CantileverResult {
  const {bar, count} = layer;
  const {problem, h, d} = pad;
  const {direction, breadth, moment, leastSteel, counted} = cantilever;
  const [{edition}, fc, fy] = [problem, problem.fc.value, problem.fy.value];

  sheet.section("flexure");
  const required = steelForMoment(pad, cantilever);
  if (required !== null)
    sheet.step(
      named("Steel required", "A_{s,r}", "in²"),
      required,
      citing(edition, "stressBlock", "The least whose strength reaches the moment, found as for any beam."),
    );
  const steel = sheet.step(
    named(`Area of ${countedBars(count, bar)} bars`, "A_s", "in²"),
    formula`${known("Bars", "n", "", count)} * ${barArea(bar)}`,
  );
  const working = counted ? sheet.step(named("Steel counted", "A_e", "in²"), formula`${counted} * ${steel}`) : steel;
  const stateOf = (area: number): ReturnType<typeof solveBending> =>
    solveBending({bands: [{width: breadth.value, height: h.value}], layers: [{depth: d.value, area}], fc, fy});
  const state = stateOf(working.value);
  const fs = known("Steel stress at failure", "f_s", "psi", -(state.layers[0]?.stress ?? 0));
  const a = sheet.step(
    named("Depth of the stress block", "a", "in"),
    formula`${working} * ${fs} / (${BLOCK_STRESS} * ${problem.fc} * ${breadth})`,
    citing(edition, "stressBlock"),
  );
  const phi = known("Strength reduction for flexure", "\\phi", "", phiFromStrain({edition, fy}, state.tensileStrain));
  const momentStrength = sheet.step(
    named("Moment strength", "\\phi M_n", "kip·ft"),
    formula`${phi} * ${working} * ${fs} * (${d} - ${a} / 2)`,
    citing(edition, "nominalMoment"),
  );

  sheet.section("one-way");
  const {shear, shearStrength} = oneWayShear(pad, cantilever, steel, sheet);

  sheet.section("punching-steel");
  const forPunching = punchingSteelOf(pad, cantilever, sheet);
  const againstPunching = (forPunching ? [forPunching] : []).map((demand): CheckRequest => ({
    name: `${direction}: steel against punching`,
    demand,
    capacity: steel,
    unit: "in²",
    clause: PUNCHING_STEEL,
    remedy: "Add bars, or thicken the footing.",
  }));

  const check = (
    name: string,
    demand: Term | number,
    capacity: Term | number,
    unit: CheckRequest["unit"],
    clause: Clause,
    remedy: string,
  ): CheckRequest => ({
    name,
    demand,
    capacity,
    unit,
    clause: clauseOf(edition, clause),
    remedy,
  });
  const checks = [
    check(
      "one-way shear",
      shear,
      shearStrength,
      "kip",
      "concreteShear",
      edition === "318-19" ? "Thicken the footing, or add bars." : "Thicken the footing.",
    ),
    check("moment", moment, momentStrength, "kip·ft", "footingMoment", "Add bars, or thicken the footing."),
    check("least steel", leastSteel, steel, "in²", "footingSteel", "Add bars."),
    check(
      "ductility, by the neutral axis",
      counted ? stateOf(steel.value).neutralAxis : a.value / beta1({fc}),
      deepestAxis(outlineOf(pad, cantilever)),
      "in",
      "footingDuctility",
      "Thicken the footing.",
    ),
    check(
      "bar spacing",
      barRun(pad, bar, cantilever) / (count - 1),
      greatestSpacing(pad),
      "in",
      "footingSpacing",
      "Use more, smaller bars.",
    ),
    ...layerChecks(pad, cantilever, layer),
  ].map((each) => ({...each, name: `${direction}: ${each.name}`}));
  const result = {moment, momentStrength, shear, shearStrength};
  return problem.needsPunchingSteel
    ? {...result, checks: [...checks, ...againstPunching], advice: []}
    : {...result, checks, advice: againstPunching};
}
