// How steel shares out cracking. Crack widths are far from scale.
import {bars} from "../../data/concrete/bars.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {barPlacement} from "../../engine/detailing/bar-placement.js";
import type {temperatureSteel} from "../../engine/detailing/temperature-steel.js";
import {barLine, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

const SHOWN_LENGTH = 40;
/** Cracks stand about this many times the cube root of d_c·A apart. */
const CRACK_PITCH = 1.6;
/** Inches of drawn opening for each kip/in of Z. */
const OPENING = 0.009;

export const crackWidthFigure: Figure<typeof barPlacement> = {
  caption:
    "The member from the side, with its cracks much exaggerated. Each takes up the stretch of the bar over one interval. The interval grows as the cube root of $d_cA$, and the stretch as $f_s$.",
  draw(canvas, {inputs: {thickness, bar, steelStress}, outputs: {centreCover, tensionArea, crackFactor}, checks}) {
    const length = Math.max(SHOWN_LENGTH, 2 * thickness);
    const pen = canvas.frame({
      x: [0, length],
      y: [0, thickness],
      height: canvas.narrow ? 170 : 230,
      margin: [10, 52, 42, 52],
    });
    const pitch = Math.max(length / 20, CRACK_PITCH * Math.cbrt(centreCover * tensionArea));
    const half = Math.min(pitch / 3, (OPENING * crackFactor) / 2);
    const tone = checks.some(({name, pass}) => name === "Crack factor" && !pass) ? "fail" : "tension";
    const first = (length / 2) % pitch;
    const places = sequence(first < 1 ? first + pitch : first, length - 1, pitch);
    pen.material("concrete", rectangle([0, 0], [length, thickness]));
    pen.standsFor("$Z$", () =>
      pen.area(
        places.flatMap((x): Point[] => [
          [x - half, 0],
          [x, 0.65 * thickness],
          [x + half, 0],
        ]),
        {tone, opacity: 0.75, width: 0},
      ),
    );
    barLine(
      pen,
      linspace(0, length, 1).map((x) => [x, centreCover]),
      bars[bar].diameter,
    );
    pen.force([0, centreCover], 180, {pulls: true, length: 24, tone: "tension", label: "$f_s$"});
    pen.standsFor("$f_s$", () => pen.force([length, centreCover], 0, {pulls: true, length: 24, tone: "tension"}));
    const beside = length / 2 + half + pen.pixels(6);
    pen.dimension([beside, 0], [beside, centreCover], "$d_c$", -0.1);
    pen.leader(
      [length / 2, 0],
      words`$Z$ = ${amount(crackFactor, "kip/in", 3)}, at $f_s$ = ${amount(steelStress, "ksi", 3)}`,
      [0, -14],
      tone,
    );
  },
};

const FINE_CRACKS = 7;

export const shrinkageFigure: Figure<typeof temperatureSteel> = {
  caption:
    "Two walls, held at their ends, that shrink by the same amount. Their cracks add up to the same width. Steel carries the pull across the first crack, so that the concrete cracks again further on.",
  draw(canvas) {
    const frame = {
      x: [0, 10],
      y: [0, 4],
      height: canvas.narrow ? 120 : 160,
      margin: [26, 16, 8, 16],
      stretch: true,
    } as const;
    const [plain, tied] = canvas.row([
      {...frame, title: "Without steel"},
      {...frame, title: "With steel"},
    ]);
    for (const [pen, count] of [
      [plain, 1],
      [tied, FINE_CRACKS],
    ] as const) {
      pen.material("concrete", rectangle([0, 0], [10, 4]));
      pen.support([0, 2], "fixed", 180, 42);
      pen.support([10, 2], "fixed", 0, 42);
      const places = linspace(0, 10, count + 1).slice(1, -1);
      pen.lines(
        places.map((x) => linspace(0, 4, 6).map((y, index): Point => [x + (index % 2 ? 0.09 : -0.09), y])),
        {tone: "tension", width: FINE_CRACKS / count},
      );
    }
    tied.standsFor("$A_s$ $p_t$", () => {
      for (const y of linspace(0.5, 3.5, 3)) segment(tied, [0, y], [10, y], {tone: "steel", width: 1.8});
    });
  },
};
