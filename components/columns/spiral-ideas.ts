// What a spiral does, and the column formula read backwards.
import type {spiralColumn} from "../../engine/columns/spiral-column.js";
import type {spiralColumnDesign} from "../../engine/columns/spiral-design.js";
import {safeColumnStress} from "../../engine/columns/spiral-rules.js";
import {linspace, polar, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {inches, psi} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

export const bindingFigure: Figure<typeof spiralColumn> = {
  caption:
    "On the left, half of the core swells against one turn, which holds it as a hoop holds a barrel. On the right is the slice of core that each turn binds.",
  draw(canvas, {inputs: {coreDiameter: D}, outputs: {pitch}}) {
    const [r, s] = [D / 2, pitch ?? D / 6];
    const view = {x: [-r, r], y: [-0.45 * r, r], height: canvas.narrow ? 190 : 250};
    const [hoop, slice] = canvas.row([
      {...view, margin: [28, 22, 30, 22], title: "From above"},
      {...view, margin: [28, 30, 30, 14], title: "From the side"},
    ]);
    const arc = linspace(0, 180, 36).map((angle) => polar([0, 0], r, angle));
    hoop.area(arc, {tone: "compression", width: 0, opacity: 0.2});
    for (const angle of linspace(18, 162, 4))
      hoop.arrow(polar([0, 0], 0.55 * r, angle), polar([0, 0], 0.96 * r, angle), {tone: "compression", width: 1.5});
    hoop.standsFor("$A_b$ $p_s$", () => hoop.line(arc, {tone: "steel", width: 3}));
    for (const x of [-r, r]) hoop.force([x, 0], -90, {pulls: true, length: 28, tone: "tension"});
    hoop.label([0, 0], "the turn is pulled", {side: "below", tone: "tension", small: true});

    const levels = linspace(0, 2 * s, 2);
    slice.material("concrete", rectangle([-r, -s / 2], [r, 2.5 * s]));
    slice.area(rectangle([-r, s / 2], [r, 1.5 * s]), {tone: "compression", opacity: 0.35, width: 0});
    slice.standsFor("$A_b$ $p_s$", () =>
      slice.dots(
        levels.flatMap((y): Point[] => [
          [-r, y],
          [r, y],
        ]),
        "steel",
        3.5,
      ),
    );
    slice.standsFor("$s_0$", () => slice.dimension([r, s / 2], [r, 1.5 * s], "$s$", -12));
    slice.dimension([-r, -s / 2], [r, -s / 2], words`$D$ = ${inches(D)}`, -12);
  },
};

export const backwardsFigure: Figure<typeof spiralColumnDesign> = {
  caption:
    "The safe $P/A$ of your concrete. Go across from your stress to the curve, and down to the steel. Only the tinted range may be used.",
  draw(canvas, {inputs: {fc}, outputs: {stress, requiredRatio}}) {
    const most = Math.max(0.07, requiredRatio);
    // The headroom keeps the stress's label clear of the axis's.
    const top = 1.12 * safeColumnStress(most, fc);
    const pen = canvas.frame({x: [0, most], y: [0, top], height: 240, margin: [24, 30, 30, 16], stretch: true});
    pen.area(rectangle([0.01, 0], [0.06, top]), {tone: "pass", opacity: 0.1, width: 0});
    pen.line(
      [
        [0, top],
        [0, 0],
        [most, 0],
      ],
      {tone: "muted", width: 1},
    );
    pen.standsFor("$f′_c$", () =>
      pen.line(
        linspace(0, most, 20).map((p) => [p, safeColumnStress(p, fc)]),
        {tone: "compression", width: 2.2},
      ),
    );
    pen.label([0, top], "$P/A$", {side: "above-right", tone: "muted"});
    for (const p of [0.01, 0.06]) pen.label([p, 0], amount(100 * p, "%"), {side: "below", tone: "muted", small: true});
    const met: Point = [requiredRatio, stress];
    pen.standsFor("$f$", () => pen.arrow([0, stress], met, {tone: "load"}));
    pen.label([0, stress], words`$f$ = ${psi(stress, 4)}`, {side: "above-right", tone: "load", bold: true});
    pen.standsFor("$p$ $p_0$", () => pen.arrow(met, [requiredRatio, 0], {tone: "steel"}));
    pen.label([requiredRatio, 0], words`$p$ = ${amount(100 * requiredRatio, "%", 3)}`, {
      side: requiredRatio > 0.045 ? "above-left" : "above-right",
      tone: "steel",
      bold: true,
    });
  },
};
