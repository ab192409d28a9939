// Marston's slice: where it lies in the ditch, and the forces that hold it.
import type {ditchConduit} from "../../engine/conduits/ditch-conduit.js";
import {ditchLoad} from "../../engine/conduits/earth-load.js";
import {number} from "../../engine/core/inputs.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {drawDitch, drawPipe} from "./parts.js";

export const sliceSettings = {
  slice: number({
    label: "Depth of the slice, as a share of the fill",
    symbol: "z/H_c",
    unit: "",
    default: 0.5,
    slider: [0, 1, 0.05],
    min: 0,
    max: 1,
  }),
};

interface Forces {
  readonly above: number;
  readonly below: number;
  readonly weight: number;
  /** The share of the weight that the two sides carry. */
  readonly held: number;
}

/** The slice fills the square from −1 to 1. */
function drawFreeBody(pen: Pen, {above, below, weight, held}: Forces): void {
  const WEIGHT_PIXELS = 56;
  pen.standsFor("$γ$", () => pen.material("sand", rectangle([-1, -1], [1, 1])));
  pen.area(rectangle([-1, -1], [1, 1]), {tone: "accent", opacity: 0.12, width: 1.6});
  pen.force([0, 1], -90, {length: 18 + 26 * (above / (below || 1)), label: words`$V$ = ${amount(above, "lb/ft")}`});
  pen.force([0, -1], 90, {length: 44, tone: "reaction", label: words`$V$ + d$V$ = ${amount(below, "lb/ft")}`});
  const middle = pen.shift([-1, 0], 18, 0);
  pen.arrow(pen.shift(middle, 0, WEIGHT_PIXELS / 2), pen.shift(middle, 0, -WEIGHT_PIXELS / 2), {tone: "weight"});
  pen.label(pen.shift(middle, 2, 9), "weight $γ$ $b_d$ d$z$", {side: "right", tone: "weight", bold: true});
  pen.label(pen.shift(middle, 2, -9), amount(weight, "lb/ft"), {side: "right", tone: "weight"});
  for (const side of [-1, 1]) {
    const foot = pen.shift([side, 0], side * 7, -6);
    const outward = side < 0 ? "left" : "right";
    pen.standsFor("$Kμ′$ $F$", () =>
      pen.arrow(foot, pen.shift(foot, 0, 14 + 30 * held), {tone: "reaction", width: 2.4}),
    );
    pen.label(pen.shift(foot, side * 3, 30), "friction $μ′N$", {side: outward, tone: "reaction", bold: true});
    pen.label(pen.shift(foot, side * 3, 14), amount((weight * held) / 2, "lb/ft", 3), {
      side: outward,
      tone: "reaction",
    });
    pen.force(pen.shift([side, 0], 0, -18), side < 0 ? 0 : 180, {length: 14 + 30 * held, tone: "soil", label: "$N$"});
  }
}

export const sliceFigure: Figure<typeof ditchConduit, typeof sliceSettings> = {
  caption:
    "One slice of the backfill, in the ditch and cut free, with the forces on a unit length. Each side presses on it with $N$, and so can hold it up with a friction $μ′N$. Drag the slice down, and watch the friction catch up with the weight.",
  draw(canvas, {inputs, settings, system, set}) {
    const {ditchWidth, conduitWidth, fillHeight, unitWeight} = inputs;
    const thickness = Math.min(heldValue({US: 1, SI: 0.3}[system], "ft", system), fillHeight);
    const travel = fillHeight - thickness;
    const depth = settings.slice * travel;
    const size = fillHeight + conduitWidth;
    const [half, reach, bottom] = [ditchWidth / 2, ditchWidth / 2 + 0.15 * size, -conduitWidth - 0.05 * size];
    const across = canvas.narrow ? 104 : 0.16 * canvas.width;
    const [ditch, free] = canvas.row(
      [
        {
          x: [-reach, reach],
          y: [bottom, fillHeight],
          height: canvas.narrow ? 150 : 260,
          margin: [10, 30, 6, 30],
          share: 0.38,
        },
        {
          x: [-1, 1],
          y: [-1, 1],
          height: canvas.narrow ? 226 : 260,
          margin: canvas.narrow ? [70, across, 90, across] : [86, across, 106, across],
          stretch: true,
          share: 0.62,
        },
      ],
      {stack: true},
    );

    const top = fillHeight - depth;
    drawDitch(ditch, inputs, reach, bottom);
    drawPipe(ditch, conduitWidth, inputs.pipe);
    ditch.area(rectangle([-half, top - thickness], [half, top]), {tone: "accent", opacity: 0.45});
    ditch.dimension([-reach, top], [-reach, fillHeight], "$z$", 10);
    ditch.dimension([reach, top - thickness], [reach, top], "d$z$", -10);
    ditch.handle({
      at: [0, top - thickness / 2],
      label: "Slice",
      axis: "y",
      step: fillHeight / 20,
      unit: "",
      move: ([, y]) =>
        set({
          slice: Math.min(20, Math.max(0, Math.round((20 * (fillHeight - thickness / 2 - y)) / (travel || 1)))) / 20,
        }),
    });

    const above = ditchLoad({...inputs, fillHeight: depth});
    const below = ditchLoad({...inputs, fillHeight: depth + thickness});
    const weight = unitWeight * ditchWidth * thickness;
    const held = weight > 0 ? (above + weight - below) / weight : 0;
    drawFreeBody(free, {above, below, weight, held});
    free.label(free.shift([0, -1], 0, -68), `The sides hold ${Math.round(100 * held)}% of this slice's weight.`, {
      side: "below",
    });
  },
};
