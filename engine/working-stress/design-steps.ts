// Steps that the design calculators share: a code's stresses, the balanced constants, and a rectangle's steel.
import {MODULAR_RATIO_CONSTANT, workingStressCodes, type CodeName} from "../../data/working-stress/allowables.js";
import {balancedAxis, balancedRatio, leverArmRatio, resistanceFactor} from "../concrete/allowable/balanced.js";
import {modularRatioOf, stressFormula, warnOfStrength} from "../concrete/allowable/stresses.js";
import {coefficient} from "../core/constants.js";
import {term, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Remarks, Sheet} from "../core/sheet.js";
import type {Unit} from "../core/units.js";
import type {RequiredSteel} from "./design.js";
import {notation} from "./inputs.js";

export type StressTerms = Readonly<Record<"concrete" | "steel" | "modularRatio", Term>>;
export type BalancedTerms = StressTerms & Readonly<Record<"k" | "j" | "p" | "R", Term>>;

const OVER_ROOT = coefficient(MODULAR_RATIO_CONSTANT, {psi: 1 / 2});

/** NEH-6's formula for n, and then the value that it is rounded to. */
export function writeModularRatio(sheet: Sheet, fc: Term, rounded: number, remarks: Remarks): Term {
  sheet.step({label: "Ratio of the two moduli", symbol: "n_0", unit: ""}, formula`${OVER_ROOT} / sqrt(${fc})`, {
    source: "NEH-6 ES-160",
  });
  return sheet.step(notation.modularRatio, rounded, remarks);
}

/** With the code's own modular ratio, unless another is given. */
export function writeAllowables(sheet: Sheet, code: CodeName, fc: Term, modularRatio?: Term): StressTerms {
  const {flexure, steel, modularRatio: rule} = workingStressCodes[code];
  const source = code === "neh-6" ? "NEH-6 ES-160" : "Paulsen";
  warnOfStrength(sheet, code, fc.value);
  return {
    modularRatio:
      modularRatio ??
      ("overRoot" in rule
        ? writeModularRatio(sheet, fc, modularRatioOf(code, fc.value), {note: "To the nearest whole number."})
        : sheet.step(notation.modularRatio, modularRatioOf(code, fc.value), {
            source,
            note: "It falls in steps, from 15 to 12 to 10, as the concrete gets stronger.",
          })),
    concrete: sheet.step(notation.allowableConcrete, stressFormula(flexure, fc), {source}),
    steel: term(notation.allowableSteel, steel),
  };
}

export function writeBalanced(sheet: Sheet, stresses: StressTerms): BalancedTerms {
  const k = sheet.step(notation.balancedK, balancedAxis.expr(stresses));
  const j = sheet.step(notation.balancedJ, leverArmRatio.expr({k}));
  const p = sheet.step(notation.balancedRatio, balancedRatio.expr({...stresses, k}));
  return {...stresses, k, j, p, R: sheet.step(notation.balancedR, resistanceFactor.expr({...stresses, k, j}))};
}

export interface RectangleTerms {
  /** About the tension steel. */
  readonly moment: Term;
  readonly balancedMoment: Term;
  readonly depth: Term;
  readonly compressionDepth: Term;
  readonly deductsDisplacedConcrete: boolean;
  /** Of the steel that balances the moment. */
  readonly symbol: string;
  readonly unit: Unit;
}

/** The steel that balances a moment on a rectangle, with the tension steel at its allowable stress. */
export function writeRectangleSteel(
  sheet: Sheet,
  {
    moment: M,
    balancedMoment: Mb,
    depth: d,
    compressionDepth: dPrime,
    deductsDisplacedConcrete,
    symbol,
    unit,
  }: RectangleTerms,
  {concrete: fc, steel: fs, modularRatio: n, k: kb, j: jb}: BalancedTerms,
  needed: RequiredSteel,
): {steel: Term; compressionSteel: Term | null} {
  const area = {label: "Steel for the moment", symbol, unit};
  if (needed.compressionSteel === 0) {
    const k = sheet.step({label: "Neutral axis ratio", symbol: "k", unit: ""}, needed.neutralAxis / d.value, {
      note: "By trial: with the steel at its allowable stress, this much compressed concrete gives the moment.",
    });
    const j = sheet.step({label: "Lever arm ratio", symbol: "j", unit: ""}, leverArmRatio.expr({k}));
    return {steel: sheet.step(area, formula`${M} / (${fs} * ${j} * ${d})`), compressionSteel: null};
  }
  const C = sheet.step(
    {label: "Force in the steel couple", symbol: "C'", unit: unit === "in²" ? "lb" : "lb/ft"},
    formula`(${M} - ${Mb}) / (${d} - ${dPrime})`,
    {note: "The moment beyond the balanced one is carried by a second couple, between the two layers of bars."},
  );
  const steel = sheet.step(area, formula`${Mb} / (${fs} * ${jb} * ${d}) + ${C} / ${fs}`);
  const beside = sheet.step(
    {label: "Concrete stress beside the top bars", symbol: "f_{c2}", unit: "psi"},
    formula`${fc} * (1 - ${dPrime} / (${kb} * ${d}))`,
  );
  const ratio = deductsDisplacedConcrete ? formula`${n} - 1` : n;
  return {
    steel,
    compressionSteel: sheet.step(
      {label: "Compression steel", symbol: "A'_s", unit},
      formula`${C} / (${ratio} * ${beside})`,
    ),
  };
}
