import {linspace, type Point} from "../../engine/core/numeric.js";
import {words} from "../../engine/core/words.js";
import type {barCutOff} from "../../engine/detailing/cut-off.js";
import {barLine, diagramBelow, feet, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {noLessThan} from "./dragged.js";

const SUPPORT = 2;

export const cutOffFigure: Figure<typeof barCutOff> = {
  caption:
    "Half the span, with bars of one layer drawn apart. Moment is drawn on the tension side, and the stepped line is the steel present. Dots are theoretical cut-off points. Drag the end moment, the step, or the centre line.",
  draw(canvas, {inputs, outputs, set}) {
    const {endMoment: m, bottomShare, topShare} = inputs;
    const {topPoint, shortTop, longTop, inflection} = outputs;
    const [half, d] = [inputs.span / 2, inputs.depth / 12];
    const [bottom, seat] = [-d - 0.2, Math.max(SUPPORT, inputs.embedment / 12)];
    const pen = canvas.frame({
      x: [-seat, half],
      y: [bottom - 0.6, 0],
      height: canvas.narrow ? 160 : 210,
      margin: [58, 16, 26, 8],
    });
    pen.material("concrete", rectangle([-seat, bottom - 0.6], [0, bottom]));
    pen.material("concrete", rectangle([-seat, bottom], [half, 0]));
    segment(pen, pen.shift([half, 0], 0, 14), pen.shift([half, bottom], 0, -22), {dash: "centre", width: 1});
    const [apart, start] = [pen.pixels(6), Math.max(-seat, half - outputs.bottomLength / 2)];
    const bar = (from: number, to: number, y: number): void =>
      barLine(
        pen,
        [
          [from, y],
          [Math.min(to, half), y],
        ],
        0,
      );
    pen.standsFor("$r_b$ $d_b$", () => bar(-inputs.embedment / 12, half, -d));
    pen.standsFor("$L_b$ $d_b$", () => bar(start, half, apart - d));
    const [point, middle] = [half - outputs.bottomPoint, -d / 2];
    pen.reveals("$L$", () => pen.dimension([0, middle], [half, middle], "$L$/2", 0.1));
    pen.reveals("$d$", () => pen.dimension([0.8 * half, -d], [0.8 * half, 0], "$d$", 0.1));
    pen.reveals("$e$", () => pen.dimension([-inputs.embedment / 12, -d], [0, -d], "$e$", 6));
    pen.reveals("$ℓ_c$", () => pen.dimension([-inputs.embedment / 12, -d], [point, -d], "$ℓ_c$", 10));
    pen.dimension([start, bottom], [half, bottom], words`$L_b$/2 = ${feet(outputs.bottomLength / 2)}`, -12);
    if (shortTop !== null && longTop !== null) {
      bar(-seat, longTop, -0.2);
      bar(-seat, shortTop, -0.2 - apart);
      pen.dimension([0, 0], [Math.min(half, shortTop), 0], words`$L_s$ = ${feet(shortTop)}`, 10);
      pen.dimension([0, 0], [Math.min(half, longTop), 0], words`$L_t$ = ${feet(longTop)}`, 36);
    }
    pen.handle({
      at: [half, 0],
      label: "Centre line",
      axis: "x",
      move: ([x]) => set({span: noLessThan(4, "ft", 2 * x)}),
    });

    // Moments are shares of wL²/8, with hogging upward.
    const diagram = diagramBelow(canvas, pen, [m - 1, m], canvas.narrow ? 190 : 230);
    const curve = linspace(0, half, 40).map((x): Point => [x, m - 1 + (1 - x / half) ** 2]);
    diagram.area([[0, 0], ...curve, [half, 0]], {tone: "moment", width: 1.8});
    const [through, peak] = [bottomShare * (m - 1), m - 1];
    const steel = {tone: "steel", width: 1.6, dash: "dashed"} as const;
    diagram.line(
      [
        [0, through],
        [Math.max(0, start), through],
        [Math.max(0, start), peak],
        [half, peak],
      ],
      steel,
    );
    diagram.dot([point, through], "moment", 4);
    diagram.dimension([Math.max(0, point - outputs.extension / 12), peak], [point, peak], "$ℓ_e$", -8);
    segment(diagram, [point, through], [point, peak], {tone: "muted", width: 0.8, dash: "dotted"});
    diagram.reveals("$m$", () => diagram.dimension([0, 0], [0, m], "$m$", 14));
    diagram.dimension(
      [half - outputs.bottomPoint, through],
      [half, through],
      words`$a$ = ${feet(outputs.bottomPoint)}`,
      0.1,
    );
    diagram.label([half, peak], "all the bottom bars", {side: "below-left", tone: "steel", small: true});
    if (topPoint !== null && shortTop !== null && longTop !== null && inflection !== null) {
      const [short, long] = [Math.min(half, shortTop), Math.min(half, longTop)];
      diagram.line(
        [
          [0, m],
          [short, m],
          [short, topShare * m],
          [long, topShare * m],
          [long, 0],
        ],
        steel,
      );
      diagram.standsFor("$x_t$ $r_t$", () => diagram.dot([topPoint, topShare * m], "moment", 4));
      diagram.label([topPoint, topShare * m], "$x_t$", {side: "below-left"});
      diagram.dot([inflection, 0], "ink", 3);
      diagram.label([inflection, 0], "$x_i$", {side: "below-left"});
      diagram.label([short, m], "all the top bars", {side: "right", tone: "steel", small: true});
    }
    const drag = {axis: "y", unit: "", step: 0.01} as const;
    const within = (value: number, low: number, high: number): number =>
      Math.min(high, Math.max(low, Math.round(100 * value) / 100));
    diagram.handle({...drag, at: [0, m], label: "End moment", move: ([, y]) => set({endMoment: within(y, 0, 0.8)})});
    diagram.handle({
      ...drag,
      at: [0, through],
      label: "Bottom steel that runs through",
      move: ([, y]) => set({bottomShare: within(y / peak, 0.1, 0.9)}),
    });
  },
};
