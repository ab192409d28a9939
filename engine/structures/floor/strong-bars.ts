// 318-19 asks for stirrups wherever a beam's Grade 80 bars are developed or lapped, which here is all along it. Inches.
import {standardBars} from "../../../data/concrete/bars.js";
import {gradeName} from "../../concrete/aci/bar.js";
import {designShearAt} from "../../concrete/aci/shear-envelope.js";
import {closestStirrups, practicalSpacing, spacingLimits} from "../../concrete/aci/stirrups.js";
import type {BeamBars} from "../../concrete/bar-layouts.js";
import type {ResultOf} from "../../core/calculator.js";
import {known, named} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {at} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import type {stirrupDesign} from "../../strength-members/stirrup-design.js";
import {layOutStirrups, type Layout} from "../../strength-members/stirrup-layout.js";

const clause = "ACI 318-19 9.7.1.4";

/** The lesson's stirrups, closed up and carried right across the span. */
export function closeUpStirrups(
  sheet: Sheet,
  {detail: {beam, web, stirrup}}: ResultOf<typeof stirrupDesign>,
  faces: readonly BeamBars[],
): Layout {
  const {barSeries} = web.section;
  const closest = closestStirrups(barSeries);
  const row = Math.max(...faces.map(({rows, bar}) => at(rows, 0).count * bar.diameter));
  const legs = known("Legs across the split", "A_{tr}", "in²", stirrup.legs * standardBars[stirrup.bar].area);
  const widest = sheet.step(
    named(`Spacing for ${gradeName(barSeries, 80_000)} bars`, "s_4", "in"),
    formula`40 * ${legs} / (0.5 * ${known("Diameters in the fuller row", "(n d_b)", "in", row)})`,
    {
      source: clause,
      note: "It makes the transverse steel index half a bar's diameter, and is kept all along the beam.",
    },
  );
  sheet.check({
    name: "Room for the stirrups of Grade 80 bars",
    metricName: "Room for the stirrups of Grade 550 bars",
    demand: closest,
    capacity: widest,
    unit: "in",
    clause,
  });
  const forShear = (x: number): number => spacingLimits(web, stirrup, designShearAt(beam, x)).least;
  const halfSpan = 6 * beam.span.value;
  return layOutStirrups({
    barSeries,
    halfSpan,
    reach: halfSpan,
    spacingAt: (x) => Math.max(closest, practicalSpacing(Math.min(widest.value, forShear(x)), barSeries)),
  });
}
