// NEH-6 4.3.2(a) to (c). All use f'c = 4000 psi, n = 8, fs = 20 ksi and 2.5 in from the face to the bars.
import type {Example, Tolerance} from "../records.js";

const fromChart: Tolerance = {relative: 0.01, reason: "Read by eye from the ES-164 chart."};
const materials = {modularRatio: 8, allowableConcrete: 1600, allowableSteel: 20_000};
const roundedAxis =
  "Our copy has 1,188 for the cubic's constant, where its own line above gives 1,182, and so misplaces x slightly. The stresses are sensitive to x. Both still pass.";

export const handbookExamples: readonly Example[] = [
  {
    title: "Depth for balanced stresses",
    source: "NEH-6 4.3.2(a)1",
    calculator: "working-stress-flexure",
    statement:
      "A slab carries 14 kip·ft on each foot of width, and is to work at balanced stresses. The concrete is Class 4000, and the steel is allowed 20,000 psi.",
    inputs: {moment: 14, axial: 0, thickness: 10, fc: 4000, bar: "#8", spacing: 7},
    values: [
      {output: "balancedDepth", printed: "7.20"},
      {output: "balancedSteel", printed: "1.34"},
    ],
  },
  {
    title: "Allowable moment of a slab",
    source: "NEH-6 4.3.2(a)2",
    calculator: "balanced-section",
    statement:
      "A strip of slab 12 in wide holds 0.20 in² of steel at a depth of 5.5 in. With n = 8, the concrete is allowed 1,600 psi and the steel 20,000 psi.",
    inputs: {...materials, width: 12, depth: 5.5, steel: 0.2},
    values: [{output: "allowableMoment", printed: "1.70", tolerance: fromChart}],
  },
  {
    title: "Steel for a narrow beam",
    source: "NEH-6 4.3.2(a)3",
    calculator: "working-stress-beam",
    statement:
      "A beam 10 in wide, with an effective depth of 12.5 in, carries 22 kip·ft. Find the steel for a foot of width, as the flexure chart would give it, then scale it to the beam and choose bars. The concrete is Class 4000, and the steel is allowed 20,000 psi.",
    inputs: {code: "neh-6", fc: 4000, moment: 22, width: 10, depth: 12.5},
    values: [
      {output: "steelPerFoot", printed: "1.42", tolerance: fromChart},
      {output: "steel", printed: "1.18"},
      {output: "steelProvided", printed: "1.20"},
    ],
  },
  {
    title: "Check by the transformed section",
    source: "NEH-6 4.3.2(a)4",
    calculator: "working-stress-section",
    statement:
      "A beam 10 in wide and 15 in deep has two #7 bars, of 1.20 in² in all, at a depth of 12.5 in. It carries 22 kip·ft, and n = 8.",
    inputs: {...materials, width: 10, thickness: 15, depth: 12.5, steel: 1.2, moment: 22},
    values: [
      {output: "neutralAxis", printed: "4.03"},
      {output: "inertia", printed: "906"},
      {output: "concreteStress", printed: "1170"},
      {output: "steelStress", printed: "19.7", unit: "ksi"},
    ],
  },
  {
    title: "A doubly reinforced slab",
    source: "NEH-6 4.3.2(a)5",
    calculator: "working-stress-flexure",
    statement:
      "A slab 17.5 in thick carries 65 kip·ft on each foot of width. Bars are centred 2.5 in from each face. The concrete is Class 4000, and the steel is allowed 20,000 psi.",
    inputs: {moment: 65, axial: 0, thickness: 17.5, fc: 4000},
    values: [
      {output: "steel", printed: "3.0"},
      {
        output: "compressionSteel",
        printed: "0.70",
        erratum: {
          corrected: "0.583",
          reason:
            "Our copy reads 0.70 from the chart, which is on the safe side. The method that gives 0.70 in problem (b)2 gives 0.58 here.",
        },
      },
    ],
    note: "The handbook picks #9 bars, closely spaced. They are so thick that keeping their cover costs a little depth, and we pick a slightly heavier set.",
  },
  {
    title: "Bending with a thrust",
    source: "NEH-6 4.3.2(b)1",
    calculator: "working-stress-flexure",
    statement:
      "Each foot of a 12 in slab carries 15.5 kip·ft and a thrust of 13.7 kips, at mid-thickness. Bars are centred 2.5 in from the face. The concrete is Class 4000, and the steel is allowed 20,000 psi.",
    inputs: {moment: 15.5, axial: 13.7, thickness: 12, fc: 4000},
    values: [
      {output: "steelMoment", printed: "19.5"},
      {output: "chartSteel", printed: "1.40"},
      {
        output: "steel",
        printed: "0.72",
        tolerance: {absolute: 0.01, reason: "The chart's reading, to two decimals, less 0.685."},
      },
      {output: "steelProvided", printed: "0.72"},
    ],
  },
  {
    title: "A thrust and a larger moment",
    source: "NEH-6 4.3.2(b)2",
    calculator: "working-stress-flexure",
    statement:
      "Each foot of a 12 in slab carries 22 kip·ft and a thrust of 13.7 kips, at mid-thickness. Bars are centred 2.5 in from the face. The concrete is Class 4000, and the steel is allowed 20,000 psi.",
    inputs: {moment: 22, axial: 13.7, thickness: 12, fc: 4000},
    values: [
      {output: "steelMoment", printed: "26.0"},
      {output: "chartSteel", printed: "1.90"},
      {output: "compressionSteel", printed: "0.70"},
      {output: "steel", printed: "1.22"},
    ],
  },
  {
    title: "Check with a thrust",
    source: "NEH-6 4.3.2(b)3",
    calculator: "working-stress-section",
    statement:
      "A strip 12 in wide and 12 in thick has 1.25 in² of steel at a depth of 9.5 in, and 0.72 in² at 2.5 in. It carries 22 kip·ft and a thrust of 13.7 kips, at mid-thickness, and n = 8.",
    inputs: {
      ...materials,
      width: 12,
      thickness: 12,
      depth: 9.5,
      steel: 1.25,
      compressionSteel: 0.72,
      compressionDepth: 2.5,
      moment: 22,
      axial: 13.7,
    },
    values: [
      {output: "neutralAxis", printed: "3.75"},
      {output: "concreteStress", printed: "1550", erratum: {corrected: "1586", reason: roundedAxis}},
      {
        output: "steelStress",
        printed: "19.0",
        unit: "ksi",
        erratum: {corrected: "19.6", reason: "It follows from the concrete stress above."},
      },
    ],
  },
  {
    title: "Bending with a pull",
    source: "NEH-6 4.3.2(c)1",
    calculator: "working-stress-flexure",
    statement:
      "Each foot of a 12 in slab carries 22 kip·ft and a pull of 13.7 kips, at mid-thickness. Bars are centred 2.5 in from the face. The concrete is Class 4000, and the steel is allowed 20,000 psi.",
    inputs: {moment: 22, axial: -13.7, thickness: 12, fc: 4000},
    values: [
      {output: "steelMoment", printed: "18.0"},
      {output: "chartSteel", printed: "1.28"},
      {output: "steel", printed: "1.97"},
      {output: "steelProvided", printed: "2.00"},
    ],
  },
];
