// 318-19's least steel under a column that punches hard. Bars that yield there open the crack, and it punches early.
import {editions} from "../../data/strength/editions.js";
import {shearRoot} from "../concrete/aci/concrete-shear.js";
import {known, named, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {quiet} from "../core/sheet.js";
import {punching, type LoadedPad} from "./footing.js";

export const PUNCHING_STEEL = "ACI 318-19 8.6.1.2";

/**
 * The area of evenly spaced bars, across a whole breadth, that puts enough of them in the strip under the column.
 * `column` is its side across those bars. Null where the rule asks for nothing.
 */
export function steelAgainstPunching(pad: LoadedPad, breadth: Term, column: Operand, sheet = quiet): Term | null {
  const {problem, h, d} = pad;
  const punch = problem.edition === "318-19" ? punching(pad) : null;
  if (!punch) return null;
  const [{demand, perimeter}, remarks] = [punch, {source: PUNCHING_STEEL}];
  const phi = known("Strength reduction for shear", "\\phi", "", editions[problem.edition].phi.shear);
  const work = formula`${demand} / (${perimeter} * ${d})`;
  if (work.in("psi").value <= 2 * phi.value * shearRoot(problem).in("psi").value) return null;

  const stress = sheet.step(named("Punching stress", "v_{uv}", "psi"), work, remarks);
  const strip = sheet.step(
    named("Strip under the column", "b_s", "in"),
    formula`min(${column} + 3 * ${h}, ${breadth})`,
    remarks,
  );
  const least = sheet.step(
    named("Least steel in that strip", "A_{s,p}", "in²"),
    formula`5 * ${stress} * ${strip} * ${perimeter} / (40 * ${phi} * ${problem.fy})`,
    remarks,
  );
  return sheet.step(named("The same, spread evenly", "A_{s,b}", "in²"), formula`${least} * ${breadth} / ${strip}`);
}
