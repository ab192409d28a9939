// The shed that the wind and snow exercises share.
import {named} from "../../../engine/core/expression.js";
import {given} from "../../tools/practice/exercise.js";

export const L = given("Span of the roof", "L", "ft", [24, 28, 30, 32, 36], [7, 8, 9, 10, 11]);
export const f = given("Rise to the ridge", "f", "ft", [6, 7, 8, 9, 10], [1.8, 2, 2.4, 2.8, 3]);
export const slope = named("Slope of the roof", "\\theta", "°");
export const normal = named("Pressure normal to the roof", "p_n", "psf");
