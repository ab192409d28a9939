// The solver's answer, written out as the transformed section that a reader would work by hand.
import {
  countedBands,
  solveCrackedSection,
  type CrackedSection,
  type SectionStresses,
} from "../concrete/cracked-section.js";
import {term, valueIn, valueOf, type Operand, type Term} from "../core/expression.js";
import {formula, sumOf, type Formula} from "../core/formula.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {notation} from "./inputs.js";

export interface SectionTerms {
  readonly width: Term;
  readonly thickness: Term;
  readonly flange?: {readonly width: Term; readonly thickness: Term; readonly neglectStem?: boolean};
  readonly bottom?: SteelTerms;
  readonly top?: SteelTerms;
  readonly modularRatio: Term;
  readonly deductsDisplacedConcrete: boolean;
  /** Where it is for a unit of width, so are the areas and the direct force, and `width` is `STRIP`. */
  readonly moment: Term;
  readonly axial?: Term;
}

export interface SteelTerms {
  readonly area: Term;
  readonly depth: Term;
}

export interface WorkedSection {
  readonly section: CrackedSection;
  readonly stresses: SectionStresses;
  readonly neutralAxis: Term | null;
  readonly inertia: Term;
  readonly concreteStress: Term;
  /** Tension positive. */
  readonly steelStress: Term | null;
  /** Compression positive. */
  readonly compressionSteelStress: Term | null;
}

/** One piece of the transformed section. */
interface Piece {
  readonly name: string;
  readonly index: string;
  readonly area: Formula;
  readonly centre: Operand;
  inertia(axis: Term, area: Term): Formula;
}

function sectionOf({
  width,
  thickness,
  flange,
  bottom,
  top,
  modularRatio: n,
  deductsDisplacedConcrete,
}: SectionTerms): CrackedSection {
  const shape = {
    width: width.value,
    flangeWidth: flange?.width.value,
    flangeThickness: flange?.thickness.value,
    neglectStem: flange?.neglectStem,
  };
  return {
    bands: countedBands(shape, thickness.value),
    layers: [bottom, top].flatMap((layer) => (layer ? {area: layer.area.value, depth: layer.depth.value} : [])),
    modularRatio: n.value,
    compressionRatio: deductsDisplacedConcrete ? n.value - 1 : n.value,
  };
}

function concretePieces({width, thickness, flange}: SectionTerms, shape: SectionStresses, x: Term | null): Piece[] {
  if (shape.concreteStress === 0) return [];
  const [from, to] = [shape.top >= 0 || !x ? 0 : x, shape.bottom >= 0 || !x ? thickness : x];
  const bands: [name: string, index: string, width: Term, upper: Operand, lower: Operand][] = flange
    ? [["Compressed flange", "f", flange.width, 0, flange.thickness]]
    : [["Compressed concrete", "c", width, 0, thickness]];
  if (flange && !flange.neglectStem) bands.push(["Compressed stem", "w", width, flange.thickness, thickness]);
  return bands.flatMap(([name, index, b, bandTop, bandBottom]) => {
    const upper = valueOf(from) > valueOf(bandTop) ? from : bandTop;
    const lower = valueOf(to) < valueOf(bandBottom) ? to : bandBottom;
    if (valueOf(lower) <= valueOf(upper)) return [];
    const height = upper === 0 ? lower : formula`${lower} - ${upper}`;
    const centre = upper === 0 ? formula`${lower} / 2` : formula`(${upper} + ${lower}) / 2`;
    const inertia = (axis: Term, area: Term): Formula =>
      axis === lower || axis === upper
        ? formula`${b} * ${height}^3 / 3`
        : formula`${area} * (${height}^2 / 12 + (${axis} - ${centre})^2)`;
    return {name, index, area: formula`${b} * ${height}`, centre, inertia};
  });
}

function steelPieces(
  {bottom, top, thickness, modularRatio: n, deductsDisplacedConcrete}: SectionTerms,
  shape: SectionStresses,
): Piece[] {
  return [bottom, top].flatMap((layer, position) => {
    if (!layer) return [];
    const compressed = shape.top + ((shape.bottom - shape.top) * layer.depth.value) / thickness.value > 0;
    return {
      name: position ? "Top steel" : "Bottom steel",
      index: position ? "2" : "1",
      area:
        compressed && deductsDisplacedConcrete ? formula`(${n} - 1) * ${layer.area}` : formula`${n} * ${layer.area}`,
      centre: layer.depth,
      inertia: (axis, area) => formula`${area} * (${layer.depth} - ${axis})^2`,
    };
  });
}

const SECTION_UNITS = {area: "in²", inertia: "in⁴", force: "lb", moment: "lb·in"} as const;
const STRIP_UNITS = {area: "in²/ft", inertia: "in⁴/ft", force: "lb/ft", moment: "lb·in/ft"} as const;

/** Writes the sections "axis", "inertia" and "stresses". Null where nothing can balance the forces. */
export function writeStresses(sheet: Sheet, terms: SectionTerms): WorkedSection | null {
  const {width: b, thickness: h, flange, bottom, top, modularRatio: n, moment: M, axial} = terms;
  const section = sectionOf(terms);
  const units = M.unit.endsWith("/ft") ? STRIP_UNITS : SECTION_UNITS;
  const N = axial?.value ? axial : undefined;
  const stresses = solveCrackedSection(section, {
    moment: valueIn(M, units.moment),
    axial: N && valueIn(N, units.force),
  });
  // An unloaded section is drawn up as it would be under the slightest moment.
  const shape = stresses?.state === "unloaded" ? solveCrackedSection(section, {moment: 1}) : stresses;
  if (!stresses || !shape) return null;
  const measure = (piece: Piece): Piece & {size: Term} => ({
    ...piece,
    size: sheet.step(
      {
        label:
          piece.centre === bottom?.depth || piece.centre === top?.depth ? `${piece.name}, as concrete` : piece.name,
        symbol: `A_${piece.index}`,
        unit: units.area,
      },
      piece.area,
    ),
  });

  sheet.section("axis");
  const steel = steelPieces(terms, shape).map(measure);
  let x: Term | null = null;
  const inFlange = !flange || (shape.neutralAxis ?? 0) <= flange.thickness.value;
  if (bottom && !top && !N && M.value >= 0 && (inFlange || flange.neglectStem)) {
    const [A, d, wide] = [at(steel, 0).size, bottom.depth, flange?.width ?? b];
    x = inFlange
      ? sheet.step(notation.neutralAxis, formula`${A} / ${wide} * (sqrt(1 + 2 * ${wide} * ${d} / ${A}) - 1)`, {
          source: "NEH-6 4.3.2(a)4",
        })
      : sheet.step(
          notation.neutralAxis,
          formula`(${wide} * ${flange.thickness}^2 / 2 + ${A} * ${d}) / (${wide} * ${flange.thickness} + ${A})`,
          {note: "With the stem neglected, it is the centroid of the flange and the steel."},
        );
  } else if (shape.neutralAxis !== null) {
    const note = N
      ? "By trial: the depth at which the stresses balance both the force and the moment."
      : "By trial: the depth about which the areas above and below balance.";
    x = sheet.step(notation.neutralAxis, shape.neutralAxis, {note});
  }

  sheet.section("inertia");
  const pieces = [...concretePieces(terms, shape, x).map(measure), ...steel];
  const area =
    N && sheet.step({label: "Transformed area", symbol: "A_t", unit: units.area}, sumOf(pieces.map(({size}) => size)));
  const axis = area
    ? sheet.step(
        {label: "Depth of its centroid", symbol: "y_t", unit: "in"},
        formula`${sumOf(pieces.map(({size, centre}) => formula`${size} * ${centre}`))} / ${area}`,
      )
    : (x ?? term(notation.neutralAxis, 0));
  const parts = pieces.map(({name, index, size, inertia}) =>
    sheet.step({label: `${name}: inertia`, symbol: `I_${index}`, unit: units.inertia}, inertia(axis, size)),
  );
  const I = sheet.step({label: "Inertia of the transformed section", symbol: "I", unit: units.inertia}, sumOf(parts));

  sheet.section("stresses");
  const bending =
    N && x
      ? sheet.step(
          {label: "Moment about the centroid", symbol: "M_t", unit: M.unit},
          formula`${M} + ${N} * (${axis} - ${h} / 2)`,
        )
      : M;
  const direct = N && area && sheet.step({label: "Direct stress", symbol: "f_0", unit: "psi"}, formula`${N} / ${area}`);
  const compression = (height: Operand): Formula =>
    !direct
      ? formula`${bending} * ${height} / ${I}`
      : x
        ? formula`${direct} + ${bending} * ${height} / ${I}`
        : formula`${direct}`;
  const tension = (drop: Operand): Formula =>
    !direct
      ? formula`${bending} * ${drop} / ${I}`
      : x
        ? formula`${bending} * ${drop} / ${I} - ${direct}`
        : formula`-${direct}`;
  const concreteStress =
    stresses.state === "stretched"
      ? sheet.step(notation.concreteStress, 0, {note: "The crack runs right through, so the bars carry everything."})
      : shape.top >= shape.bottom
        ? sheet.step(notation.concreteStress, compression(axis))
        : sheet.step(notation.concreteStress, compression(formula`${axis} - ${h}`), {note: "At the bottom face."});
  return {
    section,
    stresses,
    neutralAxis: x,
    inertia: I,
    concreteStress,
    steelStress: bottom
      ? sheet.step(notation.steelStress, formula`${n} * ${tension(formula`${bottom.depth} - ${axis}`)}`)
      : null,
    compressionSteelStress: top
      ? sheet.step(notation.compressionSteelStress, formula`${n} * ${compression(formula`${axis} - ${top.depth}`)}`)
      : null,
  };
}

export function checkStresses(
  sheet: Sheet,
  worked: Pick<WorkedSection, "concreteStress" | "steelStress" | "compressionSteelStress">,
  allowed: {concrete: number; steel: number},
  clause: string,
): void {
  sheet.check({
    name: "Concrete stress",
    demand: worked.concreteStress,
    capacity: allowed.concrete,
    unit: "psi",
    clause,
    remedy: "Deepen or widen the section, add compression steel, or use stronger concrete.",
  });
  const layers = [
    ["Steel stress", worked.steelStress],
    ["Stress in the top steel", worked.compressionSteelStress],
  ] as const;
  for (const [name, stress] of layers)
    if (stress)
      sheet.check({
        name,
        demand: Math.abs(stress.value),
        capacity: allowed.steel,
        unit: "psi",
        clause,
        remedy: "Add steel, or deepen the section.",
      });
}
