import type {Example} from "../records.js";

const twinBox = {unitWeight: 132, conduitWidth: 12.17, settlementRatio: 0.7, projectionRatio: 0.623, kMu: 0.19};
const fromCurve = {relative: 0.01, reason: "The handbook reads the coefficient from a curve, to about 1%."};

export const conduitExamples: readonly Example[] = [
  {
    title: "A culvert pipe under clay",
    source: "NEH-6 ES-15",
    calculator: "ditch-conduit",
    statement:
      "A concrete pipe of 24 in bore, with 3 in walls, lies in a 42 in trench under 22 ft of ordinary clay. The clay weighs 120 pcf, and has Kμ′ = 0.13.",
    inputs: {unitWeight: 120, fillHeight: 22, ditchWidth: 3.5, conduitWidth: 2.5, kMu: 0.13, pipe: "rigid"},
    values: [
      {output: "fillRatio", printed: "6.28"},
      {output: "coefficient", printed: "3.1"},
      {output: "load", printed: "4560"},
    ],
  },
  {
    title: "A point on curve D",
    source: "NEH-6 2.2.4, sample computation",
    calculator: "ditch-conduit",
    statement: "A clay backfill, with Kμ′ = 0.13, is ten times as deep as its ditch is wide.",
    inputs: {fillHeight: 35, ditchWidth: 3.5, kMu: 0.13},
    values: [{output: "coefficient", printed: "3.56"}],
    note: "The handbook gives only the ratio of depth to width. Our copy prints its division sign as a plus.",
  },
  {
    title: "The greatest possible Kμ",
    source: "NEH-6 figure 6.2-8 and ES-15, curve A",
    calculator: "backfill-friction",
    statement: "A backfill has a friction angle of 30°, and grips the sides of its ditch as well as it grips itself.",
    inputs: {phi: 30},
    values: [{output: "kMu", printed: "0.1924"}],
  },
  {
    title: "Example 1: a spillway under a dam",
    source: "NEH-6 2.2.4, example 1",
    calculator: "projecting-conduit",
    statement:
      "A twin 5 × 5 ft box is 12.17 ft wide outside. It stands on dense glacial till (δ = 0.7), and projects 0.623 of its width above it. It is covered by 38 ft of compacted fill, which weighs 132 pcf and has Kμ = 0.19.",
    inputs: {...twinBox, fillHeight: 38},
    values: [
      {output: "settlementProduct", printed: "0.436"},
      {output: "fillRatio", printed: "3.12"},
      {output: "planeRatio", printed: "1.38"},
      {output: "condition", printed: "incomplete"},
      {output: "growth", printed: "1.69"},
      {output: "coefficient", printed: "4.74"},
      {output: "load", printed: "92700"},
      {output: "pressure", printed: "7620"},
      {output: "loadRatio", printed: "1.52"},
    ],
  },
  {
    title: "Example 2: the same box under a low fill",
    source: "NEH-6 2.2.4, example 2",
    calculator: "projecting-conduit",
    statement:
      "The same box, 12.17 ft wide with δ = 0.7 and ρ = 0.623, is covered by only 10 ft of fill. The fill weighs 132 pcf and has Kμ = 0.19.",
    inputs: {...twinBox, fillHeight: 10},
    values: [
      {output: "fillRatio", printed: "0.823"},
      {output: "condition", printed: "complete"},
      {output: "coefficient", printed: "0.97", tolerance: fromCurve},
      {output: "load", printed: "18950", tolerance: fromCurve},
      {output: "pressure", printed: "1560", tolerance: fromCurve},
      {output: "loadRatio", printed: "1.18", tolerance: fromCurve},
    ],
  },
];
