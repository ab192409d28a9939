import type {Example} from "../records.js";

/** ES-17's example: 10 kips at the third point, 15 kips spread evenly, and 11.25 kips in a triangle. */
export const es17Beam = {span: 15, pointLoad: 10, position: 5, uniformLoad: 1, triangularLoad: 1.5};

const source = "NEH-6 ES-17, example";
const loads =
  "It carries 10 kips at 5 ft from A, a uniform 1 kip/ft, and a triangular load that grows from nothing at A to 1.5 kip/ft at B.";
const simple = `A simple beam spans 15 ft from A to B. ${loads}`;
const statement = `A beam spans 15 ft from A to B, and is fixed at both ends. ${loads}`;
const triangle =
  "Its load grows from nothing at A to 2 kip/ft at B. The span and the whole load are both one, so the answers serve as coefficients for any such beam.";
const inferred = "The drawing is missing from our copy, so the loads are read from the arithmetic.";
const unitTriangle = {span: 1, uniformLoad: 0, triangularLoad: 2};

export const beamExamples: readonly Example[] = [
  {
    title: "Three loads on a simple span",
    source,
    calculator: "simple-beam",
    statement: `${simple} The section is at 0.9 of the span from A.`,
    inputs: {...es17Beam, k: 0.9},
    values: [{output: "moment", printed: "24.75"}],
  },
  {
    title: "The same span, under the point load",
    source,
    calculator: "simple-beam",
    statement: `${simple} The section is under the point load.`,
    inputs: {...es17Beam, k: "1/3"},
    values: [
      {
        output: "moment",
        printed: "55.00",
        erratum: {
          corrected: "75.00",
          reason: "Our copy reads 55.00 beneath 33.33, 25.00 and 16.67, which add up to 75.00.",
        },
      },
    ],
  },
  {
    title: "The peak under a triangle",
    source: "NEH-6 ES-23",
    calculator: "simple-beam",
    statement: `A simple beam spans 1 ft. ${triangle}`,
    inputs: unitTriangle,
    values: [
      {output: "maxMoment", printed: "0.1283"},
      {output: "maxMomentAt", printed: "0.577"},
    ],
  },
  {
    title: "Three loads on a fixed-ended beam",
    source,
    calculator: "fixed-beam",
    statement: `${statement} The section is at midspan.`,
    inputs: {...es17Beam, k: 0.5},
    values: [
      {output: "leftMoment", printed: "52.22"},
      {output: "rightMoment", printed: "46.73"},
      {
        output: "leftReaction",
        printed: "8.29",
        erratum: {
          corrected: "18.28",
          reason: "Our copy reads 8.29, but the two reactions must add up to the whole load, 36.25.",
        },
      },
      {output: "rightReaction", printed: "17.96"},
      {output: "shear", printed: "-2.03"},
      {
        output: "simpleMoment",
        printed: "54.23",
        erratum: {
          corrected: "74.22",
          reason: "Our copy reads 54.23 beneath 25.00, 28.13 and 21.10, which add up to 74.23.",
        },
      },
    ],
    note: inferred,
  },
  {
    title: "The peak under a triangle",
    source: "NEH-6 ES-17",
    calculator: "fixed-beam",
    statement: `A beam fixed at both ends spans 1 ft. ${triangle}`,
    inputs: unitTriangle,
    values: [
      {output: "leftMoment", printed: "1/15"},
      {output: "rightMoment", printed: "1/10"},
      {output: "maxMoment", printed: "0.0429"},
      {output: "maxMomentAt", printed: "0.5477"},
    ],
  },
  {
    title: "The fixed-ended beam, by the stiffness method",
    source,
    calculator: "beam-workbench",
    statement: `${statement} The section is at B.`,
    inputs: {
      length: 15,
      leftEnd: "fixed",
      rightEnd: "fixed",
      uniformLoad: 1,
      pointLoads: [[5, 10]],
      spreadLoads: [[0, 15, 0, 1.5]],
      k: 1,
    },
    values: [
      {output: "minMoment", printed: "-52.22"},
      {output: "moment", printed: "-46.73"},
      {output: "shear", printed: "-17.96"},
    ],
    note: "The handbook prints the end moments without their sign, and says that they are negative.",
  },
];
