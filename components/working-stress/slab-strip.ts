// A strip cut from a one-way floor, and the moment that it carries as a beam.
import {floorSupports} from "../../data/working-stress/paulsen.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {workingStressSlab} from "../../engine/working-stress/floor-slab.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {feet} from "./headings.js";
import {roundIn} from "./round-values.js";
import type {slabSettings} from "./slabs.js";

/** The drawing is one span wide. A step back into the floor moves right and up. */
const back = (x: number, away: number, up = 0): Point => [x + 0.3 * away, 0.3 * away + up];
const [THICK, STRIP_WIDTH] = [0.035, 0.22];
/** psf. A lighter load is drawn smaller, and a heavier one fills the view. */
const USUAL_LOAD = 165;

export const stripFigure: Figure<typeof workingStressSlab, typeof slabSettings> = {
  caption:
    "Every strip of the floor bends alike, so none leans on its neighbour, and one can be lifted out as a beam. Its load comes in two layers. Sagging moment is drawn upward, and neither view is to scale.",
  draw(canvas, {inputs: {span, load, support}, outputs: {weight, moment}, system}) {
    const height = canvas.narrow ? 165 : 230;
    const [floor, beam] = canvas.row(
      [
        {x: [-0.05, 1.35], y: [-0.14, 0.32], height, margin: [20, 14, 34, 14]},
        {x: [0, 1], y: [-1.1, 1], height: height + 25, margin: [12, 104, 26, 22], stretch: true},
      ],
      {stack: true},
    );
    floor.material("concrete", [back(1.04, 0), back(1.04, 1), back(1.04, 1, -0.14), back(1.04, 0, -0.14)]);
    for (const x of [0, 1]) floor.material("concrete", rectangle([x - 0.04, -THICK], [x + 0.04, -0.14]));
    floor.material("concrete", [back(-0.04, 0), back(1.04, 0), back(1.04, 1), back(-0.04, 1)]);
    floor.material("concrete", rectangle([-0.04, 0], [1.04, -THICK]));
    const [near, far] = [0.5 - STRIP_WIDTH / 2, 0.5 + STRIP_WIDTH / 2];
    floor.lines(
      [near - STRIP_WIDTH, far + STRIP_WIDTH].map((away) => [back(-0.04, away), back(1.04, away)]),
      {tone: "muted", width: 0.8, dash: "dashed"},
    );
    floor.standsFor("$b$", () =>
      floor.area([back(-0.04, near), back(1.04, near), back(1.04, far), back(-0.04, far)], {
        tone: "accent",
        opacity: 0.3,
      }),
    );
    floor.leader(
      back(0.5, 0.5),
      words`a strip, $b$ = ${feet(roundIn(system, "ft", 1, 1))}`,
      [0, canvas.narrow ? 42 : 46],
      "accent",
    );
    floor.dimension([0.04, -0.14], [0.96, -0.14], words`$L$ = ${feet(span)}`, -10);

    const full = Math.max(USUAL_LOAD, weight + load);
    const share = (weight + load) / full;
    const own = 0.15 + (0.85 * weight) / full;
    for (const [from, to, symbol, value, tone] of [
      [0.15, own, "U", weight, "weight"],
      [own, 0.15 + 0.85 * share, "q", load, "load"],
    ] as const) {
      beam.standsFor(`$${symbol}$`, () =>
        beam.pressure(
          [0, 1].map((x) => [
            [x, from],
            [x, to],
          ]),
          tone,
        ),
      );
      beam.label(
        [1, symbol === "q" ? Math.max(0.55, to - 0.1) : 0.25],
        words`$${symbol}$ = ${amount(value, "psf", 3)}`,
        {side: "right", tone},
      );
    }
    beam.material("concrete", rectangle([0, 0.15], [1, 0]));
    const isHeld = [support !== "simple", support === "inner-span"];
    for (const x of [0, 1])
      if (isHeld[x]) beam.support([x, 0.075], "fixed", x ? 0 : 180, 10);
      else beam.support([x, 0], x ? "roller" : "pin");
    const {divisor} = floorSupports[support];
    // The design moment at a held end and in the span, which no one loading gives together.
    const [left = 0, right = 0] = isHeld.map((held) => (held ? -1 : 0));
    const bulge = 4 * (1 - (left + right) / 2);
    const curve = linspace(0, 1, 24).map((x): Point => [
      x,
      -0.8 + (0.3 * share * (left + (right - left) * x + bulge * x * (1 - x)) * 8) / divisor,
    ]);
    beam.standsFor("$M$", () => beam.area([[0, -0.8], ...curve, [1, -0.8]], {tone: "moment"}));
    beam.label(
      [0.5, support === "simple" ? -0.8 : -0.95],
      words`$M$ = $wL$²/${divisor} = ${amount(moment, "lb·ft/ft")}`,
      {side: "below", tone: "moment"},
    );
  },
};
