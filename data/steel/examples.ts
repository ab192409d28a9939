import type {Example} from "../records.js";

const HICKS = "Hicks, Civil Engineering Formulas, chapter 6";

export const steelExamples: readonly Example[] = [
  {
    title: "A 10-inch H column",
    source: "Paulsen, steel columns",
    calculator: "steel-column",
    statement:
      "A 10-inch H column has an area of 18.81 in² and a least radius of gyration of 2.38 in. It is unsupported for 14 ft. Will it carry 250,000 lb by the rule of 1932?",
    inputs: {length: 14, radius: 2.38, area: 18.81, load: 250_000},
    values: [
      {output: "slenderness", printed: "70.5"},
      {output: "allowableStress", printed: "14105"},
      {output: "safeLoad", printed: "266000"},
    ],
    note: "Our copy reads 13.81 for the area. The printed product and the section's weight both need 18.81, which is used here.",
  },
  {
    title: "Where a cypress post becomes long",
    source: `${HICKS}, eq. 6.65`,
    calculator: "timber-post",
    statement:
      "A post of dry select southern cypress is allowed 1,100 psi along the grain, and has a modulus of 1,200,000 psi. At what slenderness does it become long?",
    inputs: {species: "cypress", grade: "select", exposure: "dry"},
    values: [{output: "longLimit", printed: "21.10"}],
  },
  {
    title: "Where a hemlock post becomes long",
    source: `${HICKS}, eq. 6.63`,
    calculator: "timber-post",
    statement:
      "A post of dry select eastern hemlock is allowed 700 psi along the grain, and has a modulus of 1,100,000 psi. At what slenderness does it become long?",
    inputs: {species: "eastern-hemlock", grade: "select", exposure: "dry", load: 20_000},
    values: [
      {
        output: "longLimit",
        printed: "24.2",
        erratum: {
          corrected: "25.4",
          reason: "Our copy's 24.2 follows from a modulus of 1,000,000, not the 1,100,000 printed beside it.",
        },
      },
    ],
  },
];
