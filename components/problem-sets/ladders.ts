// Each lesson's written exercises, for problem sets.
import type {Ladders} from "../tools/practice/topics.js";

export const ladders: Ladders = {
  "earth/cantilever": () => import("../earth/exercises/cantilever.js"),
  "earth/coulomb": () => import("../earth/exercises/coulomb.js"),
  "earth/culmann": () => import("../earth/exercises/culmann.js"),
  "earth/drainage": () => import("../earth/exercises/drainage.js"),
  "earth/hydrostatic": () => import("../earth/exercises/hydrostatic.js"),
  "earth/passive": () => import("../earth/exercises/passive.js"),
};
