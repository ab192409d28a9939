import {LOWEST_LIKELY_K_MU} from "../../data/conduits/soils.js";
import type {backfillFriction} from "../../engine/conduits/backfill-friction.js";
import {lateralRatioOfFriction} from "../../engine/conduits/rules.js";
import {linspace, tan, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Chart} from "../views/chart.js";

export const frictionChart: Chart<typeof backfillFriction> = {
  caption:
    "NEH-6 figure 6.2-8, recomputed. From $φ$ = 15° to 45° the product stays between 0.157 and 0.193. Few soils fall below the level line, at 0.11.",
  data({inputs, outputs}) {
    const last = Math.max(1.2, outputs.mu);
    const curve = (grip: number): Point[] =>
      linspace(0, last, 80).map((mu) => [mu, grip * mu * lateralRatioOfFriction({mu})]);
    return {
      x: {label: "Coefficient of friction, $μ$ = tan $φ$", unit: "", domain: [0, last]},
      y: {label: "Friction product", unit: "", domain: [0, 0.25]},
      series: [
        {label: "$Kμ$", points: curve(1), tone: "load"},
        ...(inputs.sideGrip < 1
          ? [{label: "$Kμ′$, on smoother sides", points: curve(inputs.sideGrip), dash: "dashed" as const}]
          : []),
      ],
      rules: [
        ...[10, 20, 30, 40].map((phi) => ({x: tan(phi), label: amount(phi, "°")})),
        {y: LOWEST_LIKELY_K_MU, tone: "soil" as const},
      ],
      current: {at: [outputs.mu, outputs.kMu], label: words`$φ$ = ${amount(inputs.phi, "°")}`},
      height: 270,
    };
  },
};
