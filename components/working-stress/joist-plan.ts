// A joist floor from below: its tapered ends and its bridging.
import {BRIDGED_SPANS, TAPER_LENGTH} from "../../data/working-stress/paulsen.js";
import {linspace, pairs, type Point} from "../../engine/core/numeric.js";
import {words} from "../../engine/core/words.js";
import type {concreteJoist} from "../../engine/working-stress/joist.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {flangeSettings} from "./flange-table.js";
import {feet} from "./headings.js";
import {within} from "./round-values.js";

const BAYS = 3;
/** Feet. Our copy gives neither, so they are only for the drawing. */
const [BEAM_WIDTH, BRIDGING_WIDTH] = [1, 4 / 12];

export const planFigure: Figure<typeof concreteJoist, typeof flangeSettings> = {
  caption:
    "The floor from below, to scale, between its two supporting beams. The open shapes are the hollows that the forms leave. Shear is checked on the dashed lines. Drag the right-hand beam.",
  draw(canvas, {inputs: {loading, span, width, flare}, outputs: {spacing}, set}) {
    const [rib, pitch, flared] = [width / 12, spacing / 12, flare / 24];
    const breadth = BAYS * pitch + rib + 2 * flared;
    const pen = canvas.frame({
      x: [-BEAM_WIDTH, Math.max(span, 22) + BEAM_WIDTH],
      y: [0, breadth],
      height: canvas.narrow ? 170 : 260,
      margin: [38, 8, 40, 8],
    });
    if (loading === "moment") {
      pen.label([Math.max(span, 22) / 2, breadth / 2], "Design for a span to see the plan", {tone: "muted"});
      return;
    }
    const taper = Math.min(TAPER_LENGTH, span / 2);
    const lines = span > BRIDGED_SPANS[1] ? 2 : span >= BRIDGED_SPANS[0] ? 1 : 0;
    const stations = linspace(0, span, lines + 1);
    const hollows = Array.from({length: BAYS}, (_, bay) => flared + rib + bay * pitch).flatMap((low) =>
      pairs(stations).map(([from, to], index) => {
        const side = (y: number, inward: number): Point[] => [
          ...(index === 0
            ? ([
                [0, y + inward],
                [taper, y],
              ] as const)
            : ([[from + BRIDGING_WIDTH / 2, y]] as const)),
          ...(index === lines
            ? ([
                [span - taper, y],
                [span, y + inward],
              ] as const)
            : ([[to - BRIDGING_WIDTH / 2, y]] as const)),
        ];
        return [...side(low, flared), ...side(low + pitch - rib, -flared).reverse()];
      }),
    );
    pen.material("concrete", rectangle([-BEAM_WIDTH, 0], [span + BEAM_WIDTH, breadth]), ...hollows);
    pen.dimension([0, 0], [span, 0], words`$L$ = ${feet(span)}`, -16);
    if (flare > 0) pen.dimension([0, breadth], [taper, breadth], "taper, $a$", 14);
    for (const [symbols, x] of [
      ["$V$ $v$ $b_e$", 0],
      ["$v_1$", flare > 0 ? taper : 0],
    ] as const)
      pen.standsFor(symbols, () =>
        pen.line(
          [
            [x, 0],
            [x, breadth],
          ],
          {tone: "shear", width: 2, dash: "dashed"},
        ),
      );
    for (const x of stations.slice(1, -1)) pen.leader([x, breadth], "bridging", [0, 14]);
    pen.handle({
      at: [span, 0],
      axis: "x",
      step: 0.5,
      unit: "ft",
      label: "Clear span",
      move: ([x]) => set({span: within(x, 8, 36, 0.5, "ft")}),
    });
  },
};
