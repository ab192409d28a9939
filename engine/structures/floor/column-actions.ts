// What the ACI column must carry, storey by storey. Kips, feet and inches.
import {editions} from "../../../data/strength/editions.js";
import {citing, clauseOf} from "../../concrete/aci/clauses.js";
import {aciLimit} from "../../concrete/aci/constants.js";
import {concreteModulus} from "../../concrete/aci/edition.js";
import {known, named, type Operand, type Term} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {usualFactors} from "../shared/method.js";
import type {Floor, FloorTerms} from "./inputs.js";
import {designLoad, type ColumnLoads} from "./loads.js";

export const ENLARGE = "Enlarge the column.";

/** The greatest slenderness of a short braced column with no moment at its foot. */
const SHORT = 34;
/** The same, for one bent into a single bow. */
const SHORT_IF_BOWED = 22;
/** Since 318-08, a frame may not lean on the magnifier for more than this. */
const MOST_MAGNIFIED = 1.4;
const LEAST_ECCENTRICITY = aciLimit(0.6, "in", "15 mm");

export type Action = Readonly<Record<"axial" | "moment", Term>>;

export interface Actions {
  readonly lowest: Action;
  /** Only where the storeys above the lowest are slender. */
  readonly second?: Action;
  readonly top: Action;
  /** In the top storey. */
  readonly shear: Term;
  /** The most that a floor hands to the columns above and below it. */
  readonly jointMoment: number;
}

/** Live load on one side only bends the column, which takes its share by stiffness. */
function writeMoments(sheet: Sheet, floor: Floor, given: FloorTerms, beamLive: Term): Record<"lowest" | "top", Term> {
  const {beamSpan: L, beamSpacing: S, column: c, beamWidth, beamDepth, storeyHeight} = given;
  const {live} = usualFactors(editions[floor.edition]);
  const stiffness = (member: string, letter: string, work: Formula): Term =>
    sheet.step(named(`Stiffness of ${member}`, `k_${letter}`, "in³"), work);
  const column = stiffness("a column", "c", formula`${c}^4 / (12 * ${storeyHeight})`);
  const beam = stiffness("a beam's stem", "b", formula`${beamWidth} * ${beamDepth}^3 / (12 * ${L})`);
  const slab = stiffness("a span of slab", "s", formula`${L} * ${given.slabThickness}^3 / (12 * ${S})`);
  const along = sheet.step(
    named("Moment from live load on one side only", "M_L", "kip·ft"),
    formula`${live} * ${beamLive} * ${L}^2 / 12`,
  );
  const across = sheet.step(
    named("Moment from live load on one side of the beam", "M_S", "kip·ft"),
    formula`${live} * ${given.liveLoad} * ${L} * (${S} - ${beamWidth})^2 / 12`,
    {note: "It bends the column the other way, and cannot come with the first."},
  );
  const greater = (columns: Operand): Formula =>
    formula`max(${along} * (${column} / (${columns} + 2 * ${beam})), ${across} * (${column} / (${columns} + ${slab})))`;
  const count = known("Columns at the joint", "m", "", Math.min(floor.floors, 2));
  return {
    lowest: sheet.step(named("Moment in the lowest column", "M_u", "kip·ft"), greater(formula`${count} * ${column}`), {
      note: "The whole axial load is taken with it.",
    }),
    top: sheet.step(named("Moment in the top column", "M_t", "kip·ft"), greater(column), {
      note: "No column stands above to share it.",
    }),
  };
}

/** `axial` is the design load on the lowest column. */
function writeBucklingLoad(sheet: Sheet, {edition}: Floor, given: FloorTerms, loads: ColumnLoads, axial: Term): Term {
  const {dead, live} = usualFactors(editions[edition]);
  const remarks = citing(edition, "buckling");
  const modulus = sheet.step(
    named("Modulus of the concrete", "E_c", "psi"),
    concreteModulus.expr(given),
    citing(edition, "concreteModulus"),
  );
  const isAllDead = axial.value > dead * loads.dead.value + live * loads.live.value + 1e-9;
  const sustained = sheet.step(
    named("Share of the load that stays", "\\beta_d"),
    isAllDead ? 1 : formula`${dead} * ${loads.dead} / ${axial}`,
    remarks,
  );
  return sheet.step(
    named("Buckling load", "P_{cr}", "kip"),
    formula`pi^2 * 0.4 * ${modulus} * ${given.column}^4 / (12 * (1 + ${sustained}) * ${loads.height}^2)`,
    remarks,
  );
}

function checkMagnifier(sheet: Sheet, {edition}: Floor, factor: Term): void {
  if (edition === "318-99") return;
  sheet.check({
    name: "Column: moment magnifier",
    demand: factor,
    capacity: MOST_MAGNIFIED,
    unit: "",
    clause: `ACI ${edition} ${edition === "318-14" ? "6.2.6" : "6.2.5.3"}`,
    remedy: ENLARGE,
  });
}

/** Live load on alternate spans and floors bends a column between two floors into a single bow, which its load deepens. */
function writeBowing(
  sheet: Sheet,
  floor: Floor,
  given: FloorTerms,
  loads: ColumnLoads,
  {lowest, top}: Pick<Actions, "lowest" | "top">,
): Pick<Actions, "second" | "top"> {
  const buckling = writeBucklingLoad(sheet, floor, given, loads, lowest.axial);
  const magnify = (storey: string, mark: string, {axial, moment}: Action): Action & {factor: Term} => {
    // The floor on the divisor keeps a column that buckles from giving a negative moment.
    const factor = sheet.step(
      named(`Magnifier in the ${storey} storey`, `\\delta_${mark}`),
      formula`1 / max(1 - ${axial} / (0.75 * ${buckling}), 0.01)`,
      citing(floor.edition, "magnifier"),
    );
    const magnified = sheet.step(
      named(`Magnified moment in the ${storey} storey`, `M_{c${mark}}`, "kip·ft"),
      formula`${factor} * max(${moment}, ${axial} * (${LEAST_ECCENTRICITY} + 0.03 * ${given.column}))`,
      citing(floor.edition, "leastMoment"),
    );
    return {axial, moment: magnified, factor};
  };
  const axial = sheet.step(
    named("Load in the second storey", "P_2", "kip"),
    formula`${lowest.axial} * (1 - 1 / ${given.floors})`,
  );
  const second = magnify("second", "2", {axial, moment: lowest.moment});
  checkMagnifier(sheet, floor, second.factor);
  return {second, top: magnify("top", "t", top)};
}

function writeSlenderness(sheet: Sheet, {edition}: Floor, side: Term, height: Term): Term {
  const clause = clauseOf(edition, "bracedSlenderness");
  const slenderness = sheet.step(
    named("Height over the radius of gyration", "\\lambda"),
    formula`${height} / (0.3 * ${side})`,
    {source: clause},
  );
  sheet.check({name: "Column: slenderness", demand: slenderness, capacity: SHORT, unit: "", clause, remedy: ENLARGE});
  return slenderness;
}

export function writeActions(
  sheet: Sheet,
  floor: Floor,
  given: FloorTerms,
  loads: ColumnLoads,
  beamLive: Term,
): Actions {
  const {edition, floors} = floor;
  const {dead, live} = usualFactors(editions[edition]);
  const axial = sheet.step(
    named("Design load on the column", "P_u", "kip"),
    designLoad(floor, loads),
    citing(edition, "loads"),
  );
  sheet.section("column");
  const moments = writeMoments(sheet, floor, given, beamLive);
  const lowest = {axial, moment: moments.lowest};
  const top = {
    moment: moments.top,
    axial: sheet.step(
      named("Load with that moment", "P_m", "kip"),
      formula`(${dead} * ${loads.dead} + ${live} * ${loads.live} / 2) / ${given.floors}`,
    ),
  };
  const shear = sheet.step(
    named("Shear in the top column", "V_t", "kip"),
    formula`${floors > 1 ? formula`${top.moment} + ${lowest.moment}` : top.moment} / (${given.storeyHeight} - ${given.beamDepth})`,
  );

  const slenderness = writeSlenderness(sheet, floor, given.column, loads.height);
  const isBowed = floors > 1 && slenderness.value > SHORT_IF_BOWED + 1e-9;
  return {
    lowest,
    top,
    ...(isBowed && writeBowing(sheet, floor, given, loads, {lowest, top})),
    shear,
    jointMoment: Math.min(floors, 2) * lowest.moment.value,
  };
}
