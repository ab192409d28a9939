import {LOWEST_LIKELY_K_MU} from "../../data/conduits/soils.js";
import type {backfillFriction} from "../../engine/conduits/backfill-friction.js";
import {lateralRatioOfFriction} from "../../engine/conduits/rules.js";
import {atan2, linspace, tan, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";

export const gripFigure: Figure<typeof backfillFriction> = {
  caption:
    "A slice of backfill against the side of the ditch, with its pressures to one scale. The side pushes back with $K$ times the vertical pressure, and friction tilts that push upward.",
  draw(canvas, {inputs: {sideGrip}, outputs: {K, kMu}}) {
    const pen = canvas.frame({x: [-1, 1.2], y: [-0.45, 1.2], height: 240, margin: 8});
    pen.material("sand", rectangle([-1, -0.45], [0, 1.2]));
    pen.material("soil", rectangle([0, -0.45], [1.2, 1.2]));
    pen.area(rectangle([-1, -0.35], [0, 0.15]), {tone: "accent", opacity: 0.12});
    pen.line(
      [
        [0, -0.45],
        [0, 1.2],
      ],
      {tone: "soil", width: 2},
    );
    pen.arrow([-0.3, 1.15], [-0.3, 0.15], {tone: "load", label: "pressure 1", side: "left"});
    pen.arrow([K, -kMu], [0, -kMu], {label: words`$K$ = ${amount(K, "", 2)}`, side: "below-right"});
    pen.standsFor("$μ$ $r$", () => pen.arrow([0, -kMu], [0, 0], {tone: "reaction"}));
    pen.label([0, -kMu / 2], words`$Kμ′$ = ${amount(kMu, "", 3)}`, {side: "left", tone: "reaction", bold: true});
    pen.line(
      [
        [K, -kMu],
        [0, 0],
      ],
      {dash: "dashed", width: 1},
    );
    pen.angle([K, -kMu], 180 - atan2(kMu, K), 180, "", {radius: 22});
    pen.label([K / 2, -kMu / 2], sideGrip < 1 ? "tilts by less than $φ$" : "tilts by $φ$", {side: "above-right"});
  },
};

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
