// Development and lap lengths of deformed bars. Inches and psi.
import type {SeriesName} from "../../../data/concrete/bars.js";
import {LARGEST_LAPPED_BAR, type MainBar} from "../../../data/strength-members/detailing.js";
import type {EditionName} from "../../../data/strength/editions.js";
import type {Coefficient} from "../../core/constants.js";
import {known, measured, named, valueIn, valueOf, type Operand, type Term} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import {quiet, type Remarks, type Working} from "../../core/sheet.js";
import {amount, words, type Words} from "../../core/words.js";
import {coverIn, gradeYield, nearestBar, roundSize, type WithSeries} from "../bar-series.js";
import {barDiameter, barLabel, barNumber, gradeName, seriesOf} from "./bar.js";
import {citing} from "./clauses.js";
import {countedStrength} from "./concrete-shear.js";
import {aciCoefficient, aciLimit, aciRoot} from "./constants.js";

export interface BondCase {
  readonly edition: EditionName;
  readonly bar: MainBar;
  readonly fc: Operand;
  readonly fy: Operand;
  readonly lightweight?: boolean;
  readonly epoxy?: boolean;
  /** Steel required over steel provided. */
  readonly usedShare?: Operand;
}

export interface StraightCase extends BondCase {
  /** The least clear cover to this bar. */
  readonly cover: Operand;
  /** Centre to centre. */
  readonly spacing: Operand;
  /** More than 12 in of fresh concrete lies below the bar. */
  readonly top?: boolean;
  /** Stirrups across the plane of splitting, and how many bars share them. */
  readonly ties?: {area: Operand; spacing: Operand; bars: Operand; fy: Operand};
}

export interface HookCase extends BondCase {
  readonly spacing: Operand;
  /** Clear cover at right angles to the plane of the hook. */
  readonly sideCover: Operand;
  /** Clear cover beyond a 90° hook's tail. Leave it out for a 180° hook. */
  readonly tailCover?: Operand;
  /** Ties enclose the hook: at 3 db or closer before 318-19, and with Ath ≥ 0.4 Ahs under it. */
  readonly confined?: boolean;
  readonly inColumnCore?: boolean;
}

export const lengthOutputs = {
  straight: named("Straight bar in tension", "\\ell_d", "in"),
  simplified: named("Straight bar by the short table", "\\ell_{d,s}", "in"),
  hooked: named("Hooked bar in tension", "\\ell_{dh}", "in"),
  compression: named("Straight bar in compression", "\\ell_{dc}", "in"),
  lapA: named("Class A tension lap", "\\ell_{st,A}", "in"),
  lapB: named("Class B tension lap", "\\ell_{st,B}", "in"),
  compressionLap: named("Compression lap", "\\ell_{sc}", "in"),
};

const [SHORTEST, SHORTEST_HOOK, SHORTEST_PUSHED] = [
  aciLimit(12, "in", "300 mm"),
  aciLimit(6, "in", "150 mm"),
  aciLimit(8, "in", "200 mm"),
];
/** ACI 318M's, so that a hook fits a 200 mm wall inside 50 mm of cover. */
const SHORTEST_METRIC_HOOK = amount(roundSize("metric", 6, 150), "in");
const HOOK_DIVISOR = aciCoefficient(55, {psi: 1 / 2, in: 1 / 2}, "23");
const PUSHED_DIAMETERS = aciCoefficient(0.0003, {psi: -1}, "0.043");
const [LAP_DIAMETERS, STRONG_LAP_DIAMETERS] = [
  aciCoefficient(0.0005, {psi: -1}, "0.071"),
  aciCoefficient(0.0009, {psi: -1}, "0.13"),
];

const [STRAIGHT_ROOT, DIAMETERS_ROOT] = [aciRoot(3 / 40, "1/1.1", -1), aciRoot(0.02, "0.24", -1)];
/** The short table's divisors, for small bars and for large. */
const TABLED = {
  roomy: {small: aciRoot(25, "2.1"), large: aciRoot(20, "1.7")},
  tight: {small: aciRoot(50, "3 × 1.4"), large: aciRoot(40, "3 × 1.1")},
};
const FULL_HOOK_STRENGTH = aciLimit(15_000, "psi", "105 or 100 MPa (sources differ)");

/** The notes that name a bar or a grade. They are written once, since a footing's search passes them often. */
function notesFor(series: SeriesName): Record<"size" | "grade" | "ties" | "location" | "oldCover" | "oldTies", Words> {
  const ordinary = `bars up to ${barLabel(nearestBar(series, "#11"))}`;
  const [thick, thin] = [amount(coverIn(series, 2.5), "in"), amount(coverIn(series, 2), "in")];
  return {
    size: `0.8 for ${barLabel(nearestBar(series, series === "us" ? "#6" : "#5"))} and smaller.`,
    grade: `1.15 above ${gradeName(series, 60_000)}, and 1.3 above ${gradeName(series, 80_000)}.`,
    ties: `1 for ${ordinary} that are tied, or six diameters apart. Otherwise 1.6.`,
    location: words`1 for ${ordinary} with six diameters of side cover, or ${thick} in a column core. Otherwise 1.25.`,
    oldCover: words`0.7 for ${ordinary} with ${thick} of side cover, and ${thin} beyond a 90° tail.`,
    oldTies: `0.8 for ${ordinary} with ties no more than three diameters apart.`,
  };
}

const NOTES = {us: notesFor("us"), metric: notesFor("metric"), csa: notesFor("csa")};

/** Millimetres are inexact in inches, and 150 mm must count as six diameters of a Ø25 bar. */
const reaches = (length: Operand, inches: number): boolean => valueIn(length, "in") >= inches - 1e-9;

const yieldOf = ({fy}: Pick<BondCase, "fy">): Operand => measured(fy, "psi");

/** Above zero where the steel is stronger than a US grade, or than its metric fellow for a metric bar. */
const overGrade = ({fy, bar}: BondCase, grade: number): number => valueIn(fy, "psi") - gradeYield(seriesOf(bar), grade);

/** The bar's yield stress over the concrete's resistance to splitting, which every length is proportional to. */
function bondRatio(bond: BondCase, sheet = quiet): (divisor?: Coefficient) => Formula {
  const {edition, lightweight} = bond;
  const [fc, fy] = [countedStrength(bond.fc, citing(edition, "bondRoot"), sheet), yieldOf(bond)];
  const isOld = edition === "318-99";
  const lambda = known("Lightweight factor", "\\lambda", "", lightweight ? (isOld ? 1.3 : 0.75) : 1);
  return (divisor) => {
    const root = divisor?.isBare === false ? formula`sqrt(${fc})` : formula`root(${fc})`;
    // 318-99 multiplies by its λ, where later editions divide by theirs.
    const resistance = isOld ? root : formula`${lambda} * ${root}`;
    return formula`${isOld ? formula`${lambda} * ${fy}` : fy} / ${divisor ? formula`${divisor} * ${resistance}` : resistance}`;
  };
}

function reduced(length: Operand, usedShare: Operand = 1): Operand {
  return valueOf(usedShare) < 1 ? formula`${usedShare} * ${length}` : length;
}

function barFactors(bond: StraightCase, sheet: Working): {placing: Operand; size: Term} {
  const {edition, bar, top, epoxy} = bond;
  const [db, remarks] = [barDiameter(bar).value, citing(edition, "bondFactors")];
  const symbols =
    edition === "318-99" ? (["\\alpha", "\\beta", "\\gamma"] as const) : (["\\psi_t", "\\psi_e", "\\psi_s"] as const);
  const crowded = !reaches(bond.cover, 3 * db) || !reaches(bond.spacing, 7 * db);
  const noting = (note: Words): Remarks => ({...remarks, note});
  const position = sheet.step(named("Casting position", symbols[0]), top ? 1.3 : 1, noting("1.3 for a top bar."));
  const coating = sheet.step(
    named("Coating", symbols[1]),
    epoxy ? (crowded ? 1.5 : 1.2) : 1,
    noting("Epoxy takes 1.5, or 1.2 with three diameters of cover and six of gap."),
  );
  const size = sheet.step(
    named("Bar size", symbols[2]),
    barNumber(bar) <= 6 ? 0.8 : 1,
    noting(NOTES[seriesOf(bar)].size),
  );
  const capped = sheet.step(
    named("Position and coating together", "F"),
    formula`min(${position} * ${coating}, 1.7)`,
    remarks,
  );
  if (edition !== "318-19") return {placing: capped, size};
  const grade = overGrade(bond, 60_000) <= 0 ? 1 : overGrade(bond, 80_000) <= 0 ? 1.15 : 1.3;
  const psi = sheet.step(named("Grade of steel", "\\psi_g"), grade, noting(NOTES[seriesOf(bar)].grade));
  return {placing: formula`${capped} * ${psi}`, size};
}

function confinement({edition, bar, cover, spacing, ties}: StraightCase, sheet: Working): Record<"C" | "Ktr", Term> {
  const [db, remarks] = [barDiameter(bar), citing(edition, "development")];
  const cb = sheet.step(
    named("Thinnest concrete round the bar", edition === "318-99" ? "c" : "c_b", "in"),
    formula`min(${measured(cover, "in")} + ${db} / 2, ${measured(spacing, "in")} / 2)`,
    remarks,
  );
  const [area, pitch] = [measured(ties?.area ?? 0, "in²"), measured(ties?.spacing ?? 0, "in")];
  const index = !ties
    ? 0
    : edition === "318-99"
      ? formula`${area} * ${yieldOf(ties)} / (1500 psi * ${pitch} * ${ties.bars})`
      : formula`40 * ${area} / (${pitch} * ${ties.bars})`;
  const Ktr = sheet.step(named("Transverse steel index", "K_{tr}", "in"), index, remarks);
  return {Ktr, C: sheet.step(named("Confinement", "C"), formula`min((${cb} + ${Ktr}) / ${db}, 2.5)`, remarks)};
}

export interface StraightLengths {
  readonly straight: Term;
  readonly simplified: Term;
  /** What a lap is a multiple of: the length with no credit for spare steel. */
  readonly forLaps: Operand;
  readonly transverseIndex: Term;
}

const atLeastShortest = (length: Operand, {usedShare}: BondCase): Formula =>
  formula`max(${reduced(length, usedShare)}, ${SHORTEST})`;

interface ByFormula extends Record<"full" | "straight" | "size" | "Ktr", Term> {
  readonly B: ReturnType<typeof bondRatio>;
  readonly placing: Operand;
}

/** The full formula, which is all that a search needs. */
function byFormula(bond: StraightCase, sheet: Working): ByFormula {
  const {edition, bar} = bond;
  sheet.section("factors");
  const B = bondRatio(bond, sheet);
  const {placing, size} = barFactors(bond, sheet);
  sheet.section("straight");
  const {C, Ktr} = confinement(bond, sheet);
  const full = sheet.step(
    named("Length to reach yield", "\\ell_0", "in"),
    formula`${STRAIGHT_ROOT} * ${B()} * (${placing} * ${size} / ${C}) * ${barDiameter(bar)}`,
    citing(edition, "development"),
  );
  const straight = sheet.step(lengthOutputs.straight, atLeastShortest(full, bond), citing(edition, "leastDevelopment"));
  return {full, straight, size, Ktr, B, placing};
}

/** `hasLeastStirrups` opens the short table's first row to bars that are only one diameter apart. */
export function straightDevelopment(bond: StraightCase, sheet = quiet, hasLeastStirrups = false): StraightLengths {
  const [{edition}, db] = [bond, barDiameter(bond.bar)];
  const {full, straight, size, Ktr, B, placing} = byFormula(bond, sheet);
  sheet.section("simplified");
  const roomy = reaches(bond.cover, db.value) && reaches(bond.spacing, (hasLeastStirrups ? 2 : 3) * db.value);
  const ratio = B(TABLED[roomy ? "roomy" : "tight"][size.value < 1 ? "small" : "large"]);
  const tabled = roomy ? formula`${ratio} * ${placing} * ${db}` : formula`3 * ${ratio} * ${placing} * ${db}`;
  const row = roomy
    ? "Cover and spacing meet the table's first row."
    : "Cover or spacing falls short of the table's first row.";
  const simplified = sheet.step(
    lengthOutputs.simplified,
    atLeastShortest(tabled, bond),
    citing(edition, "simpleDevelopment", row),
  );
  return {
    straight,
    simplified,
    forLaps: edition === "318-99" ? formula`max(${full}, ${SHORTEST})`.in("in") : full,
    transverseIndex: Ktr,
  };
}

/** 318-19 25.4.2.2: straight bars any closer than this need Ktr of half a diameter. Zero where there is no such rule. */
export function closestWithoutTies({edition, fy, barSeries}: Pick<BondCase, "edition" | "fy"> & WithSeries): number {
  return edition === "318-19" && valueIn(fy, "psi") >= gradeYield(barSeries, 80_000) ? roundSize(barSeries, 6, 150) : 0;
}

export function developmentLength(bond: StraightCase): number {
  return byFormula(bond, quiet).straight.value;
}

/** From the critical section to the outside of the hook. */
export function hookDevelopment(hook: HookCase, sheet = quiet): Term {
  const {edition, bar, fc, confined, epoxy} = hook;
  const [db, B, notes] = [barDiameter(bar), bondRatio(hook), NOTES[seriesOf(bar)]];
  const [thick, thin] = [coverIn(seriesOf(bar), 2.5), coverIn(seriesOf(bar), 2)];
  const ordinary = barNumber(bar) <= 11;
  const factor = (label: string, symbol: string, work: Operand, note?: Words): Term =>
    sheet.step(named(label, symbol), work, citing(edition, "hookFactors", note));
  const letter = edition === "318-99" ? "m" : "\\psi";
  const coating = factor("Coating of the hook", `${letter}_e`, epoxy ? 1.2 : 1);
  let factors, length;
  if (edition === "318-19") {
    const spread = confined || reaches(hook.spacing, 6 * db.value);
    const buried = (hook.inColumnCore && reaches(hook.sideCover, thick)) || reaches(hook.sideCover, 6 * db.value);
    const ties = factor("Confining steel", "\\psi_r", ordinary && spread ? 1 : 1.6, notes.ties);
    const location = factor("Location", "\\psi_o", ordinary && buried ? 1 : 1.25, notes.location);
    const strength = factor(
      "Concrete strength",
      "\\psi_c",
      formula`min(${measured(fc, "psi")} / ${FULL_HOOK_STRENGTH} + 0.6, 1)`,
    );
    factors = factor("Hook factors together", "F_h", formula`${coating} * ${ties} * ${location} * ${strength}`);
    length = formula`${B(HOOK_DIVISOR)} * ${factors} * ${db}^1.5`;
  } else {
    const covered = reaches(hook.sideCover, thick) && reaches(hook.tailCover ?? thin, thin);
    const cover = factor("Cover to the hook", `${letter}_c`, ordinary && covered ? 0.7 : 1, notes.oldCover);
    const ties = factor("Confining steel", `${letter}_r`, ordinary && confined ? 0.8 : 1, notes.oldTies);
    factors = factor("Hook factors together", "F_h", formula`${coating} * ${cover} * ${ties}`);
    length = reduced(formula`${DIAMETERS_ROOT} * ${B()} * ${factors} * ${db}`, hook.usedShare);
  }
  const full = sheet.step(named("Length by the formula", "\\ell_h", "in"), length, citing(edition, "hookDevelopment"));
  const shortest = seriesOf(bar) === "us" ? SHORTEST_HOOK : SHORTEST_METRIC_HOOK;
  return sheet.step(
    lengthOutputs.hooked,
    formula`max(${full}, 8 * ${db}, ${shortest})`,
    citing(edition, "hookDevelopment"),
  );
}

/** With no credit for a spiral or close ties. */
export function compressionDevelopment(bond: BondCase, sheet = quiet): Term {
  const {edition, bar, usedShare} = bond;
  const remarks = citing(edition, "compressionDevelopment");
  // 318-99 has no lightweight factor in compression.
  const B = bondRatio(edition === "318-99" ? {...bond, lightweight: false} : bond);
  const diameters = sheet.step(
    named("Diameters in compression", "N"),
    formula`max(${DIAMETERS_ROOT} * ${B()}, ${PUSHED_DIAMETERS} * ${yieldOf(bond)})`,
    remarks,
  );
  return sheet.step(
    lengthOutputs.compression,
    formula`max(${reduced(formula`${diameters} * ${barDiameter(bar)}`, usedShare)}, ${SHORTEST_PUSHED})`,
    remarks,
  );
}

export type Laps = Record<"lapA" | "lapB" | "compressionLap", Term>;

/** Null for bars too large to lap. */
export function lapLengths(bond: StraightCase, sheet = quiet): Laps | null {
  const [{edition, bar, fc}, fy] = [bond, yieldOf(bond)];
  if (barNumber(bar) > LARGEST_LAPPED_BAR) return null;
  const [{forLaps}, db] = [straightDevelopment(bond), barDiameter(bar)];
  const lapA = sheet.step(lengthOutputs.lapA, formula`max(${forLaps}, ${SHORTEST})`, citing(edition, "tensionLap"));
  const lapB = sheet.step(
    lengthOutputs.lapB,
    formula`max(1.3 * ${forLaps}, ${SHORTEST})`,
    citing(edition, "tensionLap"),
  );
  const byGrade =
    overGrade(bond, 60_000) <= 0
      ? formula`${LAP_DIAMETERS} * ${fy} * ${db}`
      : formula`(${STRONG_LAP_DIAMETERS} * ${fy} - 24) * ${db}`;
  const least = formula`max(${byGrade}, ${edition === "318-19" && overGrade(bond, 80_000) > 0 ? lapB : SHORTEST})`;
  const work = valueIn(fc, "psi") < 3000 ? formula`4/3 * ${least}` : least;
  return {
    lapA,
    lapB,
    compressionLap: sheet.step(lengthOutputs.compressionLap, work, citing(edition, "compressionLap")),
  };
}
