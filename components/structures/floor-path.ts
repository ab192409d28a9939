// Each member of the bay as a free body, whose reaction is the next one's load. Not to scale.
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {floorBay} from "../../engine/structures/floor/floor-bay.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";

const across = (pen: Pen, from: number, to: number, y: number, pixels: number): [Point, Point][] =>
  [from, to].map((x) => [[x, y], pen.shift([x, y], 0, pixels)]);

/** Two spans of a continuous member, and the half of each that its middle support takes. */
function drawSpans(pen: Pen, load: Words, loads: string, reach: Words, reaction: Words): void {
  pen.material("concrete", rectangle([-1.1, 0], pen.shift([1.1, 0], 0, -8)));
  pen.standsFor(loads, () => pen.pressure(across(pen, -1.1, 1.1, 0, 16)));
  pen.area(rectangle([-0.5, 0], pen.shift([0.5, 0], 0, 16)), {tone: "load", opacity: 0.3, width: 0});
  pen.label(pen.shift([0, 0], 0, 16), load, {side: "above", tone: "load"});
  pen.dimension(pen.shift([-0.5, 0], 0, 16), pen.shift([0.5, 0], 0, 16), reach, 24);
  for (const x of [-1, 1]) pen.support(pen.shift([x, 0], 0, -8), "roller");
  pen.force(pen.shift([0, 0], 0, -8), 90, {tone: "reaction", length: 30, label: reaction, side: "right"});
}

export const pathFigure: Figure<typeof floorBay> = {
  caption:
    "From an area to a line, to a point, and to an area again, under service loads. Each support takes half of the span on either side, and each member adds its own weight. Not to scale.",
  draw(canvas, {inputs, outputs}) {
    const {beamSpan: L, beamSpacing: S, floors} = inputs;
    const frame = (height: number, above: number): Pen =>
      canvas.frame({x: [-1.1, 1.1], y: [-1, 0], height, margin: [above, 10, 0, 10], stretch: true});
    const [slab, beam, column] = [frame(112, 62), frame(112, 62), frame(130, 44)];
    drawSpans(
      slab,
      words`Slab: ${amount(outputs.slabLoad, "psf", 3)}`,
      "$q$ $q_D$ $q_L$ $q_F$",
      words`$S$ = ${amount(S, "ft")}`,
      words`${amount((outputs.slabLoad * S) / 1000, "kip/ft", 3)} to a beam`,
    );
    drawSpans(
      beam,
      words`Beam: ${amount(outputs.beamLoad, "kip/ft", 3)}`,
      "$w$ $w_u$ $w_D$ $w_L$",
      words`$L$ = ${amount(L, "ft")}`,
      words`${amount(outputs.beamLoad * L, "kip", 3)} to a column`,
    );
    for (const [symbols, from, to, way] of [
      ["$M_1$ $M_u1$", 0.21, 0.79, -1],
      ["$M_2$ $M_u2$", -0.21, 0.21, 1],
    ] as const)
      beam.reveals(symbols, () =>
        beam.line(
          linspace(from, to, 2).map((x) => beam.shift([x, 0], 0, 4 * way - 4)),
          {tone: "tension", width: 4},
        ),
      );
    const below = (x: number, pixels: number): Point => column.shift([column.pixels(x), 0], 0, -pixels);
    column.material("concrete", [
      below(-8, 0),
      below(8, 0),
      below(8, 30),
      below(54, 30),
      below(54, 44),
      below(-54, 44),
      below(-54, 30),
      below(-8, 30),
    ]);
    column.standsFor("$P$ $P_u$ $P_D$ $P_L$", () =>
      column.force([0, 0], -90, {length: 30, label: amount(outputs.columnLoad, "kip", 3), side: "right"}),
    );
    column.label(below(-14, -22), words`Column, with ${floors} floor${floors > 1 ? "s" : ""}`, {
      side: "left",
      tone: "load",
    });
    column.standsFor("$q_a$", () =>
      column.pressure(across(column, -column.pixels(54), column.pixels(54), below(0, 44)[1], -18), "reaction"),
    );
    column.label(below(0, 62), words`Footing: ${amount(outputs.soilPressure, "psf", 3)}`, {
      side: "below",
      tone: "reaction",
    });
  },
};
