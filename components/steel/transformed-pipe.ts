import {amount, words} from "../../engine/core/words.js";
import type {pipeColumn} from "../../engine/steel/pipe-column.js";
import {transformedArea} from "../../engine/steel/rules.js";
import type {Figure} from "../drawing/figure.js";
import {ring} from "./pipe.js";

export const transformedFigure: Figure<typeof pipeColumn> = {
  caption:
    "Your pipe, and a column of plain concrete that would shorten just as much, to one scale. The steel has become the tinted ring.",
  draw(canvas, {detail: {pipe}}) {
    const radiusOf = (area: number): number => Math.sqrt(area / Math.PI);
    const [inner, outer, whole] = [
      radiusOf(pipe.concrete),
      radiusOf(pipe.concrete + pipe.steel),
      radiusOf(transformedArea(pipe)),
    ];
    const frame = {x: [-whole, whole], y: [-whole, whole], height: 220, margin: [28, 10, 30, 10]} as const;
    const [real, equal] = canvas.row([
      {...frame, title: "As built"},
      {...frame, title: "All in concrete"},
    ]);
    real.standsFor("$A_s$", () => real.material("steel", ring(outer), ring(inner)));
    real.label([0, -outer], "$A_s$", {side: "below"});
    equal.standsFor("$A_t$", () => equal.circle([0, 0], whole, {tone: "compression", opacity: 0.2}));
    for (const pen of [real, equal]) {
      pen.standsFor("$A_c$", () => pen.material("concrete", ring(inner)));
      pen.label([0, 0], "$A_c$");
    }
    equal.label([0, (inner + whole) / 2], "12$A_s$", {tone: "compression", bold: true});
    equal.label([0, -whole], words`$A_t$ = ${amount(transformedArea(pipe), "in²")}`, {side: "below"});
  },
};
