// What this chapter's exercises share: givens, the sketch of a panel, and coefficients as a chart would give them.
import {known, type Term} from "../../../engine/core/expression.js";
import {tidy} from "../../../engine/core/format.js";
import type {Point} from "../../../engine/core/numeric.js";
import {amount, type Words} from "../../../engine/core/words.js";
import {recent} from "../../../engine/plates/recent.js";
import {chartedLoads, read, unitSlab, type ChartedLoad, type Reading} from "../../../engine/plates/sheets.js";
import {HANDBOOK_SLAB, type Slab} from "../../../engine/plates/slab.js";
import {solverFor} from "../../../engine/plates/solver.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {given, range} from "../../tools/practice/exercise.js";
import {drawEdges, extentOf, placeOn} from "../outline.js";

export const fluidWeight = given("Equivalent fluid weight", "w_m", "pcf", range(45, 65, 5), range(7, 10, 1));
export const steelStress = given("Allowable stress in the bars", "f_s", "psi", [20_000], [140]);

export const MID_BASE: Reading = {quantity: "Mx", x: 1, y: 0};
export const ON_SIDE: Reading = {quantity: "My", x: 0.6, y: 0.5};

const coefficients = recent<number>(32);

/** The converged one, to three figures. */
export function charted(symbol: string, load: ChartedLoad, ratio: number, reading: Reading): Term {
  const value = coefficients([load, ratio, reading.quantity, reading.x, reading.y].join(), () =>
    read(solverFor(unitSlab(ratio), "converged")([chartedLoads[load].band]), reading),
  );
  return known("Coefficient", symbol, "", tidy(value, 3));
}

export const wallPanel = (height: number, width: number): Slab => ({...HANDBOOK_SLAB, height, width});

/** A slab's face, with its edges and its two dimensions. There is room at the left for a pressure. */
export function sketchPanel(canvas: Canvas, slab: Slab): Pen {
  const pen = canvas.frame({...extentOf(slab), height: 200, margin: [18, 46, 40, 70]});
  pen.area(rectangle(placeOn(slab, 0, -0.5), placeOn(slab, 1, 0.5)), {tone: "faint", width: 0});
  drawEdges(pen, slab);
  pen.dimension(placeOn(slab, 0, 0.5), placeOn(slab, 1, 0.5), amount(slab.height, "ft"), 18);
  pen.dimension(placeOn(slab, 1, -0.5), placeOn(slab, 1, 0.5), amount(slab.width, "ft"), -18);
  return pen;
}

/** Beside the panel: a pressure that starts at a share of the way down, with `start` pixels of it there. */
export function sketchPressure(pen: Pen, slab: Slab, from = 0, start = 0): void {
  const beside = (x: number, size: number): Point => pen.shift(placeOn(slab, x, -0.5), -20 - size, 0);
  pen.pressure([
    [beside(from, 0), beside(from, start)],
    [beside(1, 0), beside(1, start + 34)],
  ]);
  pen.line([beside(0, 0), beside(1, 0)], {width: 2.5});
}

export function markPoint(pen: Pen, slab: Slab, {x, y}: Pick<Reading, "x" | "y">, name: Words): void {
  pen.dot(placeOn(slab, x, y), "accent", 4);
  pen.label(placeOn(slab, x, y), name, {
    side: y > 0 ? "left" : x === 1 ? "above" : "below",
    tone: "accent",
    bold: true,
  });
}
