// The slides name these steps without working them, so most examples come from textbooks. Those were written to earlier
// editions whose rules for these cases 318-14 kept.
import type {Example} from "../records.js";

const textbook = (example: string): string =>
  `McCormac and Brown, Design of Reinforced Concrete, 9th edition, example ${example}`;

const edition = "318-14";
const shortBeam = {
  edition,
  span: 14,
  deadLoad: 4,
  liveLoad: 6,
  width: 15,
  depth: 22.5,
  steel: 5.06,
  fc: 4000,
  stirrup: "#3",
};
const threeBars = {edition, bar: "#8", cover: 2, spacing: 3, fc: 3000, embedment: 60};
const epoxyBars = {edition, bar: "#7", cover: 2.5625, spacing: 3, fc: 3500, coating: "epoxy", embedment: 70};
const coatedInSI = {edition, bar: "#8", coating: "epoxy", cover: 50, spacing: 80, fc: 21, fy: 420, embedment: 2100};

export const memberExamples: readonly Example[] = [
  {
    title: "Stirrups for a short, heavily loaded beam",
    source: textbook("8.3"),
    calculator: "aci-stirrups",
    statement:
      "A simple beam has a clear span of 14 ft, a web 15 in wide and an effective depth of 22.5 in. It carries 4 kip/ft of dead load and 6 kip/ft of live load, both on the whole span. The concrete is of 4,000 psi, and the two-legged #3 stirrups are of Grade 60. Use ACI 318-14, and space them in whole inches.",
    inputs: {...shortBeam, pattern: "full"},
    values: [
      {output: "faceShear", printed: "100.8"},
      {output: "shear", printed: "73800", unit: "lb"},
      {output: "designConcreteShear", printed: "32018", unit: "lb"},
      {output: "steelShear", printed: "55709", unit: "lb"},
      {output: "strengthSpacing", printed: "5.33"},
      {output: "minimumSteelSpacing", printed: "17.6"},
      {output: "crackSpacing", printed: "11.25"},
      {output: "spacing", printed: "5"},
    ],
  },
  {
    title: "The same beam with its live load moved",
    source: textbook("8.5"),
    calculator: "aci-stirrups",
    statement:
      "A simple beam has a clear span of 14 ft, a web 15 in wide and an effective depth of 22.5 in. It carries 4 kip/ft of dead load and 6 kip/ft of live load, and the live load may stand on only half of the span. The concrete is of 4,000 psi, and the two-legged #3 stirrups are of Grade 60. Use ACI 318-14, and space them in whole inches.",
    inputs: {...shortBeam, pattern: "worst"},
    values: [
      {output: "midspanShear", printed: "16.8"},
      {output: "shear", printed: "78300", unit: "lb"},
      {output: "concreteShear", printed: "42691", unit: "lb"},
      {output: "strengthSpacing", printed: "4.81"},
      {output: "spacing", printed: "4"},
    ],
  },
  {
    title: "Deflection of a simple beam",
    source: textbook("6.1"),
    calculator: "service-deflection",
    statement:
      "A simple beam spans 20 ft. It is 12 in wide and 20 in deep, with 3 in² of steel at a depth of 17 in, in 3,000 psi concrete with n = 9. It carries 1 kip/ft of dead load and 0.7 kip/ft of live load, of which 30% stays. Use ACI 318-14.",
    inputs: {
      edition,
      span: 20,
      deadLoad: 1,
      liveLoad: 0.7,
      sustained: 0.3,
      width: 12,
      thickness: 20,
      below: 3,
      steel: 3,
      fc: 3000,
      rounding: "whole",
    },
    values: [
      {output: "crackingMoment", printed: "27.4"},
      {output: "neutralAxis", printed: "6.78"},
      {output: "crackedInertia", printed: "4067"},
      {output: "effectiveInertia", printed: "4199"},
      {output: "dead", printed: "0.245"},
      {output: "immediate", printed: "0.467"},
      {output: "live", printed: "0.222"},
      {output: "sustainedDeflection", printed: "0.315"},
    ],
    note: "Our copy lacks the figure, so the steel and its depth are inferred. The book goes on to give the live load a shorter duration than the dead load. Here a shorter duration is checked in that way too, but the results give one duration to both.",
  },
  {
    title: "Cover in the slides' slab",
    source: "ACI 318-14 slides, one-way slab design, step 2",
    calculator: "aci-bar-placement",
    statement: "An indoor slab has one layer of #4 bars along its soffit, with the least cover that ACI 318-14 allows.",
    inputs: {edition, member: "slab", exposure: "interior", bar: "#4", width: 14, count: 4},
    values: [
      {output: "cover", printed: "3/4"},
      {output: "centroid", printed: "1"},
    ],
  },
  {
    title: "Bottom bars, with no credit for stirrups",
    source: textbook("7.2(a)"),
    calculator: "bar-anchorage",
    statement:
      "Three uncoated #8 bottom bars of Grade 60 lie at 3 in centres in 3,000 psi concrete, with 2 in of clear cover. Count no stirrups. Use the full formula of ACI 318-14.",
    inputs: threeBars,
    values: [{output: "diameters", printed: "55"}],
  },
  {
    title: "The same bars, counting their stirrups",
    source: textbook("7.2(b)"),
    calculator: "bar-anchorage",
    statement:
      "Three uncoated #8 bottom bars of Grade 60 lie at 3 in centres in 3,000 psi concrete, with 2 in of clear cover. Two-legged #3 stirrups cross the plane of splitting every 8 in. Use the full formula of ACI 318-14.",
    inputs: {...threeBars, stirrup: "#3", stirrupSpacing: 8, count: 3},
    values: [{output: "diameters", printed: "44"}],
  },
  {
    title: "Epoxy-coated bottom bars",
    source: textbook("7.3(c)"),
    calculator: "bar-anchorage",
    statement:
      "Epoxy-coated #7 bottom bars of Grade 60 lie at 3 in centres in 3,500 psi concrete. Their centres are 3 in from the soffit. Count no stirrups. Use the full formula of ACI 318-14.",
    inputs: epoxyBars,
    values: [{output: "diameters", printed: "67"}],
  },
  {
    title: "Coated top bars, straight or hooked",
    source: textbook("7.6"),
    calculator: "bar-anchorage",
    statement:
      "The epoxy-coated #9 top bars of a cantilever end in a column, either straight or in 90° hooks. They are of Grade 60, in 4,000 psi concrete. Their centres are 4.5 in apart, and 2.5 in from the top and the sides. Count no ties. Use the full formula of ACI 318-14.",
    inputs: {
      edition,
      bar: "#9",
      cover: 1.936,
      sideCover: 1.936,
      spacing: 4.5,
      position: "top",
      coating: "epoxy",
      end: "hook-90",
      embedment: 26,
    },
    values: [
      {output: "diameters", printed: "61"},
      {
        output: "straight",
        printed: "69",
        erratum: {corrected: "68.4", reason: "Our copy rounds 60.6 diameters up to 61 before it multiplies."},
      },
      {output: "hooked", printed: "25.68"},
    ],
  },
  {
    title: "Dowels in compression",
    source: textbook("7.7(a)"),
    calculator: "bar-anchorage",
    statement:
      "A #9 dowel of Grade 60 must reach yield in compression within a footing of 3,000 psi concrete. Use ACI 318-14.",
    inputs: {edition, bar: "#9", fc: 3000, cover: 3, spacing: 6, embedment: 40},
    values: [{output: "compression", printed: "24.71"}],
  },
  {
    title: "The diagram of a square column",
    source: "StructurePoint, Interaction Diagram: Tied Reinforced Concrete Column (ACI 318-14)",
    calculator: "tied-column",
    statement:
      "A tied column is 16 in square, of 5,000 psi concrete. It has four #9 bars of Grade 60 in each of two opposite faces, centred 2.5 in from the face. It is bent so that one of those faces is compressed, under a factored axial load of 422 kips. Use ACI 318-14.",
    inputs: {
      edition,
      width: 16,
      thickness: 16,
      bar: "#9",
      across: 4,
      rows: 2,
      cover: 1.561,
      fc: 5000,
      axial: 422,
      moment: 200,
    },
    values: [
      {output: "squashLoad", printed: "1534"},
      {output: "balancedLoad", printed: "417"},
      {output: "balancedMoment", printed: "386"},
      {output: "pureMoment", printed: "238"},
      {output: "designMoment", printed: "220"},
    ],
    note: "The values are as quoted in OpenBrIM's verification notes, which lack the drawing. The section is inferred.",
  },
  {
    title: "A square footing",
    source: "Wight and MacGregor, Reinforced Concrete: Mechanics and Design, 5th edition, example 15-2",
    calculator: "aci-spread-footing",
    statement:
      "A column 18 in square, of 5,000 psi concrete, brings 400 kips of dead load and 270 kips of live load. Its footing is 11 ft 2 in square and 32 in thick, of 3,000 psi concrete, with eleven #8 bars of Grade 60 each way over 3 in of cover. Check it by ACI 318-14.",
    inputs: {
      edition,
      deadLoad: 400,
      liveLoad: 270,
      allowable: 6000,
      surcharge: 235,
      columnLength: 18,
      columnWidth: 18,
      size: "given",
      length: `11'-2"`,
      width: `11'-2"`,
      thickness: 32,
      bar: "#8",
      lengthwiseBars: 11,
      crosswiseBars: 11,
      fc: 3000,
      columnStrength: 5000,
    },
    values: [
      {output: "factoredPressure", printed: "7.31"},
      {output: "punchingShear", printed: "805"},
      {output: "punchingStrength", printed: "847"},
      {output: "shear", printed: "204"},
      {output: "shearStrength", printed: "308"},
      {output: "moment", printed: "954"},
      {output: "momentStrength", printed: "1065"},
      {output: "footingBearing", printed: "1070"},
      {output: "columnBearing", printed: "895"},
      {output: "dowelArea", printed: "1.62"},
    ],
    note: "The values are as quoted in a program's verification note. The size is rounded down slightly, so the soil check fails here by 0.2%.",
  },
  {
    title: "Bar spacing for crack control, in SI",
    source: textbook("6.4"),
    calculator: "aci-bar-placement",
    statement:
      "Bars of Grade 420 lie under 60.65 mm of clear cover. Take their stress in service as two thirds of yield, and use ACI 318-14.",
    system: "SI",
    inputs: {edition, bar: "#9", count: 3, width: 400, extraCover: 13.025, fy: 420},
    values: [
      {
        output: "crackSpacing",
        printed: "228",
        tolerance: {relative: 0.02, reason: "ACI 318M rounds the reference stress from 275.8 up to 280 MPa."},
      },
    ],
    note: "Our copy lacks the figure. Only the cover and the grade enter the answer, and the section is made up to give that cover.",
  },
  {
    title: "Coated bars in SI, with no credit for stirrups",
    source: textbook("7.10"),
    calculator: "bar-anchorage",
    statement:
      "Four epoxy-coated No. 25 bottom bars (25.4 mm) of Grade 420 lie at 80 mm centres in 21 MPa concrete, with 50 mm of clear cover. Count no stirrups. Use the full formula of ACI 318-14.",
    system: "SI",
    inputs: coatedInSI,
    values: [{output: "diameters", printed: "78.6"}],
    note: "No. 25 is the metric name of a #8 bar.",
  },
  {
    title: "The same coated bars, counting their stirrups",
    source: textbook("7.10"),
    calculator: "bar-anchorage",
    statement:
      "Four epoxy-coated No. 25 bottom bars (25.4 mm) of Grade 420 lie at 80 mm centres in 21 MPa concrete, with 50 mm of clear cover. Two-legged No. 10 stirrups, of 71 mm² a leg, cross the plane of splitting every 200 mm. Use the full formula of ACI 318-14.",
    system: "SI",
    inputs: {...coatedInSI, stirrup: "#3", stirrupSpacing: 200, count: 4},
    values: [
      {
        output: "diameters",
        printed: "66.2",
        tolerance: {
          relative: 0.012,
          reason: "The book's transverse steel index has 42 where the code has 40, and it rounds 0.903 to 9/10.",
        },
      },
    ],
  },
  {
    title: "An axially loaded column, in SI",
    source: textbook("9.3"),
    calculator: "tied-column",
    statement:
      "A short tied column, 400 mm square, of 28 MPa concrete and 350 MPa steel, carries a factored load of 2,600 kN and no moment. Give it six bars, of the smallest metric size that will do. Use ACI 318-14.",
    system: "SI",
    inputs: {
      edition,
      barSeries: "metric",
      axial: 2600,
      moment: 0,
      width: 400,
      thickness: 400,
      bar: "28mm",
      across: 3,
      rows: 2,
      fc: 28,
      fy: 350,
    },
    values: [
      {
        output: "steel",
        printed: "3654",
        tolerance: {
          relative: 0.012,
          reason: "The book gives the area required, and six Ø28 bars are the nearest above it.",
        },
      },
      {output: "axialCap", printed: "2600"},
    ],
    note: "The book works from the load to the steel. Here the bars are put in, and give back a little more than the load.",
  },
  {
    title: "A metre of wall footing, in SI",
    source: textbook("12.11"),
    calculator: "aci-spread-footing",
    statement:
      "A footing 3 m wide and 450 mm thick carries a 300 mm wall, with 300 kN/m of dead load and 200 kN/m of live load. Its Ø16 bars have 75 mm of cover. Take a metre of it, with the effective depth to the top of those bars, and use ACI 318-14.",
    system: "SI",
    inputs: {
      edition,
      barSeries: "metric",
      deadLoad: 300,
      liveLoad: 200,
      allowable: 190,
      surcharge: 8.8,
      columnLength: 300,
      columnWidth: 999,
      size: "given",
      length: 3,
      width: 1,
      thickness: 450,
      bar: "16mm",
      lengthwiseBars: 9,
      crosswiseBars: 13,
      fc: 28,
      fy: 420,
      columnStrength: 28,
    },
    values: [
      {output: "depth", printed: "360"},
      {output: "shear", printed: "224.4"},
      {output: "moment", printed: "206.58"},
    ],
    note: "The wall is entered as a column as wide as the strip, so the crosswise bars have no overhang to be developed in, and that check means nothing. Under 318-19 this footing fails in one-way shear.",
  },
];
