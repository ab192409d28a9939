// The cut end of a beam, from the side, with the forces that make up its moment.
import {balancedAxis} from "../../engine/concrete/allowable/balanced.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import type {Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {balancedSection} from "../../engine/working-stress/balanced-section.js";
import {nominalOffset} from "../../engine/working-stress/beam-design.js";
import type {doublyReinforcedBeam} from "../../engine/working-stress/doubly-reinforced.js";
import type {workingStressBeam} from "../../engine/working-stress/rectangular-beam.js";
import {flangeForceDepth} from "../../engine/working-stress/rules.js";
import type {workingStressTee} from "../../engine/working-stress/tee-beam.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import type {flangeSettings} from "./flange-table.js";
import {psi} from "./headings.js";
import {drawNamedDepth} from "./section-view.js";

// Depths are shares of d, and the cut is at x = 0.
const [BACK, SOFFIT, PEAK] = [-0.45, -1.12, 0.42];

const across = (from: number, to: number, depth: number): Point[] => [
  [from, -depth],
  [to, -depth],
];

/** The stress down to `depth`, of a triangle that ends at `axis`. */
const block = (axis: number, depth = axis): Point[] => [
  ...across(0, PEAK, 0),
  [PEAK * (1 - depth / axis), -depth],
  [0, -depth],
];

function drawCut(canvas: Canvas, axis: number): Pen {
  const pen = canvas.frame({x: [BACK, 1], y: [SOFFIT, 0], height: canvas.narrow ? 230 : 290, margin: [28, 56, 12, 56]});
  pen.material("concrete", rectangle([BACK, 0], [0, SOFFIT]));
  pen.line(across(BACK, 0, 1), {tone: "steel", width: 3});
  pen.line(across(BACK, PEAK, axis), {tone: "muted", width: 1, dash: "centre"});
  pen.arrow([0, -1], [0.7, -1], {tone: "tension"});
  pen.label([0.35, -1], "$T$", {side: "above", tone: "tension"});
  drawNamedDepth(pen, BACK, [0, 1], "d", -40);
  return pen;
}

function drawPush(pen: Pen, depth: number, symbol: string, from = 0.7): void {
  pen.standsFor(`$${symbol}$`, () => pen.arrow([from, -depth], [0, -depth], {tone: "compression"}));
  pen.label([from - 0.08, -depth], `$${symbol}$`, {side: "below", tone: "compression"});
}

export const flangeStripFigure: Figure<typeof workingStressTee, typeof flangeSettings> = {
  caption:
    "The beam from the side, cut through, at balanced stresses. A solid beam would have the whole dashed triangle. A strip of flange has only the tinted part, whose push $C$ makes a couple with the pull $T$.",
  draw(canvas, {inputs: {code, fc, depth, flangeThickness}}) {
    const allowed = allowableStresses(code, fc);
    const [x, slab] = [balancedAxis(allowed), flangeThickness / depth];
    const t = Math.min(slab, x);
    const z = flangeForceDepth({t, x});
    const pen = drawCut(canvas, x);
    pen.line(across(BACK, 0, slab), {width: 1});
    pen.label([BACK / 2, -slab / 2], "slab", {small: true});
    pen.area(block(x), {tone: "muted", dash: "dashed", opacity: 0});
    pen.standsFor("$C$ $M_f$", () => pen.area(block(x, t), {tone: "compression", opacity: 0.25}));
    pen.label([PEAK / 2, 0], words`$f_{ca}$ = ${psi(allowed.concrete)}`, {side: "above", tone: "compression"});
    drawPush(pen, z, "C");
    drawNamedDepth(pen, BACK, [0, x], "x_b", -12);
    pen.reveals("$t$", () => drawNamedDepth(pen, -0.1, [0, slab], "t", 4));
    pen.standsFor("$z$", () => drawNamedDepth(pen, 0.72, [0, z], "z"));
    pen.standsFor("$M_f$", () => drawNamedDepth(pen, 0.72, [z, 1], "d − z"));
  },
};

export const threeForcesFigure: Figure<typeof doublyReinforcedBeam> = {
  caption:
    "The beam from the side, cut through, with its three forces to one scale. Moments about the bottom bars lose $T$, and moments about the top bars lose $C′$.",
  draw(canvas, {inputs: {width, depth, compressionDepth}, outputs}) {
    const {k, concreteStress, compressionSteel, compressionSteelStress} = outputs;
    const delta = compressionDepth / depth;
    const [C, top] = [(concreteStress * width * k * depth) / 2, compressionSteel * (compressionSteelStress ?? 0)];
    const length = (force: number): number => (0.7 * force) / (C + top || 1);
    const pen = drawCut(canvas, k);
    pen.area(block(k), {tone: "compression", opacity: 0.2, width: 0.8});
    pen.arrow([length(C), -k / 3], [0, -k / 3], {tone: "compression"});
    pen.label([Math.max(length(C), PEAK), -k / 3], words`$C$ = ${amount(C / 1000, "kip", 3)}`, {
      side: "below-right",
      tone: "compression",
    });
    drawNamedDepth(pen, BACK, [0, k], "kd", -12);
    pen.standsFor("$L$", () => pen.dot([0, -1], "accent", 5));
    pen.label([0, -1], "pivot for $L$", {side: "below-right", tone: "accent", small: true});
    if (compressionSteel === 0) return;
    pen.line(across(BACK, 0, delta), {tone: "steel", width: 3});
    pen.arrow([length(top), -delta], [0, -delta], {tone: "steel"});
    pen.leader(
      [length(top), -delta],
      words`$C′$ = ${amount(top / 1000, "kip", 3)}`,
      [30, 12 + delta / pen.pixels(1)],
      "steel",
    );
    pen.standsFor("$R$", () => pen.dot([0, -delta], "accent", 5));
    pen.label([0, -delta], "pivot for $R$", {side: "below-left", tone: "accent", small: true});
  },
};

export const twoCouplesFigure: Figure<typeof workingStressBeam> = {
  caption:
    "A beam that is too small for its moment, cut through. The concrete and the balanced steel make one couple. Top bars and extra bottom bars make another, which carries the rest. The arrows are not to scale.",
  draw(canvas, {inputs, detail: {beam}}) {
    const k = balancedAxis(allowableStresses(inputs.code, inputs.fc));
    const top = Math.min(nominalOffset(beam) / inputs.depth, k);
    const frame = {x: [BACK, 0.75], y: [SOFFIT, 0], height: canvas.narrow ? 190 : 250, margin: [30, 30, 8, 8]} as const;
    const [first, second] = canvas.row([frame, frame]);
    for (const [pen, moment, push, arm] of [
      [first, "Balanced: $M_b$", k / 3, "j_b d"],
      [second, "The rest: $M$ − $M_b$", top, "d − d′"],
    ] as const) {
      pen.material("concrete", rectangle([BACK, 0], [0, SOFFIT]));
      pen.label(pen.shift([0.15, 0], 0, 6), moment, {side: "above", tone: "moment"});
      pen.line(across(BACK, PEAK, k), {tone: "muted", width: 1, dash: "centre"});
      pen.standsFor("$A_s$", () => pen.line(across(BACK, 0, 1), {tone: "steel", width: 3}));
      pen.arrow([0, -1], [0.7, -1], {tone: "tension"});
      drawNamedDepth(pen, 0.72, [push, 1], arm, 10);
    }
    first.area(block(k), {tone: "compression", opacity: 0.25});
    drawPush(first, k / 3, "C");
    first.label([0.35, -1], "$T$ = $C$", {side: "above", tone: "tension"});
    second.standsFor("$A′_s$ $f_{c2}$", () => second.line(across(BACK, 0, top), {tone: "steel", width: 3}));
    drawPush(second, top, "C′");
    second.label([0.35, -1], "$T′$ = $C′$", {side: "above", tone: "tension"});
  },
};

export const bothLimitsFigure: Figure<typeof balancedSection> = {
  caption:
    "Both materials at their limits. Divide the steel's stress by $n$, and it lies on the same straight line as the concrete's. The two triangles are similar, and that fixes the axis.",
  draw(canvas, {inputs: {allowableConcrete, allowableSteel, modularRatio}, outputs: {balancedK: k}}) {
    const pen = canvas.frame({x: [k - 1, k], y: [-1, 0], height: 230, margin: [28, 70, 28, 70]});
    pen.area([...across(0, k, 0), [0, -k]], {tone: "compression", opacity: 0.25});
    pen.area([...across(k - 1, 0, 1), [0, -k]], {tone: "tension", opacity: 0.08});
    pen.label([k / 2, 0], words`$f_{ca}$ = ${psi(allowableConcrete)}`, {side: "above", tone: "compression"});
    pen.label([(k - 1) / 2, -1], words`$f_{sa}$/$n$ = ${psi(allowableSteel / modularRatio)}`, {
      side: "below",
      tone: "tension",
    });
    pen.dimension([0, -k], [0, 0], "$k_b$ $d$", 16);
    pen.dimension([0, -1], [0, -k], "(1 − $k_b$) $d$", -16);
  },
};
