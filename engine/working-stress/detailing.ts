// What a section must meet besides its stresses: NEH-6 4.2.2, and the rules of ACI 318-77 that its 4.2.1 adopts.
// Pounds and inches.
import {DESIGN_YIELD} from "../../data/working-stress/allowables.js";
import {aciLimit} from "../concrete/aci/constants.js";
import {CRACK_FACTOR_LIMIT, crackFactor} from "../concrete/allowable/placement.js";
import {known, named, ruleIn, type Operand, type Term} from "../core/expression.js";
import {formula, type Formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import type {Words} from "../core/words.js";

const LEAST_TENSION = aciLimit(200, "psi", "1.4 MPa");
const designYield = known("Yield strength", "f_y", "psi", DESIGN_YIELD);

/** ACI 318-77 10.5. A third more steel than the moment needs serves as well. */
export const leastBeamSteel = ruleIn(
  "in²",
  {width: "in", depth: "in", needed: "in²"},
  ({width, depth, needed}) => formula`min(${LEAST_TENSION} / ${designYield} * ${width} * ${depth}, 4/3 * ${needed})`,
);

export interface TensionFace {
  /** psi. */
  readonly stress: number;
  /** From the face to the centre of the nearest bars. */
  readonly cover: number;
  /** The concrete round one bar. */
  readonly area: number;
}

export function controlsCracks({stress, cover, area}: TensionFace): boolean {
  return crackFactor({stress: stress / 1000, cover, area}) <= CRACK_FACTOR_LIMIT;
}

export function checkCracks(
  sheet: Sheet,
  {stress, cover, area}: TensionFace,
  remedy: Words = "Use smaller bars, closer together.",
): void {
  const clause = "NEH-6 4.2.2(s)";
  const demand = sheet.step(
    named("Crack factor", "Z", "kip/in"),
    crackFactor.expr({
      stress: known("Steel stress", "f_s", "psi", Math.max(stress, 0)),
      cover: known("Face to the centre of the nearest bars", "d_c", "in", cover),
      area: known("Concrete round one bar", "A_e", "in²", area),
    }),
    {source: clause},
  );
  sheet.check({name: "Crack factor", demand, capacity: CRACK_FACTOR_LIMIT, unit: "kip/in", clause, remedy});
}

type Column = Record<"concrete" | "steel" | "gross" | "area", Operand>;

/**
 * ACI 318-77 B.6.1: 40% of a tied column's strength, 0.80 (0.85 f'c Ac + fy As). The concrete's allowable stress is
 * already 40% of f'c, so it counts 0.80 × 0.85. The steel's is half of fy, so it counts 0.80 × 0.8.
 */
const concreteThrust = ({concrete, gross, area}: Column): Formula => formula`0.68 * ${concrete} * (${gross} - ${area})`;
const steelThrust = ({steel, area}: Column): Formula => formula`0.64 * ${steel} * ${area}`;

export const allowableThrust = ruleIn(
  "lb",
  {concrete: "psi", steel: "psi", gross: "in²", area: "in²"},
  (column) => formula`${concreteThrust(column)} + ${steelThrust(column)}`,
);

/** `thrust` is in kips on a whole section, or in kip/ft on a strip of slab. */
export function checkThrust(
  sheet: Sheet,
  thrust: Term,
  {concrete, steel}: Record<"concrete" | "steel", Term>,
  {gross, area}: Record<"gross" | "area", number>,
  remedy: Words = "Enlarge the section, or use stronger concrete.",
): void {
  if (thrust.value <= 0) return;
  const clause = "ACI 318-77 B.6.1, by NEH-6 4.2.1";
  const [unit, areaUnit] = thrust.unit === "kip" ? (["kip", "in²"] as const) : (["kip/ft", "in²/ft"] as const);
  const column = {
    concrete,
    steel,
    gross: known("Gross area", "A_g", areaUnit, gross),
    area: known("All the steel", "A_{st}", areaUnit, area),
  };
  const onConcrete = sheet.step(named("Thrust allowed on the concrete", "N_c", unit), concreteThrust(column));
  const capacity = sheet.step(
    named("Thrust allowed on a short column", "N_a", unit),
    formula`${onConcrete} + ${steelThrust(column)}`,
    {source: clause},
  );
  sheet.check({name: "Thrust as a short column", demand: thrust, capacity, unit, clause, remedy});
}
