import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {source} from "./fill.js";
import {lateralRatioOfFriction} from "./rules.js";

export const backfillFriction = calculator({
  id: "backfill-friction",
  title: "The friction product of a backfill",
  source: `${source}, figure 6.2-8`,
  page: "conduits/ditch",
  inputs: {
    phi: number({
      label: "Friction angle of the fill",
      symbol: "\\phi",
      unit: "°",
      default: 20,
      slider: [2, 50, 0.5],
      min: 0,
      below: 90,
      source,
    }),
    sideGrip: number({
      label: "Share of that friction at the sides",
      symbol: "r",
      unit: "",
      default: 1,
      slider: [0.3, 1, 0.05],
      min: 0,
      max: 1,
      source,
      help: "Against a rougher side, the fill would shear within itself.",
    }),
  },
  outputs: {
    mu: {label: "Coefficient of friction", symbol: "\\mu", unit: ""},
    K: {label: "Lateral pressure ratio", symbol: "K", unit: ""},
    kMu: {label: "Friction product", symbol: "K\\mu'", unit: ""},
  },
  metricCase: {},
  headline: ["K", "kMu"],
  compute({given, sheet}) {
    const mu = sheet.step("mu", formula`tan(${given.phi})`);
    const K = sheet.step("K", lateralRatioOfFriction.expr({mu}), {source: "NEH-6 eq. 6.2-9"});
    const kMu = sheet.step("kMu", formula`${K} * ${given.sideGrip} * ${mu}`, {source: "NEH-6 figure 6.2-8"});
    return {outputs: {mu, K, kMu}};
  },
});
