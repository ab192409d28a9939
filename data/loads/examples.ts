import type {Example} from "../records.js";

export const loadExamples: readonly Example[] = [
  {
    title: "Wind on a roof",
    source: "NEH-6 2.2.6",
    calculator: "wind-on-roof",
    statement: "A wind of 100 mph meets a roof that rises 10 ft in a span of 40 ft. Take the shape factor K as 0.003.",
    inputs: {speed: 100, shapeFactor: 0.003, span: 40, rise: 10},
    values: [
      {output: "pressure", printed: "30"},
      {output: "normalPressure", printed: "22.4"},
    ],
  },
];
