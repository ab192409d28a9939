// The back face that a wedge bears on: where it lies, its limits, and the resolving of the thrust.
import type {Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {cos, sin, type Point} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import type {Wall} from "./wall.js";

const source = "NEH-6 2.2.2";

export const thrustOutputs = {
  thrust: {label: "Thrust", symbol: "P", unit: "lb/ft"},
  horizontal: {label: "Horizontal component", symbol: "P_h", unit: "lb/ft"},
  vertical: {label: "Vertical component", symbol: "P_v", unit: "lb/ft"},
  arm: {label: "Height of the thrust", symbol: "e", unit: "ft"},
  moment: {label: "Moment at the base", symbol: "M", unit: "lb·ft/ft"},
  planeAngle: {label: "Angle of the slip plane", symbol: "\\rho", unit: "°"},
} as const;

/** The foot of the back face, from an origin at its top. */
export function heelOf({height, wallAngle}: Pick<Wall, "height" | "wallAngle">): Point {
  return [(-height * cos(wallAngle)) / sin(wallAngle), -height];
}

/** Refuses a back face from which no active wedge can slide. */
export function checkActiveWall(sheet: Sheet, {phi, wallFriction, wallAngle}: Wall, slope = 0): void {
  if (wallAngle <= phi)
    throw sheet.error("wallAngle", words`is no steeper than φ = ${amount(phi, "°")}: the soil stands without the wall`);
  if (wallAngle + wallFriction >= 180)
    throw sheet.error("wallAngle", "plus the wall friction reaches 180°: the wedge rests on the wall and cannot slide");
  // Rankine's second slip plane through the heel, measured like θ.
  const outerPlane = 135 - phi / 2 - ((Math.asin(sin(slope) / sin(phi)) * 180) / Math.PI - slope) / 2;
  if (wallAngle > outerPlane + 1e-9) {
    sheet.warn(
      words`Beyond θ = ${amount(outerPlane, "°", 3)} soil may ride on the back face instead of sliding on it. Check the thrust on a vertical plane through the heel as well.`,
    );
  }
}

/** The components of an active thrust, which leans Z from the normal to the face. */
export function resolveThrust(
  sheet: Sheet<"horizontal" | "vertical">,
  thrust: Term,
  {wallFriction: Z, wallAngle: theta}: Record<"wallFriction" | "wallAngle", Term>,
): Record<"horizontal" | "vertical", Term> {
  return {
    horizontal: sheet.step("horizontal", formula`${thrust} * cos(${Z} + ${theta} - 90°)`, {source}),
    vertical: sheet.step("vertical", formula`${thrust} * sin(${Z} + ${theta} - 90°)`, {
      source,
      note: "Positive downward on the wall.",
    }),
  };
}
