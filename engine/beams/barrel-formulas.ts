// ES-28 and ES-29. A moment is what a member applies to a joint, clockwise positive.
// Single barrel: a, b, c, d clockwise from the top left. Double: a, b over f, e in the left-hand barrel.
import {ruleIn, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {triangularEndMomentA, triangularEndMomentB, uniformEndMoment} from "./rules.js";
import {ratio} from "./span.js";

type Geometry = "span" | "height" | "slabThickness" | "wallThickness";
export type BarrelTerms = Readonly<Record<Geometry | "verticalLoad" | "sideLoadTop" | "sideLoadBottom", Term>>;

/** Tension outside positive. The last two are in the slabs over and under the centre wall. */
export interface JointMoments {
  readonly topCorner: Operand;
  readonly bottomCorner: Operand;
  readonly topCentre?: Operand;
  readonly bottomCentre?: Operand;
}

/** The stiffness of a slab over that of a wall. */
export const stiffnessRatio = ruleIn(
  "",
  {span: "ft", height: "ft", slabThickness: "in", wallThickness: "in"},
  ({slabThickness, wallThickness, height, span}) =>
    formula`(${slabThickness} / ${wallThickness})^3 * (${height} / ${span})`,
);

/** Writes the steps in the sections "fixed-end", "unbalanced" and "release". */
export function barrelSteps(sheet: Sheet, barrels: number, given: BarrelTerms): JointMoments {
  const {span: L, height: H, verticalLoad: w, sideLoadTop, sideLoadBottom} = given;
  const source = barrels === 1 ? "NEH-6 ES-28" : "NEH-6 ES-29";
  const moment = (label: string, symbol: string, work: Operand, from = source): Term =>
    sheet.step({label, symbol, unit: "lb·ft/ft"}, work, {source: from});
  const fixed = (label: string, ends: string, work: Operand): Term =>
    moment(label, `M_{${ends}}^F`, work, "NEH-6 ES-17");
  const foot = barrels === 1 ? "d" : "f";

  sheet.section("fixed-end");
  const slab = sheet.step({label: "Load on one span of the roof", symbol: "W", unit: "lb/ft"}, formula`${w} * ${L}`);
  const ab = fixed("Roof, at a", "ab", uniformEndMoment({W: slab, L}));
  const uniform = sheet.step(
    {label: "Uniform load on a wall", symbol: "W_u", unit: "lb/ft"},
    formula`${sideLoadTop} * ${H}`,
  );
  const triangle = sheet.step(
    {label: "Triangular load on a wall", symbol: "W_t", unit: "lb/ft"},
    formula`1/2 * (${sideLoadBottom} - ${sideLoadTop}) * ${H}`,
  );
  const even = uniformEndMoment({W: uniform, L: H});
  const wallTop = fixed("Wall, at a", `a${foot}`, formula`-${even} - ${triangularEndMomentA({W: triangle, L: H})}`);
  const wallFoot = fixed(
    `Wall, at ${foot}`,
    `${foot}a`,
    formula`${even} + ${triangularEndMomentB({W: triangle, L: H})}`,
  );
  const floor = fixed(`Floor, at ${foot}`, barrels === 1 ? "dc" : "fe", formula`-${ab}`);

  sheet.section("unbalanced");
  const Ua = moment("Unbalanced at a", "U_a^F", formula`${ab} + ${wallTop}`);
  const Ufoot = moment(`Unbalanced at ${foot}`, `U_${foot}^F`, formula`${floor} + ${wallFoot}`);

  sheet.section("release");
  const C = sheet.step(ratio("Slab's stiffness over wall's", "C"), stiffnessRatio.expr(given), {source});
  if (barrels === 1) {
    const p = sheet.step(ratio("First constant", "p"), formula`${C} / ((${C} + 2)^2 - 1)`, {source});
    const q = sheet.step(ratio("Second constant", "q"), formula`${C} + 2`, {source});
    const Uc = moment("Unbalanced at c, the mirror of d", "U_c^F", formula`-${Ufoot}`);
    const topCorner = moment("Roof, at a", "M_{ab}", formula`${ab} - ${p} * (${Uc} + ${q} * ${Ua})`);
    const dc = moment("Floor, at d", "M_{dc}", formula`${floor} + ${p} * (${Ua} + ${q} * ${Uc})`);
    return {topCorner, bottomCorner: formula`-${dc}`};
  }
  const m = sheet.step(ratio("First constant", "m"), formula`${C} / (4 * (${C} + 1)^2 - 1)`, {source});
  const n = sheet.step(ratio("Second constant", "n"), formula`2 * (${C} + 1)`, {source});
  const roofChange = moment("Carried along the roof", "X_a", formula`${m} * (${Ufoot} - ${n} * ${Ua})`);
  const floorChange = moment("Carried along the floor", "X_f", formula`${m} * (${Ua} - ${n} * ${Ufoot})`);
  const topCorner = moment("Roof, at a", "M_{ab}", formula`${ab} + 2 * ${roofChange}`);
  const ba = moment("Roof, at b", "M_{ba}", formula`-${ab} + ${roofChange}`);
  const fe = moment("Floor, at f", "M_{fe}", formula`${floor} + 2 * ${floorChange}`);
  const ef = moment("Floor, at e", "M_{ef}", formula`-${floor} + ${floorChange}`);
  return {topCorner, bottomCorner: formula`-${fe}`, topCentre: formula`-${ba}`, bottomCentre: formula`${ef}`};
}
