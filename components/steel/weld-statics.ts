import {words} from "../../engine/core/words.js";
import type {weldedAngle} from "../../engine/steel/welded-angle.js";
import {segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {shopSize} from "./labels.js";

export const throatFigure: Figure<typeof weldedAngle> = {
  caption: "A fillet in section. It breaks along the dashed throat.",
  draw(canvas, {inputs: {size}}) {
    const pen = canvas.frame({x: [-1.6, 2.2], y: [-0.5, 1.4], height: 170, margin: [8, 30, 30, 30]});
    pen.material("steel", rectangle([-1.6, -0.5], [2.2, 0]));
    pen.material("steel", rectangle([-1.6, 0], [0, 1.4]));
    pen.standsFor("$q$", () =>
      pen.area(
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        {tone: "reaction", opacity: 0.3},
      ),
    );
    segment(pen, [0, 0], [0.5, 0.5], {tone: "fail", dash: "dashed", width: 2.5});
    pen.leader([0.5, 0.5], "throat, 0.707$s$", [22, 24], "fail");
    pen.dimension([0, -0.5], [1, -0.5], words`$s$ = ${shopSize(size)}`, -10);
  },
};

export const leverFigure: Figure<typeof weldedAngle> = {
  caption: "The welded leg as a beam from heel to toe. The force is its load, and the welds are its supports.",
  draw(canvas, {inputs: {leg: b, endWeld}, outputs: {centroid: c, heelLength, toeLength, totalLength}}) {
    const pen = canvas.frame({x: [0, b], y: [0, 0], height: 220, margin: [84, 60, 136, 60], stretch: true});
    segment(pen, [0, 0], [b, 0], {width: 4});
    pen.standsFor("$L$ $L_0$", () => pen.force([c, 0], -90, {length: 62, label: "$P$"}));
    pen.dimension([0, 0], [c, 0], "$c$", 18);
    pen.dimension([c, 0], [b, 0], "$b$ − $c$", 18);
    if (heelLength === null || toeLength === null)
      return pen.label([b / 2, 0], "The welds cannot balance", {side: "below", tone: "fail"});
    const weld = (x: number, length: number, label: string): void =>
      pen.force([x, 0], 90, {tone: "reaction", length: Math.max(12, (130 * length) / totalLength), label});
    weld(0, heelLength, "heel, $q$ $L_1$");
    weld(b, toeLength, "toe, $q$ $L_2$");
    if (endWeld === "yes") weld(b / 2, b, "end, $q$ $b$");
  },
};
