// The inputs of a wall and its soil, and what no soil can be.
import {CLEAN_SAND_PHI} from "../../data/earth/soils.js";
import {number, type ValuesOf} from "../core/inputs.js";
import {asGradient, asPressureOf} from "../core/other-entries.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";

const source = "NEH-6 2.2.2";

export const wallInputs = {
  height: number({label: "Wall height", symbol: "H", unit: "ft", default: 12, slider: [2, 30, 0.25], above: 0, source}),
  wallAngle: number({
    label: "Back face angle",
    symbol: "\\theta",
    unit: "°",
    default: 90,
    slider: [70, 120, 0.5],
    above: 0,
    below: 180,
    source,
    help: "From the horizontal, on the soil side. Above 90° the soil lies over the face.",
  }),
  unitWeight: number({
    label: "Soil unit weight",
    symbol: "w",
    unit: "pcf",
    default: 100,
    slider: [60, 140, 1],
    metricSlider: [9.5, 22, 0.1],
    above: 0,
    source,
  }),
  phi: number({
    label: "Soil friction angle",
    symbol: "\\phi",
    unit: "°",
    default: 35,
    slider: [20, 45, 0.5],
    above: 0,
    below: 90,
    source,
  }),
  wallFriction: number({
    label: "Wall friction angle",
    symbol: "Z",
    unit: "°",
    default: 0,
    slider: [0, 30, 0.5],
    min: 0,
    below: 90,
    source,
    help: "20° to 25° for sand on concrete; zero where the fill is vibrated.",
  }),
};

export const slopeInput = number({
  label: "Ground slope",
  symbol: "i",
  unit: "°",
  default: 0,
  slider: [-30, 30, 0.5],
  above: -90,
  below: 90,
  source,
  help: "Positive where the ground rises away from the wall. It takes 2H:1V, 1 in 2 or 50% too.",
  alsoReads: asGradient,
});

export const surchargeInput = number({
  label: "Surcharge, as earth",
  symbol: "h_s",
  unit: "ft",
  default: 0,
  slider: [0, 8, 0.25],
  min: 0,
  source,
  help: "A uniform load on the ground, as the depth of soil that weighs the same. It takes a pressure too, with its unit.",
  alsoReads: asPressureOf("unitWeight"),
});

export type Wall = ValuesOf<typeof wallInputs>;

/** Refuses friction angles and slopes that no soil can have. */
export function checkSoil(sheet: Sheet, {phi, wallFriction, wallAngle}: Wall, slope = 0): void {
  const friction = words`φ = ${amount(phi, "°")}`;
  if (wallFriction > phi)
    throw sheet.error("wallFriction", words`exceeds ${friction}: the soil would shear before it slid on the wall`);
  if (Math.abs(slope) > phi)
    throw sheet.error(
      "slope",
      words`${slope > 0 ? "exceeds" : "falls more steeply than"} ${friction}: the fill cannot stand`,
    );
  if (wallAngle - slope >= 180)
    throw sheet.error("slope", "falls more steeply than the back face: no soil lies against the wall");
  if (phi > CLEAN_SAND_PHI.max)
    sheet.warn(
      words`${friction} is above the ${CLEAN_SAND_PHI.max}° that NEH-6 gives for well-compacted sand and gravel.`,
    );
}
