// The load path: from a square foot of floor, to a foot of beam, to the column. Service loads throughout.
import {CONCRETE_WEIGHT} from "../../../data/concrete/bars.js";
import {slabSupports} from "../../../data/strength/supports.js";
import {factoredLoad} from "../../concrete/aci/edition.js";
import {memberWeight} from "../../concrete/own-weight.js";
import {expr, known, named, type Expression, type Term} from "../../core/expression.js";
import type {Working} from "../../core/sheet.js";
import type {Basis} from "../shared/method.js";
import type {FloorTerms} from "./inputs.js";

export type DeadAndLive = Readonly<Record<"dead" | "live", Term>>;
export type ColumnLoads = DeadAndLive & {readonly height: Term};

export function writeSlabLoads(sheet: Working, given: FloorTerms): DeadAndLive {
  const weight = memberWeight.expr({width: 12, thickness: given.slabThickness});
  return {
    dead: sheet.step(named("Dead load on the slab", "q_D", "psf"), expr`${weight} + ${given.finishLoad}`),
    live: given.liveLoad,
  };
}

export function writeBeamLoads(sheet: Working, given: FloorTerms, slab: DeadAndLive): DeadAndLive {
  const {beamSpacing: S, beamWidth: width, beamDepth, slabThickness} = given;
  const stem = sheet.step(
    named("Weight of the stem", "w_o", "lb/ft"),
    memberWeight.expr({width, thickness: expr`${beamDepth} - ${slabThickness}`}),
  );
  return {
    dead: sheet.step(named("Dead load on the beam", "w_D", "kip/ft"), expr`(${slab.dead} * ${S} + ${stem}) / 1000`),
    live: sheet.step(named("Live load on the beam", "w_L", "kip/ft"), expr`${slab.live} * ${S} / 1000`),
  };
}

/** Ft³ in one storey of column, beyond what the slab and the beam already count. */
export function columnVolume({
  column: c,
  storeyHeight,
  beamWidth,
  beamDepth: h,
  slabThickness,
}: FloorTerms): Expression {
  const shaft = expr`${c}^2 / 144 * (${storeyHeight} - ${h} / 12)`;
  return c.value > beamWidth.value
    ? expr`${shaft} + ${c} * (${c} - ${beamWidth}) * (${h} - ${slabThickness}) / 1728`
    : shaft;
}

export function writeColumnLoads(sheet: Working, given: FloorTerms, beam: DeadAndLive): ColumnLoads {
  const {floors: N, beamSpan: L} = given;
  const height = sheet.step(
    named("Clear height of the column", "\\ell_u", "ft"),
    expr`${given.storeyHeight} - ${given.slabThickness} / 12`,
    {note: "Up to the slab. The beams run one way, and do not hold it the other."},
  );
  const volume = sheet.step(named("Concrete in one storey of it", "Q_2", "ft³"), columnVolume(given), {
    note:
      given.column.value > given.beamWidth.value
        ? "With the part that stands out on each side of the beam."
        : undefined,
  });
  const own = sheet.step(
    named("Weight of one storey of it", "P_o", "kip"),
    expr`${CONCRETE_WEIGHT} * ${volume} / 1000`,
  );
  return {
    height,
    dead: sheet.step(named("Dead load on the column", "P_D", "kip"), expr`${N} * (${beam.dead} * ${L} + ${own})`),
    live: sheet.step(named("Live load on the column", "P_L", "kip"), expr`${N} * ${beam.live} * ${L}`),
  };
}

/** The load that a member is designed for: the sum, or the governing factored sum. */
export function designLoad({method, edition}: Basis, {dead, live}: DeadAndLive): Expression {
  return method === "strength" ? factoredLoad(edition, {dead, live}) : expr`${dead} + ${live}`;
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
