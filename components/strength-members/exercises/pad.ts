// The sizes of a square pad, which the exercises on footings share.
import {given} from "../../tools/practice/exercise.js";

export const c = given("Side of the column", "c", "in", [14, 16, 18], [350, 400, 450]);
export const h = given("Thickness", "h", "in", [20, 22, 24], [500, 550, 600]);
export const B = given("Side of the footing", "B", "ft", [7, 8, 9, 10], [2.1, 2.4, 2.7, 3]);
