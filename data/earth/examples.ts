import type {Example} from "../records.js";

const example1 = {unitWeight: 100, height: 12, wallAngle: "99°28'", phi: 35, wallFriction: 20};
const example2 = {unitWeight: 100, wallAngle: 90, phi: 35, wallFriction: 0};
const example3 = {unitWeight: 100, height: 15, wallAngle: 90, phi: 30, wallFriction: 0};

const statement1 =
  "A wall 12 ft high has its back face at θ = 99°28′. It holds sand (100 pcf, φ = 35°) that rises 1 in 3, and the wall friction is 20°.";
const statement2 =
  "A smooth vertical wall 11 ft high holds level sand (100 pcf, φ = 35°). A tractor on the sand counts as 2 ft more of it.";
const statement3 = "A smooth vertical wall 15 ft high holds sand (100 pcf, φ = 30°) that falls away from it at 1 in 2.";

const values1: Example["values"] = [
  {output: "thrust", printed: "3000"},
  {
    output: "horizontal",
    printed: "2620",
    erratum: {
      corrected: "2604",
      reason: "Our copy resolves the rounded thrust of 3,000 lb, and then rounds 2,612 up again.",
    },
  },
  {output: "vertical", printed: "1470"},
];

export const earthExamples: readonly Example[] = [
  {
    title: "The sluice gate",
    source: "NEH-6 2.2.1, figure 6.2-1",
    calculator: "sluice-gate",
    statement: "A gate 5 ft high has its top 3 ft under water that weighs 62.4 pcf. Work on a slice 1 ft wide.",
    inputs: {topDepth: 3, gateHeight: 5, fluidWeight: 62.4},
    values: [
      {output: "topPressure", printed: "187"},
      {output: "force", printed: "1715"},
      {output: "moment", printed: "3638"},
      {output: "centreDepth", printed: "5.88"},
      {output: "arm", printed: "2.12"},
    ],
    note: "In the second solution our copy gives k² as 5², where 5²/12 is meant. The printed 5.88 follows from the right value.",
  },
  {
    title: "The sluice gate by ES-4",
    source: "NEH-6 2.2.1, solution 3",
    calculator: "cantilever-load",
    statement: "A gate reaches from 3 ft to 8 ft under water that weighs 62.4 pcf. Take the section at its sill.",
    inputs: {fluidWeight: 62.4, y: 8, h: 3},
    values: [
      {output: "shear", printed: "1716"},
      {output: "moment", printed: "3638"},
      {output: "arm", printed: "2.12"},
    ],
  },
  {
    title: "A wall with a surcharge by ES-4",
    source: "NEH-6 2.2.2, example 2",
    calculator: "cantilever-load",
    statement:
      "A wall 11 ft high holds sand that pushes like a fluid of 27.1 pcf, under a surcharge equal to 2 ft more. Take the section at its foot.",
    inputs: {fluidWeight: 27.1, y: 13, h: 2},
    values: [
      {output: "shear", printed: "2240"},
      {output: "moment", printed: "9290"},
      {output: "arm", printed: "4.15"},
    ],
  },
  {
    title: "Example 1: rising fill",
    source: "NEH-6 2.2.2, figure 6.2-3",
    calculator: "coulomb-active",
    statement: statement1,
    inputs: {...example1, slope: "18°26'"},
    values: values1,
  },
  {
    title: "Example 2: surcharge",
    source: "NEH-6 2.2.2, figure 6.2-4",
    calculator: "coulomb-active",
    statement: statement2,
    inputs: {...example2, height: 11, slope: 0, surcharge: 2},
    values: [
      {output: "fluidWeight", printed: "27.1"},
      {output: "thrust", printed: "2240"},
      {output: "moment", printed: "9290"},
      {output: "arm", printed: "4.15"},
    ],
  },
  {
    title: "Example 2, up to the top of the surcharge",
    source: "NEH-6 2.2.2, equation 6.2-2",
    calculator: "coulomb-active",
    statement:
      "Imagine that the smooth wall of example 2 reaches the top of its surcharge, and so holds 13 ft of level sand (100 pcf, φ = 35°).",
    inputs: {...example2, height: 13, slope: 0},
    values: [{output: "thrust", printed: "2290"}],
  },
  {
    title: "Example 3: falling fill",
    source: "NEH-6 2.2.2, figure 6.2-5",
    calculator: "coulomb-active",
    statement: statement3,
    inputs: {...example3, slope: "-26°34'"},
    values: [
      {output: "thrust", printed: "2970"},
      {output: "fluidWeight", printed: "26.4"},
    ],
    note: "Our copy writes sin(φ − i) under the root where sin(θ − i) is meant. Its numbers use the right angle.",
  },
  {
    title: "Example 1: rising fill",
    source: "NEH-6 2.2.2, figure 6.2-3",
    calculator: "culmann",
    statement: statement1,
    inputs: {...example1, surface: [[24, 8]]},
    values: values1,
  },
  {
    title: "Example 2: surcharge",
    source: "NEH-6 2.2.2, figure 6.2-4",
    calculator: "culmann",
    statement: statement2,
    inputs: {...example2, height: 11, surface: [[16, 0]], surcharge: 2},
    values: [
      {output: "thrust", printed: "2240"},
      {output: "moment", printed: "9290"},
      {output: "arm", printed: "4.15"},
    ],
  },
  {
    title: "Example 3: falling fill",
    source: "NEH-6 2.2.2, figure 6.2-5",
    calculator: "culmann",
    statement: statement3,
    inputs: {...example3, surface: [[16, -8]]},
    values: [{output: "thrust", printed: "2970"}],
  },
];
