// The framing plan, and the load path as a table. Feet, from the column that is designed.
import type {Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {floorBay} from "../../engine/structures/floor/floor-bay.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Table} from "../views/table.js";
import {lengthText} from "./schedule.js";

const square = ([x, y]: Point, side: number): Point[] =>
  rectangle([x - side / 2, y - side / 2], [x + side / 2, y + side / 2]);

const atLeast = (size: number, least: number): number => snap(Math.max(least, size), 0.5, "ft");

export const framingPlan: Figure<typeof floorBay> = {
  caption:
    "The framing plan, to scale. The slab spans along its arrow, and everything in the tinted area ends up on the middle column. Dashed squares are footings. Drag the corner column.",
  draw(canvas, {inputs, outputs, system, set}) {
    const {beamSpan: L, beamSpacing: S} = inputs;
    const [x, y, web] = [L + 0.6 * outputs.footingSide, S + 0.6 * outputs.footingSide, inputs.beamWidth / 24];
    const pen = canvas.frame({x: [-x, x], y: [-y, y], height: canvas.narrow ? 280 : 420, margin: [8, 8, 34, 34]});
    pen.area(rectangle([-x, -y], [x, y]), {tone: "faint", width: 0, opacity: 0.18});
    pen.area(rectangle([-L / 2, -S / 2], [L / 2, S / 2]), {tone: "load", width: 1, opacity: 0.13});
    for (const row of [-S, 0, S]) {
      pen.material("concrete", rectangle([-x, row - web], [x, row + web]));
      for (const line of [-L, 0, L]) {
        pen.area(square([line, row], outputs.footingSide), {tone: "muted", width: 0.9, dash: "dashed", opacity: 0});
        pen.area(square([line, row], inputs.column / 12), {opacity: 0.85, width: 0});
      }
    }
    const small = canvas.narrow;
    pen.label([L / 2, S - web], words`Beam B, ${amount(outputs.beamLoad, "kip/ft", 3)}`, {side: "below", small});
    const middle: Point = [-0.72 * L, -S / 2];
    for (const end of [-web, web - S]) pen.arrow(middle, [middle[0], end], {width: 1.2});
    pen.label([middle[0], (small ? -0.61 : -0.72) * S], words`Slab A, ${amount(outputs.slabLoad, "psf", 3)}`, {
      side: "right",
      small,
    });
    pen.label(
      [0, Math.min(outputs.footingSide / 2, 0.3 * S)],
      words`Column C, ${amount(outputs.columnLoad, "kip", 3)}`,
      {
        side: "above",
        tone: "load",
        bold: true,
        small,
      },
    );
    pen.standsFor("$L$", () => pen.dimension([-L, -y], [0, -y], lengthText(12 * L, system), -10));
    pen.standsFor("$S$", () => pen.dimension([-x, -S], [-x, 0], lengthText(12 * S, system), 10));
    pen.handle({
      at: [L, S],
      label: "Corner column",
      step: 0.5,
      move: ([span, spacing]) => set({beamSpan: atLeast(span, 6.5), beamSpacing: atLeast(spacing, 3)}),
    });
  },
};

export const loadPathTable: Table<typeof floorBay> = {
  name: "load-path",
  onSheet: true,
  caption: "The service load of one bay as it passes down. Each member hands on what it received, and its own weight.",
  data({inputs: {beamSpan, beamSpacing, floors, liveLoad, finishLoad}, outputs}) {
    const area = (beamSpan * beamSpacing) / 1000;
    const stages = [
      ["Live load and finishes", (liveLoad + finishLoad) * area],
      ["Slab", outputs.slabLoad * area],
      ["Beam", outputs.beamLoad * beamSpan],
      ...(floors > 1 ? [["The floors above", floors * outputs.beamLoad * beamSpan] as const] : []),
      ["Column", outputs.columnLoad],
      ["Footing", (outputs.soilPressure * outputs.footingSide ** 2) / 1000],
    ] as const;
    return {
      columns: [
        {label: "Member"},
        {label: "Adds", unit: "kip", decimals: 1},
        {label: "Hands on", unit: "kip", decimals: 1},
      ],
      rows: stages.map(([name, load], index) => [name, load - (stages[index - 1]?.[1] ?? 0), load]),
    };
  },
};
