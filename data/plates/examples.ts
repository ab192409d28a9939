import type {Example, PrintedValue, Tolerance} from "../records.js";

/** The wall of ES-104, sheet 72. Its figure is missing from our copy, so the dimensions come from sheet 79's sums. */
export const handbookWall = {
  stemHeight: 18,
  spacing: 14,
  heel: 8,
  toe: 4,
  stemTop: 1,
  stemBottom: 2,
  baseThickness: 2,
  counterfortThickness: 1,
  waterBehind: 15.5,
  waterInFront: 7.33,
  surcharge: 2,
  moistWeight: 125,
  saturatedWeight: 140,
  moistFluid: 65,
  saturatedFluid: 85,
} as const;

const tolerance: Tolerance = {relative: 0.03, reason: "The handbook read these from its charts, so 3% is allowed."};
const charted = (output: string, printed: string, unit?: string): PrintedValue => ({output, printed, unit, tolerance});

const earthOnWall = {height: 19, width: 14, load: "hydrostatic", pressure: 1235, method: "handbook-grid"};

const panel =
  "A wall panel, 19 ft high and 14 ft wide, is free at the top and fixed on its other edges. The earth's pressure grows from nothing at the top to 1,235 psf at the bottom.";
const wall =
  "A stem 18 ft high tapers on its back from 2 ft to 1 ft. Its footing is 2 ft thick, with an 8 ft heel and a 4 ft toe, and its counterforts are 1 ft thick at 14 ft centres. The level fill weighs 125 pcf moist and 140 pcf saturated, pushes like a fluid of 65 pcf and 85 pcf, and carries a surcharge equal to 2 ft more. Water stands 15.5 ft above the underside of the footing behind, and 7.33 ft in front. Concrete weighs 150 pcf and water 62.4 pcf, and there is no uplift.";

export const plateExamples: readonly Example[] = [
  {
    title: "Earth on a wall slab, at the base",
    source: "NEH-6 ES-104, sheets 74, 75 and 78",
    calculator: "plate",
    statement: `${panel} The point is the middle of its base.`,
    inputs: {...earthOnWall, x: 1, y: 0},
    values: [
      charted("Mx", "-8.92", "kip·ft/ft"),
      charted("My", "-1.78", "kip·ft/ft"),
      charted("reaction", "6.20", "kip/ft"),
    ],
  },
  {
    title: "The same slab, at a counterfort",
    source: "NEH-6 ES-104, sheets 74, 75 and 78",
    calculator: "plate",
    statement: `${panel} The point is on a side, three fifths of the way down.`,
    inputs: {...earthOnWall, x: 0.6, y: 0.5},
    values: [
      charted("Mx", "-1.87", "kip·ft/ft"),
      charted("My", "-9.23", "kip·ft/ft"),
      charted("reaction", "4.94", "kip/ft"),
    ],
  },
  {
    title: "Earth load on the wall slab",
    source: "NEH-6 ES-104, sheet 74",
    calculator: "plate-chart",
    statement: `${panel} Read the sheet for the vertical moment at the middle of its base.`,
    inputs: {load: "hydrostatic", quantity: "Mx", x: 1, y: 0, ratio: 0.737, height: 19, pressure: 1235},
    values: [charted("chartCoefficient", "-0.0200"), charted("chartMoment", "-8.92")],
  },
  {
    title: "Uniform load on the heel slab",
    source: "NEH-6 ES-104, sheet 85",
    calculator: "plate-chart",
    statement:
      "A heel slab reaches 9 ft from the stem to its free edge, between counterforts 14 ft apart, and carries a uniform 2,918 psf. Read the sheet for the shear on a side, a fifth of the way from the free edge.",
    inputs: {load: "uniform", quantity: "side-shear", x: 0.2, y: 0.5, ratio: 1.556, height: 9, pressure: 2918},
    values: [charted("chartCoefficient", "0.805"), charted("chartShear", "21.2")],
  },
  {
    title: "The counterfort wall: loads and base pressure",
    source: "NEH-6 ES-104, sheets 72, 73, 79 and 80",
    calculator: "counterfort-wall",
    statement: wall,
    inputs: {...handbookWall, method: "handbook-grid"},
    values: [
      {output: "waterPressure", printed: "395"},
      {output: "surchargePressure", printed: "130"},
      {output: "earthPressure", printed: "1235"},
      {output: "porePressure", printed: "290"},
      {output: "weight", printed: "32710"},
      {output: "weightMoment", printed: "181665"},
      {output: "thrust", printed: "16330"},
      {output: "thrustMoment", printed: "121055"},
      {output: "resultant", printed: "4.75"},
      {output: "eccentricity", printed: "2.25"},
      {output: "toePressure", printed: "4588"},
      {
        output: "heelPressure",
        printed: "84",
        erratum: {
          corrected: "81",
          reason: "Our copy rounds e from 2.253 to 2.25, and this pressure is the small difference of two large terms.",
        },
      },
      {output: "heelEndLoad", printed: "2918"},
      {output: "heelRelief", printed: "2895"},
    ],
    note: "On sheet 79 our copy labels the sum of the horizontal loads ΣW, where ΣH is meant.",
  },
  {
    title: "The counterfort wall: greatest moments and shears",
    source: "NEH-6 ES-104, sheets 74 to 78 and 81 to 85",
    calculator: "counterfort-wall",
    statement: `${wall} Use the charts for an inner panel of each slab.`,
    inputs: {...handbookWall, method: "handbook-grid"},
    values: [
      charted("wallBackMx", "-10.90"),
      charted("wallBackMy", "-12.18"),
      charted("wallFrontMy", "5.75"),
      charted("wallBaseShear", "7.25"),
      charted("wallSideShear", "6.52"),
      charted("heelTopMx", "-16.20"),
      {
        output: "heelTopMy",
        printed: "-34.36",
        erratum: {
          corrected: "-36.11",
          reason: "This is at a corner of the free edge, where the value depends on the grid, and ours is 5% larger.",
        },
      },
      charted("heelBottomMy", "14.58"),
      charted("heelBaseShear", "7.5"),
      charted("heelSideShear", "20.7"),
    ],
  },
];
