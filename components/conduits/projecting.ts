import type {projectingConduit} from "../../engine/conduits/projecting-conduit.js";
import {extraShortening, handbookPlaneRatio} from "../../engine/conduits/projection.js";
import {growthFactor, incompleteCoefficient} from "../../engine/conduits/rules.js";
import {linspace} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {roundStep, snap} from "../drawing/snap.js";
import {drawEmbankment, drawFriction, drawProfile, type Layout} from "./parts.js";

/** A layer that was laid level, with its sides sunk by so many pixels more than its middle. */
function drawLayer(pen: Pen, {half, reach}: Layout, y: number, sunk: number): void {
  const low = y - pen.pixels(sunk);
  const shoulder = half + Math.min(pen.pixels(10), (reach - half) / 2);
  pen.line(
    [
      [-reach, low],
      [-shoulder, low],
      [-half, y],
      [half, y],
      [shoulder, low],
      [reach, low],
    ],
    {tone: "deflection", width: 1.1},
  );
}

export const projectingFigure: Figure<typeof projectingConduit> = {
  caption:
    "The embankment, to scale. The stepped lines were level before the fill settled; their steps are exaggerated. Arrows show the drag on the middle prism, and the diagram shows the pressure in it. Drag the surface, the natural ground or the conduit's side.",
  draw(canvas, {inputs, outputs, detail: {ratios}, set}) {
    const {fillHeight: top, conduitWidth: width, projectionRatio, kMu, unitWeight} = inputs;
    const [half, ground, floor] = [width / 2, -projectionRatio * width, -Math.max(0.6, projectionRatio) * width];
    const plane = outputs.planeHeight;
    const highest = Math.max(top, Math.min(plane ?? 0, 2 * top + width));
    const size = Math.max(highest - floor, 1.5 * width);
    const [reach, bottom] = [half + Math.max(0.6 * width, 0.26 * size), floor - 0.07 * size];
    const [base, room] = [reach + 0.05 * size, 0.42 * size];
    const pen = canvas.frame({
      x: [-reach, base + room],
      y: [bottom, highest],
      height: canvas.narrow ? 280 : 420,
      margin: [26, canvas.narrow ? 28 : 14, 36, 36],
    });
    const layout = {half, reach, ground, floor, bottom, top};
    drawEmbankment(pen, layout);

    const dragged = Math.min(top, plane ?? top);
    const level = outputs.planeRatio ?? Math.max(ratios.fillRatio, handbookPlaneRatio(ratios));
    if (dragged > 0) {
      const layers = Math.max(1, Math.min(4, Math.floor(dragged / pen.pixels(26))));
      const greatest = Math.min(pen.pixels(14), 0.12 * width) / pen.pixels(1);
      for (const y of linspace(0, dragged, layers).filter((height) => height > ground && height < dragged)) {
        drawLayer(pen, layout, y, (greatest * extraShortening(kMu, level - y / width)) / extraShortening(kMu, level));
      }
      pen.standsFor("$Kμ$", () => drawFriction(pen, half, dragged, "down", (y) => 1 - y / top));
    }
    if (plane !== null && plane <= highest) {
      pen.line(
        [
          [-reach, plane],
          [reach, plane],
        ],
        {tone: "deflection", dash: "centre", width: 1.8},
      );
      const name = plane > top ? "equal settlement, if filled this high" : "equal settlement";
      pen.label([0, plane], canvas.narrow ? name : words`${name}, $H_e$ = ${amount(plane, "ft")}`, {
        side: "above",
        tone: "deflection",
        bold: true,
      });
    }

    // Equation 6.2-13 is a little off the exact curve, so the drag is scaled to end on the answer.
    const exact = (depth: number): number => {
      const planeRatio = Math.max(0, depth - (top - dragged)) / width;
      const growth = growthFactor({kMu, planeRatio});
      return unitWeight * width * incompleteCoefficient({growth, kMu, fillRatio: depth / width, planeRatio});
    };
    const drag = exact(top) - unitWeight * top;
    const fit = drag > 1e-9 ? (outputs.pressure - unitWeight * top) / drag : 1;
    drawProfile(pen, {
      ...inputs,
      base,
      room,
      spare: 1.7,
      pressureAt: (depth) => unitWeight * depth + fit * (exact(depth) - unitWeight * depth),
    });
    pen.reveals("$W_c$", () => pen.force([0, 0], -90, {label: "$W_c$", length: 26}));
    pen.reveals("$p$", () => pen.pressure([-half, half].map((x) => [[x, 0], pen.shift([x, 0], 0, 18)])));
    pen.reveals("$p_s$", () => pen.force([half, 0], 180, {label: "$p_s$", length: 26}));
    pen.dimension([-reach, 0], [-reach, top], words`$H_c$ = ${amount(top, "ft")}`, 12);
    pen.dimension([-half, bottom], [half, bottom], words`$b_c$ = ${amount(width, "ft")}`, -12);
    if (ground < 0) pen.standsFor("$ρ$", () => pen.dimension([-reach, ground], [-reach, 0], "$ρb_c$", 12));

    pen.handle({
      at: [-0.85 * reach, top],
      label: "Top of the fill",
      axis: "y",
      move: ([, y]) => set({fillHeight: Math.max(roundStep(0.25, "ft"), ground, y)}),
    });
    pen.handle({
      at: [-(half + reach) / 2, ground],
      label: "Natural ground",
      axis: "y",
      // It moves by a share of the width, in either system of units.
      step: width / 20,
      unit: "",
      move: ([, y]) => y < 0.9 * top && set({projectionRatio: Math.min(2, snap(-y / width, 0.05, ""))}),
    });
    pen.handle({
      at: [half, floor / 2],
      label: "Side of the conduit",
      axis: "x",
      step: 0.125,
      move: ([x]) => set({conduitWidth: Math.max(roundStep(0.5, "ft"), 2 * x)}),
    });
  },
};
