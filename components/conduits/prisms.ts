// Why the soil drags on a projecting conduit, and how far up. Lengths are in conduit widths, from the conduit's top.
import type {projectingConduit} from "../../engine/conduits/projecting-conduit.js";
import {extraShortening, handbookPlaneRatio} from "../../engine/conduits/projection.js";
import {growthFactor} from "../../engine/conduits/rules.js";
import {formatNumber} from "../../engine/core/format.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import type {Frame} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {drawFriction} from "./parts.js";

export const PRISM_REACH = 1.5;
export const PRISM_FLOOR = -0.7;

/** Three prisms of layered fill. `step` is how far the sides have sunk past the middle, at a height. */
export function drawPrisms(pen: Pen, top: number, step: (y: number) => number): void {
  const sides = [-1, 1];
  const levels = linspace(0, top, 6);
  for (const side of sides)
    pen.material("sand", rectangle([side / 2, PRISM_FLOOR], [side * PRISM_REACH, top - step(top)]));
  pen.material("sand", rectangle([-0.5, 0], [0.5, top]));
  pen.area(rectangle([-0.5, 0], [0.5, top]), {tone: "load", width: 0, opacity: 0.1});
  pen.material(
    "concrete",
    rectangle([-0.5, PRISM_FLOOR], [0.5, 0]),
    rectangle([-0.38, PRISM_FLOOR + 0.12], [0.38, -0.12]),
  );
  pen.ground(sides.map((side) => [side * PRISM_REACH, PRISM_FLOOR]));
  pen.lines(
    levels.map((y): Point[] => [
      [-PRISM_REACH, y - step(y)],
      [-0.5, y - step(y)],
      [-0.5, y],
      [0.5, y],
      [0.5, y - step(y)],
      [PRISM_REACH, y - step(y)],
    ]),
    {tone: "deflection", width: 1.4},
  );
}

function drawPlane(pen: Pen, [from, to]: Point, y: number): void {
  pen.line(
    [
      [from, y],
      [to, y],
    ],
    {dash: "centre", width: 2.2},
  );
}

export const prismsFigure: Figure<typeof projectingConduit> = {
  caption:
    "Three prisms of fill, whose layers were laid level. The settlement is much exaggerated, and the fill is drawn high enough to show the step die out. The arrows are the drag on the middle prism.",
  draw(canvas, {detail: {ratios}}) {
    const {kMu, settlementProduct} = ratios;
    const plane = handbookPlaneRatio(ratios);
    const top = Math.max(2, 1.5 * plane);
    const sunk = 0.4 * Math.min(1, Math.sqrt(settlementProduct));
    const frame = (title: string): Frame => ({
      title,
      x: [-PRISM_REACH, PRISM_REACH],
      y: [PRISM_FLOOR, top],
      height: canvas.narrow ? 230 : 330,
      margin: [26, 8, 26, 8],
    });
    const [smooth, rough] = canvas.row([frame("If the prisms could slide"), frame("With friction")]);

    drawPrisms(smooth, top, () => sunk);
    for (const side of [-1, 1]) {
      const layer = rectangle([side / 2, PRISM_FLOOR], [side * PRISM_REACH, -sunk]);
      smooth.standsFor("$δρ$ $δ$ $ρ$", () => smooth.area(layer, {tone: "deflection", width: 0, opacity: 0.3}));
    }
    smooth.label([0, PRISM_FLOOR], "dark layer squeezes", {side: "below", tone: "deflection"});

    drawPrisms(rough, top, (y) => (y < plane ? (sunk * extraShortening(kMu, plane - y)) / settlementProduct : 0));
    rough.standsFor("$Kμ$", () => drawFriction(rough, 0.5, plane, "down", (y) => 1 - y / plane));
    rough.standsFor("$h_e$ $H_e$", () => drawPlane(rough, [-PRISM_REACH, PRISM_REACH], plane));
    rough.label([0, plane], "equal settlement", {side: "above", bold: true});
    rough.label([0, PRISM_FLOOR], "the sides drag down", {side: "below", tone: "load"});
  },
};

export const shorteningFigure: Figure<typeof projectingConduit> = {
  caption:
    "One unit of pressure is added at the plane of equal settlement, and followed down each prism. Soil shortens by its pressure times its height, so each shaded area is a settlement. The plane lies where the two dark areas are equal. Heights are in conduit widths.",
  draw(canvas, {detail: {ratios}}) {
    const {kMu, settlementProduct} = ratios;
    const plane = handbookPlaneRatio(ratios);
    const growth = (planeRatio: number): number => growthFactor({kMu, planeRatio});
    const widest = growth(plane);
    const frame = (title: string): Frame => ({
      title,
      x: [0, widest],
      y: [-Math.max(settlementProduct, 0.35 * plane, 0.05), plane],
      height: canvas.narrow ? 230 : 280,
      margin: [48, 0.06 * canvas.width, 28, 0.1 * canvas.width],
      stretch: true,
    });
    const [side, middle] = canvas.row([frame("A side prism"), frame("The middle prism")]);
    const area = `area ${formatNumber(plane, 3)}`;
    const spare = rectangle([0, -settlementProduct], [1, 0]);

    side.area(rectangle([0, 0], [1, plane]), {tone: "load"});
    side.standsFor("$δρ$", () => side.area(spare, {tone: "deflection", opacity: 0.35}));
    side.dimension([0, -settlementProduct], [0, 0], "$δρ$", 10);
    side.label([0.5, -settlementProduct], "more soil to squeeze", {side: "below", tone: "deflection"});

    const curve = linspace(0, plane, 16).map((y): Point => [growth(plane - y), y]);
    middle.area(rectangle([0, 0], [1, plane]), {tone: "load"});
    middle.standsFor("$A$ $Kμ$", () => middle.area([[1, 0], ...curve], {tone: "deflection", opacity: 0.35}));
    const slab = middle.shift([widest, 0], 0, -16);
    middle.material("concrete", rectangle([0, 0], slab));
    middle.label([widest / 2, slab[1]], `more pressure: $A$ = ${formatNumber(widest, 3)}`, {
      side: "below",
      tone: "deflection",
    });

    const extra = formatNumber(settlementProduct, 2);
    side.label([0.5, -settlementProduct / 2], extra, {bold: true});
    middle.label([1, 0.12 * plane], extra, {side: "right", bold: true});

    for (const pen of [side, middle]) {
      drawPlane(pen, [0, widest], plane);
      pen.dimension([0, 0], [0, plane], "$h_e$", 10);
      pen.label([0.5, plane], "pressure 1", {side: "above", tone: "load"});
      pen.label([0.5, plane / 2], area);
    }
  },
};
