import type {Example} from "../records.js";

export const columnExamples: readonly Example[] = [
  {
    title: "The steel for a spiral column",
    source: "Paulsen, Concrete columns",
    calculator: "spiral-column-design",
    statement:
      "A short spiral column carries an axial load of 390,000 lb on a core 20 in across. Its concrete is of 2,000 psi, for which n = 15.",
    inputs: {load: 390_000, coreDiameter: 20, fc: 2000},
    values: [
      {output: "coreArea", printed: "314.2"},
      {
        output: "stress",
        printed: "1238",
        erratum: {corrected: "1241", reason: "Our copy reads 1238, but 390,000 / 314.2 is 1241."},
      },
      {output: "requiredRatio", printed: "3.85", unit: "%"},
      {output: "requiredSteel", printed: "12.12"},
    ],
    note: "In the line for the steel, our copy reads 319.2 for the core's area of 314.2. Whole bars give a little more steel than is required, and our spiral is sized for those.",
  },
  {
    title: "The spiral for a heavily loaded column",
    source: "Paulsen, Concrete columns",
    calculator: "spiral-column",
    statement:
      "A short column has a core 20 in across, with 3.85% of vertical steel, in 2,000 psi concrete for which n = 15. Give it the lightest standard spiral that has a quarter of the bars' volume, at a pitch in eighths of an inch and no closer than 1⅜ in.",
    inputs: {coreDiameter: 20, steelRatio: 0.0385, fc: 2000},
    values: [
      {output: "allowableStress", printed: "1244"},
      {output: "spiralRatio", printed: "0.96", unit: "%"},
      {output: "spiral", printed: "3/8″ round"},
      {
        output: "pitch",
        printed: "2 3/8",
        erratum: {
          corrected: "2.25",
          reason: "Our copy reads 2⅜, which gives only 0.93%. The table that it cites reads 2¼.",
        },
      },
    ],
  },
  {
    title: "The moment in a square footing",
    source: "Paulsen, Values of C for square footings",
    calculator: "column-footing",
    statement:
      "A column 14 in square brings 94,400 lb to a footing 5 ft square. Each face of the column holds the trapezoid of soil outside it.",
    inputs: {load: 94_400, column: 14, side: 5, section: "trapezoid"},
    values: [
      {output: "coefficient", printed: "3.3"},
      {
        output: "moment",
        printed: "312000",
        tolerance: {relative: 0.015, reason: "C is read from a diagram to two figures."},
      },
    ],
    note: "The diagram is missing from our copy, and the formula for C is inferred from this one reading. The thesis gives no thickness or soil pressure.",
  },
];
