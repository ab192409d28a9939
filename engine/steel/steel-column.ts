import {calculator} from "../core/calculator.js";
import {known} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {amount, either, words} from "../core/words.js";
import {
  cappedStress,
  criticalStress,
  eulerStress,
  modernStress,
  rankineStress,
  SEVERE_EXPOSURE,
  SLENDERNESS_LIMITS,
  STEEL_MODULUS,
} from "./rules.js";

const source = "Paulsen, page 7";

export const steelColumn = calculator({
  id: "steel-column",
  title: "Steel column",
  source,
  page: "steel/columns",
  inputs: {
    length: number({
      label: "Unsupported length",
      symbol: "L",
      unit: "ft",
      default: 14,
      slider: [2, 40, 0.25],
      above: 0,
      source,
    }),
    radius: number({
      label: "Least radius of gyration",
      symbol: "r",
      unit: "in",
      default: 2.38,
      slider: [0.5, 5, 0.01],
      metricSlider: [13, 125, 1],
      above: 0,
      source,
    }),
    area: number({
      label: "Area",
      symbol: "A",
      unit: "in²",
      default: 18.81,
      slider: [1, 60, 0.01],
      metricSlider: [600, 38000, 100],
      above: 0,
      source,
    }),
    load: number({
      label: "Axial load",
      symbol: "P",
      unit: "lb",
      default: 0,
      slider: [0, 800_000, 5000],
      metricSlider: [0, 3500, 25],
      min: 0,
      help: "Leave it at zero to find the safe load alone.",
      source,
    }),
    member: choice({
      label: "Member",
      options: {primary: "Primary", secondary: "Secondary (bracing)"},
      default: "primary",
      source,
    }),
    exposure: choice({
      label: "Exposure",
      options: {normal: "Normal", severe: "Severe"},
      default: "normal",
      help: "Severe means worse than a highway bridge's.",
      source: "NEH-6 5.2",
    }),
    fy: number({
      label: "Yield stress",
      symbol: "F_y",
      unit: "psi",
      default: 33_000,
      slider: [25_000, 65_000, 1000],
      metricSlider: [175, 450, 5],
      above: 0,
      group: "For today's curve only",
      source: "AISC 360 E3",
    }),
  },
  outputs: {
    slenderness: {label: "Slenderness, L/r", symbol: "\\lambda", unit: ""},
    allowableStress: {label: "Allowable stress", symbol: "f_a", unit: "psi"},
    safeLoad: {label: "Safe load", symbol: "P_a", unit: "lb"},
    eulerStress: {label: "Euler's buckling stress", symbol: "F_e", unit: "psi"},
    modernStress: {label: "Allowable stress today", symbol: "F_a", unit: "psi"},
    modernLoad: {label: "Safe load today", symbol: "P_t", unit: "lb"},
  },
  metricCase: {length: 4.2, radius: 60, area: 12_000, fy: 230},
  headline: ["allowableStress", "safeLoad", "modernLoad"],
  notChecked: ({load}) => [
    ...(load > 0 ? [] : ["the load, since none is given"]),
    "bending from eccentric or side loads",
    "sway, since both ends are taken as held",
    "local buckling of thin parts, and twisting",
    "the base, splices and connections",
  ],
  compute({input, given, sheet}) {
    sheet.section("euler");
    const slenderness = sheet.step("slenderness", formula`${given.length} / ${given.radius}`);
    const modulus = known("Modulus of steel", "E", "psi", STEEL_MODULUS);
    const euler = sheet.step("eulerStress", eulerStress.expr({modulus, slenderness}), {
      source: "AISC 360 eq. E3-4",
      note: either("", "AISC 360 rounds E to 200,000 MPa."),
    });

    sheet.section("allowable");
    const stress = sheet.step(
      {label: "Stress by the column formula", symbol: "f", unit: "psi"},
      rankineStress.expr({slenderness}),
      {source},
    );
    const capped = cappedStress.expr({stress});
    const allowableStress =
      input.exposure === "severe"
        ? sheet.step("allowableStress", formula`${SEVERE_EXPOSURE} * ${capped}`, {
            source: "NEH-6 5.2",
            note: "A tenth less, for severe exposure.",
          })
        : sheet.step("allowableStress", capped, {source: "AISC Specification, 1923"});
    const safeLoad = sheet.step("safeLoad", formula`${allowableStress} * ${given.area}`, {source});

    sheet.section("today");
    const critical = sheet.step(
      {label: "Stress at failure", symbol: "F_n", unit: "psi"},
      criticalStress.expr({fy: given.fy, euler}),
      {source: "AISC 360 eqs. E3-2, E3-3"},
    );
    const modern = sheet.step("modernStress", modernStress.expr({critical}), {source: "AISC 360 E1"});
    const modernLoad = sheet.step("modernLoad", formula`${modern} * ${given.area}`);

    sheet.check({
      name: `Slenderness of a ${input.member} member`,
      demand: slenderness,
      capacity: SLENDERNESS_LIMITS[input.member],
      unit: "",
      clause: source,
      remedy: "Brace the column, or choose a section with a greater radius of gyration.",
    });
    if (input.load > 0)
      sheet.check({
        name: "Axial load",
        demand: given.load,
        capacity: safeLoad,
        unit: "lb",
        clause: source,
        remedy: "Use a larger section, or brace the column.",
      });
    if (input.load > modernLoad.value && input.load <= safeLoad.value)
      sheet.warn(
        words`The old rule allows this load, but today's curve allows only ${amount(modernLoad.value, "lb", 3)}.`,
      );
    if (slenderness.value > SLENDERNESS_LIMITS.secondary + 1e-9)
      sheet.warn("L/r is over 200, beyond the table. No member may be so slender, and the formula is unsafe there.");
    return {outputs: {slenderness, allowableStress, safeLoad, eulerStress: euler, modernStress: modern, modernLoad}};
  },
});
