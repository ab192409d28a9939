// Cover, bar spacing and the shape of hooks. Inches and psi.
import type {SeriesName} from "../../../data/concrete/bars.js";
import type {PlacementRules} from "../../../data/concrete/placement.js";
import {
  coverRows,
  hookKinds,
  LARGEST_LAPPED_BAR,
  mainBars,
  type Exposure,
  type HookKind,
  type MainBar,
  type Member,
} from "../../../data/strength-members/detailing.js";
import type {EditionName} from "../../../data/strength/editions.js";
import {measured, named, ruleIn, type Operand, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {at, sequence} from "../../core/numeric.js";
import {quiet, type CheckRequest} from "../../core/sheet.js";
import {amount} from "../../core/words.js";
import {coverIn, roundSize} from "../bar-series.js";
import {barDiameter, barNumber, seriesOf} from "./bar.js";
import {citing, clauseOf} from "./clauses.js";
import {aciLimit} from "./constants.js";

/** Clear cover to the given bar. A metric one has that of ACI 318M. */
export function requiredCover(exposure: Exposure, member: Member, bar: MainBar): number {
  const fitting = coverRows.filter(
    (row) => row.exposure === exposure && (row.member ?? member) === member && barNumber(bar) <= (row.upToBar ?? 18),
  );
  return coverIn(seriesOf(bar), at(fitting, 0).cover);
}

/** To a beam's stirrup or a column's tie. The main bars inside it may need more of their own. */
export function coverToStirrup(exposure: Exposure, bar: MainBar, stirrup: MainBar): number {
  const forBars = requiredCover(exposure, "beam", bar) - barDiameter(stirrup).value;
  return Math.max(requiredCover(exposure, "beam", stirrup), forBars);
}

/** The largest stone assumed where a calculator does not ask. */
export const USUAL_AGGREGATE = 0.75;

const [COLUMN_GAP, BEAM_GAP] = [aciLimit(1.5, "in", "40 mm"), aciLimit(1, "in", "25 mm")];

export const columnClearSpacing = ruleIn(
  "in",
  {diameter: "in", aggregate: "in"},
  ({diameter, aggregate}) => formula`max(${COLUMN_GAP}, 1.5 * ${diameter}, 4/3 * ${aggregate})`,
);

export const tieSpacing = ruleIn(
  "in",
  {bar: "in", tie: "in", side: "in"},
  ({bar, tie, side}) => formula`min(16 * ${bar}, 48 * ${tie}, ${side})`,
);

export const beamClearSpacing = ruleIn(
  "in",
  {diameter: "in", aggregate: "in"},
  ({diameter, aggregate}) => formula`max(${BEAM_GAP}, ${diameter}, 4/3 * ${aggregate})`,
);

/** For the bar layouts: the same in every edition, indoors and with the usual aggregate. `placementIn` gives it other bars. */
export const aciPlacement: PlacementRules = {
  bars: mainBars.filter((bar) => barNumber(bar) <= LARGEST_LAPPED_BAR),
  beamCover: requiredCover("interior", "beam", "#3"),
  clearSpacing: {least: beamClearSpacing({diameter: 0, aggregate: USUAL_AGGREGATE}), round: 1, square: 1},
  slabSpacing: {greatest: 18, thicknesses: 3},
};

/** For bars in one layer, `spacing` apart from centre to centre, with the usual aggregate. */
export function clearGapCheck(edition: EditionName, bar: MainBar, spacing: number): CheckRequest {
  const diameter = barDiameter(bar).value;
  const [demand, capacity] = [beamClearSpacing({diameter, aggregate: USUAL_AGGREGATE}), spacing - diameter];
  const [name, remedy] = ["Concrete can pass between the bars", "Set the bars further apart."];
  return {name, demand, capacity, unit: "in", clause: clauseOf(edition, "clearSpacing"), remedy};
}

export interface CrackCase {
  readonly edition: EditionName;
  readonly fy: Operand;
  /** From the tension face to the surface of the main bars, so it includes any stirrup. */
  readonly clearCover: Operand;
  /** At service load. The edition's share of fy unless given. */
  readonly steelStress?: Operand;
}

const REFERENCE_STRESS = aciLimit(40_000, "psi", "280 MPa");
const [CRACK_SPACING, CRACK_CAP] = [aciLimit(15, "in", "380 mm"), aciLimit(12, "in", "300 mm")];

export const crackSpacingOutput = named("Greatest spacing for crack control", "s_{max}", "in");

/** Centre to centre. Zero or less means that no spacing is close enough under so much cover. */
export function crackControlSpacing(crack: CrackCase, sheet = quiet): Term {
  const {edition, steelStress} = crack;
  const [fy, clearCover] = [measured(crack.fy, "psi"), measured(crack.clearCover, "in")];
  const old = edition === "318-99";
  const fs =
    steelStress ??
    sheet.step(
      named("Steel stress at service load", "f_s", "psi"),
      old ? formula`0.6 * ${fy}` : formula`2/3 * ${fy}`,
      citing(edition, "serviceStress", "Allowed in place of a calculated stress."),
    );
  const ratio = sheet.step(
    named("Reference stress over actual", "r"),
    formula`${old ? amount(36_000, "psi") : REFERENCE_STRESS} / ${measured(fs, "psi")}`,
    citing(edition, "crackSpacing"),
  );
  return sheet.step(
    crackSpacingOutput,
    formula`min(${CRACK_SPACING} * ${ratio} - 2.5 * ${clearCover}, ${CRACK_CAP} * ${ratio})`,
    citing(edition, "crackSpacing"),
  );
}

export const hookOutputs = {
  bendDiameter: named("Inside diameter of the bend", "D", "in"),
  extension: named("Straight extension", "\\ell_{ext}", "in"),
};

const [STIRRUP_TAIL, RETURN_TAIL] = [aciLimit(3, "in", "75 mm"), aciLimit(2.5, "in", "65 mm")];

export function hookGeometry(
  {edition, kind, bar}: {edition: EditionName; kind: HookKind; bar: MainBar},
  sheet = quiet,
): Record<keyof typeof hookOutputs, Term> {
  const [{stirrup, angle}, size, db] = [hookKinds[kind], barNumber(bar), barDiameter(bar)];
  const remarks = citing(edition, stirrup ? "stirrupHook" : "barHook");
  const diameters = stirrup && size <= 5 ? 4 : size <= 8 ? 6 : size <= 11 ? 8 : 10;
  const short = edition === "318-99" ? formula`6 * ${db}` : formula`max(6 * ${db}, ${STIRRUP_TAIL})`;
  const tail =
    angle === 180
      ? formula`max(4 * ${db}, ${RETURN_TAIL})`
      : stirrup && (angle === 135 || size <= 5)
        ? short
        : formula`12 * ${db}`;
  return {
    bendDiameter: sheet.step(hookOutputs.bendDiameter, formula`${diameters} * ${db}`, remarks),
    extension: sheet.step(hookOutputs.extension, tail, remarks),
  };
}

/** The bars along one face, counted from 0, that need a cross-tie: every second one, or all if they are far apart. */
export function crossTied(bars: number, gap: number, series?: SeriesName): number[] {
  const areFarApart = gap > roundSize(series, 6, 150) + 1e-9;
  return sequence(1, bars - 2, 1).filter((index) => areFarApart || index % 2 === 0);
}
