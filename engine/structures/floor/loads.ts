// The load path: from an area of floor, to a length of beam, to the column. Service loads throughout.
import {slabSupports} from "../../../data/strength/supports.js";
import {factoredLoad} from "../../concrete/aci/edition.js";
import {concreteWeight, memberWeight} from "../../concrete/own-weight.js";
import {known, named, type Operand, type Term} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import type {Working} from "../../core/sheet.js";
import type {Basis} from "../shared/method.js";
import type {FloorTerms} from "./inputs.js";

export type DeadAndLive = Readonly<Record<"dead" | "live", Term>>;
export type ColumnLoads = DeadAndLive & {readonly height: Term};

export function writeSlabLoads(sheet: Working, given: FloorTerms): DeadAndLive {
  return {
    dead: sheet.step(
      named("Dead load on the slab", "q_D", "psf"),
      formula`${concreteWeight} * ${given.slabThickness} + ${given.finishLoad}`,
    ),
    live: given.liveLoad,
  };
}

export function writeBeamLoads(sheet: Working, given: FloorTerms, slab: DeadAndLive): DeadAndLive {
  const {beamSpacing: S, beamWidth: width, beamDepth, slabThickness} = given;
  const stem = sheet.step(
    named("Weight of the stem", "w_o", "lb/ft"),
    memberWeight.expr({width, thickness: formula`${beamDepth} - ${slabThickness}`}),
  );
  return {
    dead: sheet.step(named("Dead load on the beam", "w_D", "kip/ft"), formula`${slab.dead} * ${S} + ${stem}`),
    live: sheet.step(named("Live load on the beam", "w_L", "kip/ft"), formula`${slab.live} * ${S}`),
  };
}

/** In one storey of column, beyond what the slab and the beam already count. */
export function columnVolume({column: c, storeyHeight, beamWidth, beamDepth: h, slabThickness}: FloorTerms): Formula {
  const shaft = formula`${c}^2 * (${storeyHeight} - ${h})`;
  return c.value > beamWidth.value
    ? formula`${shaft} + ${c} * (${c} - ${beamWidth}) * (${h} - ${slabThickness})`
    : shaft;
}

export function writeColumnLoads(sheet: Working, given: FloorTerms, beam: DeadAndLive): ColumnLoads {
  const {floors: N, beamSpan: L} = given;
  const height = sheet.step(
    named("Clear height of the column", "\\ell_u", "ft"),
    formula`${given.storeyHeight} - ${given.slabThickness}`,
    {note: "Up to the slab. The beams run one way, and do not hold it the other."},
  );
  const volume = sheet.step(named("Concrete in one storey of it", "Q_2", "ft³"), columnVolume(given), {
    note:
      given.column.value > given.beamWidth.value
        ? "With the part that stands out on each side of the beam."
        : undefined,
  });
  const own = sheet.step(named("Weight of one storey of it", "P_o", "kip"), formula`${concreteWeight} * ${volume}`);
  return {
    height,
    dead: sheet.step(named("Dead load on the column", "P_D", "kip"), formula`${N} * (${beam.dead} * ${L} + ${own})`),
    live: sheet.step(named("Live load on the column", "P_L", "kip"), formula`${N} * ${beam.live} * ${L}`),
  };
}

/** The load that a member is designed for: the sum, or the governing factored sum. */
export function designLoad({method, edition}: Basis, {dead, live}: DeadAndLive): Operand {
  return method === "strength" ? factoredLoad(edition, {dead, live}) : formula`${dead} + ${live}`;
}

/** The c of M = wℓ²/c in an inner span, and where it comes from. */
export function momentDivisors({method, edition}: Basis): {sagging: number; hogging: number; source: string} {
  if (method !== "strength") return {sagging: 12, hogging: 12, source: "Paulsen"};
  return {...slabSupports["both-ends"], source: `ACI ${edition} ${edition === "318-99" ? "8.3.3" : "6.5.2"}`};
}

/** Where the bottom bars of a slab or a beam begin to work, from the `shear` at its support. */
export function inflectionShear(basis: Basis, shear: Term): Term {
  const share = Math.sqrt(8 / momentDivisors(basis).sagging);
  return known("Shear at the point of inflection", "V_i", shear.unit, share * shear.value);
}
