import {calculator} from "../core/calculator.js";
import {known} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {
  designStresses,
  ES_26,
  lacksBearing,
  LONGEST_POST,
  longPostLimit,
  postClass,
  postStress,
  timberInputs,
} from "./timber.js";

const source = "Forest Products Laboratory";

export const timberPost = calculator({
  id: "timber-post",
  title: "Timber post",
  source: ES_26,
  page: "steel/timber-posts",
  inputs: {
    length: number({
      label: "Unsupported length",
      symbol: "L",
      unit: "ft",
      default: 5,
      slider: [2, 25, 0.25],
      above: 0,
      source,
    }),
    load: number({
      label: "Axial load",
      symbol: "P",
      unit: "lb",
      default: 30_000,
      slider: [0, 150_000, 500],
      metricSlider: [0, 650, 5],
      min: 0,
      source,
    }),
    width: number({
      label: "Actual width",
      symbol: "b",
      unit: "in",
      default: 8,
      slider: [3, 16, 0.125],
      above: 0,
      source,
    }),
    depth: number({
      label: "Actual thickness",
      symbol: "d",
      unit: "in",
      default: 6,
      slider: [3, 16, 0.125],
      above: 0,
      source,
    }),
    seat: choice({
      label: "Stands on",
      options: {plate: "Steel or concrete", sill: "A sill of the same timber"},
      default: "plate",
      source: ES_26,
    }),
    ...timberInputs,
  },
  outputs: {
    slenderness: {label: "Length over least side", symbol: "\\lambda", unit: ""},
    stress: {label: "Stress", symbol: "f_c", unit: "psi"},
    longLimit: {label: "Slenderness at which a post is long", symbol: "K", unit: ""},
    allowableStress: {label: "Allowable stress", symbol: "F'_c", unit: "psi"},
    safeLoad: {label: "Safe load", symbol: "P_a", unit: "lb", optional: true},
    kind: {label: "Class of post", text: true},
  },
  metricCase: {length: 1.5, load: 130, width: 200, depth: 150},
  headline: ["safeLoad", "allowableStress", "kind"],
  notChecked: (input) => [
    ...(input.seat === "sill" && lacksBearing(input) ? ["the sill, for which ES-26 gives no stress"] : []),
    "bending from eccentric or side loads",
    "sway, since both ends are taken as held",
    "crushing of a beam or cap that rests on the post",
    "the footing, connections and decay",
  ],
  compute({input, given, sheet}) {
    const {width: b, depth: d} = given;
    const allowed = designStresses(sheet, input, Math.min(b.value, d.value));

    sheet.section("stress");
    const area = sheet.step({label: "Area", symbol: "A", unit: "in²"}, formula`${b} * ${d}`);
    const stress = sheet.step("stress", formula`${given.load} / ${area}`);
    const ratio = sheet.step("slenderness", formula`${given.length} / min(${b}, ${d})`);
    sheet.check({
      name: "Slenderness",
      demand: ratio,
      capacity: LONGEST_POST,
      unit: "",
      clause: source,
      remedy: "Brace the post, or use a thicker one.",
    });

    sheet.section("length");
    const timber = {
      stress: known("Allowable stress along the grain", "F_c", "psi", allowed.compression),
      modulus: known("Modulus of elasticity", "E", "psi", allowed.modulus),
    };
    const limit = sheet.step("longLimit", longPostLimit.expr(timber), {source});
    const kind = postClass(ratio.value, limit.value);
    const allowableStress = sheet.step("allowableStress", postStress.expr({...timber, ratio, limit}), {
      source: kind === "short" ? ES_26 : source,
      note: `The post is ${kind}.`,
    });
    sheet.check({
      name: "Along the grain",
      demand: stress,
      capacity: allowableStress,
      unit: "psi",
      clause: ES_26,
      remedy: "Use a larger post.",
    });

    sheet.section("load");
    let safeLoad = null;
    if (input.seat === "plate") safeLoad = sheet.step("safeLoad", formula`${allowableStress} * ${area}`);
    else if (allowed.bearing === null)
      sheet.warn("Compression across the grain is not given in ES-26 for this timber, so the sill is not checked.");
    else {
      const across = known("Allowable stress across the grain", "F_p", "psi", allowed.bearing);
      safeLoad = sheet.step("safeLoad", formula`min(${allowableStress}, ${across}) * ${area}`);
      sheet.check({
        name: "Across the sill's grain",
        demand: stress,
        capacity: across,
        unit: "psi",
        clause: ES_26,
        remedy: "Spread the load with a steel plate.",
      });
    }
    return {
      outputs: {slenderness: ratio, stress, longLimit: limit, allowableStress, safeLoad, kind},
      detail: {allowed},
    };
  },
});
