// Paulsen's slabs, beams and joists. All use f'c = 2000 psi, n = 15 and fs = 18,000 psi.
import type {Example, Tolerance} from "../records.js";

const materials = {code: "paulsen", fc: 2000};
const stresses = {modularRatio: 15, allowableConcrete: 800, allowableSteel: 18_000};
const fromTable: Tolerance = {relative: 0.01, reason: "He scales a table entry that has only two decimals."};

export const paulsenExamples: readonly Example[] = [
  {
    title: "The constants of Paulsen's tables",
    source: "Paulsen, page 26",
    calculator: "balanced-section",
    statement:
      "A strip of slab 12 in wide has an effective depth of 10 in. With n = 15, the concrete is allowed 800 psi and the steel 18,000 psi.",
    inputs: {...stresses, width: 12, depth: 10, steel: 1.07},
    values: [
      {output: "balancedR", printed: "138.7"},
      {output: "balancedRatio", printed: "0.0089"},
      {output: "balancedSteel", printed: "1.07"},
      {output: "balancedMoment", printed: "13870", unit: "lb·ft"},
    ],
  },
  {
    title: "A slab from the slab table",
    source: "Paulsen, example for page 26",
    calculator: "working-stress-slab",
    statement:
      "A 6 in slab, with its bars 1 in above the soffit, carries 189 psf and its own 75 psf on a simple span of 10 ft. Scale its balanced steel to the moment. With n = 15, the concrete is allowed 800 psi and the steel 18,000 psi.",
    inputs: {fc: 2000, thickness: 6, span: 10, load: 189, bar: "1/2-square", spacing: 6},
    values: [
      {output: "balancedMoment", printed: "3470"},
      {output: "balancedSteel", printed: "0.53"},
      {output: "steelByMoment", printed: "0.505", tolerance: fromTable},
    ],
    note: "He gives only the depth and the moment. The span and load here are chosen to produce that moment. His bars, which load with the example, are about 1% short.",
  },
  {
    title: "A slab from the safe-load table",
    source: "Paulsen, example for page 30",
    calculator: "working-stress-slab",
    statement:
      "A 4.5 in slab of 150 pcf concrete, with its bars 1 in above the soffit, carries 100 psf on a simple span of 9 ft. With n = 15, the concrete is allowed 800 psi and the steel 18,000 psi.",
    inputs: {fc: 2000, thickness: 4.5, span: 9, load: 100, bar: "1/2-round", spacing: 7},
    values: [
      {
        output: "safeLoad",
        printed: "113",
        erratum: {corrected: "111.5", reason: "This row of the table runs about 1% high in our copy."},
      },
      {output: "steelByLoad", printed: "0.33"},
      {
        output: "steel",
        printed: "0.33",
        erratum: {
          corrected: "0.346",
          reason:
            "Our copy scales the steel by the superimposed load alone, as if the slab's own weight shrank with it. That is unsafe, and more so the lighter the load.",
        },
      },
    ],
    note: "His bars load with the example, and the check finds them 3% overstressed.",
  },
  {
    title: "A beam of limited depth",
    source: "Paulsen, example for page 26",
    calculator: "working-stress-beam",
    statement:
      "Headroom holds a beam to an effective depth of 22 in, and it carries 93,000 lb·ft. Find the width that balances it. Round that up to a whole inch, give the beam its balanced steel, and choose bars. With n = 15, the concrete is allowed 800 psi and the steel 18,000 psi.",
    inputs: {...materials, moment: 93, depth: 22, width: 17},
    values: [
      {output: "balancedWidth", printed: "1.39", unit: "ft"},
      {output: "balancedSteel", printed: "3.34"},
      {output: "steelProvided", printed: "3.60"},
    ],
    note: "He gives the rounded-up width its full balanced steel, which is a little more than the moment needs. The bars are the same.",
  },
  {
    title: "A T-beam, with the stem neglected",
    source: "Paulsen, first example for page 34",
    calculator: "working-stress-tee",
    statement:
      "A beam with a 16 in stem and an effective depth of 24 in carries 170,000 lb·ft, under a 4 in slab. Neglect the stem. With n = 15, the concrete is allowed 800 psi and the steel 18,000 psi.",
    inputs: {
      ...materials,
      moment: 170,
      depth: 24,
      flangeThickness: 4,
      width: 16,
      flangeWidth: 48,
      stem: "neglected",
      bar: "1-1/8-square",
      count: 4,
    },
    values: [
      {output: "flangeMoment", printed: "56200"},
      {output: "flangeSteel", printed: "1.69"},
      {output: "requiredWidth", printed: "3.03", unit: "ft"},
      {output: "tableSteel", printed: "5.12"},
    ],
    note: "He accepts four bars that are slightly under size, and the check shows by how little. He does not say how much flange the floor has; the width here is ours.",
  },
  {
    title: "A T-beam, with the stem counted",
    source: "Paulsen, second example for page 34",
    calculator: "working-stress-tee",
    statement:
      "A beam with a 14 in stem and an effective depth of 20 in carries 140,000 lb·ft, under a 4.5 in slab. Count the stem as a rectangular beam. With n = 15, the concrete is allowed 800 psi and the steel 18,000 psi.",
    inputs: {
      ...materials,
      moment: 140,
      depth: 20,
      flangeThickness: 4.5,
      width: 14,
      flangeWidth: 36,
      stem: "counted",
      bar: "1-round",
      count: 7,
    },
    values: [
      {output: "stemMoment", printed: "65000", unit: "lb·ft"},
      {output: "stemSteel", printed: "2.50"},
      {output: "flangeMoment", printed: "46700"},
      {output: "requiredWidth", printed: "2.78", unit: "ft"},
      {
        output: "tableSteel",
        printed: "5.37",
        erratum: {corrected: "5.27", reason: "Our copy reads 2.50 × 2.77 = 5.37, for 2.50 + 2.77 = 5.27."},
      },
    ],
    note: "He sets the seven bars as four and three. The width of flange here is ours.",
  },
  {
    title: "A beam with steel top and bottom",
    source: "Paulsen, example for pages 41 to 44",
    calculator: "doubly-reinforced-beam",
    statement:
      "Over a support, a beam 12 in wide with an effective depth of 20 in carries 72,000 lb·ft. Its tension steel ratio is 0.015. Half as much steel lies 2 in from the compressed face, and n = 15.",
    inputs: {
      ...stresses,
      moment: 72,
      width: 12,
      depth: 20,
      steelRatio: 0.015,
      compressionShare: 0.5,
      compressionDepth: 2,
    },
    values: [
      {output: "L", printed: "0.261"},
      {output: "R", printed: "0.0131"},
      {output: "concreteStress", printed: "690"},
      {
        output: "steelStress",
        printed: "13480",
        erratum: {
          corrected: "13801",
          reason: "Our copy's own figures give 13,740. With R unrounded, 0.01304, the stress is a little more.",
        },
      },
    ],
    note: "Our copy writes bd in both denominators, where bd² is meant and was used.",
  },
  {
    title: "A joist",
    source: "Paulsen, example for page 48",
    calculator: "concrete-joist",
    statement:
      "A joist has 10 in forms and a 2 in topping, with its bars 1.5 in above the soffit. It carries 20,100 lb·ft. With n = 15, the concrete is allowed 800 psi and the steel 18,000 psi.",
    inputs: {fc: 2000, loading: "moment", givenMoment: 20.1, formDepth: 10, topping: 2, width: 5, formWidth: 20},
    values: [
      {output: "flangeMoment", printed: "11720"},
      {output: "flangeSteel", printed: "0.81"},
      {output: "requiredWidth", printed: "1.72", unit: "ft"},
      {output: "tableSteel", printed: "1.39"},
    ],
    note: "He uses two round bars of neighbouring sizes, which give just the area of the table. They are overstressed by a few parts in a thousand, so we take the next pair.",
  },
];
