// Steel for temperature and shrinkage. Inches, with areas in in² a foot.
import {COUNTED_THICKNESS, faceRatios, JOINT_DISTANCE} from "../../../data/detailing/temperature.js";
import {ruleIn} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {amount} from "../../core/words.js";
import {STRIP} from "../bar-measures.js";

/** "single" is the one grid of a channel lining, which serves both faces: 4.2.2(g). */
export type Face = keyof typeof faceRatios | "single";

/** NEH-6 4.2.2(f) and (g), for joints so many feet apart. */
export function temperatureRatio(face: Face, jointDistance: number): number {
  const column = jointDistance > JOINT_DISTANCE ? 1 : 0;
  return face === "single" ? faceRatios.exposed[column] + faceRatios.unexposed[column] : faceRatios[face][column];
}

export const steelForRatio = ruleIn(
  "in²/ft",
  {ratio: "", thickness: "in"},
  ({ratio, thickness}) => formula`${ratio} * ${STRIP} * ${thickness}`,
);

/** NEH-6 4.2.2(f). */
export const countedThickness = ruleIn(
  "in",
  {thickness: "in"},
  ({thickness}) => formula`min(${thickness}, ${amount(COUNTED_THICKNESS, "in")})`,
);

/** The least steel in one face and one direction, by NEH-6. */
export function temperatureSteelArea(thickness: number, face: Face, jointDistance: number): number {
  return steelForRatio({ratio: temperatureRatio(face, jointDistance), thickness: countedThickness({thickness})});
}

/** ES-47. */
export const temperatureSpacing = ruleIn(
  "in",
  {area: "in²", ratio: "", thickness: "in"},
  ({area, ratio, thickness}) => formula`${area} / (${ratio} * ${thickness})`,
);

export const paulsenMaxSlabSpacing = ruleIn(
  "in",
  {thickness: "in"},
  ({thickness}) => formula`min(5 * ${thickness}, 18 in)`,
);
