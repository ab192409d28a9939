// Any stack of rectangles at failure, and the hand method set against the solver.
import {bandsAbove, heightOf} from "../../engine/concrete/section.js";
import {formatNumber} from "../../engine/core/format.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {shownValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import {armIfYielding, type stackedSection} from "../../engine/strength/stacked-section.js";
import {drawSection, drawSteelArea, sectionOutline} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import {roundStep} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {drawDepth, drawFailure, FAILURE_CONVENTION} from "./failure-view.js";
import {strengthCurve} from "./strength-curve.js";

type Stack = typeof stackedSection;

export const stackFigure: Figure<Stack> = {
  caption: `The section at failure, to scale. ${FAILURE_CONVENTION} Drag the lower corner of any rectangle, or the level of any layer of steel.`,
  draw(canvas, {inputs: {parts, layers, fy}, detail: {section, strength}, system, set}) {
    const pen = drawFailure(canvas, {bands: section.bands, state: strength.state, fy});
    const tops = parts.map((_, index) => heightOf(section.bands.slice(0, index)));
    const least = roundStep(0.5, "in");
    const widest = Math.max(...parts.map(([width]) => width));
    // Only a slim section leaves room for its sizes beside it.
    const isSlim = widest * pen.mapping.scale[0] < 180;
    drawDepth(pen, -widest / 2, {symbol: "h", label: "Overall depth", value: heightOf(section.bands), step: 0.5});
    for (const [index, [width, height]] of parts.entries()) {
      const top = at(tops, index);
      pen.label(
        isSlim ? pen.shift([widest / 2, -top - height / 2], 4, 0) : [0, -top - height / 2],
        words`${formatNumber(shownValue(width, "in", system))} × ${amount(height, "in")}`,
        {small: true, side: isSlim ? "right" : undefined},
      );
      pen.handle({
        at: [width / 2, -top - height],
        label: `Rectangle ${index + 1}`,
        step: 0.5,
        unit: "in",
        move: ([x, y]) => set({parts: parts.with(index, [Math.max(2 * least, 2 * x), Math.max(least, -y - top)])}),
      });
    }
    for (const [index, [depth, area]] of layers.entries()) {
      const [width] = at(
        parts,
        tops.findLastIndex((top) => top <= depth),
      );
      pen.standsFor("$A_s$ $A_{s,min}$", () => drawSteelArea(pen, area, depth, width, area > 2 ? 4 : 2));
      pen.handle({
        at: [-width / 2, -depth],
        label: `Layer ${index + 1}`,
        axis: "y",
        step: 0.25,
        unit: "in",
        move: ([, y]) => set({layers: layers.with(index, [-y, area])}),
      });
    }
  },
};

export const handFigure: Figure<Stack> = {
  caption:
    "The hand method. The section is filled from the top down, until the tinted area matches the pull. The dot is its centroid.",
  draw(canvas, {outputs: {yieldArea, yieldForce, yieldMoment}, detail: {section, tension}}) {
    const {bands} = section;
    const half = Math.max(...bands.map(({width}) => width)) / 2;
    const pen = canvas.frame({x: [-half, half], y: [-heightOf(bands), 0], height: 240, margin: [28, 110, 12, 110]});
    let [filled, left] = [0, yieldArea];
    for (const {width, height} of bands) {
      const used = Math.min(height, left / width);
      [filled, left] = [filled + used, left - used * width];
    }
    drawSection(pen, bands);
    pen.standsFor("$A_c$", () =>
      pen.area(sectionOutline(bandsAbove(bands, filled)), {tone: "compression", opacity: 0.3}),
    );
    pen.label([0, 0], words`$A_c$ = ${amount(yieldArea, "in²", 3)}`, {side: "above", tone: "compression", bold: true});
    pen.standsFor("$T_y$", () => drawSteelArea(pen, tension.area, tension.depth, at(bands, -1).width, 4));
    pen.label([-half, -tension.depth], words`$T_y$ = ${amount(yieldForce, "kip", 3)}`, {
      side: "left",
      tone: "tension",
      bold: true,
    });
    if (yieldMoment === null) return;
    const arm = (12 * yieldMoment) / yieldForce;
    pen.dot([0, arm - tension.depth], "compression", 4);
    pen.standsFor("$M_y$", () =>
      pen.dimension([half, arm - tension.depth], [half, -tension.depth], words`$z_y$ = ${amount(arm, "in", 3)}`, 14),
    );
  },
};

export const yieldChart: Chart<Stack> = {
  caption:
    "The strength of your shape with any amount of tension steel. Past the balanced amount, the hand method promises strength that is not there.",
  data({outputs, detail: {section, tension}}) {
    const chart = strengthCurve(section, outputs.designMoment);
    const points = linspace(0.001, chart.x.domain?.[1] ?? tension.area, 40).map((steel): Point | null => {
      const arm = armIfYielding(section, steel, tension.depth);
      return arm === null ? null : [steel, (steel * section.fy * arm) / 12_000];
    });
    return {...chart, series: [{label: "$M_n$ if the steel yielded", dash: "dotted", points}, ...chart.series]};
  },
};
