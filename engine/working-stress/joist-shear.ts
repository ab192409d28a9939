// The shear in a joist's rib, which has no stirrups, as steps.
import {TAPER_LENGTH} from "../../data/working-stress/paulsen.js";
import {leverArmShearStress} from "../concrete/allowable/shear.js";
import {known, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";

const taper = known("Length of the taper", "a", "ft", TAPER_LENGTH);

/** At the support, and again where any taper ends. Returns the shear at the support. */
export function writeShear(
  sheet: Sheet,
  terms: Record<"load" | "span" | "width" | "flare" | "depth", Term>,
  allowed: number,
  clause: string,
): Term {
  const {load: w, span: L, width, flare, depth} = terms;
  const shear = sheet.step({label: "Shear at the support", symbol: "V", unit: "lb"}, formula`${w} * ${L} / 2`);
  const tapered = flare.value > 0;
  const stress = sheet.step(
    {label: "Shear stress at the support", symbol: "v", unit: "psi"},
    leverArmShearStress.expr({shear, width: tapered ? formula`${width} + ${flare}` : width, depth}),
  );
  sheet.check({
    name: "Shear at the support",
    demand: stress,
    capacity: allowed,
    unit: "psi",
    clause,
    remedy: "Widen the ends of the ribs with tapered forms, or use deeper forms.",
  });
  if (tapered && L.value > 2 * TAPER_LENGTH) {
    const inner = sheet.step(
      {label: "Shear stress where the taper ends", symbol: "v_1", unit: "psi"},
      leverArmShearStress.expr({shear: formula`${shear} - ${w} * ${taper}`, width, depth}),
    );
    sheet.check({
      name: "Shear where the taper ends",
      demand: inner,
      capacity: allowed,
      unit: "psi",
      clause,
      remedy: "Widen the ribs, or use deeper forms.",
    });
  }
  return shear;
}
