import type {Example} from "../records.js";

export const structureExamples: readonly Example[] = [
  {
    title: "The twin conduit under a dam",
    source: "NEH-6 2.2.4, example 1",
    calculator: "box-culvert",
    statement:
      "A twin box has two barrels, each 5 ft square. Try a 15 in roof, a 16 in floor, 9 in side walls and an 8 in centre wall. It stands for its full height above natural ground, under 38 ft of fill that weighs 132 pcf. Take Kμ = 0.19 and a settlement ratio of 0.7.",
    inputs: {},
    values: [{output: "roofPressure", printed: "7620"}],
  },
];
