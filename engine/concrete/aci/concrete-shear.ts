// The concrete's share of one-way and two-way shear. Bare numbers are in inches, psi and kips.
import type {EditionName} from "../../../data/strength/editions.js";
import {measured, named, valueIn, type Operand, type Term} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import {quiet, type Remarks} from "../../core/sheet.js";
import {STRIP} from "../bar-measures.js";
import {citing} from "./clauses.js";
import {aciLimit, aciRoot} from "./constants.js";

export interface ShearSection {
  readonly edition: EditionName;
  /** With `STRIP`, steel and forces are for each unit of width. */
  readonly width: Operand;
  readonly depth: Operand;
  readonly thickness: Operand;
  /** The tension steel at the section, in². Only 318-19 uses it. */
  readonly steel: Operand;
  readonly fc: Operand;
  readonly lambda?: number;
  /** Factored, in kips, compression positive. */
  readonly axial?: Operand;
  /** At least the minimum stirrups are present. */
  readonly stirrups?: boolean;
  /** 318-19 13.2.6.2 excuses shallow foundations from the size effect. */
  readonly footing?: boolean;
}

const GREATEST_FC = aciLimit(10_000, "psi", "8.3² MPa");
const [PLAIN, BY_STEEL, MOST] = [aciRoot(2, "0.17"), aciRoot(8, "0.66"), aciRoot(5, "0.42")];
const [PUNCHING, LARGE_COLUMN] = [aciRoot(4, "0.33"), aciRoot(2, "2 × 0.083")];
/** Before 318-19: the compression that doubles the concrete's share, and the tension that leaves none. */
const [DOUBLING, CANCELLING] = [aciLimit(2000, "psi", "14 MPa"), aciLimit(500, "psi", "3.5 MPa")];

/** The f′c that may stand under a root in shear and bond, where √f′c is held to 100 psi. */
export function countedStrength(fc: Operand, remarks: Remarks = {}, sheet = quiet): Operand {
  const given = measured(fc, "psi");
  if (valueIn(given, "psi") <= GREATEST_FC.value) return given;
  const notation = named("Concrete strength that may be counted", "f'_{c,max}", "psi");
  return sheet.step(notation, formula`min(${given}, ${GREATEST_FC})`, remarks);
}

/** λ√f′c, to be multiplied by a `rootFactor`. The limit is lifted for a beam with minimum stirrups, except under 318-99. */
export function shearRoot(
  {edition, fc, lambda = 1, stirrups}: Pick<ShearSection, "edition" | "fc" | "lambda" | "stirrups">,
  sheet = quiet,
  clause: "shearRoot" | "punchingRoot" = "shearRoot",
): Formula {
  const counted =
    stirrups && edition !== "318-99" ? measured(fc, "psi") : countedStrength(fc, citing(edition, clause), sheet);
  if (lambda === 1) return formula`root(${counted})`;
  return formula`${sheet.step(named("Lightweight factor", "\\lambda"), lambda, citing(edition, "lightweight"))} * root(${counted})`;
}

/** 318-19 only: without stirrups, a deeper section fails at a lower stress. */
export function sizeEffect(depth: Operand, sheet = quiet): Term {
  return sheet.step(
    named("Size effect", "\\lambda_s"),
    formula`min(sqrt(2 / (1 + ${measured(depth, "in")} / ${aciLimit(10, "in", "250 mm")})), 1)`,
    {
      source: "ACI 318-19 22.5.5.1.3",
    },
  );
}

const stressNotation = named("Shear stress that the concrete carries", "v_c", "psi");

/** Vc over bw·d. */
export function concreteShearStress(section: ShearSection, sheet = quiet): Term {
  const {edition, stirrups, footing} = section;
  const isStrip = section.width === STRIP;
  const [width, depth, thickness] = [
    measured(section.width, "in"),
    measured(section.depth, "in"),
    measured(section.thickness, "in"),
  ];
  const [steel, fc] = [measured(section.steel, isStrip ? "in²/ft" : "in²"), measured(section.fc, "psi")];
  const axial = measured(section.axial ?? 0, isStrip ? "kip/ft" : "kip");
  const push = valueIn(axial, isStrip ? "kip/ft" : "kip");
  const t = shearRoot(section, sheet);
  const clause = push === 0 ? "concreteShear" : push > 0 ? "shearWithCompression" : "shearWithTension";
  const stress =
    clause === "concreteShear"
      ? null
      : sheet.step(
          named("Axial stress", "\\sigma", "psi"),
          formula`${axial} / (${width} * ${thickness})`,
          citing(edition, clause),
        );

  if (edition !== "318-19") {
    const plain = formula`${PLAIN} * ${t}`;
    if (!stress) return sheet.step(stressNotation, plain, citing(edition, clause));
    const factor =
      stress.value > 0 ? formula`1 + ${stress} / ${DOUBLING}` : formula`max(1 + ${stress} / ${CANCELLING}, 0)`;
    return sheet.step(stressNotation, formula`${plain} * ${factor}`, citing(edition, clause));
  }

  const remarks = citing(edition, "concreteShear");
  const rho = sheet.step(named("Tension steel ratio", "\\rho_w"), formula`${steel} / (${width} * ${depth})`, remarks);
  let base = stirrups
    ? formula`max(${PLAIN}, ${BY_STEEL} * cbrt(${rho})) * ${t}`
    : formula`${BY_STEEL} * cbrt(${rho}) * ${t}`;
  if (!stirrups && !footing) {
    base = formula`${BY_STEEL} * ${sizeEffect(depth, sheet)} * cbrt(${rho}) * ${t}`;
  }
  const most = formula`${MOST} * ${t}`;
  if (!stress) return sheet.step(stressNotation, valueIn(base, "psi") > valueIn(most, "psi") ? most : base, remarks);
  const bending = sheet.step(named("Without axial force", "v_0", "psi"), base, remarks);
  const help = sheet.step(
    named("From axial force", "v_N", "psi"),
    formula`min(${stress} / 6, 0.05 * ${fc})`,
    citing(edition, clause),
  );
  const sum = formula`${bending} + ${help}`;
  return sheet.step(stressNotation, valueIn(sum, "psi") < 0 ? formula`max(${sum}, 0)` : formula`min(${sum}, ${most})`, {
    source: "ACI 318-19 22.5.5.1.1",
  });
}

export const concreteShearOutput = named("Concrete's share", "V_c", "kip");

/** Nominal: φ is not applied. */
export function concreteShear(section: ShearSection, sheet = quiet, notation = concreteShearOutput): Term {
  const stress = concreteShearStress(section, sheet);
  return sheet.step(
    section.width === STRIP ? {...notation, unit: "kip/ft"} : notation,
    formula`${stress} * ${measured(section.width, "in")} * ${measured(section.depth, "in")}`,
    citing(section.edition, "concreteShear"),
  );
}

export interface PunchingCase {
  readonly edition: EditionName;
  readonly fc: Operand;
  readonly depth: Operand;
  readonly perimeter: Operand;
  /** The column's long side over its short side. */
  readonly aspect: Operand;
}

/** Two-way shear stress round an interior column on a footing, which has no size effect. */
export function punchingStress({edition, fc, depth, perimeter, aspect}: PunchingCase, sheet = quiet): Term {
  const remarks = citing(edition, "punching");
  const t = shearRoot({edition, fc}, sheet, "punchingRoot");
  const [d, b] = [measured(depth, "in"), measured(perimeter, "in")];
  const shape = sheet.step(
    named("Limit for a long column", "v_1", "psi"),
    formula`${PLAIN} * (1 + 2 / ${aspect}) * ${t}`,
    remarks,
  );
  const size = sheet.step(
    named("Limit for a large column", "v_2", "psi"),
    formula`${LARGE_COLUMN} * (1 + 20 * ${d} / ${b}) * ${t}`,
    remarks,
  );
  return sheet.step(
    named("Punching stress that the concrete carries", "v_p", "psi"),
    formula`min(${PUNCHING} * ${t}, ${shape}, ${size})`,
    remarks,
  );
}
