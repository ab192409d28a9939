// The ground under a wall or a footing: what is asked about it, and what is doubtful in the answers.
import {number, type ValuesOf} from "../core/inputs.js";
import {tan} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";

const group = "Foundation";
const depth = {group, unit: "ft", default: 0, min: 0, max: 100} as const;

export const allowableSoilInput = number({
  label: "Allowable soil pressure",
  symbol: "q_a",
  unit: "psf",
  default: 4000,
  slider: [1500, 12_000, 100],
  metricSlider: [70, 600, 5],
  above: 0,
});

/** Both retaining walls take these. */
export const foundationInputs = {
  baseFriction: number({
    label: "Friction on the base",
    symbol: "\\mu",
    unit: "",
    default: 0.55,
    slider: [0.3, 0.7, 0.01],
    min: 0,
    group,
  }),
  allowableSoil: {...allowableSoilInput, group},
  frontDepth: number({
    ...depth,
    label: "Ground in front",
    symbol: "D_f",
    slider: [0, 8, 0.25],
    help: "Above the underside of the base.",
  }),
  frostDepth: number({...depth, label: "Frost depth", symbol: "f", slider: [0, 6, 0.25], source: "NEH-6 2.2.3"}),
};

export type Foundation = ValuesOf<typeof foundationInputs>;

type Soil = Foundation & {readonly phi: number};

/** Feet below the ground, for any footing, with frost or without: International Building Code 1809.4. */
const SHALLOWEST = 1;

function warnOfFriction(sheet: Sheet, {baseFriction, phi}: Soil): void {
  // Friction is quoted to two decimals, so 0.58 is tan 30°.
  if (baseFriction <= tan(phi) + 0.005) return;
  sheet.warn(
    words`The friction on the base, ${amount(baseFriction, "", 3)}, exceeds tan φ = ${amount(tan(phi), "", 3)}. Such a soil would shear just below the base before the concrete slid on it.`,
  );
}

function warnOfFrost(sheet: Sheet, {frontDepth, frostDepth}: Foundation): void {
  const lies =
    frontDepth > 0 ? words`${amount(frontDepth, "ft")} below the ground in front` : "level with the ground in front";
  const base = words`The underside of the base is ${lies}`;
  if (frontDepth < frostDepth - 1e-9)
    sheet.warn(
      words`${base}, and frost reaches ${amount(frostDepth, "ft")}. It can heave the wall, and thaw can soften the soil.`,
    );
  else if (frontDepth < SHALLOWEST - 1e-9)
    sheet.warn(
      words`${base}, where any frost will reach it. Set it below frost, and at least ${amount(SHALLOWEST, "ft", 3)} down.`,
    );
}

export function warnOfFoundation(sheet: Sheet, soil: Soil): void {
  warnOfFriction(sheet, soil);
  warnOfFrost(sheet, soil);
}
