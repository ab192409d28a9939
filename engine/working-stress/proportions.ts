// Proportions that Paulsen leaves open and later codes limit. Spans are in feet, and sections in inches.
import {DESIGN_YIELD} from "../../data/working-stress/allowables.js";
import {FORM_FLARE, JOIST_LIMITS} from "../../data/working-stress/paulsen.js";
import {isDeepBeam} from "../concrete/aci/beam-proportions.js";
import {leastThickness} from "../concrete/aci/limits.js";
import type {Sheet} from "../core/sheet.js";
import {heldValue} from "../core/units.js";
import {amount, either, joined, words, type Words} from "../core/words.js";

/** `slenderness` is ACI 318's ratio of span to thickness. The intermediate grade of 1932 is today's Grade 40. */
export function warnOfSpan(sheet: Sheet, span: number, thickness: number, slenderness: number): void {
  const least = leastThickness({span, slenderness, fy: DESIGN_YIELD}).value;
  if (thickness < least - 1e-9)
    sheet.warn(
      words`This floor may sag. Later codes ask for a depth of ${amount(least, "in", 3)} on such a span, unless its deflection is calculated.`,
    );
  if (isDeepBeam({edition: "318-19", span, thickness, depth: thickness}))
    sheet.warn("The span is within four times the depth. In so deep a member, plane sections do not stay plane.");
}

/** The least size, if `size` falls short. ACI 318M rounds a `fixed` limit to 25 mm an inch, and a size that meets it will do. */
function wanting(size: number, fixed: number, proportional: number): Words | false {
  const metric = Math.max(heldValue(25 * fixed, "in", "SI"), proportional);
  return size < metric - 1e-9 && either(amount(Math.max(fixed, proportional), "in", 3), amount(metric, "in", 3));
}

export function warnOfRibs(
  sheet: Sheet,
  {width, formDepth, formWidth, topping}: Record<"width" | "formDepth" | "formWidth" | "topping", number>,
): void {
  const narrowest = wanting(width, JOIST_LIMITS.width, formDepth / JOIST_LIMITS.widthsDeep);
  const between = formWidth - 2 * FORM_FLARE * formDepth;
  const thinnest = wanting(topping, JOIST_LIMITS.topping, between / JOIST_LIMITS.toppingsAcross);
  const wants = [
    narrowest && words`ribs ${narrowest} wide`,
    thinnest && words`a topping of ${thinnest}`,
    formWidth > JOIST_LIMITS.clear && words`forms no wider than ${amount(JOIST_LIMITS.clear, "in")}`,
  ].filter(Boolean);
  if (wants.length > 0) sheet.warn(words`Of such a joist floor, later codes ask for ${joined(wants, " and ")}.`);
}
