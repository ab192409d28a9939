// The steel that a column's loads ask for, before it is made up of whole bars.
import {editions} from "../../data/strength/editions.js";
import {known, named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {findRoot} from "../core/numeric.js";
import type {Working} from "../core/sheet.js";
import {STEEL_RATIO} from "./column-bars.js";
import {momentStrength, steelForLoad, type Column} from "./interaction.js";

/** The least area, placed as the column's bars are, that carries the load and the moment. The column itself must. */
export function steelForBoth(column: Column, axial: number, moment: number, forLoad: number): number {
  const spare = (area: number): number => {
    const share = area / column.steel;
    const layers = column.section.layers.map((layer) => ({...layer, area: share * layer.area}));
    const lighter = {...column, section: {...column.section, layers}, pull: share * column.pull};
    return (momentStrength(lighter, axial) ?? 0) - moment;
  };
  const least = Math.min(column.steel, Math.max(forLoad, (-axial / column.pull) * column.steel) * (1 + 1e-7));
  if (spare(least) >= 0) return least;
  return spare(column.steel) > 0 ? findRoot(spare, least, column.steel) : column.steel;
}

/** The moment is counted only where the bars were chosen for it, since that takes a search. */
export function writeRequiredSteel(
  sheet: Working,
  column: Column,
  {axial, moment, gross, fc, fy}: Record<"axial" | "moment" | "gross" | "fc" | "fy", Term>,
  isChosen: boolean,
): void {
  if (fy.value <= fc.value) return;
  const phi = known("Strength reduction in compression", "\\phi_c", "", editions[column.edition].phi.tied);
  const forLoad = sheet.step(
    named("Least steel, with no moment", "A_{st,0}", "in²"),
    formula`max(${steelForLoad.expr({load: axial, phi, gross, fc, fy})}, ${STEEL_RATIO.least} * ${gross})`,
  );
  if (isChosen)
    sheet.step(
      named("Steel required", "A_{st,r}", "in²"),
      steelForBoth(column, axial.value, moment.value, forLoad.value),
      {
        note: "Found by trial: the least area, placed as the bars are, whose diagram holds the load and the moment.",
      },
    );
}
