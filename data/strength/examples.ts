// Every flexure example of the two sets of slides. They have no T-beam and no compression steel, so a textbook gives those.
import type {Example} from "../records.js";

const older = (part: string): string => `von Buelow, Ultimate Strength Design slides, ${part}`;
const textbook = (example: string): string =>
  `McCormac and Brown, Design of Reinforced Concrete, 9th edition, example ${example}`;

const slab = {span: 18, fc: 3000};
const sizing = {
  edition: "318-99",
  span: 30,
  deadLoad: 2,
  liveLoad: 0,
  pointLoad: 20,
  fc: 3000,
  ratio: 0.009,
  weightGuess: 0.6,
};
const toSize =
  "A beam spans 30 ft simply. It carries 2 kip/ft of dead load besides its own weight, and a live load of 20 kips at each third point. The concrete is of 3,000 psi, and the bars are Grade 60. Size it to 318-99 for a steel ratio of 0.009, guessing its weight at 0.6 kip/ft.";
const carried = "This carries forward the load that our copy rounds up.";
const leverArm =
  "Our copy uses the guessed lever arm, 9.5 in, where the depth of 10 in belongs. The slab passes either way.";
const displaced =
  "We deduct the concrete that the top bars displace, and the book does not, so our strength is slightly lower.";

const slideExamples: readonly Example[] = [
  {
    title: "Analysis of a rectangular beam",
    source: older("rectangular beam analysis"),
    calculator: "flexural-strength",
    statement:
      "A beam 12 in wide has three #8 bars, 2.37 in² in all, at a depth of 17.5 in. The concrete is of 4,000 psi, and the bars are Grade 60. Check it to 318-99.",
    inputs: {edition: "318-99", width: 12, depth: 17.5, steel: 2.37, fc: 4000},
    values: [
      {output: "steelRatio", printed: "0.0113"},
      {output: "balancedRatio", printed: "0.0285"},
      {output: "greatestRatio", printed: "0.0214"},
      {output: "leastRatio", printed: "0.0033"},
      {output: "blockDepth", printed: "3.49"},
      {output: "designMoment", printed: "168"},
    ],
  },
  {
    title: "Analysis of a slab",
    source: older("slab analysis"),
    calculator: "aci-slab",
    statement:
      "A slab 11 in thick spans 18 ft simply, and weighs 150 pcf. It has #8 bars, of 0.79 in² each, 18 in apart under 0.75 in of cover. The concrete is of 3,000 psi, and the bars are Grade 60. Rate a foot of it by 318-99.",
    inputs: {...slab, edition: "318-99", thickness: 11, bar: "#8", barSpacing: 18, liveLoad: 200},
    values: [
      {output: "steel", printed: "0.5267"},
      {output: "blockDepth", printed: "1.033"},
      {output: "tension", printed: "31.6"},
      {output: "nominalMoment", printed: "24317", unit: "lb·ft/ft"},
      {output: "selfWeight", printed: "137.5"},
      {output: "largestLiveLoad", printed: "204.6"},
    ],
    note: "The drawing is missing from our copy, so the bars are inferred from the numbers. They are strong enough, but too far apart for crack control, which the slides leave for later.",
  },
  {
    title: "Design of a slab, 318-99",
    source: older("slab design"),
    calculator: "aci-slab",
    statement:
      "A floor slab spans 18 ft simply, under 200 psf of live load and its own weight at 150 pcf. The concrete is of 3,000 psi, and the bars are Grade 60. Design it to 318-99, with #4 bars under 0.75 in of cover. Start from a lever arm of 0.9d.",
    inputs: {...slab, edition: "318-99", liveLoad: 200, bar: "#4", armGuess: 0.9},
    values: [
      {output: "leastThickness", printed: "10.8"},
      {output: "slabThickness", printed: "11"},
      {
        output: "factoredLoad",
        printed: "540",
        erratum: {corrected: "532.5", reason: "Our copy reads 540, where 1.4 × 137.5 + 1.7 × 200 is 532.5."},
      },
      {output: "factoredMoment", printed: "21.7", erratum: {corrected: "21.57", reason: carried}},
      {output: "firstSteel", printed: "0.536", erratum: {corrected: "0.5325", reason: carried}},
      {output: "firstBlock", printed: "1.05", erratum: {corrected: "1.044", reason: carried}},
      {
        output: "requiredSteel",
        printed: "1.507",
        erratum: {
          corrected: "0.504",
          reason: "Our copy reads 1.507 for 0.507, the value that it goes on to use. The rest is the rounded load.",
        },
      },
      {output: "requiredSpacing", printed: "4.7", erratum: {corrected: "4.76", reason: carried}},
      {output: "spacing", printed: "4"},
      {output: "leastSteel", printed: "0.24"},
    ],
  },
  {
    title: "Design of a slab, 318-14",
    source: "ACI 318-14 slides, one-way slab design",
    calculator: "aci-slab",
    statement:
      "A floor slab spans 18 ft simply, under 230 psf of live load and its own weight at 150 pcf. The concrete is of 3,000 psi, and the bars are Grade 60. Design it to 318-14, with #4 bars under 0.75 in of cover. Start from a lever arm of 0.95d.",
    inputs: {...slab, edition: "318-14", liveLoad: 230, bar: "#4"},
    values: [
      {output: "slabThickness", printed: "11"},
      {output: "factoredLoad", printed: "533"},
      {output: "factoredMoment", printed: "21587", unit: "lb·ft/ft"},
      {output: "depth", printed: "10"},
      {output: "firstSteel", printed: "0.505"},
      {output: "firstBlock", printed: "0.99"},
      {output: "requiredSteel", printed: "0.5046"},
      {output: "requiredSpacing", printed: "4.75"},
      {output: "spacing", printed: "4"},
      {output: "steel", printed: "0.60"},
      {output: "leastSteel", printed: "0.24"},
      {output: "blockDepth", printed: "1.176"},
      {output: "neutralAxis", printed: "1.384"},
      {output: "tensileStrain", printed: "0.01759", erratum: {corrected: "0.01868", reason: leverArm}},
      {output: "nominalMoment", printed: "320.8", unit: "kip·in/ft", erratum: {corrected: "338.8", reason: leverArm}},
      {output: "designMoment", printed: "288.7", unit: "kip·in/ft", erratum: {corrected: "304.9", reason: leverArm}},
    ],
    note: "Our copy also labels the factored moment as φMn, and its 259 kip-inches as foot-kips.",
  },
  {
    title: "A beam sized from its steel ratio",
    source: older("rectangular beam design"),
    calculator: "aci-beam-size",
    statement: `${toSize} Make it 18 in wide, with #8 bars inside #3 stirrups and 1.5 in of cover, and weigh it at 150 pcf.`,
    inputs: {...sizing, width: 18, bar: "#8"},
    values: [
      {output: "firstMoment", printed: "749.5"},
      {output: "firstSize", printed: "20705"},
      {output: "firstDepth", printed: "33.9"},
      {
        output: "thickness",
        printed: "39",
        erratum: {corrected: "37", reason: "Our copy reads 39, but the weight that it then finds is that of 37."},
      },
      {output: "selfWeight", printed: "694", unit: "lb/ft"},
      {output: "ratioSteel", printed: "5.5"},
      {output: "bars", printed: "7 × #8"},
    ],
    note: "The span and loads are inferred from the arithmetic. The slides accept the error in the guessed weight, but at their rounded d the beam is about 1% short. The real d of this section is a little greater, and it passes.",
  },
  ...(
    [
      [16, "35.97"],
      [14, "38.5"],
    ] as const
  ).map(([width, printed], index) => ({
    title: index ? "Narrower still" : "The same beam, narrower",
    source: older("rectangular beam design, step 4"),
    calculator: "aci-beam-size",
    statement: `${toSize} Try a width of ${width} in.`,
    inputs: {...sizing, width},
    values: [{output: "firstDepth", printed}],
  })),
  {
    title: "A stepped section",
    source: older("non-rectangular beam analysis"),
    calculator: "stacked-section",
    statement:
      "A beam 16 in wide has a slot in each side. The slots start 3 in below its top, are 5 in high, and leave 6 in between them. It has 6 in² of steel at a depth of 22 in. The concrete is of 3,000 psi, and the bars are Grade 60. Use 318-99.",
    inputs: {
      edition: "318-99",
      parts: [
        [16, 3],
        [6, 5],
        [16, 17],
      ],
      layers: [[22, 6]],
      fc: 3000,
    },
    values: [
      {output: "yieldForce", printed: "360"},
      {output: "yieldArea", printed: "142", erratum: {corrected: "141.2", reason: "Our copy rounds 360/2.55 up."}},
      {output: "yieldMoment", printed: "5730", unit: "kip·in"},
      {
        output: "designMoment",
        printed: "5157",
        erratum: {
          corrected: "409.9",
          reason:
            "Our copy labels kip-inches as kip-feet: it means 430. That assumes that the steel yields, and it does not. The section is over-reinforced, and no edition allows it.",
        },
      },
    ],
    note: "The shape is inferred from the areas and lever arms. The overall depth is our own, and does not affect the strength.",
  },
];

const textbookExamples: readonly Example[] = [
  {
    title: "Top bars that yield",
    source: textbook("5.7"),
    calculator: "flexural-strength",
    statement:
      "A beam 14 in wide has 6.25 in² of steel at a depth of 24 in, and 2 in² at a depth of 2.5 in. The concrete is of 3,000 psi, and the bars are Grade 60. Use 318-14.",
    inputs: {
      edition: "318-14",
      width: 14,
      depth: 24,
      steel: 6.25,
      compressionSteel: 2,
      compressionDepth: 2.5,
      fc: 3000,
    },
    values: [{output: "designMoment", printed: "584.2"}],
    note: displaced,
  },
  {
    title: "Top bars that do not yield",
    source: textbook("5.8"),
    calculator: "flexural-strength",
    statement:
      "A beam 14 in wide has 5.06 in² of steel at a depth of 24 in, and 1.2 in² at a depth of 2.5 in. The concrete is of 4,000 psi, and the bars are Grade 60. Use 318-14.",
    inputs: {edition: "318-14", width: 14, depth: 24, steel: 5.06, compressionSteel: 1.2, compressionDepth: 2.5},
    values: [{output: "designMoment", printed: "488.6"}],
    note: displaced,
  },
  {
    title: "A T whose block reaches the web",
    source: textbook("5.2"),
    calculator: "stacked-section",
    statement:
      "A T has a flange 30 in wide and 4 in thick, on a web 14 in wide. It has 10.12 in² of steel at a depth of 30 in. The concrete is of 4,000 psi, and the bars are Grade 60. Use 318-14.",
    inputs: {
      edition: "318-14",
      parts: [
        [30, 4],
        [14, 30],
      ],
      layers: [[30, 10.12]],
      fc: 4000,
    },
    values: [
      {output: "yieldForce", printed: "607.2"},
      {output: "yieldArea", printed: "178.59"},
      {output: "blockDepth", printed: "8.19"},
      {output: "neutralAxis", printed: "9.64"},
      {output: "tensileStrain", printed: "0.00634"},
      {output: "designMoment", printed: "1214"},
    ],
  },
  {
    title: "The block in the flange",
    source: textbook("5.4"),
    calculator: "aci-tee-beam",
    statement:
      "Floor beams at 10 ft centres span 20 ft, under a slab 4 in thick. Each is 12 in wide and 20.58 in deep, with one row of #11 bars inside #3 stirrups and 1.5 in of cover. The concrete is of 4,000 psi, and the bars are Grade 60. Design one to 318-99 for a factored moment of 256 kip·ft.",
    inputs: {
      edition: "318-99",
      moment: 256,
      span: 20,
      spacing: 120,
      flangeThickness: 4,
      width: 12,
      thickness: 20.58,
      bar: "#11",
    },
    values: [
      {output: "flangeWidth", printed: "60"},
      {output: "depth", printed: "18"},
      {output: "requiredSteel", printed: "3.25"},
    ],
    note: "The book uses the older rule for the flange. We chose the overall depth and the bar size to give its d.",
  },
  {
    title: "The block in the web",
    source: textbook("5.5"),
    calculator: "aci-tee-beam",
    statement:
      "A T has an effective flange 54 in wide and 3 in thick, on a web 15 in wide. Its steel lies 3.645 in above the soffit of a section 27.645 in deep. The concrete is of 3,000 psi, and the bars are Grade 60. Design it to 318-14 for a factored moment of 920 kip·ft.",
    inputs: {
      edition: "318-14",
      moment: 920,
      span: 18,
      spacing: 54,
      flangeThickness: 3,
      width: 15,
      thickness: 27.645,
      bar: "#10",
      fc: 3000,
    },
    values: [
      {output: "depth", printed: "24"},
      {output: "requiredSteel", printed: "9.51"},
    ],
    note: "We set the spacing to give the book's flange width, and the overall depth to give its d. The book stops at the area. Real bars round it up past the limit on strain, so we add top bars.",
  },
];

const grade420 = {edition: "318-14", fy: 420};

/** The book works these to ACI 318M-11, whose rules for flexure are those of 318-14. */
const metricExamples: readonly Example[] = [
  {
    title: "A beam in SI units",
    source: textbook("2.10"),
    calculator: "flexural-strength",
    system: "SI",
    statement:
      "A beam 300 mm wide has 1,530 mm² of steel at a depth of 430 mm. The concrete is of 28 MPa, and the bars of 420 MPa.",
    inputs: {...grade420, fc: 28, width: 300, depth: 430, below: 70, steel: 1530},
    values: [
      {output: "blockDepth", printed: "90"},
      {output: "nominalMoment", printed: "247.4"},
    ],
    note: "The concrete below the bars is our own, and does not affect the strength.",
  },
  {
    title: "A beam sized in SI units",
    source: textbook("4.7"),
    calculator: "aci-beam-size",
    system: "SI",
    statement:
      "A beam spans 10 m, and carries 30 kN/m of live load and as much dead load, its own weight included. It is simply supported. The concrete is of 28 MPa, and the bars of 420 MPa. Size it to 318-14 at a steel ratio of 0.01415, which is half of the balanced one.",
    inputs: {
      ...grade420,
      fc: 28,
      barSeries: "metric",
      span: 10,
      deadLoad: 20,
      weightGuess: 10,
      liveLoad: 30,
      ratio: 0.01415,
      width: 500,
    },
    values: [
      {output: "firstMoment", printed: "1050"},
      {output: "firstSize", printed: "224320000", unit: "mm³"},
    ],
    note: "We take 10 kN/m of the dead load as the guess at the beam's weight. The book's own section and bars are checked under the strength of a given beam.",
  },
  {
    title: "The check of a beam sized in SI units",
    source: textbook("4.7"),
    calculator: "flexural-strength",
    system: "SI",
    statement:
      "A beam 500 mm wide has 4,914 mm² of steel at a depth of 680 mm. The concrete is of 28 MPa, and the bars of 420 MPa. Does the steel stretch enough to earn φ = 0.90?",
    inputs: {...grade420, fc: 28, width: 500, depth: 680, below: 120, steel: 4914},
    values: [
      {output: "neutralAxis", printed: "204"},
      {output: "tensileStrain", printed: "0.007"},
    ],
    note: "The metric code keeps β1 at 0.85 up to 28 MPa. Converted exactly, it has fallen to 0.847 there, so our neutral axis is a little deeper. The concrete below the bars is our own.",
  },
  {
    title: "Compression steel in SI units",
    source: textbook("5.12"),
    calculator: "aci-beam-design",
    system: "SI",
    statement:
      "A beam 350 mm wide must carry a factored moment of 1,225 kN·m. Its bottom bars lie 700 mm down, and its top bars 70 mm. The concrete is of 21 MPa, and the bars of 420 MPa. Use 318-14.",
    inputs: {
      ...grade420,
      fc: 21,
      barSeries: "metric",
      span: 10,
      deadLoad: 26.95,
      liveLoad: 36.09,
      width: 350,
      thickness: 800.7,
      bar: "36mm",
      stirrup: "12mm",
    },
    values: [
      {
        output: "requiredCompressionSteel",
        printed: "2052",
        tolerance: {
          relative: 0.02,
          reason:
            "Two differences nearly cancel. We deduct the concrete that the top bars displace, which asks for 4% more. Our bottom bars lie in two rows, and we measure the strain at the outer one, which asks for 5% less.",
        },
      },
    ],
    note: "We chose the span, the loads, the overall depth and the bars to give the book's moment and depths.",
  },
  {
    title: "The most without top bars, in SI units",
    source: textbook("5.12"),
    calculator: "flexural-strength",
    system: "SI",
    statement:
      "A beam 350 mm wide has 3,307 mm² of steel at a depth of 700 mm, and no top bars. The concrete is of 21 MPa, and the bars of 420 MPa. Does it earn φ = 0.90 under 318-14?",
    inputs: {...grade420, fc: 21, width: 350, depth: 700, below: 100, steel: 3307},
    values: [
      {output: "tensileStrain", printed: "0.005"},
      {output: "nominalMoment", printed: "818"},
    ],
    note: "The concrete below the bars is our own.",
  },
];

export const strengthExamples: readonly Example[] = [...slideExamples, ...textbookExamples, ...metricExamples];
