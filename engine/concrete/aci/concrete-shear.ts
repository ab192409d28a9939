// The concrete's share of one-way and two-way shear. Inches and psi in; kips out.
import type {EditionName} from "../../../data/strength/editions.js";
import {expr, known, named, valueOf, type Operand, type Term} from "../../core/expression.js";
import {quiet} from "../../core/sheet.js";
import {citing} from "./clauses.js";

export interface ShearSection {
  readonly edition: EditionName;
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

/** λ√f′c. The limit of 100 psi is lifted for a beam with minimum stirrups, except under 318-99. */
export function shearRoot(
  {edition, fc, lambda = 1, stirrups}: Pick<ShearSection, "edition" | "fc" | "lambda" | "stirrups">,
  sheet = quiet,
  clause: "shearRoot" | "punchingRoot" = "shearRoot",
): Term {
  const root = stirrups && edition !== "318-99" ? expr`sqrt(${fc})` : expr`min(sqrt(${fc}), 100)`;
  return sheet.step(
    named("Measure of tensile strength", "t", "psi"),
    lambda === 1 ? root : expr`${known("Lightweight factor", "\\lambda", "", lambda)} * ${root}`,
    citing(edition, lambda === 1 ? clause : "lightweight"),
  );
}

/** 318-19 only: without stirrups, a deeper section fails at a lower stress. */
export function sizeEffect(depth: Operand, sheet = quiet): Term {
  return sheet.step(named("Size effect", "\\lambda_s"), expr`min(sqrt(2 / (1 + ${depth} / 10)), 1)`, {
    source: "ACI 318-19 22.5.5.1.3",
  });
}

const stressNotation = named("Shear stress that the concrete carries", "v_c", "psi");

/** Vc over bw·d. */
export function concreteShearStress(section: ShearSection, sheet = quiet): Term {
  const {edition, width, depth, thickness, steel, fc, axial = 0, stirrups, footing} = section;
  const t = shearRoot(section, sheet);
  const clause =
    valueOf(axial) === 0 ? "concreteShear" : valueOf(axial) > 0 ? "shearWithCompression" : "shearWithTension";
  const stress =
    clause === "concreteShear"
      ? null
      : sheet.step(
          named("Axial stress", "\\sigma", "psi"),
          expr`1000 * ${axial} / (${width} * ${thickness})`,
          citing(edition, clause),
        );

  if (edition !== "318-19") {
    const plain = expr`2 * ${t}`;
    if (!stress) return sheet.step(stressNotation, plain, citing(edition, clause));
    const factor = stress.value > 0 ? expr`1 + ${stress} / 2000` : expr`max(1 + ${stress} / 500, 0)`;
    return sheet.step(stressNotation, expr`${plain} * ${factor}`, citing(edition, clause));
  }

  const remarks = citing(edition, "concreteShear");
  const rho = sheet.step(named("Tension steel ratio", "\\rho_w"), expr`${steel} / (${width} * ${depth})`, remarks);
  let base = stirrups ? expr`max(2, 8 * cbrt(${rho})) * ${t}` : expr`8 * cbrt(${rho}) * ${t}`;
  if (!stirrups && !footing) {
    base = expr`8 * ${sizeEffect(depth, sheet)} * cbrt(${rho}) * ${t}`;
  }
  if (!stress) return sheet.step(stressNotation, base.value > 5 * t.value ? expr`5 * ${t}` : base, remarks);
  const bending = sheet.step(named("Without axial force", "v_0", "psi"), base, remarks);
  const help = sheet.step(
    named("From axial force", "v_N", "psi"),
    expr`min(${stress} / 6, 0.05 * ${fc})`,
    citing(edition, clause),
  );
  const sum = expr`${bending} + ${help}`;
  return sheet.step(stressNotation, sum.value < 0 ? expr`max(${sum}, 0)` : expr`min(${sum}, 5 * ${t})`, {
    source: "ACI 318-19 22.5.5.1.1",
  });
}

export const concreteShearOutput = named("Concrete's share", "V_c", "kip");

/** Nominal: φ is not applied. */
export function concreteShear(section: ShearSection, sheet = quiet, notation = concreteShearOutput): Term {
  const stress = concreteShearStress(section, sheet);
  return sheet.step(
    notation,
    expr`${stress} * ${section.width} * ${section.depth} / 1000`,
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
  const shape = sheet.step(named("Limit for a long column", "k_1"), expr`2 + 4 / ${aspect}`, remarks);
  const size = sheet.step(named("Limit for a large column", "k_2"), expr`2 + 40 * ${depth} / ${perimeter}`, remarks);
  const t = shearRoot({edition, fc}, sheet, "punchingRoot");
  return sheet.step(
    named("Punching stress that the concrete carries", "v_p", "psi"),
    expr`min(4, ${shape}, ${size}) * ${t}`,
    remarks,
  );
}
