// How tall a wall of the box may be for its thickness and its load. Kips, feet and inches.
import {editions} from "../../../data/strength/editions.js";
import {STRIP} from "../../concrete/bar-measures.js";
import {known, named} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import type {MemberEnvelope} from "./envelope.js";
import type {Culvert} from "./inputs.js";

/** Clear heights, in thicknesses: the tallest bearing wall, and the tallest whose kℓ/r is within 34, for k = 0.8. */
const [TALLEST, STOCKY] = [25, 12.75];
/** ACI 318-77, which NEH-6 follows, allows a wall this share of its nominal strength under working loads. */
const WORKING_SHARE = 0.4;

export function writeBearingWall(sheet: Sheet, culvert: Culvert, {name, thickness, greatest}: MemberEnvelope): void {
  const {method, edition, fc, clearHeight} = culvert;
  const ratio = (12 * clearHeight) / thickness;
  const practice = "Practice for bearing walls";
  const {pass} = sheet.check({
    name: "Height in thicknesses",
    demand: ratio,
    capacity: TALLEST,
    unit: "",
    clause: practice,
  });
  if (name !== "centre" || ratio <= STOCKY + 1e-9 || !pass) return;

  const [share, clause] =
    method === "strength"
      ? [editions[edition].phi.tied, `ACI ${edition} ${edition === "318-99" ? "14.5.2" : "11.5.3.1"}`]
      : [WORKING_SHARE, "ACI 318-77 14.2 and appendix B"];
  const [phi, strength, h, height] = [
    known("Share of the nominal strength", "\\phi", "", share),
    known("Concrete strength", "f'_c", "psi", fc),
    known("Thickness", "h", "in", thickness),
    known("Clear height", "\\ell_c", "ft", clearHeight),
  ];
  const capacity = sheet.step(
    named("Thrust that a slender wall can carry", "\\phi P_n", "kip/ft"),
    formula`${phi} * 0.55 * ${strength} * ${STRIP} * ${h} * (1 - (0.8 * ${height} / (32 * ${h}))^2)`,
    {source: clause},
  );
  const demand = Math.max(0, ...greatest.thrust);
  sheet.check({name: "Thrust on a slender wall", demand, capacity, unit: "kip/ft", clause});
}
