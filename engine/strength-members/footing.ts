// A rectangular footing under one concentric column. Plan sizes are in feet, the rest in inches, psi and kips.
import {standardBars} from "../../data/concrete/bars.js";
import type {MainBar} from "../../data/strength-members/detailing.js";
import {editions, type EditionName} from "../../data/strength/editions.js";
import {barDiameter} from "../concrete/aci/bar.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {punchingStress} from "../concrete/aci/concrete-shear.js";
import {factoredLoad} from "../concrete/aci/edition.js";
import {requiredCover} from "../concrete/aci/placement.js";
import {coverIn, type WithSeries} from "../concrete/bar-series.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {known, measured, named, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {quiet, type CheckRequest} from "../core/sheet.js";
import {chooseDowels, type Dowels} from "./dowels.js";
import {yieldInCompression} from "./interaction.js";

export interface FootingCase extends WithSeries {
  readonly edition: EditionName;
  /** Service loads from the column. */
  readonly deadLoad: Term;
  readonly liveLoad: Term;
  /** The column's sides along the footing's length and width. */
  readonly columnLength: Term;
  readonly columnWidth: Term;
  /** psf: the gross pressure that the soil allows, and the fill and floor that lie on the footing. */
  readonly allowable: Term;
  readonly surcharge: Term;
  readonly fc: Term;
  readonly fy: Term;
  readonly columnStrength: Term;
  /** 318-19's least steel against punching is a check, and not only a warning. */
  readonly needsPunchingSteel?: boolean;
}

export interface Pad {
  readonly length: number;
  readonly width: number;
  readonly thickness: number;
  readonly bar: MainBar;
  /** The bars across the width, where they are of another size. */
  readonly crosswiseBar?: MainBar;
}

/** A pad with the quantities that every check starts from. */
export interface LoadedPad {
  readonly problem: FootingCase;
  /** The larger of the two sizes, which lies lowest. */
  readonly bar: MainBar;
  readonly L: Term;
  readonly B: Term;
  readonly h: Term;
  readonly d: Term;
  readonly load: Term;
  readonly pressure: Term;
}

const EARTH_COVER = requiredCover("earth", "slab", "#4");

export const footingCover = ({barSeries}: WithSeries): number => coverIn(barSeries, EARTH_COVER);

export const footingOutputs = {
  netAllowable: named("Soil pressure left for the column", "q_n", "psf"),
  servicePressure: named("Soil pressure from the column", "q", "psf"),
  factoredLoad: named("Factored load", "P_u", "kip"),
  factoredPressure: named("Factored soil pressure", "q_u", "ksf"),
  depth: named("Effective depth", "d", "in"),
  punchingShear: named("Punching force", "V_{up}", "kip"),
  punchingStrength: named("Punching strength", "\\phi V_{cp}", "kip"),
  footingBearing: named("Bearing strength of the footing", "\\phi B_f", "kip"),
  columnBearing: named("Bearing strength of the column", "\\phi B_c", "kip"),
  dowelArea: named("Dowel area required", "A_d", "in²"),
};

export function netAllowable({edition, allowable, surcharge}: FootingCase, thickness: Operand, sheet = quiet): Term {
  const work = formula`${allowable} - ${concreteWeight} * ${measured(thickness, "in")} - ${surcharge}`;
  return sheet.step(footingOutputs.netAllowable, work, citing(edition, "footingArea"));
}

function depthOf(problem: FootingCase, h: Term, bar: MainBar, sheet = quiet): Term {
  return sheet.step(
    footingOutputs.depth,
    formula`${h} - ${known("Cover", "c_c", "in", footingCover(problem))} - ${barDiameter(bar)}`,
    citing(problem.edition, "cover", "To the plane where the two layers of bars touch."),
  );
}

const factoredLoads = new WeakMap<FootingCase, Operand>();

/** Worked once, since a search tries many pads under one column. */
function factoredLoadOf(problem: FootingCase): Operand {
  const {edition, deadLoad: dead, liveLoad: live} = problem;
  const load = factoredLoads.get(problem) ?? factoredLoad(edition, {dead, live});
  factoredLoads.set(problem, load);
  return load;
}

export function loadPad(problem: FootingCase, pad: Pad, sheet = quiet): LoadedPad {
  const {length, width, thickness, crosswiseBar = pad.bar} = pad;
  const bar = standardBars[crosswiseBar].diameter > standardBars[pad.bar].diameter ? crosswiseBar : pad.bar;
  const [L, B, h] = [
    known("Length", "L", "ft", length),
    known("Width", "B", "ft", width),
    known("Thickness", "h", "in", thickness),
  ];
  const load = sheet.step(footingOutputs.factoredLoad, factoredLoadOf(problem), citing(problem.edition, "loads"));
  const pressure = sheet.step(footingOutputs.factoredPressure, formula`${load} / (${L} * ${B})`);
  return {problem, bar, L, B, h, d: depthOf(problem, h, bar, sheet), load, pressure};
}

/** The same pad with another bar, whose load need not be factored again. */
export function withBar({problem, L, B, h, load, pressure}: LoadedPad, bar: MainBar): LoadedPad {
  return {problem, bar, L, B, h, d: depthOf(problem, h, bar), load, pressure};
}

/** Null where the perimeter does not fit inside the footing, which can then only fail as a beam. */
export function punching(
  {problem, L, B, d, pressure}: LoadedPad,
  sheet = quiet,
): (CheckRequest & Record<"demand" | "capacity" | "perimeter", Term>) | null {
  const {edition, fc, columnLength: c1, columnWidth: c2} = problem;
  if (c1.value + d.value >= 12 * L.value || c2.value + d.value >= 12 * B.value) return null;
  const remarks = citing(edition, "punchingPerimeter");
  const b1 = sheet.step(named("Length of the perimeter", "b_1", "in"), formula`${c1} + ${d}`, remarks);
  const b2 = sheet.step(named("Width of the perimeter", "b_2", "in"), formula`${c2} + ${d}`, remarks);
  const perimeter = sheet.step(named("Critical perimeter", "b_o", "in"), formula`2 * (${b1} + ${b2})`, remarks);
  const demand = sheet.step(
    footingOutputs.punchingShear,
    formula`${pressure} * (${L} * ${B} - ${b1} * ${b2})`,
    citing(edition, "footingShear"),
  );
  const aspect = known(
    "Column's long side over its short",
    "\\beta",
    "",
    Math.max(c1.value / c2.value, c2.value / c1.value),
  );
  const stress = punchingStress({edition, fc, depth: d, perimeter, aspect}, sheet);
  const phi = known("Strength reduction for shear", "\\phi", "", editions[edition].phi.shear);
  const capacity = sheet.step(
    footingOutputs.punchingStrength,
    formula`${phi} * ${stress} * ${perimeter} * ${d}`,
    citing(edition, "punching"),
  );
  return {
    name: "Punching shear",
    demand,
    capacity,
    perimeter,
    unit: "kip",
    clause: clauseOf(edition, "punching"),
    remedy: "Thicken the footing, or enlarge the column.",
  };
}

export interface Joint extends Dowels, Record<"footingBearing" | "columnBearing" | "dowelArea", Term> {}

/** How the column's load enters the footing: by bearing, and by dowels for any excess. */
export function columnJoint({problem, bar, L, B, h, load}: LoadedPad, sheet = quiet): Joint {
  const {edition, fc, fy, columnStrength, columnLength: c1, columnWidth: c2} = problem;
  const remarks = citing(edition, "bearing");
  const phi = known("Strength reduction for bearing", "\\phi", "", editions[edition].phi.bearing);
  const A1 = sheet.step(named("Area of the column", "A_1", "in²"), formula`${c1} * ${c2}`);
  const room = Math.min(
    (12 * L.value) / c1.value,
    (12 * B.value) / c2.value,
    1 + (4 * h.value) / Math.max(c1.value, c2.value),
  );
  const A2 = sheet.step(named("Area that the load can spread to", "A_2", "in²"), A1.value * room ** 2, {
    ...remarks,
    note: "The largest of the column's shape that fits, spreading two across for one down.",
  });
  const spread = sheet.step(named("Gain from the concrete around", "g"), formula`min(sqrt(${A2} / ${A1}), 2)`, remarks);
  const footingBearing = sheet.step(
    footingOutputs.footingBearing,
    formula`0.85 * ${phi} * ${spread} * ${fc} * ${A1}`,
    remarks,
  );
  const columnBearing = sheet.step(
    footingOutputs.columnBearing,
    formula`0.85 * ${phi} * ${columnStrength} * ${A1}`,
    remarks,
  );
  const excess = sheet.step(
    named("Load beyond bearing", "P_e", "kip"),
    formula`max(${load} - min(${footingBearing}, ${columnBearing}), 0)`,
  );
  const dowelArea = sheet.step(
    footingOutputs.dowelArea,
    formula`max(${excess} / (${phi} * ${yieldInCompression(fy)}), 0.005 * ${A1})`,
    citing(edition, "dowels"),
  );

  const available = h.value - footingCover(problem) - 2 * standardBars[bar].diameter;
  return {footingBearing, columnBearing, dowelArea, ...chooseDowels(problem, dowelArea.value, available)};
}
