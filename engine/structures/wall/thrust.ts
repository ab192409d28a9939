// What pushes on the vertical plane through the heel. Pounds and feet, with heights from the underside of the base.
import {WATER_WEIGHT} from "../../../data/earth/soils.js";
import {known, named, type Operand, type Term} from "../../core/expression.js";
import {formula, sumOf} from "../../core/formula.js";
import {cos, sin} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {coulombActiveCoefficient, earthThrust} from "../../earth/rules.js";
import type {Wall, WallTerms} from "./inputs.js";
import {stabilityOutputs} from "./outputs.js";

export const water = known("Weight of water", "w_w", "pcf", WATER_WEIGHT);

interface Push {
  readonly force: Term;
  readonly height: Operand;
}

export interface Thrust {
  /** Of the plane. */
  readonly height: Term;
  readonly K: Term;
  readonly horizontal: Term;
  /** Downward, at the end of the heel. */
  readonly vertical: Term;
  readonly uplift: Term;
  /** About the toe, of the uplift and of all that pushes above the underside of the base. */
  readonly moment: Term;
  /** The same two from the soil alone, drained and with no surcharge. */
  readonly ofSoil: Record<"vertical" | "moment", number>;
  /** The part of the horizontal thrust that acts below the base. Null where none is counted. */
  readonly onKey: {readonly force: Term; readonly depth: Term} | null;
}

const writeForce = (sheet: Sheet, label: string, symbol: string, work: Operand, note?: string): Term =>
  sheet.step(named(label, symbol, "lb/ft"), work, {note});

function writePlane(sheet: Sheet, given: WallTerms): Pick<Thrust, "height" | "K"> {
  const height = sheet.step(
    named("Height of the plane through the heel", "H", "ft"),
    formula`${given.baseThickness} + ${given.stemHeight} + ${given.heel} * tan(${given.slope})`,
  );
  const wallAngle = known("Angle of the plane", "\\theta", "°", 90);
  const K = sheet.step(
    stabilityOutputs.K,
    coulombActiveCoefficient.expr({...given, wallFriction: given.slope, wallAngle}),
    {source: "NEH-6 eq. 6.2-1", note: "With the thrust parallel to the ground, Coulomb's formula gives Rankine's."},
  );
  return {height, K};
}

/** The pushes that run parallel to the ground. */
function writeEarth(sheet: Sheet, given: WallTerms, H: Term, K: Term): {soil: Push; others: Push[]} {
  const {unitWeight: w, surcharge, waterHeight: hw} = given;
  const soil = writeForce(sheet, "Thrust of the soil", "P_1", earthThrust.expr({K, unitWeight: w, height: H}));
  const others: Push[] = [];
  if (surcharge.value > 0) {
    const force = writeForce(sheet, "Thrust of the surcharge", "P_2", formula`${K} * ${w} * ${surcharge} * ${H}`);
    others.push({force, height: formula`${H} / 2`});
  }
  if (hw.value > 0) {
    const relief = formula`-${earthThrust.expr({K, unitWeight: water, height: hw})}`;
    const force = writeForce(sheet, "Relief from buoyancy", "P_3", relief, "Soil under water weighs less.");
    others.push({force, height: formula`${hw} / 3`});
  }
  return {soil: {force: soil, height: formula`${H} / 3`}, others};
}

function writeWater(sheet: Sheet, hw: Term, B: Term): Push & {uplift: Term} {
  const note = "From the full head at the heel to nothing at the toe.";
  return {
    force: writeForce(sheet, "Thrust of the water", "P_w", formula`1/2 * ${water} * ${hw}^2`),
    height: formula`${hw} / 3`,
    uplift: writeForce(sheet, "Uplift", "U", formula`1/2 * ${water} * ${hw} * ${B}`, note),
  };
}

/** Below the base, water stands on both sides of the key, so only the soil's pressure goes on growing. */
function writeKeyThrust(sheet: Sheet, given: WallTerms, H: Term, K: Term): Thrust["onKey"] {
  const {unitWeight: w, slope: i, surcharge, waterHeight: hw, keyDepth: D} = given;
  const soil = formula`${K} * cos(${i}) * ${w} * (${H} + ${surcharge})`;
  const top = sheet.step(
    named("Pressure at the top of the key", "p_1", "psf"),
    hw.value > 0 ? formula`${soil} + (1 - ${K} * cos(${i})) * ${water} * ${hw}` : soil,
  );
  const foot = sheet.step(
    named("Pressure at its foot", "p_2", "psf"),
    formula`${top} + ${K} * cos(${i}) * ${w} * ${D}`,
  );
  return {
    force: writeForce(sheet, "Thrust behind the key", "P_k", formula`(${top} + ${foot}) / 2 * ${D}`),
    depth: sheet.step(
      named("Its depth below the base", "z_k", "ft"),
      formula`${D} / 3 * ((${top} + 2 * ${foot}) / (${top} + ${foot}))`,
    ),
  };
}

export function writeThrust(sheet: Sheet, wall: Wall, given: WallTerms, B: Term): Thrust {
  const {height, K} = writePlane(sheet, given);
  const {soil, others} = writeEarth(sheet, given, height, K);
  const earth = [soil, ...others];
  const wet = wall.waterHeight > 0 ? writeWater(sheet, given.waterHeight, B) : null;
  const onKey = wall.keyDepth > 0 && wall.keyForces === "all" ? writeKeyThrust(sheet, given, height, K) : null;

  const i = given.slope;
  const inclined = sumOf(earth.map(({force}) => force));
  const level = [wet, onKey].flatMap((push) => push?.force ?? []);
  const ofEarth = formula`${sumOf(earth.map(({force, height}) => formula`${force} * ${height}`))} * cos(${i})`;
  const ofWater = wet ? [formula`${wet.force} * ${wet.height}`, formula`${wet.uplift} * 2 * ${B} / 3`] : [];
  const note = "It acts at the end of the heel.";
  return {
    height,
    K,
    onKey,
    uplift: wet?.uplift ?? known("Uplift", "U", "lb/ft", 0),
    horizontal: sheet.step(stabilityOutputs.horizontalThrust, sumOf([formula`${inclined} * cos(${i})`, ...level])),
    vertical: writeForce(sheet, "Vertical part of the thrust", "P_v", formula`${inclined} * sin(${i})`, note),
    moment: sheet.step(named("Overturning moment, about the toe", "M_o", "lb·ft/ft"), sumOf([ofEarth, ...ofWater])),
    ofSoil: {
      vertical: soil.force.value * sin(wall.slope),
      moment: (soil.force.value * cos(wall.slope) * height.value) / 3,
    },
  };
}
