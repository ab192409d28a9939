// Development and lap lengths of deformed bars. Inches and psi.
import {LARGEST_LAPPED_BAR, type MainBar} from "../../../data/strength-members/detailing.js";
import type {EditionName} from "../../../data/strength/editions.js";
import {expr, known, named, valueOf, type Expression, type Operand, type Term} from "../../core/expression.js";
import {quantity} from "../../core/format.js";
import {quiet, type Remarks, type Working} from "../../core/sheet.js";
import {barDiameter, barNumber} from "./bar.js";
import {citing} from "./clauses.js";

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

/** The bar's yield stress over the concrete's resistance to splitting, which every length is proportional to. */
function bondRatio({edition, fc, fy, lightweight}: BondCase, sheet: Working): Term {
  const [root, notation] = [expr`min(sqrt(${fc}), 100)`, named("Steel strength over bond strength", "B")];
  const lambda = (value: number): Term => known("Lightweight factor", "\\lambda", "", lightweight ? value : 1);
  // 318-99 multiplies by its λ, where later editions divide by theirs.
  const work =
    edition === "318-99" ? expr`${lambda(1.3)} * ${fy} / ${root}` : expr`${fy} / (${lambda(0.75)} * ${root})`;
  return sheet.step(notation, work, citing(edition, "bondRoot"));
}

function reduced(length: Operand, usedShare: Operand = 1): Operand {
  return valueOf(usedShare) < 1 ? expr`${usedShare} * ${length}` : length;
}

function barFactors(bond: StraightCase, sheet: Working): {placing: Operand; size: Term} {
  const {edition, bar, fy, top, epoxy} = bond;
  const [db, remarks] = [barDiameter(bar).value, citing(edition, "bondFactors")];
  const symbols =
    edition === "318-99" ? (["\\alpha", "\\beta", "\\gamma"] as const) : (["\\psi_t", "\\psi_e", "\\psi_s"] as const);
  const crowded = valueOf(bond.cover) < 3 * db || valueOf(bond.spacing) - db < 6 * db;
  const noting = (note: string): Remarks => ({...remarks, note});
  const position = sheet.step(named("Casting position", symbols[0]), top ? 1.3 : 1, noting("1.3 for a top bar."));
  const coating = sheet.step(
    named("Coating", symbols[1]),
    epoxy ? (crowded ? 1.5 : 1.2) : 1,
    noting("Epoxy takes 1.5, or 1.2 with three diameters of cover and six of gap."),
  );
  const size = sheet.step(
    named("Bar size", symbols[2]),
    barNumber(bar) <= 6 ? 0.8 : 1,
    noting("0.8 for #6 and smaller."),
  );
  const capped = sheet.step(
    named("Position and coating together", "F"),
    expr`min(${position} * ${coating}, 1.7)`,
    remarks,
  );
  if (edition !== "318-19") return {placing: capped, size};
  const grade = valueOf(fy) <= 60_000 ? 1 : valueOf(fy) <= 80_000 ? 1.15 : 1.3;
  const psi = sheet.step(
    named("Grade of steel", "\\psi_g"),
    grade,
    noting("1.15 above Grade 60, and 1.3 above Grade 80."),
  );
  return {placing: expr`${capped} * ${psi}`, size};
}

function confinement({edition, bar, cover, spacing, ties}: StraightCase, sheet: Working): Record<"C" | "Ktr", Term> {
  const [db, remarks] = [barDiameter(bar), citing(edition, "development")];
  const cb = sheet.step(
    named("Thinnest concrete round the bar", edition === "318-99" ? "c" : "c_b", "in"),
    expr`min(${cover} + ${db} / 2, ${spacing} / 2)`,
    remarks,
  );
  const index = !ties
    ? 0
    : edition === "318-99"
      ? expr`${ties.area} * ${ties.fy} / (1500 * ${ties.spacing} * ${ties.bars})`
      : expr`40 * ${ties.area} / (${ties.spacing} * ${ties.bars})`;
  const Ktr = sheet.step(named("Transverse steel index", "K_{tr}", "in"), index, remarks);
  return {Ktr, C: sheet.step(named("Confinement", "C"), expr`min((${cb} + ${Ktr}) / ${db}, 2.5)`, remarks)};
}

export interface StraightLengths {
  readonly straight: Term;
  readonly simplified: Term;
  /** What a lap is a multiple of: the length with no credit for spare steel. */
  readonly forLaps: Operand;
  readonly transverseIndex: Term;
}

/** `hasLeastStirrups` opens the short table's first row to bars that are only one diameter apart. */
export function straightDevelopment(bond: StraightCase, sheet = quiet, hasLeastStirrups = false): StraightLengths {
  const {edition, bar, usedShare} = bond;
  const db = barDiameter(bar);
  sheet.section("factors");
  const B = bondRatio(bond, sheet);
  const {placing, size} = barFactors(bond, sheet);
  sheet.section("straight");
  const {C, Ktr} = confinement(bond, sheet);
  const full = sheet.step(
    named("Length to reach yield", "\\ell_0", "in"),
    expr`3/40 * ${B} * (${placing} * ${size} / ${C}) * ${db}`,
    citing(edition, "development"),
  );
  const least = (length: Operand): Expression => expr`max(${reduced(length, usedShare)}, 12)`;
  const straight = sheet.step(lengthOutputs.straight, least(full), citing(edition, "leastDevelopment"));

  sheet.section("simplified");
  const clear = valueOf(bond.spacing) - db.value + 1e-9;
  const roomy = valueOf(bond.cover) >= db.value && clear >= (hasLeastStirrups ? 1 : 2) * db.value;
  const divisor = size.value < 1 ? 25 : 20;
  const tabled = roomy
    ? expr`${B} * ${placing} * ${db} / ${divisor}`
    : expr`3 * ${B} * ${placing} * ${db} / ${2 * divisor}`;
  const row = roomy
    ? "Cover and spacing meet the table's first row."
    : "Cover or spacing falls short of the table's first row.";
  const simplified = sheet.step(lengthOutputs.simplified, least(tabled), citing(edition, "simpleDevelopment", row));
  return {straight, simplified, forLaps: edition === "318-99" ? expr`max(${full}, 12)` : full, transverseIndex: Ktr};
}

/** 318-19 25.4.2.2: straight bars any closer than this need Ktr of half a diameter. Zero where there is no such rule. */
export function closestWithoutTies({edition, fy}: Pick<BondCase, "edition" | "fy">): number {
  return edition === "318-19" && valueOf(fy) >= 80_000 ? 6 : 0;
}

export function developmentLength(bond: StraightCase): number {
  return straightDevelopment(bond).straight.value;
}

/** From the critical section to the outside of the hook. */
export function hookDevelopment(hook: HookCase, sheet = quiet): Term {
  const {edition, bar, fc, confined, epoxy} = hook;
  const [db, B, side] = [barDiameter(bar), bondRatio(hook, quiet), valueOf(hook.sideCover)];
  const ordinary = barNumber(bar) <= 11;
  const factor = (label: string, symbol: string, work: Operand, note?: string): Term =>
    sheet.step(named(label, symbol), work, citing(edition, "hookFactors", note));
  const letter = edition === "318-99" ? "m" : "\\psi";
  const coating = factor("Coating of the hook", `${letter}_e`, epoxy ? 1.2 : 1);
  let factors, length;
  if (edition === "318-19") {
    const spread = confined || valueOf(hook.spacing) >= 6 * db.value;
    const buried = (hook.inColumnCore && side >= 2.5) || side >= 6 * db.value;
    const ties = factor(
      "Confining steel",
      "\\psi_r",
      ordinary && spread ? 1 : 1.6,
      "1 for bars up to #11 that are tied, or six diameters apart. Otherwise 1.6.",
    );
    const location = factor(
      "Location",
      "\\psi_o",
      ordinary && buried ? 1 : 1.25,
      `1 for bars up to #11 with six diameters of side cover, or ${quantity(2.5, "in")} in a column core. Otherwise 1.25.`,
    );
    const strength = factor("Concrete strength", "\\psi_c", expr`min(${fc} / 15000 + 0.6, 1)`);
    factors = factor("Hook factors together", "F_h", expr`${coating} * ${ties} * ${location} * ${strength}`);
    length = expr`${B} * ${factors} * ${db}^1.5 / 55`;
  } else {
    const covered = side >= 2.5 && valueOf(hook.tailCover ?? 2) >= 2;
    const cover = factor(
      "Cover to the hook",
      `${letter}_c`,
      ordinary && covered ? 0.7 : 1,
      `0.7 for bars up to #11 with ${quantity(2.5, "in")} of side cover, and ${quantity(2, "in")} beyond a 90° tail.`,
    );
    const ties = factor(
      "Confining steel",
      `${letter}_r`,
      ordinary && confined ? 0.8 : 1,
      "0.8 for bars up to #11 with ties no more than three diameters apart.",
    );
    factors = factor("Hook factors together", "F_h", expr`${coating} * ${cover} * ${ties}`);
    length = reduced(expr`${B} * ${factors} * ${db} / 50`, hook.usedShare);
  }
  const full = sheet.step(named("Length by the formula", "\\ell_h", "in"), length, citing(edition, "hookDevelopment"));
  return sheet.step(lengthOutputs.hooked, expr`max(${full}, 8 * ${db}, 6)`, citing(edition, "hookDevelopment"));
}

/** With no credit for a spiral or close ties. */
export function compressionDevelopment(bond: BondCase, sheet = quiet): Term {
  const {edition, bar, fy, usedShare} = bond;
  const remarks = citing(edition, "compressionDevelopment");
  // 318-99 has no lightweight factor in compression.
  const B = bondRatio(edition === "318-99" ? {...bond, lightweight: false} : bond, quiet);
  const ratio = edition === "318-99" ? known("The same ratio without λ", "B_0", "", B) : B;
  const diameters = sheet.step(
    named("Diameters in compression", "N"),
    expr`max(${ratio} / 50, 0.0003 * ${fy})`,
    remarks,
  );
  return sheet.step(
    lengthOutputs.compression,
    expr`max(${reduced(expr`${diameters} * ${barDiameter(bar)}`, usedShare)}, 8)`,
    remarks,
  );
}

export type Laps = Record<"lapA" | "lapB" | "compressionLap", Term>;

/** Null for bars too large to lap. */
export function lapLengths(bond: StraightCase, sheet = quiet): Laps | null {
  const {edition, bar, fc, fy} = bond;
  if (barNumber(bar) > LARGEST_LAPPED_BAR) return null;
  const [{forLaps}, db] = [straightDevelopment(bond), barDiameter(bar)];
  const lapA = sheet.step(lengthOutputs.lapA, expr`max(${forLaps}, 12)`, citing(edition, "tensionLap"));
  const lapB = sheet.step(lengthOutputs.lapB, expr`max(1.3 * ${forLaps}, 12)`, citing(edition, "tensionLap"));
  const byGrade = valueOf(fy) <= 60_000 ? expr`0.0005 * ${fy} * ${db}` : expr`(0.0009 * ${fy} - 24) * ${db}`;
  const least = expr`max(${byGrade}, ${edition === "318-19" && valueOf(fy) > 80_000 ? lapB : 12})`;
  const work = valueOf(fc) < 3000 ? expr`4/3 * ${least}` : least;
  return {
    lapA,
    lapB,
    compressionLap: sheet.step(lengthOutputs.compressionLap, work, citing(edition, "compressionLap")),
  };
}
