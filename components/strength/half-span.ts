// Half of a simple span as a free body: the load's moment, and the couple that answers it.
import type {Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Canvas} from "../drawing/canvas.js";
import {rectangle} from "../drawing/pen.js";

export const HALF_SPAN_CAPTION =
  "Half of the span, cut free, and not to scale. The load and the reaction turn it one way. Only the push $C$ and the pull $T$ on the cut can turn it back.";

export function drawHalfSpan(
  canvas: Canvas,
  {span, pointLoad = 0}: {span: number; pointLoad?: number},
  moment: number | null,
): void {
  const side = Math.max(0, canvas.width / 2 - 260);
  const pen = canvas.frame({x: [0, 1], y: [-1, 0], height: 200, margin: [62, 96 + side, 62, 24 + side], stretch: true});
  const [push, pull]: [Point, Point] = [
    [1, -0.13],
    [1, -0.86],
  ];
  pen.standsFor("$w_o$ $w_{o1}$", () => pen.material("concrete", rectangle([0, -1], [1, 0])));
  pen.area(
    [
      [0.1, 0],
      [1, 0],
      [1, -0.26],
      [0.6, -0.22],
    ],
    {tone: "compression", width: 0, opacity: 0.25},
  );
  pen.lines(
    [0.55, 0.7, 0.85].map((x): Point[] => [
      [x, -1],
      [x + 0.012, -0.7],
      [x + 0.005, -0.2 - 0.35 * (1.2 - x)],
    ]),
    {tone: "muted", width: 1},
  );
  pen.standsFor("$A_s$ $A_{s,req}$ $f_y$", () => pen.line([[0.02, pull[1]], pull], {tone: "steel", width: 3}));
  pen.standsFor("$w_u$ $w_{SD}$ $w_L$ $w_{u,max}$ $w_{L,max}$", () =>
    pen.pressure([0, 1].map((x) => [[x, 0], pen.shift([x, 0], 0, 20)])),
  );
  pen.label(pen.shift([0.3, 0], 0, 20), "$w_u$", {side: "above", tone: "load"});
  if (pointLoad) pen.force([2 / 3, 0], -90, {length: 42, label: "$P_u$"});
  pen.force([0, -1], 90, {tone: "reaction", length: 26});
  pen.reveals("$V_u$", () => pen.force([0.1, -1], -90, {tone: "shear", length: 70, label: "$V_u$", side: "right"}));
  pen.force(push, 180, {tone: "compression", length: 60, label: "$C$"});
  pen.force(pull, 0, {tone: "tension", length: 60, pulls: true, label: "$T$"});
  pen.dimension(pen.shift(push, 30, 0), pen.shift(pull, 30, 0), "$z$", 6);
  pen.dimension(pen.shift([0, -1], 0, -26), pen.shift([1, -1], 0, -26), words`$ℓ$/2 = ${amount(span / 2, "ft")}`, -8);
  if (moment !== null)
    pen.label([0.33, -0.48], words`$M_u$ = ${amount(moment, "kip·ft", 3)}`, {tone: "moment", bold: true});
}
