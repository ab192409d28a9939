import {STEEL_STRESS} from "../../data/steel/allowables.js";
import {linspace, sin} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {rankineStress} from "../../engine/steel/rules.js";
import type {steelColumn} from "../../engine/steel/steel-column.js";
import {segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

export const bowFigure: Figure<typeof steelColumn> = {
  caption:
    "The upper half of a column that has bowed by $δ$, much exaggerated, and the stress across the cut. Compression is drawn downward.",
  draw(canvas, {outputs: {slenderness}}) {
    const direct = rankineStress({slenderness}) / STEEL_STRESS;
    const [body, stress] = canvas.row([
      {x: [-0.1, 0.5], y: [0, 1], height: 270, margin: [52, 16, 62, 16]},
      {x: [-1, 1], y: [-1, 0, 1 - 2 * direct], height: 270, margin: [84, 30, 70, 24], stretch: true},
    ]);
    const bow = 0.2 + 0.25 * Math.min(1, slenderness / 200);
    body.standsFor("$L$", () =>
      body.line(
        linspace(0, 1, 16).map((y) => [bow * sin(90 * (1 - y)), y]),
        {width: 7, tone: "muted"},
      ),
    );
    segment(body, [0, 1], [0, 0], {tone: "load", dash: "dashed", width: 1});
    body.standsFor("$P_a$", () => body.force([0, 1], -90, {length: 28, label: "$P$"}));
    body.force([bow, 0], 90, {length: 34, tone: "reaction", label: "$P$"});
    body.dimension([0, 0], [bow, 0], "$δ$", -12);
    body.moment(body.shift([bow, 0], 16, 0), {facing: 0, radius: 16, clockwise: true, label: "$Pδ$"});

    stress.standsFor("$f$ $f_a$", () =>
      stress.area(rectangle([-1, 0], [1, -direct]), {tone: "compression", dash: "dashed"}),
    );
    stress.area(
      [
        [-1, 0],
        [1, 0],
        [1, 1 - 2 * direct],
        [-1, -1],
      ],
      {tone: "moment", opacity: 0.1, width: 1.8},
    );
    stress.label([0, -direct / 2], "$P$/$A$", {tone: "compression", bold: true});
    stress.label([-1, -1], words`edge: ${amount(STEEL_STRESS, "psi")}`, {side: "below-right", tone: "moment"});
    stress.label(
      stress.shift([0, stress.bounds.top], 0, -50),
      `${Math.round(100 * (1 - direct))}% of the edge stress`,
      {side: "above"},
    );
    stress.label(stress.shift([0, stress.bounds.top], 0, -68), "comes from the bow", {side: "above"});
  },
};
