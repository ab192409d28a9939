// A one-way slab from above and to one side, as a row of strips that all sag alike.
import {linspace, type Point} from "../../engine/core/numeric.js";
import {either, words} from "../../engine/core/words.js";
import type {aciSlab} from "../../engine/strength/slab.js";
import type {Figure} from "../drawing/figure.js";

const [STRIPS, CHOSEN, THICKNESS, SAG] = [6, 2, 0.035, 0.05];

/** The shape of the sag, from 0 to 1 along the span. */
const SHAPES = {
  simple: (t: number) => Math.sin(Math.PI * t),
  "one-end": (t: number) => 3.85 * t * t * (1 - t) * (3 - 2 * t),
  "both-ends": (t: number) => 16 * (t * (1 - t)) ** 2,
  cantilever: (t: number) => t * t,
};

export const stripFigure: Figure<typeof aciSlab> = {
  caption:
    "One span, with its sag enlarged. It curves along the span and stays straight across it, so no strip leans on its neighbour. Design one, and you have designed them all.",
  draw(canvas, {inputs: {support}}) {
    const pen = canvas.frame({
      x: [-0.03, 1.33],
      y: [-0.17, 0.3],
      height: canvas.narrow ? 190 : 250,
      margin: [26, 8, 34, 8],
    });
    const place = (t: number, strip: number, down = 0): Point => [
      t + (0.3 * strip) / STRIPS,
      (0.3 * strip) / STRIPS - SAG * SHAPES[support](t) - down,
    ];
    const along = (strip: number, down = 0): Point[] => linspace(0, 1, 16).map((t) => place(t, strip, down));
    const between = (near: number, far: number): Point[] => [...along(near), ...along(far).reverse()];
    for (const t of support === "cantilever" ? [0] : [0, 0.96]) {
      const [x, top, foot] = [t + 0.04, -THICKNESS, -0.17];
      pen.material("concrete", [
        [x, top],
        [x + 0.3, top + 0.3],
        [x + 0.3, foot + 0.3],
        [x, foot],
      ]);
      pen.material("concrete", [
        [t, top],
        [x, top],
        [x, foot],
        [t, foot],
      ]);
    }
    pen.material("concrete", between(0, STRIPS));
    pen.material("concrete", [place(1, 0), place(1, STRIPS), place(1, STRIPS, THICKNESS), place(1, 0, THICKNESS)]);
    pen.standsFor("$h$ $h_{min}$ $w_o$", () =>
      pen.material("concrete", [...along(0), ...along(0, THICKNESS).reverse()]),
    );
    pen.lines(
      linspace(1, STRIPS - 1, STRIPS - 2).map((strip) => along(strip)),
      {tone: "muted", width: 0.8},
    );
    pen.standsFor("$b$", () => pen.area(between(CHOSEN, CHOSEN + 1), {tone: "accent", width: 1.8, opacity: 0.25}));
    pen.standsFor("$w_u$ $w_L$ $w_{SD}$", () => {
      for (const t of linspace(0.1, 0.9, 6)) pen.force(place(t, CHOSEN + 0.5), -90, {length: 20, width: 1.3});
    });
    pen.leader(place(0.03, CHOSEN + 0.5), words`$b$ = ${either("1 ft", "1 m")}`, [0, 62], "accent");
    pen.dimension([0, -0.17], [1, -0.17], "$ℓ$", -12);
  },
};
