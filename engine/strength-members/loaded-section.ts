// The state at failure of a section under a factored thrust: a column, or a foot of wall. Inches, psi and kips.
import type {EditionName} from "../../data/strength/editions.js";
import {phiExpression, phiFromAxialLoad, phiFromStrain, yieldStrain} from "../concrete/aci/edition.js";
import {
  axialForceOf,
  forcesAt,
  tensileStrainAt,
  type Section,
  type SectionState,
} from "../concrete/aci/strain-compatibility.js";
import {term, unitOf, type Expression, type Operand} from "../core/expression.js";
import {findRoot} from "../core/numeric.js";

export interface LoadedSection {
  readonly edition: EditionName;
  readonly fy: number;
  readonly section: Section;
  readonly thickness: number;
  /** φPn,max, and the design strength in pure tension. */
  readonly cap: number;
  readonly pull: number;
  /** The factored load below which 318-99 lets φ rise. */
  readonly lightLoad: number;
}

/** φ by the edition's own measure: the factored load before 318-02, and the steel's strain since. */
export function columnPhi({edition, fy, lightLoad}: LoadedSection, axial: Operand, strain: Operand): Expression {
  if (edition === "318-99")
    return phiFromAxialLoad.expr({
      axial,
      threshold: term({label: "Load below which φ rises", symbol: "P_t", unit: unitOf(axial) || "kip"}, lightLoad),
    });
  return phiExpression(
    edition,
    strain,
    term({label: "Yield strain", symbol: "\\varepsilon_{ty}", unit: ""}, yieldStrain({fy})),
  );
}

/** The state at failure in which φPn equals a factored load. Null beyond the axial cap or the strength in tension. */
export function stateUnder(column: LoadedSection, axial: number): SectionState | null {
  if (axial > column.cap * (1 + 1e-9) || axial <= -column.pull * (1 - 1e-9)) return null;
  const {section, thickness} = column;
  const axialAt = axialForceOf(section);
  const depthAt = (share: number): number => (thickness * share) / (1 - share);
  const byLoad = column.edition === "318-99" ? columnPhi(column, axial, 0).value : null;
  const excess = (share: number): number => {
    const neutralAxis = depthAt(share);
    const phi = byLoad ?? phiFromStrain(column, tensileStrainAt(section, neutralAxis));
    return (phi * axialAt(neutralAxis)) / 1000 - axial;
  };
  return forcesAt(section, depthAt(findRoot(excess, 1e-15, 1 - 1e-12)));
}
